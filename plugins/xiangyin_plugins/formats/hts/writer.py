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

_P, _A, _B, _C, _D, _E, _F, _G, _H, _I, _J, _K, _L, _M = FORMATS.values()

Entry = tuple[str, float, tuple[object, object], str]
"""A phone or silence: its name, its seconds, its places in the syllable, and the layers A to M."""


class LabelWriter:
    """``sil`` opens and closes a sentence, and ``pau`` is any silence inside one."""

    def __init__(self, language: Language, mono: bool = False, times: bool = True) -> None:
        self._mono, self._times = mono, times

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        last = [ABSENT, ABSENT]
        for utterance in utterances:
            entries = list(_entries(utterance))
            names = [*last, *(entry[0] for entry in entries), ABSENT, ABSENT]
            lines, start = [], round(utterance.start * TICKS)
            for index, (name, seconds, places, layers) in enumerate(entries):
                end = start + round(seconds * TICKS)
                label = name if self._mono else _P % (*names[index : index + 5], *places) + layers
                lines.append(f"{start} {end} {label}\n" if self._times else f"{label}\n")
                start = end
            last = [ABSENT, SILENCE] if names[-3] == SILENCE else names[-4:-2]
            yield "".join(lines)


def _entries(utterance: Utterance) -> Iterator[Entry]:
    phrases = _phrases(utterance)
    groups = [group for phrase in phrases for group in phrase]
    words = [word for group in groups for word in group]
    syllables = utterance.syllables
    # What each unit says of itself, as a neighbour or as the current one.
    own_s = [
        (s.phones[0].name, s.phones[-1].name, s.base_tone, s.tone, len(s.phones)) for s in syllables
    ]
    own_w = [(_tag(word.pos), len(word.syllables)) for word in words]
    own_g = [(sum(len(word.syllables) for word in group), len(group)) for group in groups]
    own_p = [_phrase(phrase, utterance.kind if phrase is phrases[-1] else "") for phrase in phrases]
    (a, c), (d, f) = _neighbours(own_s, "a", "c"), _neighbours(own_w, "d", "f")
    (g, i), (j, l) = _neighbours(own_g, "g", "i"), _neighbours(own_p, "j", "l")  # noqa: E741
    sentence = _M % (utterance.kind, len(syllables), len(words), len(groups), len(phrases))

    def silence(
        name: str, seconds: float, before: tuple[int, ...], after: tuple[int, ...]
    ) -> Entry:
        sides = zip((a, d, g, j), before, "behk", (c, f, i, l), after, strict=True)
        layers = "".join(left[m] + EMPTY[own] + right[n] for left, m, own, right, n in sides)
        return name, seconds, ("x", "x"), layers + sentence

    if utterance.pause_before:
        yield silence(SILENCE, utterance.pause_before, (0, 0, 0, 0), (-1, -1, -1, -1))
    at_s = at_w = at_g = 0
    for at_p, phrase in enumerate(phrases):
        in_phrase, phrase_size = 0, own_p[at_p][1]
        upper = j[at_p] + _K % (*own_p[at_p], at_p + 1, len(phrases) - at_p) + l[at_p] + sentence
        for nth_group, group in enumerate(phrase):
            in_group, group_size = 0, own_g[at_g][0]
            middle = (
                g[at_g]
                + _H % (*own_g[at_g], nth_group + 1, len(phrase) - nth_group)
                + i[at_g]
                + upper
            )
            for nth_word, word in enumerate(group):
                lower = (
                    d[at_w]
                    + _E % (*own_w[at_w], nth_word + 1, len(group) - nth_word)
                    + f[at_w]
                    + middle
                )
                for nth, s in enumerate(word.syllables):
                    places = nth + 1, len(word.syllables) - nth, in_group + 1, group_size - in_group
                    own = _B % (*own_s[at_s], *places, in_phrase + 1, phrase_size - in_phrase)
                    yield from _phones(s, a[at_s] + own + c[at_s] + lower)
                    if s.pause:
                        here = at_s, at_w, at_g, at_p
                        name = SILENCE if s is syllables[-1] else PAUSE
                        yield silence(name, s.pause, tuple(n + 1 for n in here), here)
                    at_s, in_group, in_phrase = at_s + 1, in_group + 1, in_phrase + 1
                at_w += 1
            at_g += 1


def _phones(syllable: Syllable, layers: str) -> list[Entry]:
    count = len(syllable.phones)
    return [
        (phone.name, phone.duration, (n + 1, count - n), layers)
        for n, phone in enumerate(syllable.phones)
    ]


def _neighbours(
    own: Sequence[tuple[object, ...]], before: str, after: str
) -> tuple[list[str], list[str]]:
    """By a unit's index, the layers for the one before it and the one after.

    The first list has one more at its end, and the second ends with the first unit, for silences.
    """
    earlier, later = ([FORMATS[letter] % values for values in own] for letter in (before, after))
    return [EMPTY[before], *earlier], [*later[1:], EMPTY[after], later[0]]


def _phrases(utterance: Utterance) -> list[list[list[Word]]]:
    phrases: list[list[list[Word]]] = [[]]
    for group in utterance.groups(Break.WORD):
        phrases[-1].append(group)
        if group[-1].syllables[-1].break_after >= Break.PHRASE:
            phrases.append([])
    return [phrase for phrase in phrases if phrase]


def _phrase(phrase: list[list[Word]], mood: str) -> tuple[str, int, int, int]:
    words = [word for group in phrase for word in group]
    ending = BREATHES if words[-1].syllables[-1].break_after > Break.PHRASE else GOES_ON
    return mood or ending, sum(len(word.syllables) for word in words), len(words), len(phrase)


@lru_cache(256)
def _tag(pos: str) -> str:
    return max((tag for tag in TAGS if pos.startswith(tag)), key=len, default="x")
