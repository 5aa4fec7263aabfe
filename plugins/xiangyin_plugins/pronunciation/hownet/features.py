"""The features of the context model. The stored model is keyed by them, so they must not change."""

from xiangyin_plugins.pronunciation.hownet.classes import WordClasses
from xiangyin_plugins.pronunciation.hownet.evidence import Sentence
from xiangyin_plugins.pronunciation.hownet.model import Polyphone

_EMPTY_TAGS = ("u", "m", "q", "r", "d", "y")  # particles, numbers, pronouns and adverbs
_REACH = 4  # words
_VERSE_LENGTHS = (5, 7)


def context_features(sentence: Sentence, position: int, entry: Polyphone) -> list[str]:
    """Return the context model's features for the character at ``position``.

    The first character of a feature names its template:

    - ``a``, ``b``: the character before, and the one after; ``e``: both
    - ``c``, ``d``: the two characters before, and the two after
    - ``<``, ``>``: a character two to four places before, and after
    - ``o``, ``p``: the kind of the character before, and of the one after
    - ``f``: the word's tag with the place in the word; ``w``: the word with the index in it
    - ``g``, ``h``: the word before, and the one after
    - ``i``, ``j``: the tag before, and the one after; ``k``: both; ``n``: the two after
    - ``l``, ``m``: the character on one side with the tag on the other
    - ``q``: the next word that is no particle or number; ``r``: the shape of the word before
    - ``y``: the place in what may be a line of verse

    The empty feature is the bias. In a polyphonic word, features start with ``=`` and the word,
    so that they share no weights with the character's.
    """
    text, words, tags, kinds = (
        sentence.text,
        sentence.words,
        sentence.tags,
        sentence.tables.neighbours,
    )
    number, index = sentence.place(position)
    word, tag, left, right = words[number], tags[number], text[position - 1], text[position + 1]
    if target := sentence.polyphonic_word(position, entry):
        polyphonic, index = target
        start = position - index
        left, right = text[start - 1], text[start + len(polyphonic)]
        around = ["", "a" + left, "b" + right, "g" + words[number - 1], "h" + words[number + 1]]
        around += ["i" + tags[number - 1], "j" + tags[number + 1], "o" + kinds.get(left, "")]
        return [f"={polyphonic}{feature}" for feature in around]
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
    features.append(
        "r" + _shape(text[position - 4 : position], len(words[number - 1]) * (not index))
    )
    if following := _content_word(sentence, number, 1):
        features.append("q" + following)
    features += _verse(sentence, position)
    features += ["<" + char for char in text[position - 4 : position - 1]]
    return features + [">" + char for char in text[position + 2 : position + 5]]


def meaning_features(
    sentence: Sentence, position: int, entry: Polyphone, classes: WordClasses
) -> list[str]:
    """Return the classes of the words around the character.

    ``A`` and ``B`` are those of the nearest content word before and after it, and ``C`` those of
    the rest of its own word. In a polyphonic word they start with ``=`` and the word.
    """
    number, index = sentence.place(position)
    word = sentence.words[number]
    near = {"A": _content_word(sentence, number, -1), "B": _content_word(sentence, number, 1)}
    if target := sentence.polyphonic_word(position, entry):
        near = {f"={target[0]}{slot}": other for slot, other in near.items()}
    elif len(word) > 1:  # The words around a longer one say little about it.
        near = {f"C{min(index, 1)}": word[:index] or word[1:]}
    return [f"{slot} {name}" for slot, other in near.items() if other for name in classes.of(other)]


def _content_word(sentence: Sentence, number: int, step: int) -> str:
    """The nearest word with a meaning of its own to one side, within the clause."""
    for other in range(number + step, number + step * (_REACH + 1), step):
        word = sentence.words[other]
        if not word.isalnum():
            break
        if not sentence.tags[other].startswith(_EMPTY_TAGS):
            return word
    return ""


def _shape(before: str, length: int) -> str:
    """The length of the word before, and which of the last four characters repeat, as in 慢慢."""
    repeats = (before[3] == before[2], before[3] == before[1] or before[2] == before[0])
    return f"{min(length, 4)}{repeats[0]:d}{repeats[1]:d}"


def _verse(sentence: Sentence, position: int) -> list[str]:
    start, end = sentence.clause(position)
    line = sentence.text[start:end]
    # Within a line, 了 is nearly always the modern particle.
    is_modern = "了" in line[1:-1] or not set(line).isdisjoint(sentence.tables.modern)
    if len(line) not in _VERSE_LENGTHS or is_modern:
        return []
    return ["y", f"y{'first' if position == start else 'last' if position == end - 1 else ''}"]
