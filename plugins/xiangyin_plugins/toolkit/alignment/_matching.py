"""Matches another aligner's phones to ours, which are often several of them: ian is j e n."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from xiangyin.plugin import PhoneSpec
from xiangyin_plugins.toolkit.phonology import ipa_distance

_MOST_PARTS = 5  # as in an erhua final with a glottal onset
_WORST_MEAN = 0.7  # of the distances; beyond it, the tier says something else
_TONE = re.compile("[0-9˥˦˧˨˩\\s]")
# The Montreal Forced Aligner writes the apical vowels as syllabic consonants.
_RESPELLED = {"z\u0329": "ɿ", "ʐ\u0329": "ʅ", "ɻ\u0329": "ʅ"}


def match_phones(phones: Sequence[PhoneSpec], labels: Sequence[str]) -> list[int] | None:
    """Return the index of each phone's first label, or None if the labels are other speech."""
    spare = len(labels) - len(phones)
    if not phones or not 0 <= spare <= (_MOST_PARTS - 1) * len(phones):
        return None
    bare = [_RESPELLED.get(plain := _TONE.sub("", label), plain) for label in labels]
    # costs[n] is the least for the phones so far, with n labels more than one for each.
    costs = np.full(spare + 1, np.inf)
    costs[0], taken = 0, np.zeros((len(phones), spare + 1), np.intp)
    for index, spec in enumerate(phones):
        reached = np.full(spare + 1, np.inf)
        for before in np.flatnonzero(costs < costs.min() + 4 * _MOST_PARTS).tolist():
            for more in range(min(_MOST_PARTS, spare - before + 1)):
                written = "".join(bare[index + before : index + before + more + 1])
                cost = costs[before] + _distance(spec.ipa, spec.spelling, written)
                if cost < reached[before + more]:
                    reached[before + more], taken[index, before + more] = cost, more
        costs = reached
    if costs[spare] > _WORST_MEAN * len(phones):
        return None
    firsts = []
    for index in reversed(range(len(phones))):
        spare -= int(taken[index, spare])
        firsts.append(index + spare)
    return firsts[::-1]


@lru_cache(50_000)
def _distance(ipa: str, spelling: str, written: str) -> float:
    """A glottal stop before a vowel is no sound of ours, and costs nothing."""
    return 0.0 if written == spelling else ipa_distance(ipa, written.removeprefix("ʔ"))
