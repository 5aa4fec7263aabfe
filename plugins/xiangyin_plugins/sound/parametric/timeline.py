"""An utterance laid out on frames."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xiangyin import InputError, Syllable, Utterance
from xiangyin.plugin import Language, PhoneSpec, pitch_track
from xiangyin_plugins.sound.parametric.articulation import FEATURES, STEPS
from xiangyin_plugins.sound.parametric.frames import ROLES, STACK, fades, roles, smoothed
from xiangyin_plugins.toolkit.dsp import HOP, RATE, STEP, Floats, Ints, frame_times

_AFTER = 0.08  # seconds of a closing silence that the network is given


class Timeline(NamedTuple):
    """What to say, with a row or a value for each frame."""

    rows: Floats  # of the inventory
    seconds: np.ndarray  # the length of the frame's phone, or 0 in a silence
    energy: np.ndarray  # dB; a pause keeps that of the syllable before it
    effort: np.ndarray  # the same without the volume that markup asks for
    role: np.ndarray  # a row as ``frames.roles`` gives it
    syllable: Ints  # counts syllables and silences
    pitch: np.ndarray  # semitones
    fade: Floats  # dB


class Inventory:
    """A table with ``STEPS`` rows for each phone that a voice can say.

    Args:
        course: gives a phone's rows, or None if the voice cannot say it.
        silence: the row for a silence.
        joined: gives other rows for a phone that neither a pause nor a stop follows, or None if
            it has the same.
    """

    def __init__(
        self,
        language: Language,
        course: Callable[[PhoneSpec], Floats | None],
        silence: Floats,
        joined: Callable[[PhoneSpec], Floats | None] = lambda _: None,
    ) -> None:
        self._language = language
        self._first_rows: dict[str, int] = {}
        self._joined_rows: dict[str, int] = {}
        tables = [np.tile(silence, (STEPS, 1))]
        for name, spec in language.phones.items():
            if (rows := course(spec)) is not None:
                self._first_rows[name] = STEPS * len(tables)
                tables.append(rows)
                if (rows := joined(spec)) is not None:
                    self._joined_rows[name] = STEPS * len(tables)
                    tables.append(rows)
        self._rows = np.concatenate(tables)

    def can_voice(self, name: str) -> bool:
        return name in self._first_rows

    def lay_out(self, utterance: Utterance, lead: int = 0) -> Timeline:
        """Put the utterance's phones, pitch and energy on frames, but for a closing silence.

        ``lead`` frames of silence stand before them.
        """
        # A stretch is its first row (0 for silence), seconds, energy, effort, syllable and role.
        no_role = (0.0,) * ROLES
        stretches = [(0, lead * STEP + utterance.pause_before, 0.0, 0.0, 0, *no_role)]
        syllables = utterance.syllables
        for count, s in enumerate(syllables, 1):
            levels = s.energy, s.energy - s.gain
            runs_on = self._joined_rows and not s.pause and count < len(syllables)
            others = self._joined_rows if runs_on and not self._stops(syllables[count]) else {}
            for p, role in zip(s.phones, roles(s, self._language), strict=True):
                first_row = others.get(p.name) or self._first_row(p.name)
                stretches.append((first_row, p.duration, *levels, 2 * count, *role))
            if s.pause:
                stretches.append((0, s.pause, *levels, 2 * count + 1, *no_role))
        last_row, last_seconds, *rest = stretches[-1]
        table = np.array([*stretches, (0, 1.0, *rest[:2], -1, *no_role)])
        unheard = 0 if last_row else max(last_seconds - _AFTER, 0)
        count = math.ceil(round((utterance.duration - unheard) * RATE) / (HOP * STACK)) * STACK
        times, ends = frame_times(lead + count) + 1e-6, table[:, 1].cumsum()
        which = np.searchsorted(ends, times)
        first_rows, seconds, energy, effort, syllable = table[which, :-ROLES].T
        through = 1 - (ends[which] - times) / seconds
        return Timeline(
            self._rows[(first_rows + np.minimum(through * STEPS, STEPS - 1)).astype(np.intp)],
            np.where(first_rows, seconds, 0),
            energy,
            effort,
            table[which, -ROLES:],
            syllable.astype(np.intp),
            smoothed(pitch_track(utterance, times - lead * STEP)),
            fades(first_rows == 0),
        )

    def _stops(self, s: Syllable) -> bool:
        """Whether a syllable begins with a voiceless closure."""
        rows = (self._rows[self._first_row(phone.name)] for phone in s.phones[:1])
        return any(row[FEATURES["closure"]] > row[FEATURES["voiced"]] for row in rows)

    def _first_row(self, name: str) -> int:
        if not self.can_voice(name):
            spec = self._language.phones[name]
            raise InputError(
                f"{self._language.path}: the voice has no {spec.spelling!r} [{spec.ipa}]; "
                "give that phone a 'voice' recipe from phones that it has"
            )
        return self._first_rows[name]
