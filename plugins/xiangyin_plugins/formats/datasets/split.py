"""Picks the examples that are held out of training."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Sequence

from xiangyin_plugins.formats.datasets.model import Example

_SHARE, _MOST = 0.05, 100


def hold_out(examples: Sequence[Example], count: int | None) -> None:
    """Mark up to ``count`` examples, or by default a twentieth.

    They are taken in the order of a hash, so that most stay held out when the corpus grows. Takes
    of one sentence go together. Training keeps every speaker, and every symbol if it can.
    """
    if count is None:
        count = min(max(round(len(examples) * _SHARE), 1), _MOST)
    takes = defaultdict(list)
    for example in examples:
        takes[example.ipa].append(example)
    groups = [takes[ipa] for ipa in sorted(takes, key=_hash)]
    taken = _take(groups, count, keeps_symbols=True)
    # A corpus so small that each sentence has a symbol of its own still needs some validation.
    for example in taken or _take(groups, min(count, 1), keeps_symbols=False):
        example.is_held_out = True


def _take(groups: Sequence[list[Example]], count: int, keeps_symbols: bool) -> list[Example]:
    def count_traits(group: Sequence[Example]) -> Counter[tuple[str, str]]:
        traits = Counter(("speaker", example.speaker) for example in group)
        return traits + Counter(("symbol", c) for c in group[0].ipa if keeps_symbols)

    left: Counter[tuple[str, str]] = Counter()
    for group in groups:
        left.update(count_traits(group))
    taken: list[Example] = []
    for group in groups:
        if len(taken) >= count:
            break
        traits = count_traits(group)
        is_spare = all(left[trait] > number for trait, number in traits.items())
        if is_spare and (not taken or len(taken) + len(group) <= count):
            left.subtract(traits)
            taken += group
    return taken


def _hash(text: str) -> bytes:
    return hashlib.sha256(text.encode()).digest()
