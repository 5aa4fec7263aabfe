"""What speaks for each reading of a polyphone in a sentence."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Protocol

from xiangyin_plugins.hownet.model import Polyphone
from xiangyin_plugins.hownet.similarity import window_similarity

STEPS = {"list": "word list", "pos": "part-of-speech rule", "semantics": "semantic similarity"}
"""The thesis's steps, in order."""

LONGEST_WORD = 4
_WINDOW = 4  # words to each side; the thesis has one
_SPANS = [(before, size) for size in range(LONGEST_WORD, 1, -1) for before in range(size)]
_PAD = "^" * LONGEST_WORD


class Vote(NamedTuple):
    step: str
    kind: str  # votes of one kind share a weight
    reading: int
    why: str


class Meanings(Protocol):
    def new_word(self, word: str, index: int, pos: str) -> str: ...

    def cue(self, target: str, word: str) -> Mapping[str, float]: ...


class Sentence:
    """Simplified text with its words. Punctuation makes words too, and both ends are padded."""

    def __init__(self, words: Iterable[tuple[str, str]], tags: Mapping[str, str]) -> None:
        pairs = [(_PAD, "^"), *words, (_PAD, "^")]
        self.words, self.tags = [word for word, _ in pairs], [tag for _, tag in pairs]
        self.text = "".join(self.words)
        self.first = len(_PAD)
        self.owners = [number for number, word in enumerate(self.words) for _ in word]
        self._mapping = tags

    def place(self, position: int) -> tuple[int, int]:
        """The number of the character's word, and its index there."""
        number = self.owners[position]
        start = position
        while self.owners[start - 1] == number:
            start -= 1
        return number, position - start

    def votes(
        self, position: int, entry: Polyphone, meanings: Meanings | None = None
    ) -> list[Vote]:
        """In the order of the thesis's steps. ``meanings`` replaces what the entry has stored."""
        number, index = self.place(position)
        word, tag = self.words[number], self.tags[number]
        pos = self._mapping.get(tag[:1], "")
        if len(word) > 1 and word in entry.cues:
            return self._by_window(number, index, entry, meanings)
        votes = self._by_list(position, entry)
        if len(word) == 1:
            if pos in entry.by_pos:
                votes.append(Vote("pos", "pos", entry.by_pos[pos], pos))
            if word in entry.cues:
                votes += self._by_window(number, index, entry, meanings)
        elif not votes:
            found = meanings.new_word(word, index, pos) if meanings else ""
            known = entry.readings.index(found) if found in entry.readings else None
            known = known if meanings else entry.new_words.get(f"{index}{word}")
            if known is not None:
                votes.append(Vote("semantics", "new word", known, f"new word {word}"))
        return votes

    def features(self, position: int) -> list[str]:
        """For the context model."""
        text, words, tags = self.text, self.words, self.tags
        number, index = self.place(position)
        word, tag, left, right = words[number], tags[number], text[position - 1], text[position + 1]
        features = [
            "",
            "a" + left,
            "b" + right,
            "c" + text[position - 2 : position],
            "d" + text[position + 1 : position + 3],
            "e" + left + right,
            f"f{tag}{min(index, 1)}{min(len(word) - index, 2)}",
            "g" + words[number - 1],
            "h" + words[number + 1],
        ]
        if len(word) > 1:
            features.append(f"w{index}{word}")
        else:
            before, after = tags[number - 1], tags[number + 1]
            features += [
                "i" + before,
                "j" + after,
                f"k{before} {after}",
                f"l{left}{after}",
                f"m{before}{right}",
            ]
            features.append(f"n{after} {tags[min(number + 2, len(tags) - 1)]}")
        features += ["<" + char for char in text[position - 4 : position - 1]]
        return features + [">" + char for char in text[position + 2 : position + 5]]

    def _by_list(self, position: int, entry: Polyphone) -> list[Vote]:
        """A listed word counts for more the better it agrees with the segmenter's words."""
        text, owners, words = self.text, self.owners, entry.words
        fitting: list[Vote] = []
        crossing = []
        for before, size in _SPANS:
            start = position - before
            end = start + size
            if (value := words.get(f"{before}{text[start:end]}")) is None:
                continue
            edges = (owners[start - 1] != owners[start]) + (owners[end - 1] != owners[end])
            inside = owners[start] == owners[end - 1]
            fit = ("part", "end", "word")[edges] if inside else ("astray", "half", "words")[edges]
            kind = f"{fit} {min(size, 3)} {value & 7}" + " also" * bool(fitting)
            if inside or edges == 2:
                fitting.append(Vote("list", kind, value >> 3, text[start:end]))
            else:
                crossing.append(Vote("", kind, value >> 3, text[start:end]))
        return fitting + crossing

    def _by_window(
        self, number: int, index: int, entry: Polyphone, meanings: Meanings | None
    ) -> list[Vote]:
        word = self.words[number]
        stored = entry.cues[word]
        near = (
            self.words[max(number - _WINDOW, 0) : number]
            + self.words[number + 1 : number + 1 + _WINDOW]
        )
        cues = (
            [meanings.cue(word, other) for other in near]
            if meanings
            else [stored.get(o, {}) for o in near]
        )
        scores = window_similarity(cues) if any(cues) else {}
        if (
            len(word) > 1
        ):  # A polyphonic word has its usual reading unless the window says otherwise.
            scores = dict.fromkeys(stored[""], 0.0) | scores
        if not scores:
            return []
        best = max(scores, key=scores.__getitem__)
        reading = best.split("-")[index]
        if reading not in entry.readings:
            return []
        strength, neighbour = max(
            (cue.get(best, 0), other) for cue, other in zip(cues, near, strict=True)
        )
        kind = "polyphonic word" if len(word) > 1 else f"window {strength == 1} {len(scores) == 1}"
        why = f"{word} near {neighbour}" if strength else f"the usual sense of {word}"
        return [Vote("semantics", kind, entry.readings.index(reading), why)]
