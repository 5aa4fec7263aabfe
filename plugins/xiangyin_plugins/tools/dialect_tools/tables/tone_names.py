"""Names tones by the Middle Chinese classes of their characters, and numbers them by name."""

from collections import Counter
from collections.abc import Collection, Sequence
from functools import lru_cache

from xiangyin_plugins.toolkit.chinese import all_readings, middle_chinese
from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import meanings, usual_names

NEUTRAL = "轻声"
_ENTERING_SHARE = 0.7  # A tone with fewer entering-tone characters has only taken them in.
_SUFFIXES = "甲乙丙丁戊己庚辛壬癸"


def infer_names(groups: Sequence[Collection[str]]) -> list[str]:
    """Name each group of characters, as 阴平 or 去声. The largest of equals gets the plain name."""
    origins = [_origin(chars) for chars in groups]
    names = []
    for tone, register in origins:
        is_split = len({other for t, other in origins if t == tone}) > 1
        if tone == NEUTRAL:
            names.append(NEUTRAL)
        else:
            names.append(register + tone if is_split else tone + "声")
    seen: Counter[str] = Counter()
    for index in sorted(range(len(groups)), key=lambda index: -len(groups[index])):
        name = names[index]
        names[index] += _SUFFIXES[min(seen[name], len(_SUFFIXES) - 1)] if seen[name] else ""
        seen[name] += 1
    return names


def fits_a_usual_numbering(numbers: Sequence[int], groups: Sequence[Collection[str]]) -> bool:
    """Whether each number's characters had the tone that 1 to 8, or Mandarin's 1 to 4, imply."""
    origins = [_origin(chars)[0] for chars in groups]
    for scheme in ("tones", "mandarin-tones"):
        names = usual_names(scheme)
        pairs = zip(numbers, origins, strict=True)
        if all(origin in names.get(number, "") for number, origin in pairs):
            return True
    return False


def usual_numbers(names: Sequence[str], taken: Collection[int] = ()) -> list[int]:
    """Number the tones: as Mandarin's where 上声 and 去声 are not split, and else from 1 to 8.

    A name that has no usual number, or whose number an earlier one took, gets one from 9 up.
    """
    is_split = any(name[:2] in ("阴上", "阳上", "阴去", "阳去") for name in names)
    scheme = meanings("tones" if is_split else "mandarin-tones")
    numbers: list[int] = []
    for name in names:
        number = int(scheme.get(name) or scheme.get(name.rstrip("1甲")) or 0)
        if not number or number in (*taken, *numbers):
            number = max([8, *taken, *numbers]) + 1
        numbers.append(number)
    return numbers


def _origin(chars: Collection[str]) -> tuple[str, str]:
    """The Middle Chinese tone that most of the characters had, and its register: 阴 or 阳."""
    classes = [found for char in chars if (found := _classes(char))]
    if 2 * sum(tone == NEUTRAL for tone, _ in classes) > len(classes):
        return NEUTRAL, ""
    tones = Counter(tone for tone, _ in classes if tone != NEUTRAL)
    if tones["入"] < _ENTERING_SHARE * tones.total():
        del tones["入"]
    tone = tones.most_common(1)[0][0] if tones.total() else "平"
    voiced = [is_voiced for other, is_voiced in classes if other == tone]
    return tone, "阳" if 2 * sum(voiced) > len(voiced) else "阴"


@lru_cache(16384)
def _classes(char: str) -> tuple[str, bool] | None:
    """The tone of a character's first reading, and whether its initial was voiced."""
    if not (readings := all_readings(char)):
        return None
    classes = middle_chinese().classes(char, readings[0])
    tone = NEUTRAL if readings[0].endswith("5") else classes["mc-tone"]
    return (tone, classes["mc-voicing"].endswith("浊")) if tone else None
