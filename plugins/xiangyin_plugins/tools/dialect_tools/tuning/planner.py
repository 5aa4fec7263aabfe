"""Asks the pitch predictor how the recorded sentences would sound with other contours."""

from collections.abc import Collection, Sequence

import numpy as np

from xiangyin import InputError, Utterance
from xiangyin.cli import progress
from xiangyin.plugin import Language, make_stage
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS
from xiangyin_plugins.tools.dialect_tools.tuning.pitch import Numbers

PREDICTOR = "targets"
RANGE = 9.0  # semitones; the speaker's is found as a factor on this
FLAT = "33"
_STEP = "pitch"
# Contours that span the others of their length. Of each group, one that is not the language's.
_ANCHORS = (
    *(("2", "1"), ("4", "5")),
    *(("22", "11", "33"), ("44", "55"), ("14", "25", "15"), ("41", "52", "51")),
    *(("222",), ("444",), ("252",), ("225", "114"), ("522", "411")),
)


def find_options(language: Language) -> dict[str, object]:
    """The options that a language gives ``PREDICTOR``; none if it uses another."""
    if not language.tones:
        raise InputError(f"{language.name} has no tones to tune")
    own = next((step for step in language.stages["prosody"] if step.step == _STEP), None)
    if own is None:
        raise InputError(f"{language.path}: has no prosody step {_STEP!r} to tune")
    return dict(own.options) if own.use == PREDICTOR else {}


class Planner:
    """Plans a set of utterances again and again, from the pitch step on."""

    def __init__(self, language: Language, utterances: Sequence[Utterance]) -> None:
        options = find_options(language) | {"range": RANGE, "tempo": 1.0}
        steps = language.stages["prosody"]
        later = steps[[step.step for step in steps].index(_STEP) + 1 :]
        self._stages = [
            make_stage("prosody", f"{_STEP}.{PREDICTOR}", language, **options),
            *(make_stage("prosody", f"{s.step}.{s.use}", language, **s.options) for s in later),
        ]
        self._utterances = utterances
        self._syllables = [s for utterance in utterances for s in utterance.syllables]

    def plan(self, contours: Sequence[str]) -> tuple[Numbers, Numbers]:
        """Each syllable's pitch points and its duration, if it has these contours."""
        syllables = self._syllables
        declared = [s.contour for s in syllables]
        for s, contour in zip(syllables, contours, strict=True):
            s.contour = contour
        for utterance in self._utterances:
            for stage in self._stages:
                stage.predict(utterance)
        for s, contour in zip(syllables, declared, strict=True):
            s.contour = contour
        return np.array([_resample(s.pitch) for s in syllables]), np.array(
            [s.duration for s in syllables]
        )

    def probe(self, contours: Sequence[str], known: Collection[str]) -> Numbers:
        """Each syllable's pitch with each contour, between neighbours that are level.

        The plan is nearly linear in a contour's digits, so most are interpolated from a few. The
        ``known`` ones are the language's own, which the predictor may have learned one by one.
        """
        anchors = [next((c for c in kind if c not in known), kind[0]) for kind in _ANCHORS]
        wanted = list(dict.fromkeys([*anchors, *known]))
        planned = {contour: self._probe(contour) for contour in progress(wanted, "trying contours")}
        for contour in (contour for contour in contours if contour not in planned):
            alike = [anchor for anchor in anchors if len(anchor) == len(contour)]
            terms = np.array([_find_terms(anchor) for anchor in alike]).T
            shares = np.linalg.lstsq(terms, _find_terms(contour))[0]
            planned[contour] = np.tensordot(shares, [planned[anchor] for anchor in alike], 1)
        return np.stack([planned[contour] for contour in contours], 1)

    def _probe(self, contour: str) -> Numbers:
        is_odd = np.arange(len(self._syllables)) % 2 == 1
        odd, even = (
            self.plan(np.where(turn, contour, FLAT).tolist())[0] for turn in (is_odd, ~is_odd)
        )
        return np.where(is_odd[:, None], odd, even)


def _find_terms(contour: str) -> list[int]:
    digits = [int(digit) for digit in contour]
    return [1, *digits, abs(digits[0] - digits[-1])]


def _resample(points: list[float]) -> Sequence[float]:
    if len(points) == PITCH_POINTS:
        return points
    places = np.linspace(0, 1, PITCH_POINTS)
    return list(np.interp(places, np.linspace(0, 1, len(points)), points))
