"""The ``neural`` backend."""

import logging
from collections.abc import Iterator
from functools import cached_property, lru_cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np

from xiangyin import InputError, Syllable, Utterance
from xiangyin.files import read_manifest, refusing_damage
from xiangyin.plugin import Language, missing_extra, pitch_track, unknown
from xiangyin_plugins.sound.neural.alphabet import Alphabet
from xiangyin_plugins.sound.neural.files import model_files, read_styles
from xiangyin_plugins.sound.neural.graph import (
    FRAME,
    PITCH_STEP,
    RATE,
    Encoded,
    Kokoro,
    load_kokoro,
)
from xiangyin_plugins.sound.neural.melody import UNVOICED, find_final_rise, take_lengths, take_pitch
from xiangyin_plugins.sound.neural.mixing import Piece, mixed, volume_curve
from xiangyin_plugins.sound.neural.script import windows
from xiangyin_plugins.sound.neural.timing import CLOSING, OPENING, lay_out
from xiangyin_plugins.toolkit.dsp import LOUDNESS, Floats

log = logging.getLogger("xiangyin")

_VOICES = Path(__file__).with_name("voices")
_MELODIES = ("auto", "ours", "model")
_PACKAGES = ("onnxruntime", "onnx", "huggingface_hub")
_BEFORE, _AFTER = 12, 14  # frames of silence that are rendered around a window
_PITCH_LIMITS = 50, 1000  # Hz
_REMEMBERED = 48  # windows, which is more than are analysed ahead of the sound


class Neural:
    """Speaks with Kokoro-82M. The model is fetched and loaded when it is first needed.

    Args:
        melody: whose pitch and timing are used: ``ours`` or the ``model``'s. With ``auto``, English
            takes the model's, and other languages ours.
        folder: holds the model's files, in place of a download.
        quantised: use the 8-bit file, which is smaller.
        threads: for the model; 0 is one for each core.
    """

    sample_rate = RATE

    def __init__(
        self,
        language: Language,
        melody: str = "auto",
        folder: Path | None = None,
        quantised: bool = False,
        threads: int = 0,
    ) -> None:
        if melody not in _MELODIES:
            raise InputError(f"neural: {unknown('melody', melody, _MELODIES)}")
        self._language, self._alphabet = language, Alphabet(language)
        self._folder, self._quantised, self._threads = folder, bool(quantised), max(int(threads), 0)
        if melody == "model" and language.tones and not self._alphabet.has_models_tones:
            raise InputError(f"neural: the model's melody lacks the tones of {language.name}")
        self._melody = melody
        voice = language.voice or _VOICES / self._alphabet.default_voice
        self._manifest = read_manifest(voice)
        if "neural" not in self._manifest["backends"]:
            raise InputError(f"the backend 'neural' cannot speak with the voice {voice}")
        with refusing_damage(voice):
            self._voice = Path(self._manifest["kokoro"]).name
            self.base_pitch = float(self._manifest["base_pitch"])
            # The manifest has the model's own speech level in this voice, as measured.
            level = float(self._manifest.get("level", LOUDNESS))
            if not -60 < level < 0:
                raise ValueError("'level' is not between -60 and 0 dB")
            self._gain = 10 ** ((LOUDNESS - level) / 20)
        self._encode = lru_cache(_REMEMBERED)(self._encode_anew)

    def plan(self, utterance: Utterance) -> None:
        """Give the model's timing and pitch to the syllables that are to have them."""
        rising = {id(s) for s in find_final_rise(utterance) if self._alphabet.is_native(s)}
        for window in windows(utterance, self._alphabet):
            syllables = [written.syllable for written in window.syllables]
            taken = [self._takes_melody(s) for s in syllables]
            if any(taken):
                encoded = self._encode(window.tokens)
                take_lengths(window, encoded.lengths, taken)
                hertz, _ = self._model.predict(encoded, lay_out(window, encoded.lengths))
                taken = [self._takes_melody(s) and id(s) not in rising for s in syllables]
                take_pitch(window, hertz, self.base_pitch, taken)

    def render(self, utterance: Utterance) -> Iterator[Floats]:
        return mixed(self._pieces(utterance), round(utterance.duration * RATE))

    def describe(self) -> dict[str, object]:
        """For ``tts voice info``."""
        return self._manifest | {"summary": f"the voice {self._voice} of Kokoro-82M"}

    def _takes_melody(self, s: Syllable) -> bool:
        is_wanted = (
            self._alphabet.is_native(s) if self._melody == "auto" else self._melody == "model"
        )
        return bool(s.english) or (is_wanted and not s.style.emphasis)

    def _pieces(self, utterance: Utterance) -> Iterator[Piece]:
        """Yield the sound of each window, with its place in the utterance."""
        begins = utterance.pause_before - _BEFORE * FRAME
        for window in windows(utterance, self._alphabet):
            encoded = self._encode(window.tokens)
            tokens = lay_out(window, encoded.lengths)
            own_pitch, energy = self._model.predict(encoded, tokens)
            first, end = OPENING - _BEFORE, len(tokens) - sum(CLOSING) + _AFTER
            own_pitch, energy = own_pitch[2 * first : 2 * end], energy[2 * first : 2 * end]
            times = begins + (np.arange(len(energy)) + 0.5) * PITCH_STEP
            planned = self.base_pitch * 2 ** (pitch_track(utterance, times) / 12)
            hertz = np.clip(planned, *_PITCH_LIMITS).astype(np.float32)
            # The model still decides what is voiced.
            hertz = np.where(own_pitch < UNVOICED, own_pitch, hertz)
            wave = self._model.decode(encoded, tokens[first:end], hertz, energy)
            wave = wave * (self._gain * volume_curve(utterance, begins, len(wave)))
            yield Piece(round(begins * RATE), wave, round((begins + window.duration) * RATE))
            begins += window.duration

    def _encode_anew(self, tokens: str) -> Encoded:
        styles = self._styles  # first, so that a missing voice is found before a long download
        return self._model.encode(tokens, styles)

    @cached_property
    def _styles(self) -> Floats:
        if not all(map(find_spec, _PACKAGES)):
            raise missing_extra("neural", "the backend 'neural'")
        return read_styles(self._voice, self._folder)

    @cached_property
    def _model(self) -> Kokoro:
        model = load_kokoro(*model_files(self._folder, self._quantised), self._threads)
        for node in self._alphabet.overrides.values():
            if lacking := [letter for letter in node.text() if letter not in model.vocabulary]:
                raise node.fail(f"Kokoro's alphabet has no {lacking[0]!r}")
        if approximated := self._alphabet.approximated():
            log.warning("in %s, Kokoro says %s", self._language.name, ", ".join(approximated))
        return model
