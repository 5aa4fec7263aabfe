"""Each syllable's surroundings as numbers, for the ``combined`` phraser."""

import zlib
from functools import lru_cache

import numpy as np

from xiangyin import Utterance
from xiangyin_plugins.toolkit.chinese import characters

WIDE_ROWS = 1 << 18
DEEP_ROWS = 1 << 14

# A syllable's facts are its character; its word's text, tag and size; the syllables before it
# (place) and after it (rest) in the word; the punctuation that follows it (mark); and the syllables
# since the previous punctuation and until the next.
_FACTS = ("char", "word", "tag", "size", "place", "rest", "mark", "since", "until")
_PLACE, _REST, _MARK, _UNTIL = map(_FACTS.index, ("place", "rest", "mark", "until"))

# A template joins facts into one feature. A bare name is a fact of the syllable itself. With + or -
# it is of the next or the previous syllable, and with > or <, of the next or the previous word.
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
_FARTHEST = 12  # syllables; longer distances count as this
_DROPPED_BITS = np.uint64(40)  # of a 64-bit hash, whose high bits are the best mixed


@lru_cache(50_000)
def _code(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "replace"))


def _multiplier(template: str, column: str) -> int:
    """Return a fixed pseudo-random 63-bit number, or 0 if the template does not use the column."""
    if column not in template.split():
        return 0
    return _code(template + column) << 31 | _code(column + template)


# A feature's hash is its template's salt plus the sum of its facts times their multipliers, so
# one matrix product hashes every feature of a sentence.
_MULTIPLIERS = np.array(
    [[_multiplier(template, column) for template in (*_DEEP, *_WIDE)] for column in _COLUMNS],
    np.uint64,
)
_SALTS = np.array([_code(template) << 31 for template in (*_DEEP, *_WIDE)], np.uint64)
DEEP_INPUTS = len(_DEEP)


def hashed(utterance: Utterance) -> tuple[np.ndarray, np.ndarray]:
    """For each syllable, its rows in the network's table and in the linear model's."""
    facts = _fact_table(utterance)
    count = len(facts) - 1
    here = np.arange(count + 1)
    word_end = here + facts[:, _REST]
    # A neighbouring word is read at its last syllable.
    next_word = word_end[np.minimum(word_end + 1, count)]
    previous_word = here - facts[:, _PLACE] - 1
    shifted = (here, here + 1, here + 2, here - 1, next_word, next_word[next_word], previous_word)
    places = np.minimum(np.array(shifted)[_MOVES, :count], count)
    columns = facts[places, _SOURCES[:, None]].T.astype(np.uint64)
    codes = ((columns @ _MULTIPLIERS + _SALTS) >> _DROPPED_BITS).astype(np.intp)
    return codes[:, :DEEP_INPUTS] % DEEP_ROWS, codes[:, DEEP_INPUTS:] % WIDE_ROWS


def _fact_table(utterance: Utterance) -> np.ndarray:
    """Return a row of ``_FACTS`` for each syllable, then zeros for what lies beyond either end."""
    text = characters(utterance.syllables)
    rows, start, since = [], 0, 0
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
                    0,  # until, which is filled in below
                ]
            )
            if mark:
                since = 0
        start += size
    until = 0
    for row in reversed(rows):
        until = 0 if row[_MARK] or row is rows[-1] else min(until + 1, _FARTHEST)
        row[_UNTIL] = until
    return np.array([*rows, [0] * len(_FACTS)], np.intp)
