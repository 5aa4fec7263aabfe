"""Turns a corrected syllable into an entry for its word, or for its character."""

from collections.abc import Callable, Iterator

from xiangyin import Syllable
from xiangyin.plugin import is_ideographic
from xiangyin_plugins.toolkit.chinese import ERHUA, is_pinyin
from xiangyin_plugins.toolkit.phonology import WEAK
from xiangyin_plugins.tools.servers.http.workbench.corrections.notation import Notation
from xiangyin_plugins.tools.servers.http.workbench.corrections.target import Target
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Kept
from xiangyin_plugins.tools.servers.http.workbench.dialects.kept_words import (
    find_syllables_step,
    takes_dictionary,
)

_LONGEST = 40  # letters of a word


def list_scopes(notation: Notation, target: Target) -> list[str]:
    """Where a reading can be kept: for the ``word``, and perhaps for the ``character``."""
    s, text, language = target.syllable, target.word.text, notation.language
    if language.writing.has_spaces:
        return ["word"] * (len(text) <= _LONGEST and all(c.isalpha() or c in "'’" for c in text))
    if len(text) > _LONGEST or not is_ideographic(text):
        return []
    # A character's entry is found by its reading in Mandarin, and yields to a dictionary's words.
    has_pinyin = find_syllables_step(language) in ("pinyin", "citation") and is_pinyin(s.reading)
    is_open = has_pinyin and s.reading[-1] in "1234" and not (s.native or s.origin)
    # A lexicon would find one character inside every other word too.
    is_apart = len(text) > 1 or takes_dictionary(language)
    return ["word"] * is_apart + ["character"] * bool(is_open and language.ancestors)


def sounds_alike(notation: Notation, found: Target, said: list[Syllable]) -> bool:
    if notation.language.writing.has_spaces:
        return [s.ipa for s in found.word.syllables] == [s.ipa for s in said]
    first, second = map(notation.find_sound, (found.syllable, said[0]))
    return bool(first and second and first[:3] == second[:3])


def propose_entries(
    notation: Notation, target: Target, reading: str, said: list[Syllable], scope: str
) -> Iterator[Kept]:
    """Entries to try, the most readable first. ``said`` is what the new ``reading`` gives."""

    def bracket(s: Syllable) -> str:
        sound = notation.find_sound(s)
        return notation.bracket(sound) if sound else s.reading

    if scope == "character":
        s = target.syllable
        yield Kept(word=s.char, readings=[bracket(said[0])], pinyin=s.reading)
    elif notation.language.writing.has_spaces:
        yield Kept(word=target.word.text, readings=[reading])
    else:
        for write in (notation.write_syllable, bracket):
            readings = list(_write_word(target, said[0], write))
            if all(readings):
                yield Kept(word=target.word.text, readings=readings)


def _write_word(target: Target, new: Syllable, write: Callable[[Syllable], str]) -> Iterator[str]:
    for s in target.word.syllables:
        is_weak = s is not target.syllable and s.features.get("weak")
        yield WEAK * bool(is_weak) + write(new if s is target.syllable else s)
        if s.suffix:
            yield ERHUA
