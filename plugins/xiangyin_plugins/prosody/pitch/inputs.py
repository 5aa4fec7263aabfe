"""What the recurrent generators read for each syllable."""

from collections.abc import Sequence

import numpy as np

from xiangyin import Break, Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.dsp import Floats, Ints
from xiangyin_plugins.toolkit.phonology import usual_lengths

_INITIALS = ("aspirated", "stop", "affricate", "nasal", "voiced", "fricative")
_TAGS = "nvadprmqcuy"

# How many values each input takes. The tone-blind generator reads only those before the tones.
_SIZES = (5, 5, 5, 6, 8, 8, 6, 5, 2, 2, 8, 8, 12, 12, 3, 2)
_TONE_SIZES = (8, 8, 8, 64, 64)
BLIND = len(_SIZES)
ROWS = sum(_SIZES + _TONE_SIZES)
_OFFSETS = np.cumsum((0, *_SIZES, *_TONE_SIZES))[:-1]


class Inputs:
    def __init__(self, language: Language) -> None:
        self._tones = language.tones
        self._lengths = usual_lengths(language)
        self._kinds = {
            name: 0
            if spec.is_final
            else 1 + next((i for i, c in enumerate(_INITIALS) if c in spec.classes), 6)
            for name, spec in language.phones.items()
        }

    def rows(self, utterance: Utterance) -> Ints:
        """For each syllable, a row of the first layer for each input."""
        syllables = utterance.syllables
        breaks = [Break.SENTENCE, *(s.break_after for s in syllables), Break.SENTENCE]
        tones = [0, *(min(s.tone, 7) for s in syllables), 0]
        weak = [*(self._tones[s.tone].neutral for s in syllables), False]
        kinds = [*(self._kinds[s.phones[0].name] for s in syllables), 0]
        tags = [_TAGS.find(word.pos[:1]) + 1 for word in utterance.words for _ in word.syllables]
        left = _until(breaks[1:-1])
        rows, in_word, in_phrase, in_clause = [], 0, 0, 0
        for i, s in enumerate(syllables):
            before, after = breaks[i], breaks[i + 1]
            in_word = in_word + 1 if before < Break.WORD else 0
            in_phrase = in_phrase + 1 if before < Break.PHRASE else 0
            in_clause = in_clause + 1 if before < Break.INTONATION else 0
            last, following = (
                tones[i] * (before < Break.INTONATION),
                tones[i + 2] * (after < Break.INTONATION),
            )
            rows.append(
                (
                    before,
                    after,
                    breaks[i + 2],
                    min(in_phrase, 5),
                    min(in_clause // 2, 7),
                    min(left[i], 7),
                    min(i // 4, 5),
                    min(in_word, 4),
                    weak[i],
                    weak[i + 1],
                    kinds[i],
                    kinds[i + 1],
                    tags[i],
                    tags[min(i + 1, len(tags) - 1)],
                    min(len(s.punctuation), 1) + (s.punctuation == "、"),
                    left[i] + i + 1 == len(syllables),
                    tones[i + 1],
                    last,
                    following,
                    8 * last + tones[i + 1],
                    8 * following + tones[i + 1],
                )
            )
        return np.asarray(np.array(rows, np.intp) + _OFFSETS)

    def lengths(self, utterance: Utterance) -> Floats:
        """The usual seconds of each initial (or 0) and final, which the generators scale."""
        lengths = self._lengths
        rows = [
            (
                lengths[s.phones[0].name] * (len(s.phones) > 1),
                lengths[s.phones[-1].name] * self._tones[s.tone].length,
            )
            for s in utterance.syllables
        ]
        return np.array(rows, np.float32)


def _until(breaks: Sequence[int]) -> list[int]:
    """The syllables that follow each in its intonation phrase."""
    counts, count = [], -1
    for level in reversed(breaks):
        count = 0 if level >= Break.INTONATION else count + 1
        counts.append(count)
    return counts[::-1]
