"""What the recurrent generators read for each syllable."""

from collections.abc import Sequence

import numpy as np

from xiangyin import Break, Utterance
from xiangyin.plugin import Language, PhoneSpec
from xiangyin_plugins.prosody.pitch.lengths import find_usual
from xiangyin_plugins.toolkit.dsp import Floats, Ints
from xiangyin_plugins.toolkit.phonology import is_reduced, pause_marks, phone_classes, usual_lengths

_INITIALS = ("aspirated", "stop", "affricate", "nasal", "voiced", "fricative")
_TAGS = "nvadprmqcuy"

# How many values each input takes, in the order of ``Inputs.rows``. The tone-independent network
# reads only the first group.
_SIZES = (5, 5, 5, 6, 8, 8, 6, 5, 2, 2, 8, 8, 12, 12, 3, 2)
_TONE_SIZES = (8, 8, 8, 64, 64)
TONE_INDEPENDENT_INPUTS = len(_SIZES)
ROWS = sum(_SIZES + _TONE_SIZES)
_OFFSETS = np.cumsum((0, *_SIZES, *_TONE_SIZES))[:-1]


class Inputs:
    """Encodes syllables as categorical inputs. Each value of each input has a row of weights."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self.usual = usual_lengths(language)
        self._kinds = {name: _onset_kind(spec) for name, spec in language.phones.items()}

    def rows(self, utterance: Utterance) -> Ints:
        """Return, for each syllable, the row of the first layer that each input selects."""
        syllables = utterance.syllables
        breaks = [Break.SENTENCE, *(s.break_after for s in syllables), Break.SENTENCE]
        language = self._language
        # Where there are no tones, their inputs tell the lexical stress.
        classes = (s.tone if language.tones else 1 + s.lexical_stress for s in syllables)
        tones = [0, *(min(number, 7) for number in classes), 0]
        neutral = [
            language.tone(s.tone).neutral or is_reduced(s, word)
            for word in utterance.words
            for s in word.syllables
        ] + [False]
        kinds = [*(self._kinds[s.phones[0].name] for s in syllables), 0]
        tags = [_TAGS.find(word.pos[:1]) + 1 for word in utterance.words for _ in word.syllables]
        remaining = _until(breaks[1:-1])
        rows, in_word, in_phrase, in_clause = [], 0, 0, 0
        for i, s in enumerate(syllables):
            before, after = breaks[i], breaks[i + 1]
            in_word = in_word + 1 if before < Break.WORD else 0
            in_phrase = in_phrase + 1 if before < Break.PHRASE else 0
            in_clause = in_clause + 1 if before < Break.INTONATION else 0
            previous = tones[i] if before < Break.INTONATION else 0
            following = tones[i + 2] if after < Break.INTONATION else 0
            marks = pause_marks(s, language)
            rows.append(
                (
                    before,
                    after,
                    breaks[i + 2],
                    min(in_phrase, 5),
                    min(in_clause // 2, 7),
                    min(remaining[i], 7),
                    min(i // 4, 5),
                    min(in_word, 4),
                    neutral[i],
                    neutral[i + 1],
                    kinds[i],
                    kinds[i + 1],
                    tags[i],
                    tags[min(i + 1, len(tags) - 1)],
                    2 if marks == "、" else min(len(marks), 1),
                    remaining[i] + i + 1 == len(syllables),  # in the last intonation phrase
                    tones[i + 1],
                    previous,
                    following,
                    8 * previous + tones[i + 1],  # the two pairs of tones
                    8 * following + tones[i + 1],
                )
            )
        return np.asarray(np.array(rows, np.intp) + _OFFSETS)

    def lengths(self, utterance: Utterance) -> Floats:
        return find_usual(utterance.syllables, self._language, self.usual)


def _onset_kind(spec: PhoneSpec) -> int:
    """Number a first phone: 0 for a nucleus, else by its first class of ``_INITIALS``."""
    if spec.is_final:
        return 0
    matching = (index for index, name in enumerate(_INITIALS) if name in phone_classes(spec))
    return 1 + next(matching, len(_INITIALS))


def _until(breaks: Sequence[int]) -> list[int]:
    """Count the syllables that follow each one in its intonation phrase."""
    counts, count = [], -1
    for level in reversed(breaks):
        count = 0 if level >= Break.INTONATION else count + 1
        counts.append(count)
    return counts[::-1]
