"""What speaks for each reading of a polyphone in a sentence."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Protocol

from xiangyin_plugins.pronunciation.hownet.model import Polyphone, Tables
from xiangyin_plugins.pronunciation.hownet.similarity import window_similarity

STEPS = {"list": "word list", "pos": "part-of-speech rule", "semantics": "semantic similarity"}
"""The thesis's steps, in order."""

LONGEST_WORD = 4
_WINDOW, _WORD_WINDOW = 4, 8  # words to each side of a character or a word; the thesis has one
_SPANS = [(before, size) for size in range(LONGEST_WORD, 1, -1) for before in range(size)]
_SUFFIXES = "者的了"
_EMPTY = ("p", "c", "u", "y")  # tags of words with no meaning to compare: the preposition 把
_PAD = "^" * LONGEST_WORD


class Vote(NamedTuple):
    step: str
    kind: str  # votes of one kind share a weight
    reading: int
    why: str


def vote_features(votes: Iterable[Vote]) -> list[str]:
    """By these, a character learns how far each step is to be trusted about it."""
    return [f"v{v.step}{v.reading}" for v in votes if not v.kind.startswith("polyphonic")]


class Meanings(Protocol):
    def new_word(self, word: str, index: int, pos: str) -> str: ...

    def cue(self, target: str, word: str) -> Mapping[str, float]: ...


class Sentence:
    """Simplified text with its words. Punctuation makes words too, and both ends are padded."""

    def __init__(self, words: Iterable[tuple[str, str]], tables: Tables) -> None:
        pairs = [(_PAD, "^"), *words, (_PAD, "^")]
        self.words, self.tags = [word for word, _ in pairs], [tag for _, tag in pairs]
        self.text = "".join(self.words)
        self.first = len(_PAD)
        self.owners = [number for number, word in enumerate(self.words) for _ in word]
        self._mapping, self._kinds = tables.tags, tables.neighbours

    def place(self, position: int) -> tuple[int, int]:
        """The number of the character's word, and its index there."""
        number = self.owners[position]
        start = position
        while self.owners[start - 1] == number:
            start -= 1
        return number, position - start

    def polyphonic_word(self, position: int, entry: Polyphone) -> tuple[str, int] | None:
        """The word with two readings that the character is in, and its index there. The word may
        have a suffix, as in 好事者."""
        number, index = self.place(position)
        word = self.words[number]
        if len(word) > 1 and word in entry.cues:
            return word, index
        if len(word) == 3 and index < 2 and word[2] in _SUFFIXES and word[:2] in entry.cues:
            return word[:2], index
        return None

    def votes(
        self, position: int, entry: Polyphone, meanings: Meanings | None = None
    ) -> list[Vote]:
        """In the order of the thesis's steps. ``meanings`` replaces what the entry has stored."""
        number, index = self.place(position)
        word, tag = self.words[number], self.tags[number]
        pos = self._mapping.get(tag[:1], "")
        if target := self.polyphonic_word(position, entry):
            return self._by_window(number, *target, entry, meanings)
        votes = self._by_list(position, entry)
        if len(word) == 1:
            if pos in entry.by_pos:
                votes.append(Vote("pos", "pos", entry.by_pos[pos], pos))
            if word in entry.cues:
                votes += self._by_window(number, word, 0, entry, meanings)
        elif not votes:
            found = meanings.new_word(word, index, pos) if meanings else ""
            known = entry.readings.index(found) if found in entry.readings else None
            known = known if meanings else entry.new_words.get(f"{index}{word}")
            if known is not None:
                votes.append(Vote("semantics", "new word", known, f"new word {word}"))
        return votes

    def features(self, position: int, entry: Polyphone) -> list[str]:
        """For the context model. A polyphonic word has its own, apart from the character's."""
        text, words, tags, kinds = self.text, self.words, self.tags, self._kinds
        number, index = self.place(position)
        word, tag, left, right = words[number], tags[number], text[position - 1], text[position + 1]
        if target := self.polyphonic_word(position, entry):
            start = position - target[1]
            left, right = text[start - 1], text[start + len(target[0])]
            around = ["", "a" + left, "b" + right, "g" + words[number - 1], "h" + words[number + 1]]
            around += ["i" + tags[number - 1], "j" + tags[number + 1], "o" + kinds.get(left, "")]
            return [f"={target[0]}{feature}" for feature in around]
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
        features += [side + kinds[c] for side, c in (("o", left), ("p", right)) if c in kinds]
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
        self, number: int, target: str, index: int, entry: Polyphone, meanings: Meanings | None
    ) -> list[Vote]:
        """A polyphonic word has its usual reading unless the window says otherwise."""
        stored, is_word = entry.cues[target], len(target) > 1
        width = _WORD_WINDOW if is_word else _WINDOW
        places = range(max(number - width, 0), min(number + 1 + width, len(self.words)))
        near = [self.words[n] for n in places if n != number and self.tags[n][:1] not in _EMPTY]

        def cue(word: str) -> Mapping[str, float]:
            return meanings.cue(target, word) if meanings else stored.get(word, {})

        # A compound is a kind of what its last character names.
        cues = [cue(word) or (cue(word[-1]) if is_word else {}) for word in near]
        scores = window_similarity(cues) if any(cues) else {}
        found = len(scores)
        scores = dict.fromkeys(stored[""] if is_word else (), 0.0) | scores
        if not scores:
            return []
        best = max(scores, key=scores.__getitem__)
        reading = best.split("-")[index]
        if reading not in entry.readings:
            return []
        strength, neighbour = max(zip((c.get(best, 0) for c in cues), near, strict=True))
        kind = f"window {strength == 1} {found == 1}"
        kind = f"polyphonic word {bool(found)}" if is_word else kind
        why = f"{target} near {neighbour}" if strength else f"the usual sense of {target}"
        return [Vote("semantics", kind, entry.readings.index(reading), why)]
