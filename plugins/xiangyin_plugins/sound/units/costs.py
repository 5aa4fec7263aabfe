"""The target and join costs of unit selection: the thesis's formula 3-5-16, and our own terms."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xiangyin import InputError, Utterance
from xiangyin.plugin import Language, unknown
from xiangyin_plugins.sound.units.borders import Borders
from xiangyin_plugins.sound.units.clarity import Clarity
from xiangyin_plugins.sound.units.description import Described, Describer
from xiangyin_plugins.sound.units.facts import facts
from xiangyin_plugins.sound.units.neighbours import Neighbours, find_neighbours
from xiangyin_plugins.sound.units.search import Index
from xiangyin_plugins.toolkit.dsp import RATE, Floats, Ints, legendre_coefficients, one_blas_thread
from xiangyin_plugins.toolkit.voices import RecordedVoice

_TERMS = ("context", "pitch", "duration", "energy")
_CONTEXT = ("left-phone", "right-phone", "left-tone", "right-tone", "place")
_OUR_TARGET_TERMS = ("contour", "shortness", "neighbours", "doubt")
_OUR_JOIN_TERMS = ("spectrum", "pitch-step", "spill")
_SLOW = 0.25  # seconds a syllable
_COVERAGE = 90  # percent of differences that a normaliser covers
_CLEAN_EDGES = 53  # percent of the edges that count as free of coarticulation
_BRIEF = 0.02  # seconds added to lengths before they are compared, so that tiny ones count little


class Targets(NamedTuple):
    """What is wanted of each syllable of a sentence."""

    contexts: Ints
    prosody: Floats  # mean pitch, length and energy
    shapes: Floats  # the pitch's Legendre coefficients after the mean
    lengths: Floats  # of the onset and the rime
    neighbours: Floats


class Costs:
    """The costs of a voice's rows, with the weights of ``units.yaml`` or those ``given``.

    ``left`` and ``right`` hold what each row adds to a join at that edge.
    """

    def __init__(self, voice: RecordedVoice, given: Mapping[str, object] | None = None) -> None:
        weights = {name: node.number() for name, node in facts().get("weights").mapping().items()}
        if not isinstance(given or {}, Mapping):
            raise InputError("viterbi: 'weights' takes pairs such as {pitch: 8}")
        for name, value in (given or {}).items():
            if name not in weights:
                raise InputError(f"viterbi: {unknown('weight', name, weights)}")
            most = 1 if name == "target" else 1e6
            if not isinstance(value, int | float) or not 0 <= value <= most:
                raise InputError(f"viterbi: the weight {name!r} is not a number in its range")
            weights[name] = value
        rows, scales = voice.syllables, voice.normalisers
        self._context = np.array(rows["context"])
        self.prosody = np.column_stack([rows["pitch"][:, 0], rows["length"] / RATE, voice.energy])
        # Slow recordings are all shortened, so their lengths are judged at their own tempo.
        self._scale = np.array([1, max(np.median(self.prosody[:, 1]) / _SLOW, 1), 1])
        self._context_weights = np.array([weights[name] for name in _CONTEXT])
        self._weights = np.array(
            [weights["target"] * weights[name] / scales[name] for name in _TERMS]
        )
        self._oddness = weights["target"] * weights["oddness"] * rows["oddness"]
        self.other_tone = weights["target"] * weights["other-tone"]
        share, self._inside = 1 - weights["target"], weights["inside-word"]
        self._join = share * weights["join"] / (1 + self._inside)
        loud = np.maximum(rows["edges"] - scales["edge"], 0)
        edges = share * weights["coarticulation"] / (2 * scales["edge-range"]) * loud
        self.left = edges[:, 0]
        self.right = edges[:, 1] + share * weights["ending"] * ~rows["linked"]
        self._borders, self._neighbours, self._clarity = _analyse(voice)
        self._shapes = np.array(rows["pitch"][:, 1:])
        self._lengths = np.column_stack([rows["vowel"], rows["length"] - rows["vowel"]]) / RATE
        self._ours = {name: weights["target"] * weights[name] for name in _OUR_TARGET_TERMS}
        self._ours |= {name: share * weights[name] for name in _OUR_JOIN_TERMS}

    def differences(self, targets: Targets, owners: Ints, rows: Ints) -> Floats:
        """Return how far each row is from its target in context, pitch, duration and energy.

        ``owners`` has, for each row, the index of the target syllable that it is a candidate for.
        """
        wanted = (targets.prosody * self._scale)[owners]
        table = np.empty((len(rows), 4), np.float32)
        table[:, 0] = (self._context[rows] != targets.contexts[owners]) @ self._context_weights
        apart = self.prosody[rows] - wanted
        table[:, 1] = np.exp2(apart[:, 0] / 12) - 1
        table[:, 2] = apart[:, 1] / wanted[:, 1]
        table[:, 3] = apart[:, 2]  # The thesis divides by the level, which the normaliser undoes.
        return np.abs(table, out=table)

    @one_blas_thread()
    def target(self, targets: Targets, owners: Ints, rows: Ints) -> Floats:
        """Return each row's target cost. The arguments are those of ``differences``."""
        differences = self.differences(targets, owners, rows)
        stretch = (targets.lengths[owners] + _BRIEF) / (self._lengths[rows] + _BRIEF)
        ours = {
            "contour": np.linalg.norm(self._shapes[rows] - targets.shapes[owners], axis=1),
            "shortness": np.log(stretch).clip(0).sum(1),
            "neighbours": self._neighbours.unlikeness(targets.neighbours[owners], rows),
        }
        added = sum(self._ours[name] * term for name, term in ours.items())
        return np.asarray(differences @ self._weights + self._oddness[rows] + added)

    def doubt(self, rows: Ints) -> Floats:
        """Return the part of the target cost that needs the audio, and so is kept for last."""
        return self._ours["doubt"] * self._clarity.doubt(rows)

    def mismatch(self, ending: Ints, starting: Ints) -> Floats:
        """Return what it costs that each row's end is unlike each other's start, as a matrix."""
        spectra = self._ours["spectrum"] * self._borders.mismatch(ending, starting)
        return spectra + self._ours["pitch-step"] * self._borders.pitch_step(ending, starting)

    def spill(self, side: int, rows: Ints) -> Floats:
        """Return what it costs to have silence at each row's ``START`` or ``END``."""
        return self._ours["spill"] * self._borders.spill(side, rows)

    def join(self, inside_word: bool) -> float:
        """Return the fixed cost of a join. The two units' ``right`` and ``left`` add to it."""
        return float(self._join * (1 + self._inside) if inside_word else self._join)


def targets_of(utterance: Utterance, described: Sequence[Described], language: Language) -> Targets:
    syllables = utterance.syllables
    prosody = [(sum(s.pitch) / (len(s.pitch) or 1), s.duration, s.energy) for s in syllables]
    return Targets(
        np.array([one.context for one in described]),
        np.array(prosody, np.float32),
        np.array([legendre_coefficients(np.array(s.pitch or [0]))[1:] for s in syllables]),
        np.array([(s.duration - s.rime_duration, s.rime_duration) for s in syllables], np.float32),
        find_neighbours(utterance, language),
    )


@lru_cache(2)
def _analyse(voice: RecordedVoice) -> tuple[Borders, Neighbours, Clarity]:
    return Borders(voice), Neighbours(voice), Clarity(voice)


def estimate_normalisers(
    voice: RecordedVoice, language: Language, trial: Sequence[Utterance]
) -> dict[str, float]:
    """Estimate the scale of each cost term on ``trial`` sentences, as in section 4.1.1.

    A term's scale is the value that nine tenths of its differences stay below.
    """
    costs, index, describer = Costs(voice), Index(voice), Describer(language)
    tables = [np.zeros((0, 4), np.float32)]
    for utterance in trial:
        described = describer.describe(utterance)
        rows = [index.singles(*one[:4]).rows for one in described]
        owners = np.repeat(np.arange(len(rows)), [len(candidates) for candidates in rows])
        tables.append(
            costs.differences(
                targets_of(utterance, described, language), owners, np.concatenate(rows)
            )
        )
    table = np.concatenate(tables)
    scales = np.percentile(table, _COVERAGE, axis=0) if len(table) else np.ones(4)
    edges = voice.syllables["edges"]
    threshold = float(np.percentile(edges, _CLEAN_EDGES))
    normalisers = {
        name: max(float(scale), 0.01) for name, scale in zip(_TERMS, scales, strict=True)
    }
    normalisers |= {"edge": threshold, "edge-range": max(float(edges.max()) - threshold, 1.0)}
    return {name: round(value, 3) for name, value in normalisers.items()}
