"""What the user, or a table's metadata, says about its tones."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from xiangyin import InputError
from xiangyin.files import read_text
from xiangyin_plugins.toolkit.phonology import chao_digits
from xiangyin_plugins.tools.dialect_tools.tables.vocabulary import folded

EXAMPLE = '--tones "1=阴平:44,2=阳平:53,…"'
_ITEM = re.compile(
    r"(?:([0-9]{1,2}[a-d]?)[:：=＝])?([^\W\d_]+[0-9]?(?=[:：=＝])|[^\W\d_]+)?[:：=＝]?([1-5]{1,4})?"
)


class Stated(NamedTuple):
    """One tone. Any of the fields may be empty."""

    number: str
    name: str
    contour: str


def stated_tones(option: str | None, table: Path) -> list[Stated]:
    """Read ``--tones``: a list, or 漢字音典's metadata, which may also lie beside the table."""
    if option is None:
        beside = sorted(table.parent.glob("*[詳详]情.json"))
        return next(filter(None, (list(_from_metadata(path, table)) for path in beside)), [])
    if option.endswith(".json"):
        if found := list(_from_metadata(Path(option), table)):
            return found
        raise InputError(f"{option}: has no 聲調 for a place that is named in {table.name!r}")
    tones = []
    for item in re.split(r"[\s,，;；]+", chao_digits(option).strip(" ,，;；")):
        match = _ITEM.fullmatch(item)
        if not match or sum(map(bool, match.groups())) < 2:
            raise InputError(
                f"--tones: expected NUMBER=NAME:CONTOUR or two of them, not {item[:20]!r}"
            )
        tones.append(Stated(match[1] or "", folded(match[2] or ""), match[3] or ""))
    return tones


def _from_metadata(path: Path, table: Path) -> Iterator[Stated]:
    """Yield the tones of the place whose name, the longest such, is in the table's file name."""
    try:
        places = json.loads(read_text(path))
        named = [name for name in places if folded(name) and folded(name) in folded(table.stem)]
        tones = places[max(named, key=len)]["聲調"] if named else {}
        for number, fields in (json.loads(tones) if isinstance(tones, str) else tones).items():
            contour = re.search("[1-5]{1,4}", str(fields[0]))
            yield Stated(number, folded(fields[3]), contour[0] if contour else "")
    except InputError:
        raise
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError):
        raise InputError(
            f"{path}: not the metadata of 漢字音典, with 聲調 for each place"
        ) from None
