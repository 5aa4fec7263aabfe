"""Field tables: a character, its IPA and its tone in each row."""

import logging
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from xiangyin import InputError
from xiangyin.files import read_rows
from xiangyin_plugins.toolkit.chinese import simplified

log = logging.getLogger("xiangyin")

CATEGORIES = ("阴平", "阳平", "上声", "去声", "轻声", "入声", "阴入", "阳入", "阳上", "阳去")
"""Tone categories; the first is number 1."""

NEUTRAL_TONE = 5  # both here and in Mandarin, whose full tones come before it

_SYNONYMS = {"阴上": "上声", "阴去": "去声", "上": "上声", "去": "去声", "入": "入声"}
_COLUMNS = {
    "char": ("char", "character", "字", "汉字"),
    "ipa": ("ipa", "音", "音标", "读音"),
    "category": ("tone_category", "category", "tone", "调类", "声调"),
    "value": ("tone_value", "value", "contour", "调值"),
    "note": ("note", "notes", "pinyin", "备注"),
}
_CONSONANTS = "bcdfghjklmnpqrstvwxzŋȵɲɳȶȡʈɖʂʐɕʑʃʒɸβθðɣɦʔɬɡʋʰʷ"
# An initial and a final. A consonant with a syllabic mark belongs to the final.
_SYLLABLE = re.compile(f"([{_CONSONANTS}]*)(?![\u0329\u030d])(.+)")
_NOTATION = str.maketrans({"ๅ": "ɿ", "'": "ʰ", "ʻ": "ʰ", "‘": "ʰ", "’": "ʰ", "ɲ": "ȵ", "ɡ": "g"})
_NOTATION |= {code: chr(code - 0xFEE0) for code in range(0xFF10, 0xFF5B)}  # full-width forms
_DIGITS = str.maketrans("¹²³⁴⁵˩˨˧˦˥", "1234512345")


@dataclass(frozen=True, slots=True)
class Row:
    char: str
    initial: str
    final: str
    tone: int  # the category's number, or 0 if only the value is given
    value: str  # Chao digits, if given
    note: str  # its pinyin, or a word with ~ for the character
    line: int

    @property
    def ipa(self) -> str:
        return self.initial + self.final


def read_table(path: Path, encoding: str | None = None) -> list[Row]:
    """Read a field table. Rows that cannot be read are left out with a warning.

    Without a header, the columns are character, IPA, tone category, tone value and note.
    """
    lines = list(read_rows(path, encoding))
    header = [simplified(cell.lower()) for cell in lines[0][1]] if lines else []
    names = [next((k for k, known in _COLUMNS.items() if cell in known), "") for cell in header]
    has_header = {"char", "ipa"} <= set(names)
    if has_header:
        lines = lines[1:]
    else:
        names = list(_COLUMNS)
    rows, faults = [], []
    for line, cells in lines:
        try:
            rows.append(_row(dict(zip(names, cells, strict=False)), line))
        except InputError as error:
            faults.append(f"{path}:{line}: {error}")
    if len(faults) >= len(rows):
        raise InputError(faults[0] if faults else f"{path}: no rows of character, IPA and tone")
    for fault in faults:
        log.warning("%s; the row is left out", fault)
    return rows


def commonest_value(rows: list[Row], tone: int) -> str:
    values = Counter(row.value for row in rows if row.tone == tone and row.value)
    return values.most_common(1)[0][0] if values else ""


def _row(cells: dict[str, str], line: int) -> Row:
    char = cells.get("char", "")
    ipa = unicodedata.normalize("NFD", cells.get("ipa", "").translate(_NOTATION)).strip("[]/ .")
    ipa = ipa.translate(_DIGITS)
    parts = _SYLLABLE.fullmatch(ipa.rstrip("12345"))
    if len(char) != 1 or not parts or re.search(r"[\x00-&*;-Z0-9⁰-⁹\u3400-\u9fff]", parts[0]):
        raise InputError("expected one character, then one syllable in IPA")
    category = simplified(cells.get("category", "")).translate(_DIGITS)
    category = _SYNONYMS.get(category, category)
    value = cells.get("value", "").translate(_DIGITS) or ipa[len(parts[0]) :]
    if category in CATEGORIES:
        tone = CATEGORIES.index(category) + 1
    elif re.fullmatch("[1-9]", category):
        tone = int(category)
    elif re.fullmatch("[1-5]{2,4}", value or category):
        tone, value = 0, value or category
    else:
        raise InputError(f"expected a tone such as 阴平, 1 or 53, not {category[:20]!r}")
    value = value if re.fullmatch("[1-5]{1,4}", value) else ""
    return Row(char, parts[1], parts[2], tone, value, cells.get("note", ""), line)
