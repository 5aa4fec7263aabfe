"""Works out a table's tones from all its rows at once, since one row alone can mislead.

A 5 is a category in one table and a contour in another, and published tables are full of slips.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import cycle
from typing import NamedTuple

from xiangyin import InputError
from xiangyin.plugin import Tone
from xiangyin_plugins.toolkit.phonology import chao_digits, is_checked
from xiangyin_plugins.tools.dialect_tools.tables.model import Faults, Record, Row, log
from xiangyin_plugins.tools.dialect_tools.tables.tone_list import EXAMPLE, Stated
from xiangyin_plugins.tools.dialect_tools.tables.tone_names import (
    NEUTRAL,
    fits_a_usual_numbering,
    infer_names,
    usual_numbers,
)
from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import folded, meanings, vocabulary

_CONTOUR = re.compile("[1-5]{1,4}")
_NUMBER = re.compile("[0-9]{1,2}[a-d]?")
_NAME = re.compile(".{0,3}[平上去入声调音].{0,2}")
_TWO_NAMES = re.compile("([阴阳][平上去入]|[上去入]声).*([阴阳][平上去入]|[上去入]声)")
_NAMED_CONTOUR = re.compile(r"(\D+)([1-5]{2,4})")
_STRAY_SHARE = 0.004  # A label that fewer of the rows have is a slip, if its contour is another's.
_SPLIT_ROWS, _SPLIT_SHARE = 30, 0.12  # A category's second contour is a tone of its own from here.
_DOUBTFUL_SHARE = 0.1
_SAME_ROWS = 0.9  # Two contours that share this much of their rows are one tone, as in 53/55.
_MOST_TONES = 40


class _Label(NamedTuple):
    """A row's tone. ``category`` is a name or a number, and either field may be empty."""

    category: str
    contour: str


@dataclass(slots=True)
class _Group:
    """The records of one tone."""

    category: str
    contour: str
    records: list[Record] = field(default_factory=list)
    name: str = ""
    number: int = 0

    @property
    def chars(self) -> list[str]:
        return [record.char for record in self.records]


def assign_tones(
    records: Sequence[Record], stated: Sequence[Stated], faults: Faults
) -> tuple[list[Row], dict[int, Tone]]:
    """Return the rows whose tone can be told, and the tones by number."""
    are_contours = _digits_are_contours(records, stated, faults)
    labelled = []
    for record in records:
        label = _label(record, are_contours)
        if any(label):
            labelled.append((record, label))
        else:
            written = (record.category or record.value)[:20]
            faults.add(record.line, f"expected a tone such as 阴平, 1 or 53, not {written!r}")
    groups = _merged(_groups(labelled, {tone.number for tone in stated}, faults))
    if len(groups) > _MOST_TONES:
        raise InputError(
            f"{faults.path}: has {len(groups)} tones; is each column under its heading?"
        )
    for group in groups:
        _apply_stated(group, stated)
    _check_numbering(groups, faults)
    _name_and_number(groups)
    _fill_contours(groups, faults)
    rows = [Row(record, group.number) for group in groups for record in group.records]
    tones = {
        group.number: Tone(name=group.name, contour=group.contour, neutral=group.name == NEUTRAL)
        for group in sorted(groups, key=lambda group: group.number)
    }
    return sorted(rows, key=lambda row: row.record.line), tones


def _digits_are_contours(
    records: Sequence[Record], stated: Sequence[Stated], faults: Faults
) -> bool:
    """Whether the digits that stand alone for a tone are contours, and not numbers."""
    digits = [chao_digits(r.category) for r in records if not r.value]
    digits = [text for text in digits if text.isdigit() and text != "0"]
    numbers = {tone.number for tone in stated}
    if 2 * sum(text in numbers for text in digits) > len(digits):
        return False
    long = sum(len(text) > 1 and bool(_CONTOUR.fullmatch(text)) for text in digits)
    high = sum(not _CONTOUR.fullmatch(text) for text in digits)
    if min(long, high) > _DOUBTFUL_SHARE * len(digits):
        raise InputError(
            f"{faults.path}: some tones look like numbers and some like contours; "
            f"say what each is with {EXAMPLE}"
        )
    return long > max(high, _DOUBTFUL_SHARE * len(digits))


def _label(record: Record, are_contours: bool) -> _Label:
    category, contour = folded(chao_digits(record.category)), record.value
    if match := _NAMED_CONTOUR.fullmatch(category):
        category, contour = match[1], contour or match[2]
    if category.isdigit() and not contour and (are_contours or "˥" <= record.category[0] <= "˩"):
        category, contour = "", category
    if contour == "0" or category == "0":
        return _Label(NEUTRAL, contour if _CONTOUR.fullmatch(contour) else "")
    is_name = _NAME.fullmatch(category) and not _TWO_NAMES.match(category)
    is_known = is_name or _NUMBER.fullmatch(category)
    return _Label(category if is_known else "", contour if _CONTOUR.fullmatch(contour) else "")


def _groups(
    labelled: Sequence[tuple[Record, _Label]], stated: set[str], faults: Faults
) -> list[_Group]:
    """Group the records by category; one with none, or a stray one, goes by its contour."""
    contours: dict[str, Counter[str]] = defaultdict(Counter)
    for _, label in labelled:
        contours[label.category][label.contour] += 1
    least = _STRAY_SHARE * len(labelled)
    groups = [
        _Group(category, contour)
        for category, seen in contours.items()
        if category and (seen.total() >= least or category in (NEUTRAL, *stated))
        for contour in _main_contours(seen)
    ]
    by_category = defaultdict(list)
    for group in groups:
        by_category[group.category].append(group)
    strays = []
    for record, label in labelled:
        if own := by_category.get(label.category):
            next((g for g in own if g.contour == label.contour), own[0]).records.append(record)
        else:
            strays.append((record, label))
    return _with_strays(groups, strays, least, faults)


def _main_contours(seen: Counter[str]) -> list[str]:
    given = [(contour, count) for contour, count in seen.most_common() if contour]
    least = max(_SPLIT_ROWS, _SPLIT_SHARE * seen.total())
    return [contour for i, (contour, count) in enumerate(given) if not i or count >= least] or [""]


def _with_strays(
    groups: list[_Group], strays: Sequence[tuple[Record, _Label]], least: float, faults: Faults
) -> list[_Group]:
    """Add the records that go by contour. Checked syllables have tones of their own."""
    kinds = {(g.contour, _is_mostly_checked(g.records)): g for g in reversed(groups)}
    sizes = Counter((label.contour, is_checked(record.final)) for record, label in strays)
    for record, (category, contour) in strays:
        key, other = (contour, is_checked(record.final)), (contour, not is_checked(record.final))
        if not contour:
            faults.add(record.line, f"the tone {category!r} is rare here, and has no contour")
            continue
        if (
            key not in kinds
            and sizes[key] < least
            and (other in kinds or sizes[other] > sizes[key])
        ):
            key = other
        if key not in kinds:
            kinds[key] = _Group("" if category.isdigit() else category, contour)
            groups.append(kinds[key])
        kinds[key].records.append(record)
    return groups


def _merged(groups: Sequence[_Group]) -> list[_Group]:
    """Make one of two groups that are the same tone under two names, or with two contours."""
    kept: list[_Group] = []
    usual = meanings("tones")
    for group in sorted(groups, key=lambda group: -len(group.records)):
        lines = {(record.line, record.char) for record in group.records}
        for other in kept:
            is_synonym = usual.get(group.category, "a") == usual.get(other.category, "b")
            if is_synonym and group.contour == other.contour:
                other.records += group.records
                break
            shared = sum((record.line, record.char) in lines for record in other.records)
            if not group.category and shared > max(_SAME_ROWS * len(lines), _SPLIT_ROWS):
                break
        else:
            kept.append(group)
    return kept


def _is_mostly_checked(records: Sequence[Record]) -> bool:
    return 2 * sum(is_checked(record.final) for record in records) > len(records)


def _apply_stated(group: _Group, stated: Sequence[Stated]) -> None:
    """Find the group among the stated tones by its number or name, or else by its contour."""
    if _NUMBER.fullmatch(group.category):
        group.number = int(group.category) if group.category.isdigit() else 0
    else:
        group.name = group.category
    usual = meanings("tones")
    found = [tone for tone in stated if group.category and group.category in tone[:2]]
    found += [tone for tone in stated if usual.get(tone.name, "") == usual.get(group.category)]
    if not group.category:
        is_entering = _is_mostly_checked(group.records)
        found = [tone for tone in stated if tone.contour == group.contour]
        found.sort(key=lambda tone: ("入" in tone.name) != is_entering)
    for tone in found[:1]:
        group.name, group.contour = tone.name or group.name, tone.contour or group.contour
        group.number = int(tone.number) if tone.number.isdigit() else group.number


def _check_numbering(groups: Sequence[_Group], faults: Faults) -> None:
    """Refuse bare numbers that follow no usual order, since nothing then says what they are."""
    bare = [g for g in groups if g.number and not g.name and not g.contour]
    if bare and not fits_a_usual_numbering([g.number for g in bare], [g.chars for g in bare]):
        names = infer_names([group.chars for group in bare])
        pairs = sorted(zip((group.number for group in bare), names, strict=True))
        guess = ",".join(f"{number}={name}:…" for number, name in pairs)
        raise InputError(
            f"{faults.path}: its tone numbers are not in the usual order, and have no contours; "
            f'give them, perhaps as --tones "{guess}"'
        )


def _name_and_number(groups: list[_Group]) -> None:
    groups.sort(key=lambda group: -len(group.records))
    for group, name in zip(groups, infer_names([group.chars for group in groups]), strict=True):
        group.name = group.name or name
    taken: set[int] = set()
    for group in groups:  # Where a category was split, the larger part keeps its number.
        group.number = 0 if group.number in taken else group.number
        taken.add(group.number)
    unnumbered = [group for group in groups if not group.number]
    numbers = usual_numbers([group.name for group in unnumbered], taken)
    for group, number in zip(unnumbered, numbers, strict=True):
        group.number = number


def _fill_contours(groups: Sequence[_Group], faults: Faults) -> None:
    used = {group.contour for group in groups}
    spare = [c for c in vocabulary().get("stand-in-contours").words() if c not in used] or ["33"]
    missing = sorted((g for g in groups if not g.contour), key=lambda group: group.number)
    for group, contour in zip(missing, cycle(spare)):
        group.contour = "3" if group.name == NEUTRAL else contour
    if guess := ",".join(f"{g.number}={g.name}:…" for g in missing if g.name != NEUTRAL):
        log.warning(
            '%s: gives no contours, so those used are NOT the dialect\'s; give --tones "%s"',
            faults.path,
            guess,
        )
