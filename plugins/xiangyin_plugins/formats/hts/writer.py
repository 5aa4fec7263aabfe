"""Writes labels."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from xiangyin import Break, Syllable, Utterance, Word
from xiangyin.plugin import Language
from xiangyin_plugins.formats.hts.fields import (
    ABSENT,
    BREATHES,
    EMPTY,
    FORMATS,
    GOES_ON,
    PAUSE,
    SILENCE,
    TAGS,
    TICKS,
)

Entry = tuple[str, float, tuple[object, object], str]
"""A phone or silence: its name, its seconds, its places in the syllable, and the layers A to M."""

_BEFORE_FIRST = -1  # the index of the unit that an opening silence follows


class LabelWriter:
    """Writes HTS labels. ``sil`` opens and closes a sentence, and ``pau`` is a silence inside."""

    def __init__(self, language: Language, mono: bool = False, times: bool = True) -> None:
        self._mono, self._times = mono, times

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        last = [ABSENT, ABSENT]  # the two phones before the utterance
        for utterance in utterances:
            entries = list(_entries(utterance))
            names = [*last, *(entry[0] for entry in entries), ABSENT, ABSENT]
            lines, start = [], round(utterance.start * TICKS)
            for index, (name, seconds, places, layers) in enumerate(entries):
                end = start + round(seconds * TICKS)
                if self._mono:
                    label = name
                else:
                    label = FORMATS["p"] % (*names[index : index + 5], *places) + layers
                lines.append(f"{start} {end} {label}\n" if self._times else f"{label}\n")
                start = end
            last = [ABSENT, SILENCE] if names[-3] == SILENCE else names[-4:-2]
            yield "".join(lines)


class _Tier:
    """An utterance's units of one size, such as its words, as three layers of a label.

    Args:
        values: what a label says of each unit, whether it is the current one or a neighbour.
        letters: the layers of the previous, the current and the next unit.
    """

    def __init__(self, values: Sequence[tuple[object, ...]], letters: str) -> None:
        previous, current, following = list(letters)
        self._values = values
        self._format, self._empty = FORMATS[current], EMPTY[current]
        self._as_previous = [EMPTY[previous], *(FORMATS[previous] % unit for unit in values)]
        self._as_next = [*(FORMATS[following] % unit for unit in values), EMPTY[following]]

    def at(self, index: int, *places: int) -> str:
        """Return the layers within a unit, which has these places in the larger units."""
        current = self._format % (*self._values[index], *places)
        return self._as_previous[index] + current + self._as_next[index + 1]

    def after(self, index: int) -> str:
        """Return the layers in a silence after a unit, where there is no current one."""
        return self._as_previous[index + 1] + self._empty + self._as_next[index + 1]


def _entries(utterance: Utterance) -> Iterator[Entry]:
    """Yield the utterance's phones and silences. A group is a prosodic word."""
    phrases = _phrases(utterance)
    groups = [group for phrase in phrases for group in phrase]
    words = [word for group in groups for word in group]
    syllables = utterance.syllables
    syllable_tier = _Tier([_syllable(s) for s in syllables], "abc")
    word_tier = _Tier([(_tag(word.pos), len(word.syllables)) for word in words], "def")
    group_tier = _Tier([(_size(group), len(group)) for group in groups], "ghi")
    phrase_tier = _Tier(
        [_phrase(phrase, utterance.kind if phrase is phrases[-1] else "") for phrase in phrases],
        "jkl",
    )
    tiers = syllable_tier, word_tier, group_tier, phrase_tier
    sizes = len(syllables), len(words), len(groups), len(phrases)
    sentence = FORMATS["m"] % (utterance.kind, *sizes)

    def silence(name: str, seconds: float, after: Sequence[int]) -> Entry:
        layers = "".join(tier.after(index) for tier, index in zip(tiers, after, strict=True))
        return name, seconds, ("x", "x"), layers + sentence

    if utterance.pause_before:
        yield silence(SILENCE, utterance.pause_before, [_BEFORE_FIRST] * len(tiers))
    syllable_index = word_index = group_index = 0
    for phrase_index, phrase in enumerate(phrases):
        in_phrase, phrase_size = 0, sum(map(_size, phrase))
        upper = phrase_tier.at(phrase_index, *_places(phrase_index, len(phrases))) + sentence
        for nth_group, group in enumerate(phrase):
            in_group, group_size = 0, _size(group)
            middle = group_tier.at(group_index, *_places(nth_group, len(phrase))) + upper
            for nth_word, word in enumerate(group):
                lower = word_tier.at(word_index, *_places(nth_word, len(group))) + middle
                for in_word, s in enumerate(word.syllables):
                    layers = syllable_tier.at(  # _places, inlined for speed
                        syllable_index,
                        in_word + 1,
                        len(word.syllables) - in_word,
                        in_group + 1,
                        group_size - in_group,
                        in_phrase + 1,
                        phrase_size - in_phrase,
                    )
                    yield from _phones(s, layers + lower)
                    if s.pause:
                        here = syllable_index, word_index, group_index, phrase_index
                        yield silence(SILENCE if s is syllables[-1] else PAUSE, s.pause, here)
                    syllable_index += 1
                    in_group += 1
                    in_phrase += 1
                word_index += 1
            group_index += 1


def _places(index: int, count: int) -> tuple[int, int]:
    """Return a unit's place among ``count``, from the start and from the end, counted from 1."""
    return index + 1, count - index


def _size(words: list[Word]) -> int:
    return sum(len(word.syllables) for word in words)


def _syllable(s: Syllable) -> tuple[str, str, int, int, int]:
    return s.phones[0].name, s.phones[-1].name, s.base_tone, s.tone, len(s.phones)


def _phones(syllable: Syllable, layers: str) -> list[Entry]:
    count = len(syllable.phones)
    return [
        (phone.name, phone.duration, (n + 1, count - n), layers)
        for n, phone in enumerate(syllable.phones)
    ]


def _phrases(utterance: Utterance) -> list[list[list[Word]]]:
    """Return the utterance's phrases, each a list of prosodic words."""
    phrases: list[list[list[Word]]] = [[]]
    for group in utterance.groups(Break.WORD):
        phrases[-1].append(group)
        if group[-1].syllables[-1].break_after >= Break.PHRASE:
            phrases.append([])
    return [phrase for phrase in phrases if phrase]


def _phrase(phrase: list[list[Word]], mood: str) -> tuple[str, int, int, int]:
    """Return a phrase's intonation type, and its numbers of syllables, words and prosodic words."""
    words = [word for group in phrase for word in group]
    ending = BREATHES if words[-1].syllables[-1].break_after > Break.PHRASE else GOES_ON
    return mood or ending, _size(words), len(words), len(phrase)


@lru_cache(256)
def _tag(pos: str) -> str:
    return max((tag for tag in TAGS if pos.startswith(tag)), key=len, default="x")
