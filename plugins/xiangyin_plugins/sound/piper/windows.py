"""Cuts a sentence into what the model reads at once, and says which tokens time which phone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xiangyin import Break, Syllable
from xiangyin_plugins.toolkit.phonemes import Spelled, frame_for_piper

_LONGEST = 300  # symbols, which is about the longest sentence that a voice has learned
_LONGEST_PAUSE = 1.0  # seconds that the model is asked to keep silent


class Timed(NamedTuple):
    """A syllable, with the places of its tokens."""

    syllable: Syllable
    phones: list[slice]  # for each phone, or one for all
    pause: slice


@dataclass(frozen=True, slots=True)
class Window:
    ids: tuple[int, ...]
    opening: slice  # the silence before the first sound
    syllables: list[Timed]  # the last one's pause holds the closing tokens


def has_pause(spelled: Spelled) -> bool:
    """Whether the model is told of a pause after it. A space only leads from word to word."""
    return bool(spelled.gap.strip())


def cut_windows(
    spelled: Sequence[Spelled], ids: Mapping[str, Sequence[int]], lead: int
) -> Iterator[Window]:
    """Cut at each pause that the model cannot make, and a long stretch at its strongest break.

    ``lead`` is the number of tokens by which the model starts a sound before its symbol.
    """
    start = 0
    while start < len(spelled):
        end = start + _count_next(spelled[start : start + _LONGEST])
        *inner, last = spelled[start:end]
        closing = last.gap if end == len(spelled) else "," * ("," in ids)
        yield _make_window([*inner, last._replace(gap=closing)], ids, lead)
        start = end


def encode(symbols: str, ids: Mapping[str, Sequence[int]]) -> tuple[int, ...]:
    return tuple(number for symbol in frame_for_piper(symbols) for number in ids[symbol])


def _count_next(spelled: Sequence[Spelled]) -> int:
    size = 0
    ends: list[tuple[bool, int, bool, int]] = []
    for count, each in enumerate(spelled, 1):
        s = each.syllable
        size += sum(map(len, each.phones)) + len(each.gap)
        if size > _LONGEST and ends:
            return max(ends)[-1]
        if s.pause_fixed or s.pause > _LONGEST_PAUSE or (s.pause and not has_pause(each)):
            return count
        level = min(s.break_after, Break.INTONATION)
        ends.append((size > _LONGEST // 4, level, bool(each.gap), count))
    return len(spelled)


def _make_window(spelled: Sequence[Spelled], ids: Mapping[str, Sequence[int]], lead: int) -> Window:
    """Share out the tokens. A sound before a pause keeps its own too, since it dies away there."""
    begin, pad, _ = frame_for_piper("")
    tokens = encode("".join("".join(each.phones) + each.gap for each in spelled), ids)
    read = taken = 0

    def take(symbols: str, early: int = lead) -> slice:
        nonlocal read, taken
        read += sum(len(ids[symbol]) + len(ids[pad]) for symbol in symbols)
        start, taken = taken, max(read - early, taken)
        return slice(start, taken)

    opening, syllables = take(begin), []
    for each in spelled:
        *inner, last = each.phones
        phones = list(map(take, inner))
        if each is spelled[-1]:
            phones.append(take(last, 0))
            pause = slice(taken, len(tokens))
        elif has_pause(each):
            phones.append(take(last, max(lead + 1 - 2 * len(each.gap), 0)))  # Leave it a token.
            pause = take(each.gap)
        else:
            phones.append(take(last + each.gap))
            pause = slice(taken, taken)
        syllables.append(Timed(each.syllable, phones, pause))
    return Window(tokens, opening, syllables)
