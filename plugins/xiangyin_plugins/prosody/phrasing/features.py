"""Each syllable's surroundings as numbers, for the ``combined`` phraser."""

import zlib
from functools import lru_cache

import numpy as np

from xiangyin import Utterance
from xiangyin_plugins.toolkit.chinese import characters

WIDE_ROWS = 1 << 18
DEEP_ROWS = 1 << 14

# A name alone is the syllable's own fact. With + or - it is that of the next or the last syllable,
# and with > or <, that of the next or the last word.
_FACTS = ("char", "word", "tag", "size", "place", "rest", "mark", "since", "until")
_DEEP = ("char", "word", "tag", "size place", "mark", "since", "until", "tag size rest")
_WIDE_TEMPLATES = """
    char, char+, char-, char++, char char+, char- char, char+ char++, char rest, char+ rest,
    mark, mark since until, mark until, mark since, mark word>, mark word, mark tag tag>,
    word rest, word> rest, word< rest, word word> rest, word tag> rest, tag word> rest,
    word size> rest, size word> rest, word>> rest size>, size place tag, rest since, rest until,
    tag tag> rest mark, tag< tag tag> rest, tag tag> tag>> rest, tag size tag> size> rest,
    size< size size> rest, size size> size>> rest, size< size size> size>> rest mark>,
    tag< size< tag size rest, tag> size> tag>> size>> rest, rest tag since, rest tag> until,
    rest size size> since, rest size size> until, rest since until, rest tag> size> mark>
"""
_WIDE = tuple(template.strip() for template in _WIDE_TEMPLATES.split(","))
_COLUMNS = sorted({name for template in _DEEP + _WIDE for name in template.split()})
_SHIFTS = ("", "+", "++", "-", ">", ">>", "<")
_MOVES = np.array([_SHIFTS.index(name.lstrip("abcdefghijklmnopqrstuvwxyz")) for name in _COLUMNS])
_SOURCES = np.array([_FACTS.index(name.rstrip("+-<>")) for name in _COLUMNS])
_FARTHEST = 12  # syllables that are told apart in a distance


@lru_cache(50_000)
def _code(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "replace"))


_MIXERS = np.array(
    [
        [(_code(t + c) << 31 | _code(c + t)) * (c in t.split()) for t in (*_DEEP, *_WIDE)]
        for c in _COLUMNS
    ],
    np.uint64,
)
_SALTS = np.array([_code(template) << 31 for template in (*_DEEP, *_WIDE)], np.uint64)
DEEP_INPUTS = len(_DEEP)


def hashed(utterance: Utterance) -> tuple[np.ndarray, np.ndarray]:
    """For each syllable, its rows in the network's table and in the linear model's."""
    syllables = utterance.syllables
    text = characters(syllables)
    count, rows, start, since = len(text), [], 0, 0
    for word in utterance.words:
        size = len(word.syllables)
        shared = _code(text[start : start + size]), _code(word.pos), min(size, 6)
        for place, s in enumerate(word.syllables):
            mark = _code(s.punctuation[:2]) if s.punctuation else 0
            since += 1
            rows.append(
                [
                    ord(text[start + place]),
                    *shared,
                    place,
                    size - place - 1,
                    mark,
                    min(since, _FARTHEST),
                    0,
                ]
            )
            since *= not mark
        start += size
    until = 0
    for row in reversed(rows):
        until = 0 if row[6] or row is rows[-1] else min(until + 1, _FARTHEST)
        row[8] = until
    facts = np.array([*rows, [0] * len(_FACTS)], np.intp)  # The last row is what lies outside.
    own = np.arange(count + 1)
    ends = own + facts[:, 5]
    following = ends[np.minimum(ends + 1, count)]
    moved = (own, own + 1, own + 2, own - 1, following, following[following], own - facts[:, 4] - 1)
    places = np.minimum(np.array(moved)[_MOVES, :count], count)
    codes = (facts[places, _SOURCES[:, None]].T.astype(np.uint64) @ _MIXERS + _SALTS) >> np.uint64(
        40
    )
    codes = codes.astype(np.intp)
    return codes[:, :DEEP_INPUTS] % DEEP_ROWS, codes[:, DEEP_INPUTS:] % WIDE_ROWS
