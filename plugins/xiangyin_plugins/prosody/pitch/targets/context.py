"""What the model knows of a syllable besides the tones: its place, its word and its sounds."""

from collections.abc import Sequence

import numpy as np

from xiangyin import Break, Mood, Utterance
from xiangyin.plugin import Language, PhoneSpec
from xiangyin_plugins.toolkit.dsp import Floats
from xiangyin_plugins.toolkit.phonology import (
    ipa_segments,
    is_checked,
    is_reduced,
    pause_marks,
    phone_classes,
)

_TAGS = {tag: number for number, tag in enumerate("nvadprmqcuyft", 1)}
_ONSETS = ("none", "voiced", "aspirated", "stop", "affricate", "fricative", "other")
_RIMES = ("vowel", "glide", "nasal", "checked", "erhua", "apical", "segments")
_MOODS: dict[str, int] = {Mood.QUESTION: 1, Mood.COMMAND: 2, Mood.EXCLAMATION: 3}

# Each input, with the number of values that it takes. The first five also bend the tones.
_INPUTS = {
    "break before": 5,
    "break after": 5,
    "voicing of the onset": 3,
    "weak or checked": 3,
    "part of the clause": 4,
    "break after the next": 5,
    "syllables since the prosodic word began": 4,
    "syllables since the phrase began": 6,
    "syllables since the clause began": 10,
    "syllables until the phrase ends": 5,
    "syllables until the clause ends": 10,
    "first or last clause": 4,
    "tenth of the sentence": 10,
    "place in the word": 4,
    "part of speech": len(_TAGS) + 1,
    "part of speech, if it is a word alone": len(_TAGS) + 2,
    "next part of speech": len(_TAGS) + 2,
    "punctuation": 3,
    "onset": len(_ONSETS),
    "next onset": len(_ONSETS) + 1,
    "rime": len(_RIMES),
    "medial": 2,
    "vowel height": 3,
    "previous is weak or checked": 3,
    "next is weak or checked": 3,
    "mood": len(_MOODS) + 1,
    "mood, at the end": 2 * len(_MOODS) + 1,
}
_OFFSETS = np.cumsum([0, *_INPUTS.values()])
COLUMNS, BENDING_COLUMNS = int(_OFFSETS[-1]), int(_OFFSETS[5])
_LADDER = (0, 1, 2, 3, 4, 5, 5, 6, 6, 7, 7, 7, 8, 8, 8, 8, 9)  # Far counts are told apart less.


class Context:
    """Encodes syllables as a column for each value of each input."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._weak = {number for number, tone in language.tones.items() if tone.neutral}
        self._onsets = {name: _classify_onset(spec) for name, spec in language.phones.items()}
        self._rimes = {name: _classify_rime(spec) for name, spec in language.phones.items()}

    def encode(self, utterance: Utterance, kind: str = Mood.STATEMENT) -> Floats:
        """Return a row of zeros and ones for each syllable.

        Training gives the sentence's ``kind``, so that questions do not colour what it learns of
        statements. In speaking, the step ``expression`` adds the mood.
        """
        placed = [(word, s) for word in utterance.words for s in word.syllables]
        count, mood = len(placed), _MOODS.get(kind, 0)
        breaks = [Break.SENTENCE, *(s.break_after for _, s in placed), Break.SENTENCE]
        onsets = [self._onsets[s.phones[0].name] for _, s in placed]
        rimes = [self._rimes[s.phones[-1 - s.coda_size].name] for _, s in placed]
        tags = [_TAGS.get(word.pos[:1], 0) for word, _ in placed]
        short = [
            1 if s.tone in self._weak or is_reduced(s, word) else 2 * (rime[0] == _CHECKED)
            for (word, s), rime in zip(placed, rimes, strict=True)
        ] + [0]
        to_phrase, to_clause = (_count_until(breaks[1:-1], level) for level in _GROUPS)
        rows, in_word, in_phrase, in_clause = [], 0, 0, 0
        for i, (word, s) in enumerate(placed):
            before, after, left = breaks[i], breaks[i + 1], count - 1 - i
            in_word = in_word + 1 if before < Break.WORD else 0
            in_phrase = in_phrase + 1 if before < Break.PHRASE else 0
            in_clause = in_clause + 1 if before < Break.INTONATION else 0
            is_first, is_last = s is word.syllables[0], s is word.syllables[-1]
            goes_on = to_clause[i] > 0
            marks = s.punctuation and pause_marks(s, self._language)
            rows.append(
                (
                    before,
                    after,
                    min(onsets[i], 2),
                    short[i],
                    4 * in_clause // (in_clause + to_clause[i] + 1),
                    breaks[i + 2],
                    min(in_word, 3),
                    min(in_phrase, 5),
                    _LADDER[min(in_clause, 16)],
                    min(to_phrase[i], 4),
                    _LADDER[min(to_clause[i], 16)],
                    2 * (in_clause == i) + (to_clause[i] == left),
                    (10 * i + 5) // count,
                    2 * is_first + is_last,
                    tags[i],
                    tags[i] + 1 if is_first and is_last else 0,
                    tags[i + 1] + 1 if is_last and goes_on else 0,
                    2 if marks == "、" else bool(marks),
                    onsets[i],
                    onsets[i + 1] + 1 if goes_on else 0,
                    *rimes[i],
                    short[i - 1] if in_clause else 0,
                    short[i + 1] if goes_on else 0,
                    mood,
                    2 * mood - left if mood and left < 2 else 0,
                )
            )
        encoded = np.zeros((count, COLUMNS), np.float32)
        encoded[np.arange(count)[:, None], np.array(rows, np.intp) + _OFFSETS[:-1]] = 1
        return encoded


_CHECKED = _RIMES.index("checked")
_GROUPS = Break.PHRASE, Break.INTONATION


def _classify_onset(spec: PhoneSpec) -> int:
    """Number a syllable's first phone by ``_ONSETS``."""
    classes = {"none"} if spec.is_final else {*phone_classes(spec), "other"}
    return next(number for number, name in enumerate(_ONSETS) if name in classes)


def _classify_rime(spec: PhoneSpec) -> tuple[int, int, int]:
    """Return a final's number in ``_RIMES``, whether it has a medial, and its vowel's height.

    They come from its IPA, which means the same in every language.
    """
    sounds = ipa_segments(spec.ipa)
    if not (spec.is_final and sounds):
        return 0, 0, 1
    vowels = [sound for sound in sounds if sound.is_vocalic]
    peak = min(vowels, key=lambda sound: sound.height, default=sounds[0])
    holds = {
        "segments": spec.is_segment,
        "erhua": bool(spec.plain),
        "checked": is_checked(spec.ipa),
        "nasal": sounds[-1].manner == "nasal" or any(sound.nasalized for sound in vowels),
        "apical": peak.apical,
        "glide": peak is not sounds[-1],
        "vowel": True,
    }
    kind = next(name for name, is_so in holds.items() if is_so)
    height = min(int(3 * peak.height), 2) if vowels else 2
    return _RIMES.index(kind), peak is not sounds[0], height


def _count_until(breaks: Sequence[int], level: int) -> list[int]:
    """Count the syllables between each one and the next break of this level."""
    counts, count = [], -1
    for each in reversed(breaks):
        count = 0 if each >= level else count + 1
        counts.append(count)
    return counts[::-1]
