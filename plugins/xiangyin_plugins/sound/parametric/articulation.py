"""What the mouth does through a phone, worked out from its IPA.

A *course* has a row of articulatory features for each of ``STEPS`` even steps through a phone. A
sound that a voice never recorded is a new path through features that it knows.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin.files import read_yaml
from xiangyin.plugin import Language, Node, PhoneSpec
from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import Segment, ipa_segments

STEPS = 48

_POSTURE = ("height", "backness", "rounding", "apical", "rhotic")
_MANNER = ("closure", "burst", "friction", "breath", "lateral", "nasal", "voiced")
_PLACE = ("labial", "labiodental", "alveolar", "retroflex", "palatal", "velar")
FEATURES = {name: n for n, name in enumerate(("silence", "vocalic", *_POSTURE, *_MANNER, *_PLACE))}
"""The column of each feature. Height and backness run from -1 to 1, and the rest from 0 to 1."""

_LETTERS = ("Ll", "Lu", "Lo")  # Unicode categories; an unknown sign of another is ignored
_ERHUA_SHARE = 0.4  # of a final, unless the language file gives another
_VOWEL_RAMP, _CONSONANT_RAMP = 0.35, 0.2  # the share at each end that moves to a neighbour


class _Phase(NamedTuple):
    """A stretch of a phone with one target."""

    time: float
    target: Floats
    ramp: float


def posture(**values: float) -> Floats:
    """A row with these features, and 0 for the others."""
    row = np.zeros(len(FEATURES), np.float32)
    row[[FEATURES[name] for name in values]] = list(values.values())
    return row


def phone_course(language: Language, spec: PhoneSpec, haste: float = 0.0) -> Floats | None:
    """The course of one of a language's phones, or None if its IPA has an unknown letter."""
    ending = language.source.get("erhua").get("share").number(_ERHUA_SHARE) if spec.plain else 0.0
    return course(spec.ipa, spec.is_final, ending, haste)


@lru_cache(1024)
def course(ipa: str, is_final: bool, ending: float = 0.0, haste: float = 0.0) -> Floats | None:
    """The course of an initial or a final.

    Args:
        ending: fixes its last phase's share of the time.
        haste: from 0 to 1, how far its glides fall short as in fast speech.
    """
    segments = ipa_segments(ipa)
    letters = (char for char in ipa if unicodedata.category(char) in _LETTERS)
    if not segments or not all(map(ipa_segments, letters)):
        return None
    phases = list(_final(segments, haste) if is_final else _initial(segments))
    if ending and len(phases) > 1:
        stem = sum(phase.time for phase in phases[:-1])
        phases[-1] = phases[-1]._replace(time=stem * ending / (1 - ending))
    edges = np.cumsum([0, *(phase.time for phase in phases)])
    knots, targets = [], []
    for start, phase in zip(edges, phases, strict=False):
        knots += [start + phase.ramp * phase.time, start + (1 - phase.ramp) * phase.time]
        targets += [phase.target, phase.target]
    times = (np.arange(STEPS) + 0.5) / STEPS * edges[-1]
    rows = np.column_stack([np.interp(times, knots, column) for column in np.transpose(targets)])
    if is_final:
        _nasalize(rows, segments)
    return rows.astype(np.float32)


def _initial(segments: Sequence[Segment]) -> Iterator[_Phase]:
    for segment in segments:
        if segment.is_vocalic:
            yield _Phase(_number("onglide", "time"), _vowel(segment), _VOWEL_RAMP)
        else:
            yield from _consonant(segment, 1)


def _final(segments: Sequence[Segment], haste: float) -> Iterator[_Phase]:
    """Yield the phases of the glides, the nucleus (the most open vowel) and the coda."""
    vowels = [index for index, segment in enumerate(segments) if segment.manner == "vowel"]
    peak = min(vowels, key=lambda index: segments[index].height, default=0)
    nucleus = segments[peak]
    for index, segment in enumerate(segments):
        role = "onglide" if index < peak else "offglide" if index > peak else "nucleus"
        if index > peak and (segment.rhotic or segment.manner == "tap"):
            yield _Phase(_number("coda", "time"), _vowel(ipa_segments("ɚ")[0]), _VOWEL_RAMP)
        elif segment.is_vocalic:
            start = _vowel(nucleus if nucleus.is_vocalic else segment)
            reach = _number(role, "reach", 1)
            reach += haste * (_number(role, "hurried", reach) - reach)
            target = start + reach * (_vowel(segment) - start)
            yield _Phase(_number(role, "time"), target, _VOWEL_RAMP)
        else:
            time = _number("coda" if index > peak else role, "time")
            yield from _consonant(segment, time, is_coda=index > peak)


def _vowel(segment: Segment) -> Floats:
    return posture(
        vocalic=1,
        voiced=1,
        height=2 * segment.height - 1,
        backness=2 * segment.backness - 1,
        rounding=segment.rounding,
        apical=segment.apical,
        rhotic=segment.rhotic,
    )


def _consonant(segment: Segment, time: float, is_coda: bool = False) -> Iterator[_Phase]:
    """Yield a consonant's phases, which together last for ``time``."""
    facts = _facts()
    phases = facts.get("manners").require(segment.manner)
    if segment.manner == "stop" and (is_coda or segment.place == "glottal"):
        phases = facts.get("unreleased")
    elif segment.manner == "fricative" and segment.place == "glottal":
        phases = facts.get("breath")
    elif segment.aspirated:
        phases = facts.get("aspirated").get(segment.manner) or phases
    place = posture(**_numbers(facts.get("places").get(segment.place)))
    for phase in phases.items():
        values = _numbers(phase)
        share, placed = values.pop("time"), values.pop("place", 1)
        target = posture(**values, voiced=segment.voiced) + placed * place
        yield _Phase(time * share, target, _CONSONANT_RAMP)


def _nasalize(rows: np.ndarray, segments: Sequence[Segment]) -> None:
    """Lower the velum gradually through vowels that are nasal or come before a nasal coda."""
    if any(segment.nasalized for segment in segments):
        first, last = (node.number() for node in _facts().get("nasalized").items())
    elif any(segment.manner == "nasal" for segment in segments[1:]):
        first, last = (node.number() for node in _facts().get("before-nasal").items())
    else:
        return
    vocalic = rows[:, FEATURES["vocalic"]]
    through = np.cumsum(vocalic) / max(vocalic.sum(), 1)
    rows[:, FEATURES["nasal"]] += vocalic * (first + (last - first) * through)


def _numbers(node: Node) -> dict[str, float]:
    return {name: value.number() for name, value in node.mapping().items()}


def _number(role: str, key: str, default: float = 0.0) -> float:
    return _facts().get(role).get(key).number(default)


@cache
def _facts() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))
