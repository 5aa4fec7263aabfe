"""Reads a field table in whichever layout it has."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from xiangyin import InputError, languages
from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.tools.dialect_tools.tables import rime
from xiangyin_plugins.tools.dialect_tools.tables.characters import PLAIN_COLUMNS, read_records
from xiangyin_plugins.tools.dialect_tools.tables.columns import (
    Cells,
    find_columns,
    named_cells,
    spaced,
)
from xiangyin_plugins.tools.dialect_tools.tables.grids import read_grid
from xiangyin_plugins.tools.dialect_tools.tables.homophones import (
    is_homophone_list,
    read_homophones,
)
from xiangyin_plugins.tools.dialect_tools.tables.model import Faults, Record, Row, Table, log
from xiangyin_plugins.tools.dialect_tools.tables.romanization import (
    Romanization,
    load_romanization,
)
from xiangyin_plugins.tools.dialect_tools.tables.tone_list import Stated, stated_tones
from xiangyin_plugins.tools.dialect_tools.tables.tones import assign_tones
from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import vocabulary

MAX_ROWS = 100_000
_JYUTPING = "cantonese"  # the language that is spelled in it
_JYUTPING_SHARE = 0.95


def read_table(
    path: Path,
    encoding: str | None = None,
    *,
    place: str | None = None,
    tones: str | None = None,
    spelling: str | None = None,
) -> Table:
    """Read a field table. Rows that cannot be read are left out with a warning.

    Args:
        place: the one to read, of a table that has many.
        tones: their numbers, names and contours, as ``--tones`` takes them.
        spelling: the romanization of a table that is not in IPA, as ``--spelling`` takes it.
    """
    lines, faults = read_grid(path, encoding), Faults(path)
    stated = stated_tones(tones, path)
    romanization = load_romanization(spelling) if spelling else None
    if rime.is_rime(lines):
        entries = rime.read_entries(lines)
        romanization = romanization or _guess_romanization(entries, path)
        records = _records(rime.as_rows(entries), romanization, faults)
    elif header := find_columns(lines, "char", place):
        records = _records(named_cells(header[1], header[0], place, path), romanization, faults)
    elif is_homophone_list(lines):
        records = read_homophones(lines, faults)
    else:
        rows = named_cells([spaced(line) for line in lines], PLAIN_COLUMNS, None, path)
        records = _records(rows, romanization, faults)
    if len(records) > MAX_ROWS:
        raise InputError(f"{path}: has more than {MAX_ROWS:,} readings")
    if romanization and not stated:
        stated = [Stated(str(n), tone.name, tone.contour) for n, tone in romanization.tones.items()]
    toned, found = assign_tones(records, stated, faults)
    faults.report(len(toned), "character, IPA and tone")
    return Table(path, _with_modern_forms(toned), found)


def _with_modern_forms(rows: list[Row]) -> list[Row]:
    """Repeat the rows of an old form for today's character, if the table lacks that."""
    listed = {simplified(row.char) for row in rows}
    pairs = vocabulary().get("old-forms").words()
    modern = {pair[0]: pair[1] for pair in pairs if simplified(pair[1]) not in listed}
    old = (row for row in rows if row.char in modern)
    return [*rows, *(Row(replace(row.record, char=modern[row.char]), row.tone) for row in old)]


def _records(
    rows: Iterable[tuple[int, Cells]], romanization: Romanization | None, faults: Faults
) -> list[Record]:
    if romanization:
        rows = ((line, _in_ipa(cells, romanization)) for line, cells in rows)
    return read_records(rows, faults)


def _in_ipa(cells: Cells, romanization: Romanization) -> Cells:
    """The cells with their romanized syllable, from one column or two, as IPA in one."""
    syllable = cells.get("ipa") or cells.get("initial", "").strip("0") + cells.get("final", "")
    others = {name: cell for name, cell in cells.items() if name not in ("initial", "final")}
    return others | {"ipa": romanization.to_ipa(syllable)}


def _guess_romanization(entries: Sequence[rime.Entry], path: Path) -> Romanization | None:
    """Recognise Jyutping. Other codes are read as IPA, with a warning if they are all ASCII."""
    codes = [entry.code for entry in entries if len(entry.text) == 1]
    if not codes or not all(code.isascii() for code in codes):
        return None
    if _JYUTPING in languages():
        jyutping = load_romanization(_JYUTPING)
        if sum(map(jyutping.has, codes)) >= _JYUTPING_SHARE * len(codes):
            log.warning("%s: its codes are read as Jyutping; --spelling names another", path)
            return jyutping
    log.warning("%s: its codes are read as IPA; if they are a romanization, give --spelling", path)
    return None
