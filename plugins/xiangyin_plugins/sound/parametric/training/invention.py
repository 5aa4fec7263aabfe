"""Random phones of the kinds that dialects have, for a voice to practise on."""

from functools import cache
from pathlib import Path

import numpy as np

from xiangyin.files import read_yaml
from xiangyin_plugins.sound.parametric.articulation import course
from xiangyin_plugins.toolkit.dsp import Floats

_FINALS, _INITIALS = 0.6, 0.15  # the shares that are replaced


def invented_course(is_final: bool, random: np.random.Generator) -> Floats | None:
    """The course of a phone to replace a recorded one, or None to keep that."""
    if random.random() > (_FINALS if is_final else _INITIALS):
        return None
    slots = ("medials", "vowels", "endings") if is_final else ("initials",)
    return course("".join(random.choice(_choices(slot)) for slot in slots), bool(is_final))


@cache
def _choices(slot: str) -> list[str]:
    node = read_yaml(Path(__file__).with_suffix(".yaml")).get(slot)
    return [word for item in node.items() for word in item.words() or [""]]
