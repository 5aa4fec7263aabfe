"""How much likelier each character is in verse than in prose, for each length of line."""

from functools import lru_cache
from pathlib import Path

from xiangyin.files import load_model, refusing_damage

KIND, VERSION = "verse-diction", 1
SHIPPED = Path(__file__).with_name("diction.npz")
SCALE = 8
"""The log odds are multiplied by this and stored as 8-bit integers."""


def weigh_line(line: str, model: Path) -> float:
    """The log odds that a line's characters come from verse. Unknown ones count for nothing."""
    from xiangyin_plugins.toolkit.chinese import simplified

    characters, rows = _load(model)
    row = rows.get(len(line))
    places = map(characters.find, simplified(line))
    return sum(row[place] for place in places if place >= 0) / SCALE if row else 0.0


@lru_cache(2)
def _load(path: Path) -> tuple[str, dict[int, list[int]]]:
    header, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        characters, lengths = str(header["characters"]), list(map(int, header["lengths"]))
        if arrays["odds"].shape != (len(lengths), len(characters)):
            raise ValueError("its table has another shape")
        return characters, dict(zip(lengths, arrays["odds"].tolist(), strict=True))
