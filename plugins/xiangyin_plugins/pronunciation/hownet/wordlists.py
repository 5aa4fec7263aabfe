"""The exhaustive word list, and each character's readings, from open dictionaries."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping

from xiangyin.plugin import missing_extra
from xiangyin_plugins.pronunciation.hownet.evidence import LONGEST_WORD
from xiangyin_plugins.pronunciation.hownet.model import (
    CEDICT,
    LARGE,
    PYPINYIN,
    Listing,
    Polyphone,
    split_key,
    word_key,
)
from xiangyin_plugins.pronunciation.hownet.senses import pos_rules, usages
from xiangyin_plugins.toolkit.chinese import (
    all_readings,
    numbered,
    simplified,
    split,
    without_sandhi,
)

_MOST_READINGS = 8


def usual_readings(labelled: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Return each character's usual reading.

    That is pypinyin's first, unless the character has ten or more labels and they all agree.
    """
    from pypinyin.constants import PINYIN_DICT

    usual = {}
    for char in map(chr, PINYIN_DICT):
        readings = [r for r in all_readings(char) + all_readings(simplified(char)) if split(r)]
        if readings:
            usual[char] = readings[0]
    counts = Counter(labelled)
    totals = Counter(char for char, _ in counts.elements())
    return usual | {char: r for (char, r), n in counts.items() if n == totals[char] >= 10}


def list_polyphones(
    usual: Mapping[str, str], labelled: Iterable[tuple[str, str]]
) -> dict[str, Polyphone]:
    """Build an entry with readings, listed words and tag rules for each polyphone.

    A neutral tone counts as a reading only where the labels or ``senses.yaml`` have it. Elsewhere
    it is left to the ``colloquial`` step.
    """
    readings: dict[str, dict[str, None]] = defaultdict(dict)
    for text, senses in usages().items():
        for usage in senses:
            for char, reading in zip(text, usage.reading.split("-"), strict=True):
                readings[char][reading] = None
    for char, reading in labelled:
        readings[char][reading] = None
    listed = _listed_words()
    for char, words in listed.items():
        for reading, sources in (pair for word in words.values() for pair in word.items()):
            if sources != LARGE and not reading.endswith("5") and reading in all_readings(char):
                readings[char][reading] = None
    polyphones = {}
    for char in sorted(readings.keys() & usual.keys()):
        candidates = list({usual[char]: None} | readings[char])[:_MOST_READINGS]
        if len(candidates) > 1:
            entry = polyphones[char] = Polyphone(candidates, _words(listed[char], candidates))
            entry.by_pos = {
                pos: candidates.index(r) for pos, r in pos_rules(char).items() if r in candidates
            }
    return polyphones


def listed_examples(polyphones: Mapping[str, Polyphone]) -> dict[str, list[tuple[str, str]]]:
    """Return each polyphone's listed words, with its reading in each."""
    return {
        char: [
            (split_key(key)[1], entry.readings[Listing.unpack(packed).reading])
            for key, packed in entry.words.items()
        ]
        for char, entry in polyphones.items()
    }


def traditional_readings(
    polyphones: Mapping[str, Polyphone], chars: Iterable[str]
) -> dict[str, list[str]]:
    """Return the readings of traditional characters that have fewer than their simplified forms.

    For example, 髮 is only fa4, although it is simplified to 发.
    """
    narrower = {}
    for char in chars:
        if (plain := simplified(char)) != char and plain in polyphones:
            known = all_readings(char)
            kept = [r for r in polyphones[plain].readings if r in known or r.endswith("5")]
            if 0 < len(kept) < len(polyphones[plain].readings):
                narrower[char] = kept
    return narrower


def _words(words: Mapping[str, Mapping[str, int]], readings: list[str]) -> dict[str, int]:
    """Choose one reading for each word, and return them as ``Polyphone.words``.

    Where lists disagree, CC-CEDICT is followed, then pypinyin. The large list only adds words with
    an unusual reading.
    """
    kept = {}
    for key, found in words.items():
        for reading, sources in sorted(found.items(), key=lambda pair: _most_trusted(pair[1])):
            alike = [r for r in readings if r[:-1] == reading[:-1]]
            if reading.endswith("5") and reading not in readings and len(alike) == 1:
                reading = alike[0]
            if reading in readings:
                if sources != LARGE or reading != readings[0]:
                    kept[key] = Listing(readings.index(reading), sources).pack()
                break
    return kept


def _most_trusted(sources: int) -> int:
    return next(source for source in (CEDICT, PYPINYIN, LARGE) if sources & source)


def _listed_words() -> dict[str, dict[str, dict[str, int]]]:
    """Return the flags of the lists that give a reading, by character, word key and reading."""
    from pypinyin.constants import PHRASES_DICT

    try:
        from pypinyin_dict.phrase_pinyin_data import cc_cedict, large_pinyin
    except ImportError:
        raise missing_extra("train", "training polyphones") from None
    listed: dict[str, dict[str, dict[str, int]]] = defaultdict(dict)
    lists = {
        CEDICT: cc_cedict.phrases_dict,
        PYPINYIN: PHRASES_DICT,
        LARGE: large_pinyin.phrases_dict,
    }
    for source, phrases in lists.items():
        for word, syllables in phrases.items():
            if not 1 < len(word) == len(syllables) <= LONGEST_WORD:
                continue
            for index, char in enumerate(word):
                if len(all_readings(char)) > 1:
                    reading = without_sandhi(char, numbered(syllables[index][0]))
                    found = listed[char].setdefault(word_key(index, word), {})
                    found[reading] = found.get(reading, 0) | source
    return listed
