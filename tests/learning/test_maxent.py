import math

import pytest

from xiangyin import InputError
from xiangyin_plugins.toolkit.learning import train_classifier, train_ranker

pytest.importorskip("scipy")


def test_classifier_recovers_the_odds_of_its_data():
    examples = [(["a"], 0)] * 30 + [(["a"], 1)] * 10 + [(["b"], 1)] * 5
    weights = train_classifier(examples, 2, l2=1e-3)
    assert math.exp(weights["a"][0] - weights["a"][1]) == pytest.approx(3, rel=0.02)
    assert weights["b"][1] > weights["b"][0] + 3


def test_ranker_takes_any_number_of_candidates_and_drops_rare_features():
    examples = [([["x"], ["y"], ["z"]], 1)] * 4 + [([["x"], ["z", "once"]], 0)] + [([["x"]], 0)]
    weights = train_ranker(examples, min_count=2)
    assert weights["y"] > weights["x"] > weights["z"]
    assert "once" not in weights


def test_no_data_is_refused():
    with pytest.raises(InputError, match="too little"):
        train_classifier([(["a"], 0)], 2, min_count=2)
