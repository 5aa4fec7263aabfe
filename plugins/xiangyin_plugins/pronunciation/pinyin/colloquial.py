"""The ``colloquial`` step: neutral tones, erhua, and a variety's own readings."""

import re
from functools import cache
from pathlib import Path

from xiangyin import InputError, Syllable, Utterance, Word
from xiangyin.files import read_yaml
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.chinese import ERHUA, characters, simplified

_CHANGE = re.compile(r"(.[a-z]+[1-5])([a-z]+[1-5])")


@cache
def _lists() -> dict[str, frozenset[str]]:
    root = read_yaml(Path(__file__).with_suffix(".yaml"))
    lists = {name: frozenset(node.words()) for name, node in root.mapping().items()}
    doubled, erhua = ("".join(root.get(name).words()) for name in ("doubled", "erhua"))
    return lists | {"doubled": frozenset(2 * char for char in doubled), "erhua": frozenset(erhua)}


class Colloquial:
    """``changes`` lists a character, a reading and its replacement, as 期qi1qi2; ``alone`` does so
    for characters that are words by themselves. ``casual`` weakens more words, as conversation
    does."""

    def __init__(
        self,
        language: Language,
        erhua: bool = True,
        neutral: bool = True,
        changes: str = "",
        alone: str = "",
        casual: bool = False,
    ) -> None:
        lists = _lists()
        self._erhua = lists["erhua"] if erhua else frozenset()
        self._full, self._whole, self._last = lists["full"], lists["alone"], lists["last"]
        wanted = ["doubled", *["neutral"] * neutral, *["casual"] * casual]
        self._weak = frozenset[str]().union(*(lists[name] for name in wanted))
        self._changes, self._alone = _changes(changes), _changes(alone)

    def convert(self, utterance: Utterance) -> None:
        text = characters(utterance.syllables)
        position, is_joined = 0, False
        for word in utterance.words:
            size = len(word.syllables)
            for index, s in enumerate(word.syllables):
                pair = text[position - 1 : position + 1] if is_joined else ""
                if s.reading_fixed or not s.reading:
                    pass
                elif pair[1:] == "儿" and self._fuses(
                    text[position - 1 : position + 2], word, index
                ):
                    _change(s, ERHUA, "erhua")
                elif pair in self._weak and self._is_weak(pair, index, size):
                    _change(s, s.reading[:-1] + "5", f"neutral in {pair}")
                elif self._changes or self._alone:
                    key = text[position] + s.reading
                    if own := (size == 1 and self._alone.get(key)) or self._changes.get(key):
                        _change(s, own, "this variety's")
                position, is_joined = position + 1, not s.punctuation

    def _fuses(self, near: str, word: Word, index: int) -> bool:
        """``near`` is the 儿 with a character to each side."""
        size = len(word.syllables)
        begins_word = near[1:] in self._full and (index < size - 1 or size == 1)
        if begins_word or (index == 0 and size > 1):
            return False
        return near[0] in self._erhua and near[:2] not in self._full

    def _is_weak(self, pair: str, index: int, size: int) -> bool:
        if pair in self._last:
            return 0 < index == size - 1
        if pair in self._whole:
            return (index, size) == (1, 2)
        return index > 0 and not (size == 4 and (index == 2 or pair[0] == pair[1]))


def _change(syllable: Syllable, reading: str, why: str) -> None:
    if syllable.reading != reading:
        syllable.reading = reading
        syllable.notes.append(f"reading {reading}: {why}")


def _changes(listed: str) -> dict[str, str]:
    changes = {}
    for item in simplified(str(listed)).split():
        if not (parts := _CHANGE.fullmatch(item)):
            raise InputError(f"colloquial: expected a change such as 期qi1qi2, not {item[:20]!r}")
        changes[parts[1]] = parts[2]
    return changes
