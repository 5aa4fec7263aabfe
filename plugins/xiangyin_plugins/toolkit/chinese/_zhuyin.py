"""Zhuyin as pinyin, for recordings that are filed under it."""

from functools import cache

from xiangyin_plugins.toolkit.chinese._spelling import syllabary


def from_zhuyin(name: str) -> str:
    """Return numbered pinyin for a zhuyin syllable, or an empty string if it is not one.

    Tones are as gcin-voice writes them: no digit is the first tone, and 1 is the neutral.
    """
    letters = name.rstrip("1234")
    syllable = _table().get(letters)
    if not syllable:
        return ""
    digits = name[len(letters) :]
    return syllable + {"": "1", "1": "5"}.get(digits, name[-1])


@cache
def _table() -> dict[str, str]:
    from pypinyin import Style
    from pypinyin.style import convert

    return {
        convert(syllable + "1", Style.BOPOMOFO, strict=True).strip("˙1"): syllable
        for syllable in reversed(syllabary())
    }
