"""The limits that every phraser obeys: whole words, punctuation, and the length of a breath."""

from collections.abc import Sequence

from xiangyin import Break, Syllable, Utterance
from xiangyin_plugins.prosody.phrasing.tokens import has_pause
from xiangyin_plugins.prosody.phrasing.units import inseparable

_LONGEST = {Break.INTONATION: 22, Break.PHRASE: 13, Break.WORD: 7}  # syllables
_STOPS = frozenset("。；！？;!?")


def set_breaks(utterance: Utterance, levels: Sequence[int]) -> None:
    """Set the break after each syllable from a phraser's ``levels``.

    A word whose readings were given is kept whole, and no phrase ends inside a word, a number or a
    name. Punctuation always breaks, and a stretch that is too long for one breath is split.
    """
    syllables = utterance.syllables
    ends_word = [s is word.syllables[-1] for word in utterance.words for s in word.syllables]
    joined = inseparable(utterance)
    for index, (s, level) in enumerate(zip(syllables, levels, strict=True)):
        if not ends_word[index] and s.reading_fixed and syllables[index + 1].reading_fixed:
            level = Break.NONE
        if joined[index]:
            level = min(level, Break.WORD)
        if s.punctuation and has_pause(s):
            level = max(
                level, Break.PHRASE if _STOPS.isdisjoint(s.punctuation) else Break.INTONATION
            )
        s.set_break(level)
    for level, longest in _LONGEST.items():
        _limit(syllables, ends_word, joined, level, longest)


def _limit(
    syllables: list[Syllable], ends_word: list[bool], joined: list[bool], level: int, longest: int
) -> None:
    """Split each stretch of over ``longest`` syllables that has no break of ``level``.

    Its strongest boundary is promoted, and one that is ``joined`` only if there is no other. Ties
    go to the end of a word, then to the boundary nearest a point just past the middle.
    """
    start = 0
    for index, syllable in enumerate(syllables):
        if index - start >= longest:
            middle = start + 0.6 * longest
            free = [
                i for i in range(start + longest // 4, index - 1) if not syllables[i].break_fixed
            ]
            ranked = [
                (
                    level == Break.WORD or not joined[i],
                    syllables[i].break_after,
                    ends_word[i],
                    -abs(i - middle),
                    i,
                )
                for i in free
            ]
            start = max(ranked)[-1] + 1 if ranked else index
            syllables[start - 1].set_break(level)
        if syllable.break_after >= level:
            start = index + 1
