"""A language file's recipes as articulation: each part is a stretch of its source's course."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from xiangyin.plugin import Part
from xiangyin_plugins.sound.parametric.articulation import FEATURES, STEPS
from xiangyin_plugins.toolkit.dsp import Floats

WELL_RECORDED = 30
"""A phone that a voice heard fewer times than this is better made by its recipe."""


def sources(parts: Sequence[Part]) -> set[str]:
    """The names of the phones that a recipe is made from."""
    return {one.source for part in parts for one in (part, part.mix) if one}


def steps_of(parts: Sequence[Part]) -> Iterator[tuple[Part, np.ndarray, np.ndarray]]:
    """Yield each part, a mask of the steps from its start on, and how far it has come at each."""
    times, start = (np.arange(STEPS) + 0.5) / STEPS, 0.0
    for part in parts:
        inside = times >= start
        yield part, inside, np.minimum((times[inside] - start) / part.share, 1)
        start += part.share


def recipe_course(parts: Sequence[Part], courses: Mapping[str, Floats]) -> Floats:
    """Return the course of a recipe, then columns of ``nasal`` and ``gain``."""
    rows = np.zeros((STEPS, len(FEATURES) + 2), np.float32)
    for part, inside, through in steps_of(parts):
        features = _stretch(part, through, courses)
        if part.mix:
            features += part.mix.share * (_stretch(part.mix, through, courses) - features)
        nasal = features[:, FEATURES["nasal"]]
        np.maximum(nasal, part.nasal, out=nasal)
        if part.voiced is not None:
            features[:, FEATURES["voiced"]] = part.voiced
        rows[inside, :-2], rows[inside, -2:] = features, (part.nasal, part.gain)
    return rows


def _stretch(part: Part, through: np.ndarray, courses: Mapping[str, Floats]) -> Floats:
    places = part.span[0] + through * (part.span[1] - part.span[0])
    return np.asarray(courses[part.source][np.minimum(places * STEPS, STEPS - 1).astype(np.intp)])
