"""Random phones of the kinds that dialects have, for a voice to practise on."""

from functools import cache
from pathlib import Path

import numpy as np

from xiangyin.files import read_yaml
from xiangyin_plugins.sound.parametric.articulation import FEATURES, course
from xiangyin_plugins.toolkit.dsp import Floats

_FINALS, _INITIALS = 0.6, 0.15  # the shares that are replaced
_MORE_NASAL = 0.7  # at most, for a nasal vowel


def invented_course(is_final: bool, random: np.random.Generator) -> Floats | None:
    """The course of a phone to replace a recorded one, or None to keep that."""
    if random.random() > (_FINALS if is_final else _INITIALS):
        return None
    slots = ("medials", "vowels", "endings") if is_final else ("initials",)
    ipa = "".join(random.choice(_choices(slot)) for slot in slots)
    rows = course(ipa, bool(is_final))
    if rows is not None and ipa.endswith("\u0303"):
        rows = rows.copy()
        rows[:, FEATURES["nasal"]] += random.uniform(0, _MORE_NASAL)
    return rows


@cache
def _choices(slot: str) -> list[str]:
    node = read_yaml(Path(__file__).with_suffix(".yaml")).get(slot)
    return [word for item in node.items() for word in item.words() or [""]]
