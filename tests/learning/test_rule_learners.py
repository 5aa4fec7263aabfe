from hypothesis import given
from hypothesis import strategies as st

from xiangyin_plugins.prosody.pitch import c45
from xiangyin_plugins.toolkit.learning import Rule, RuleTree, learn_rules

FACTS = st.fixed_dictionaries({key: st.sampled_from("xy") for key in "abc"})
TESTS = st.lists(st.tuples(st.sampled_from("abc"), st.sampled_from("xy")), min_size=1, max_size=3)


@given(st.lists(st.builds(Rule, TESTS.map(tuple), st.integers(0, 3))), FACTS)
def test_the_tree_agrees_with_applying_rules_in_order(rules, facts):
    matching = [rule for rule in rules if all(facts[key] == value for key, value in rule.tests)]
    assert RuleTree(rules).find(facts) == (matching[-1] if matching else None)


def test_tbl_mends_the_initial_rules_if_the_threshold_is_met():
    examples = 10 * [{"a": "n", "b": "v"}] + 7 * [{"a": "n", "b": "u"}]
    labels, classes = 10 * [1] + 4 * [0] + 3 * [2], [[("a",)], [("a", "b")]]
    written = [rule.written("PAUSE") for rule in learn_rules(examples, labels, classes)]
    assert written == ["if a=n->PAUSE=1", "if a=n&b=u->PAUSE=0"]
    assert len(learn_rules(examples, labels, classes, threshold=0.6)) == 1


def test_c45_prefers_few_values_and_prunes_noise():
    examples = [
        ({"many": str(n % 20), "few": str(n % 2), "noise": str(n % 7)}, n % 2 ^ (n % 97 == 0))
        for n in range(600)
    ]
    tree = c45.grow(examples, 2)
    assert list(c45.rules(tree)) == [("few = 0", 0), ("few = 1", 1)]
    assert c45.leaf(tree, {"few": "unseen"}) is tree
