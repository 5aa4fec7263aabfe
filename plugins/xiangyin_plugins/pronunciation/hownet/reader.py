"""The ``hownet`` reading step."""

from collections.abc import Sequence
from pathlib import Path

from xiangyin import InputError, Syllable, Utterance
from xiangyin.plugin import Language, unknown
from xiangyin_plugins.pronunciation.hownet.evidence import (
    STEPS,
    Meanings,
    Sentence,
    Vote,
    vote_features,
)
from xiangyin_plugins.pronunciation.hownet.model import SHIPPED, Model, Polyphone, load
from xiangyin_plugins.toolkit.chinese import characters

_CONTEXT = "context"
_DECISIVE = 10**6  # a bonus that outweighs any score


class HowNetReader:
    """Reads polyphones. The thesis's steps vote in turn, and the context model may overrule them.

    Args:
        model: from ``tts train polyphones``.
        folder: a HowNet to compute similarities from, in place of those that the model holds.
        steps: those to use, joined by ``+``.
    """

    def __init__(
        self,
        language: Language,
        model: Path = SHIPPED,
        folder: Path | None = None,
        steps: str = "list+pos+semantics+context",
    ) -> None:
        self._model = load(model)
        self._meanings = _open(folder, self._model) if folder else None
        self._steps = {"", *str(steps).split("+")}  # Votes that belong to no step always count.
        if invalid := self._steps - {"", "none", _CONTEXT, *STEPS}:
            raise InputError(f"hownet: {unknown('step', min(invalid), [*STEPS, _CONTEXT])}")

    def convert(self, utterance: Utterance) -> None:
        model = self._model
        words, places = _words(utterance)
        sentence = Sentence(words, model.tables)
        for position, syllable in places:
            if syllable.reading_fixed:
                continue
            position += sentence.first
            char = sentence.text[position]
            if char in model.polyphones and len(places) > 1:
                reading, why = self._decide(sentence, position, syllable.char)
            else:
                alone = len(places) == 1 and syllable.char in model.tables.traditional
                reading, why = model.usual(syllable.char if alone else char), "dictionary"
            if reading:
                syllable.reading = reading
                syllable.notes.append(f"reading {reading}: {why}")

    def _decide(self, sentence: Sentence, position: int, written: str) -> tuple[str, str]:
        """Return a polyphone's reading and the reason for it.

        ``written`` is the character before it was simplified, which may rule out some readings.
        """
        entry = self._model.polyphone(sentence.text[position])
        votes = sentence.votes(position, entry, self._meanings)
        votes = [vote for vote in votes if vote.step in self._steps]
        if _CONTEXT in self._steps:
            scores = self._scores(entry, votes, sentence.features(position, entry))
        else:
            first = next((vote.reading for vote in votes if vote.step), 0)
            scores = [int(index == first) for index in range(len(entry.readings))]
        if allowed := self._model.tables.traditional.get(written):
            scores = [
                score + _DECISIVE if reading in allowed else score
                for reading, score in zip(entry.readings, scores, strict=True)
            ]
        best = scores.index(max(scores))
        for vote in votes:
            if vote.step and vote.reading == best:
                return entry.readings[best], f"{STEPS[vote.step]} ({vote.why})"
        return entry.readings[best], "context model" if _CONTEXT in self._steps else "usual reading"

    def _scores(self, entry: Polyphone, votes: Sequence[Vote], features: list[str]) -> list[int]:
        """Score each reading by the character's feature weights and the shared vote weights."""
        features += vote_features(votes)
        rows = filter(None, map(entry.weights.get, features))
        scores = list(map(sum, zip([0] * len(entry.readings), *rows, strict=False)))
        shared = self._model.tables.votes
        scores[0] += shared.get("usual", 0)
        for vote in votes:
            scores[vote.reading] += shared.get(vote.kind, 0)
        return scores


def _words(utterance: Utterance) -> tuple[list[tuple[str, str]], list[tuple[int, Syllable]]]:
    """Simplified words and punctuation with their tags, and where each syllable stands in them."""
    text, marks = characters(utterance.syllables), 0
    words, places = [], list[tuple[int, Syllable]]()
    for word in utterance.words:
        start = len(places)
        places += enumerate(word.syllables, start + marks)
        words.append((text[start : len(places)], word.pos))
        if mark := word.syllables[-1].punctuation.strip()[:1]:
            words.append((mark, "w"))
            marks += 1
    return words, places


def _open(folder: Path, model: Model) -> Meanings:
    from xiangyin_plugins.pronunciation.hownet.knowledge import read_hownet
    from xiangyin_plugins.pronunciation.hownet.semantics import Semantics
    from xiangyin_plugins.pronunciation.hownet.wordlists import listed_examples

    return Semantics(
        read_hownet(folder), listed_examples({c: model.polyphone(c) for c in model.polyphones})
    )
