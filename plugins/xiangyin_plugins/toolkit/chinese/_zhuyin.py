"""Zhuyin as pinyin."""

import re
from functools import cache

from xiangyin_plugins.toolkit.chinese._syllabary import ERHUA, syllabary

_LETTERS = "(?:ㄦ|(?=[ㄅ-ㄩ])[ㄅ-ㄙ]?+[ㄧㄨㄩ]?+[ㄚ-ㄥ]?+)"  # an initial, a medial and a rhyme
_TONES = {"ˉ": "1", "ˊ": "2", "ˇ": "3", "ˋ": "4", "˙": "5", "0": "5"}
# The neutral tone's dot is printed before its syllable, but typed after it. Between two syllables,
# it belongs to the second unless that has a tone of its own.
_SYLLABLE = re.compile(
    rf"˙{_LETTERS}|{_LETTERS}(?:[ˉˊˇˋ]|[0-5](?![0-9])|˙(?!{_LETTERS}(?![ˉˊˇˋ˙])))?"
)

ZHUYIN = rf"(?:{_SYLLABLE.pattern}){{1,100}}+"
"""A pattern for zhuyin syllables with nothing between them."""


def zhuyin_syllables(text: str) -> list[tuple[str, str]]:
    """Each syllable of zhuyin in a text, with its numbered pinyin, or "" if Mandarin lacks it.

    A tone is a mark or pinyin's digit, and none is the first. A bare ㄦ joined on is erhua.
    """
    syllables, end = [], None
    for match in _SYLLABLE.finditer(text):
        is_erhua = match[0] == "ㄦ" and match.start() == end
        syllables.append((match[0], ERHUA if is_erhua else as_pinyin(match[0])))
        end = match.end()
    return syllables


def as_pinyin(syllable: str) -> str:
    """Return numbered pinyin for one syllable of zhuyin, or an empty string if it is not one."""
    letters = syllable.strip("ˉˊˇˋ˙012345")
    tone = syllable.replace(letters, "", 1) or "1"
    # The table takes long to make, and pinyin with a tone mark comes this way too.
    is_known = len(tone) == 1 and "ㄅ" <= letters[:1] <= "ㄯ" and letters in _table()
    return _table()[letters] + _TONES.get(tone, tone) if is_known else ""


def from_zhuyin(name: str) -> str:
    """Return numbered pinyin for a zhuyin syllable, or an empty string if it is not one.

    Tones are as gcin-voice writes them: no digit is the first tone, and 1 is the neutral.
    """
    return as_pinyin(re.sub("1$", "5", name))


@cache
def _table() -> dict[str, str]:
    from pypinyin import Style
    from pypinyin.style import convert

    return {
        convert(syllable + "1", Style.BOPOMOFO, strict=True).strip("˙1"): syllable
        for syllable in reversed(syllabary())
    }
