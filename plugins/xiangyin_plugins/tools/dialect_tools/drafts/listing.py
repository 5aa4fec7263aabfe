"""Decides which readings a draft lists, and how each is marked."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.tools.dialect_tools.history.etyma import Etyma
from xiangyin_plugins.tools.dialect_tools.tables.model import Row, Sound

_LESSER = "又"


@dataclass(slots=True)
class Item:
    """A character in the list of a syllable's homophones."""

    char: str
    sound: Sound
    layer: str = ""
    is_lesser: bool = False
    examples: list[str] = field(default_factory=list)
    etyma: list[int] = field(default_factory=list)
    pinyin: list[str] = field(default_factory=list)  # only where the character has several

    @property
    def is_for_examples(self) -> bool:
        """Whether it is said in its example words alone."""
        return self.is_lesser and bool(self.examples)

    def __str__(self) -> str:
        marks = [self.layer, _LESSER * self.is_lesser, *self.pinyin, *self.examples]
        return self.char + (f"({','.join(filter(None, marks))})" if any(marks) else "")


def recorded_items(rows: Sequence[Row], paired: Sequence[Sequence[int]]) -> list[Item]:
    """One item for each character and sound, however many rows repeat it."""
    items: dict[tuple[str, Sound], Item] = {}
    for row, etyma in zip(rows, paired, strict=True):
        is_lesser = row.record.layer == _LESSER
        layer = "" if is_lesser else row.record.layer
        item = items.setdefault((row.char, row.sound), Item(row.char, row.sound, layer, is_lesser))
        item.layer = item.layer if item.layer == layer else ""
        item.is_lesser &= is_lesser
        item.examples = list(dict.fromkeys([*item.examples, *row.record.examples]))
        item.etyma = list(dict.fromkeys([*item.etyma, *etyma]))
    return list(items.values())


def rank_items(
    items: Sequence[Item], etyma: Etyma, expected: Sequence[Sound], neutral: set[int]
) -> dict[int, Item]:
    """Mark each item with its Mandarin readings, and as lesser where another is the default.

    Of an etymon's readings in one layer, the default is the nearest to its ``expected`` sound.
    Return for each etymon the item that a longer word gets.
    """
    choices = etyma.of_characters(item.char for item in items)
    rivals: dict[int | str, list[Item]] = defaultdict(list)
    for item in items:
        if len({etyma.all[index].reading for index in choices[item.char]}) > 1:
            item.pinyin = list(dict.fromkeys(etyma.all[index].reading for index in item.etyma))
        for index in item.etyma:
            rivals[index].append(item)
        if not item.etyma:
            rivals[item.char].append(item)
    defaults = {}
    for key, found in rivals.items():
        if len(found) > 1:
            usual = expected[key] if isinstance(key, int) else found[0].sound
            found.sort(key=lambda item: _distance(item, usual, neutral))
            layers = [item.layer for item in found]
            for place, item in enumerate(found):
                item.is_lesser |= item.layer in layers[:place] or item.sound.tone in neutral
        if isinstance(key, int):
            defaults[key] = min(
                found, key=lambda i: (i.is_lesser, i.layer != "文", i.layer == "白")
            )
            defaults[key].is_lesser = False
    return defaults


def _distance(item: Item, usual: Sound, neutral: set[int]) -> tuple[bool, int]:
    differences = sum(a != b for a, b in zip(item.sound, usual, strict=True))
    return item.is_lesser or item.sound.tone in neutral, differences


def exceptions(items: Sequence[Item], etyma: Etyma, by_rule: Sequence[Sound | None]) -> list[Item]:
    """The items of the everyday characters that the rules do not say as recorded.

    Lesser readings that no example word calls for are dropped.
    """
    used = [item for item in items if item.examples or not item.is_lesser]
    irregular = {
        item.char
        for item in used
        if not item.is_lesser
        and (
            not item.etyma
            or any(by_rule[i] != item.sound and etyma.all[i].count for i in item.etyma)
        )
    }
    return [item for item in used if item.char in irregular or item.is_lesser]


def predicted_items(
    sounds: Mapping[int, Sound],
    by_rule: Sequence[Sound | None],
    listed: Sequence[Item],
    etyma: Etyma,
) -> Iterator[Item]:
    """Yield an item for each etymon of ``sounds`` that would otherwise be said differently.

    It would be said by rule; or, if its simplified form is listed, like that.
    """
    spoken: dict[str, set[Sound]] = defaultdict(set)
    for item in (item for item in listed if not item.is_for_examples):
        spoken[item.char].add(item.sound)
    for index, sound in sounds.items():
        if sound != by_rule[index]:
            spoken[etyma.all[index].char].add(sound)
    choices = etyma.of_forms()
    for index, sound in sounds.items():
        char, reading = etyma.all[index].char, etyma.all[index].reading
        plain = simplified(char)
        if sound != by_rule[index] or (plain != char and spoken.get(plain, set()) - {sound}):
            yield Item(char, sound, pinyin=[reading] * (len(choices[char]) > 1))
