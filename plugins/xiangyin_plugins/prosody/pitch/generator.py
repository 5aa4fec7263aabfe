"""The ``rnn`` and ``learned`` predictors, which run two small recurrent networks side by side.

The *tonal* network is the thesis's generator: it knows Mandarin's tones, and gives four orthogonal
pitch coefficients, durations, energy and pause. The *tone-independent* network is not told the
tones. It places any language's Chao contours in a register and a range, so that dialects get the
declination and rhythm that it learned.
"""

from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin import Break, Utterance
from xiangyin.files import load_model, refusing_damage
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.chao import chao_curve, find_contour
from xiangyin_plugins.prosody.pitch.citation import Citation
from xiangyin_plugins.prosody.pitch.inputs import ROWS, Inputs
from xiangyin_plugins.prosody.pitch.lengths import share_seconds
from xiangyin_plugins.prosody.pitch.pauses import settle_pause
from xiangyin_plugins.toolkit.dsp import LEGENDRE_ORDER, Floats, legendre_basis, one_blas_thread
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, tone_system

KIND, VERSION = "prosody-rnn", 1
SHIPPED = Path(__file__).with_name("models") / "rnn.npz"
OUTPUTS = LEGENDRE_ORDER + 4
"""Each network's outputs: pitch, the log factors on the onset's and the rime's length, energy
and pause."""

ENERGY_UNIT = 5  # dB in one unit of the energy output
PAUSE_UNITS = 10  # units of the pause output in one second

CARRY = np.linspace(1, 0, PITCH_POINTS, dtype=np.float32) ** 2
"""How the pull of the previous syllable's end fades over the pitch points."""

CONTRAST = 1.2  # the default
_UNHURRIED = 0.04  # added to the log of every length
_BLEND = 1.15  # a factor on what the tonal network adds to the tone-independent one
_DIALECT_CONTRAST = 1.4  # Without the tonal network, the contours alone must tell tones apart.


class Rnn:
    """Uses the tonal network as trained, or the tone-independent one if the tones differ.

    Args:
        care: how far tones move towards their citation forms; 0 is the thesis's method.
    """

    def __init__(self, language: Language, model: Path = SHIPPED, care: float = 1.0) -> None:
        meta, self._weights = _load(model)
        self._language, self._inputs = language, Inputs(language)
        self._is_tonal = meta["tones"] == tone_system(language)
        with refusing_damage(model):
            forms = meta.get("citation")
            self._citation = Citation(forms, language, self._is_tonal, care) if forms else None

    def predict(self, utterance: Utterance) -> None:
        pitch, timing = self._generate(utterance)
        lengths = self._inputs.lengths(utterance) * np.exp(timing[:, :2])
        columns = pitch.tolist(), lengths.tolist(), timing[:, 2:].tolist()
        for s, points, seconds, (energy, pause) in zip(utterance.syllables, *columns, strict=True):
            share_seconds(s.onset, seconds[0], self._inputs.usual)
            share_seconds(s.rime, seconds[1], self._inputs.usual)
            s.pitch, s.energy = points, ENERGY_UNIT * energy
            s.pause = settle_pause(s, pause / PAUSE_UNITS, self._language)
        if self._citation:
            self._citation.apply(utterance)

    def _generate(self, utterance: Utterance) -> tuple[Floats, Floats]:
        """Return each syllable's pitch points, and its outputs for lengths, energy and pause."""
        tonal, independent = self._run(utterance)
        if self._is_tonal:
            pitch = tonal[:, :LEGENDRE_ORDER] @ legendre_basis(PITCH_POINTS)
            return pitch, tonal[:, LEGENDRE_ORDER:]
        return placed(independent, curves(utterance)), independent[:, LEGENDRE_ORDER:]

    @one_blas_thread()
    def _run(self, utterance: Utterance) -> tuple[Floats, Floats]:
        """Return the outputs of the tonal network and of the tone-independent one."""
        weights = self._weights
        states = weights["in"][self._inputs.rows(utterance)].sum(1)
        loop, last = weights["loop"], np.zeros(states.shape[1], np.float32)
        for state in states:
            state += last @ loop
            last = np.tanh(state, out=state)
        outputs = states @ weights["out"] + weights["out_bias"]
        return outputs[:, :OUTPUTS], outputs[:, OUTPUTS:]


class Learned(Rnn):
    """Combines both networks and adjusts them for clarity.

    It widens their pitch range, since regression flattens tones, and slows them slightly, since
    fast talkers swallow syllables.

    Args:
        contrast: a factor on the range of the tones.
        rhythm: 1 takes durations and energy as learned, and 0 evens them out.
        care: as for ``Rnn``.
    """

    def __init__(
        self,
        language: Language,
        model: Path = SHIPPED,
        contrast: float = CONTRAST,
        rhythm: float = 1.0,
        care: float = 1.0,
    ) -> None:
        super().__init__(language, model, care)
        self._contrast, self._rhythm = min(max(contrast, 0), 4), min(max(rhythm, 0), 2)
        if not self._is_tonal:
            self._contrast *= _DIALECT_CONTRAST

    def _generate(self, utterance: Utterance) -> tuple[Floats, Floats]:
        tonal, independent = self._run(utterance)
        shapes = curves(utterance)
        pitch = placed(independent, shapes * self._contrast)
        timing = independent[:, LEGENDRE_ORDER:]
        if self._is_tonal:
            pitch += _BLEND * (
                tonal[:, :LEGENDRE_ORDER] @ legendre_basis(PITCH_POINTS)
                - placed(independent, shapes)
            )
            timing = tonal[:, LEGENDRE_ORDER:]
        timing[:, :3] *= self._rhythm  # the two lengths and energy, but not the pause
        timing[:, :2] += _UNHURRIED
        return pitch, timing


def curves(utterance: Utterance) -> Floats:
    """Return each syllable's Chao curve, then the step down to it from the previous one's end."""
    rows, end = [], None
    for s in utterance.syllables:
        curve = chao_curve(find_contour(s))
        rows.append((*curve, 0 if end is None else end - curve[0]))
        end = curve[-1] if s.break_after < Break.INTONATION else None
    return np.array(rows, np.float32)


def placed(outputs: Any, shapes: Any, carry: Any = CARRY) -> Any:
    """Turn the tone-independent network's outputs into pitch. It takes arrays or tensors.

    The outputs give the register and the range of the ``shapes`` from ``curves``, and how strongly
    the previous syllable's end pulls on each.
    """
    register, scale, pull = outputs[..., :1], 1.5 + outputs[..., 1:2], 0.3 + outputs[..., 2:3] / 4
    return register + scale * (shapes[..., :-1] + pull * shapes[..., -1:] * carry)


@lru_cache(2)
def _load(path: Path) -> tuple[dict[str, Any], dict[str, Floats]]:
    """Load the model, and run one step to check its shapes."""
    meta, arrays = load_model(path, KIND, VERSION)
    with refusing_damage(path):
        weights = {name: array.astype(np.float32) for name, array in arrays.items()}
        outputs = weights["in"][ROWS - 1] @ weights["loop"] @ weights["out"] + weights["out_bias"]
        if outputs.shape != (2 * OUTPUTS,) or not isinstance(meta["tones"], dict):
            raise ValueError("the network has another shape")
    return meta, weights
