"""The ``piper`` backend."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from xiangyin import InputError, Syllable, Utterance
from xiangyin.audio import resample
from xiangyin.files import read_manifest
from xiangyin.plugin import Language
from xiangyin_plugins.sound.piper.alphabets import choose_alphabet
from xiangyin_plugins.sound.piper.calibration import calibrate
from xiangyin_plugins.sound.piper.model import Model
from xiangyin_plugins.sound.piper.voice import read_voice
from xiangyin_plugins.sound.piper.windows import Window, cut_windows, has_pause
from xiangyin_plugins.toolkit.dsp import Floats

_REMEMBERED = 48  # windows, which is more than are analysed ahead of the sound
_OPENING = 0.1  # seconds of the model's own silence before a window, at most
_FADE = 0.005  # seconds at each end of a window, and of a change in volume
_MOST_SHIFT = 12  # semitones
_SPEED_STEPS = 200  # A shift in pitch plays the sound at a whole number of these of its speed.


class Piper:
    """Speaks with a voice in Piper's format. The model decides the timing and the melody.

    Args:
        speaker: of a voice that has several, a name or an id.
        threads: for the model; 0 is one for each core.
    """

    def __init__(self, language: Language, speaker: str | int = "", threads: int = 0) -> None:
        if not (language.voice and "piper" in read_manifest(language.voice)["backends"]):
            raise InputError("the backend 'piper' needs a Piper voice: name its .onnx with --voice")
        self._path = language.voice
        self._voice = voice = read_voice(language.voice)
        self._alphabet = choose_alphabet(voice, language)
        self._model = Model(voice, voice.find_speaker(str(speaker)), max(int(threads), 0))
        self._measure = lru_cache(_REMEMBERED)(self._model.measure)
        self._frame = voice.hop / voice.sample_rate  # seconds
        self.sample_rate = voice.sample_rate
        self._gain, self.base_pitch, self._lead = calibrate(
            self._model, voice, self._alphabet.probe
        )

    def plan(self, utterance: Utterance) -> None:
        """Write the model's lengths and pauses into the plan, where rate and markup reach them.

        The pitch is made flat, so that ``render`` can see by how much the user has moved it.
        """
        spelled = self._alphabet.spell(utterance)
        for each in spelled[:-1]:
            each.syllable.pause *= has_pause(each)
        for number, window in enumerate(cut_windows(spelled, self._voice.ids, self._lead)):
            seconds = self._measure(window.ids) * self._frame
            if not (number or utterance.timed):
                opening = min(float(seconds[window.opening].sum()), _OPENING)
                utterance.pause_before = max(utterance.pause_before, opening)
            for s, phones, pause in window.syllables:
                _set_lengths(s, [float(seconds[tokens].sum()) for tokens in phones])
                if s is not window.syllables[-1].syllable:
                    s.pause = float(seconds[pause].sum())
                s.pitch = [0.0, 0.0]

    def render(self, utterance: Utterance) -> Iterator[Floats]:
        rate, made = self.sample_rate, 0  # samples
        now = room = utterance.pause_before  # seconds; the second is silence not yet rendered
        windows = list(cut_windows(self._alphabet.spell(utterance), self._voice.ids, self._lead))
        for window in windows:
            own, last = self._measure(window.ids), window.syllables[-1]
            # The model's silence at each end of a window is squeezed into the planned pauses.
            opening = min(float(own[window.opening].sum()) * self._frame, _OPENING, room)
            share = 1 if window is windows[-1] else 2 / 3
            closing = min(float(own[last.pause].sum()) * self._frame, last.syllable.pause * share)
            wave = self._speak(window, own, opening, closing)
            start = max(round((now - opening) * rate), made)
            now += sum(each.syllable.duration + each.syllable.pause for each in window.syllables)
            wave = wave[: max(round(now * rate) - start, 0)]
            yield from _keep_silent(start - made, rate)
            yield self._shape(wave, window, opening)
            made, room = start + len(wave), last.syllable.pause - closing
        yield from _keep_silent(round(utterance.duration * rate) - made, rate)

    def describe(self) -> dict[str, object]:
        """For ``tts voice info``."""
        voice = self._voice
        symbols = f"espeak-ng's {voice.accent!r}" if voice.accent else "Xiangyin's symbols"
        summary = f"a Piper voice on {symbols}, at {voice.sample_rate} Hz"
        if voice.speaker_count > 1:
            summary += f"; speakers: {' '.join(voice.speakers) or voice.speaker_count}"
        if not self._model.takes_lengths:
            summary += "; its graph hides its lengths, so timings are estimates"
        return read_manifest(self._path) | {"summary": summary}

    def _speak(self, window: Window, own: Floats, opening: float, closing: float) -> Floats:
        """A window at its planned lengths. A phone's time is shared as the model would share it."""
        spans = [(window.opening, opening)]
        for s, phones, pause in window.syllables:
            planned = [p.duration for p in s.phones] if len(phones) > 1 else [s.duration]
            spans += zip(phones, planned, strict=True)
            spans.append((pause, closing if s is window.syllables[-1].syllable else s.pause))
        seconds, spare = np.zeros(len(own)), 0.0
        for tokens, length in spans:
            spare += length  # A phone with no tokens hands its time on.
            if tokens.stop > tokens.start:
                seconds[tokens], spare = spare * own[tokens] / own[tokens].sum(), 0.0
        # The model takes no pitch. For a higher one it speaks slowly, and is played faster.
        steps = round(_SPEED_STEPS * 2 ** (_find_shift(window) / 12))
        ends = np.round(seconds.cumsum() * steps / _SPEED_STEPS / self._frame).astype(np.intp)
        ends[-1] = max(ends[-1], 1)
        wave = self._model.speak(window.ids, np.diff(ends, prepend=0), own)
        return resample(wave, steps, _SPEED_STEPS)

    def _shape(self, wave: Floats, window: Window, opening: float) -> Floats:
        """Apply the voice's gain and markup's volume, and fade the ends."""
        knots, factors, now = [], [], opening
        for s, _, _ in window.syllables:
            knots += [now + _FADE, now + s.duration - _FADE]
            factors += [self._gain * 10 ** (s.gain / 20)] * 2
            now += s.duration + s.pause
        times = np.arange(len(wave)) / self.sample_rate
        fades = np.minimum(np.minimum(times, times[::-1]) / _FADE, 1)
        volume = np.interp(times, np.maximum.accumulate(knots), factors)
        return np.asarray(wave * volume * fades, np.float32)


def _set_lengths(s: Syllable, seconds: list[float]) -> None:
    """Time each phone. One length for several is shared among them as was planned."""
    if len(seconds) < len(s.phones):
        seconds = [seconds[0] * phone.duration / (s.duration or 1) for phone in s.phones]
    for phone, length in zip(s.phones, seconds, strict=True):
        phone.duration = length


def _find_shift(window: Window) -> float:
    """The semitones by which the flat plan was moved; none if the plan is another backend's."""
    tracks = [each.syllable.pitch for each in window.syllables]
    if not all(len(set(track)) == 1 for track in tracks):
        return 0.0
    return float(np.clip(np.mean([track[0] for track in tracks]), -_MOST_SHIFT, _MOST_SHIFT))


def _keep_silent(length: int, chunk: int) -> Iterator[Floats]:
    for start in range(0, length, chunk):
        yield np.zeros(min(chunk, length - start), np.float32)
