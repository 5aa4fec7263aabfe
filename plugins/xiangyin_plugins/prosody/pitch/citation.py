"""Citation forms: the full tones and careful tempo of words that are said alone.

Running speech undershoots its tones, and a model of its average undershoots more. So the learned
predictors move their plans towards these forms: all the way in a short utterance, much of it at
the end of a phrase, and a little elsewhere. A syllable with no tone has no such form.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from xiangyin import Break, Syllable, Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.chao import chao_curve
from xiangyin_plugins.prosody.pitch.lengths import sum_usual
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, usual_lengths

if TYPE_CHECKING:
    from xiangyin_plugins.prosody.pitch.observations import Observed

_WORD, _SENTENCE = 2, 7  # syllables in an utterance that is said wholly as one, or as the other
_AT_PHRASE_END, _ELSEWHERE = 0.6, 0.35  # the weight of the citation form's shape in a sentence
_FEWEST = 10  # syllables to learn a form from
_LARGEST = 40  # of the semitones and the factors that a model may hold


class Citation:
    """Applies the ``forms`` that ``learn_forms`` made.

    Args:
        is_tonal: whether they were learned on this language's tones. If not, a tone's form is its
            Chao contour, in the register and the range that were learned.
        care: a factor on the weight of the forms.
    """

    def __init__(
        self, forms: dict[str, Any], language: Language, is_tonal: bool, care: float
    ) -> None:
        self._language, self._usual, self._care = language, usual_lengths(language), care
        self._form = cache(self._find_form)
        self._pitch = {
            place: {contour: _numbers(points, PITCH_POINTS) for contour, points in table.items()}
            for place, table in forms["pitch"].items()
            if is_tonal
        }
        self._register, self._step = _numbers([forms["register"], forms["step"]], 2)
        self._lengths = {place: _numbers(row, 2, 0.1) for place, row in forms["lengths"].items()}

    def apply(self, utterance: Utterance) -> None:
        syllables = utterance.syllables
        pitch = self.shape(syllables, np.array([s.pitch for s in syllables]))
        for s, points in zip(syllables, pitch.tolist(), strict=True):
            s.pitch = points
        self.slow(syllables)

    def shape(self, syllables: Sequence[Syllable], pitch: np.ndarray) -> np.ndarray:
        """Return an utterance's pitch points, moved towards the forms."""
        whole = self._weigh_whole(syllables)
        is_full = np.array([_has_full_tone(s, self._language) for s in syllables])
        ends = np.array([s.break_after >= Break.INTONATION for s in syllables])
        shaped = np.clip(self._care * np.where(ends, _AT_PHRASE_END, _ELSEWHERE), whole, 1)
        forms = [self._form(_place(s, len(syllables)), s.contour) for s in syllables]
        change = np.array(forms) - pitch
        register = change.mean(1, keepdims=True)
        moves = whole * register + shaped[:, None] * (change - register)
        return np.asarray(pitch + is_full[:, None] * moves)

    def slow(self, syllables: Sequence[Syllable]) -> None:
        """Give a short utterance a careful tempo and an even level."""
        if whole := self._weigh_whole(syllables):
            for s in syllables:
                if _has_full_tone(s, self._language):
                    self._slow_down(s, _place(s, len(syllables)), whole)
                    s.energy *= 1 - whole

    def _weigh_whole(self, syllables: Sequence[Syllable]) -> float:
        """How far an utterance is said as a word alone, from 0 to 1."""
        brevity = (_SENTENCE - len(syllables)) / (_SENTENCE - _WORD)
        return min(max(brevity * self._care, 0), 1)

    def _find_form(self, place: str, contour: str) -> np.ndarray:
        learned = self._pitch.get(place, {}).get(contour)
        if learned is not None:
            return learned
        return np.asarray(self._register + self._step * np.array(chao_curve(contour)))

    def _slow_down(self, syllable: Syllable, place: str, weight: float) -> None:
        if place not in self._lengths:
            return
        factors = self._lengths[place] * (1, self._language.tone(syllable.tone).length)
        for phones, factor in zip((syllable.onset, syllable.rime), factors.tolist(), strict=True):
            for phone in phones:
                phone.duration += weight * (factor * self._usual[phone.name] - phone.duration)


def learn_forms(words: Sequence["Observed"], language: Language) -> dict[str, Any] | None:
    """Learn citation forms from recorded words, or return None if there are too few."""
    usual = usual_lengths(language)
    contours: dict[tuple[str, str], list[np.ndarray]] = defaultdict(list)
    factors: dict[str, list[np.ndarray]] = defaultdict(list)
    for one in words:
        syllables = one.utterance.syllables
        for s, pitch, lengths in zip(syllables, one.pitch, one.lengths, strict=True):
            if _has_full_tone(s, language):
                place = _place(s, len(syllables))
                contours[place, s.contour].append(pitch)
                if s.onset:
                    factors[place].append(
                        lengths / [sum_usual(part, usual) for part in (s.onset, s.rime)]
                    )
    forms = {
        key: _typical(np.array(rows))
        for key, rows in contours.items()
        if np.isfinite(rows).sum(0).min() >= _FEWEST
    }
    if len({contour for _, contour in forms}) < 2:
        return None
    # Chao's five levels span the speaker's range.
    low, high = np.percentile(list(forms.values()), [2, 98]).tolist()
    by_place: dict[str, dict[str, list[float]]] = defaultdict(dict)
    for (place, contour), points in sorted(forms.items()):
        by_place[place][contour] = points.round(2).tolist()
    return {
        "pitch": by_place,
        "register": round((low + high) / 2, 2),
        "step": round((high - low) / 4, 2),
        "lengths": {place: np.median(rows, 0).round(2).tolist() for place, rows in factors.items()},
    }


def _has_full_tone(syllable: Syllable, language: Language) -> bool:
    return bool(syllable.tone) and not language.tone(syllable.tone).neutral


def _typical(contours: np.ndarray) -> np.ndarray:
    """The median contour, built up from the median step between neighbouring points.

    Low points are often lost to creak. The median of each point would then follow the speaker's
    highest tokens, and flatten the tone.
    """
    known = (column[np.isfinite(column)] for column in np.diff(contours).T)
    steps = [np.median(column) if len(column) else 0 for column in known]
    shape = np.concatenate([[0], np.cumsum(steps)])
    return np.asarray(shape + np.nanmedian((contours - shape)[:, : PITCH_POINTS // 2]))


def _place(syllable: Syllable, count: int) -> str:
    """Where a syllable stands in an utterance of ``count``."""
    if count == 1:
        return "alone"
    return "last" if syllable.break_after >= Break.INTONATION else "inner"


def _numbers(stored: Sequence[float], count: int, least: float = -_LARGEST) -> np.ndarray:
    numbers = np.array(stored, float)
    if numbers.shape != (count,) or not ((least <= numbers) & (numbers <= _LARGEST)).all():
        raise ValueError("a citation form is out of range")
    return numbers
