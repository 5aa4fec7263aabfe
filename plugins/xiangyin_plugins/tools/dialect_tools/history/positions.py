"""The positions (音韵地位) that the 《广韵》 gives a character, as the classes of rules."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from opencc import OpenCC
from tshet_uinh import 資料

from xiangyin.files import read_yaml
from xiangyin.plugin import Node
from xiangyin_plugins.toolkit.chinese import simplified


class Position(NamedTuple):
    initial: str
    place: str
    voicing: str
    rhyme: str
    rhyme_group: str
    division: str
    rounding: str
    tone: str

    def classes(self) -> dict[str, str]:
        return {f"mc-{name.replace('_', '-')}": value for name, value in self._asdict().items()}


@cache
def facts() -> Node:
    return read_yaml(Path(__file__).with_name("middle_chinese.yaml"))


@cache
def positions(char: str) -> tuple[Position, ...]:
    """The positions of a traditional character, and of its variant and older forms."""
    forms = (facts().get("older-forms").get(char).text(char), char, _to_old_forms().convert(char))
    found = (entry.音韻地位 for form in forms for entry in 資料.query字頭(form))
    return tuple(dict.fromkeys(map(_position, found)))


@cache
def _to_old_forms() -> Any:
    return OpenCC("tw2t")


def _position(old: Any) -> Position:
    table = facts()
    initial, rhyme = table.get("initials").get(old.母).text(simplified(old.母)), simplified(old.韻)
    division = str("一二三四".index(old.等) + 1)
    keeps_m = initial == "明" and rhyme in table.get("keep-m").words()
    if division == "3" and rhyme in table.get("labiodental-rhymes").words() and not keeps_m:
        initial = table.get("labiodentals").get(initial).text(initial)
    place = next(
        name for name, row in table.get("places").mapping().items() if initial in row.words()
    )
    is_rounded = old.呼 == "合" if old.呼 else rhyme in table.get("rounded").words()
    rounding = "合" if is_rounded else "开"
    return Position(
        initial, place, simplified(old.清濁), rhyme, simplified(old.攝), division, rounding, old.聲
    )
