import pytest

from xiangyin import InputError
from xiangyin_plugins.toolkit.learning import Rule, learn_rules, load_rules, save_rules


@pytest.mark.parametrize("label", [-1, 4, 1.0])
def test_a_label_out_of_range_is_damage(tmp_path, label):
    save_rules(tmp_path / "a.npz", "toy", [Rule((("pos", "n"),), label)])
    with pytest.raises(InputError, match="a label is not from 0 to 3"):
        load_rules(tmp_path / "a.npz", "toy", 4)


def test_no_examples_give_no_rules_which_can_be_stored(tmp_path):
    save_rules(tmp_path / "a.npz", "toy", learn_rules([], [], [[("pos",)]]))
    assert load_rules(tmp_path / "a.npz", "toy", 4).find({"pos": "n"}) is None
