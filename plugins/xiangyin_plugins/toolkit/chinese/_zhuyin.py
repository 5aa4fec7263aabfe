"""Zhuyin as pinyin, for recordings that are filed under it."""

from functools import cache

from xiangyin_plugins.toolkit.chinese._spelling import syllabary


def from_zhuyin(name: str) -> str:
    """Read a name as gcin-voice writes it: no digit is the first tone, and 1 the neutral."""
    letters = name.rstrip("1234")
    syllable = _table().get(letters)
    return syllable + {"": "1", "1": "5"}.get(name[len(letters) :], name[-1]) if syllable else ""


@cache
def _table() -> dict[str, str]:
    from pypinyin import Style
    from pypinyin.style import convert

    return {
        convert(syllable + "1", Style.BOPOMOFO, strict=True).strip("˙1"): syllable
        for syllable in reversed(syllabary())
    }
