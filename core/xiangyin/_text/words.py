"""Groups a sentence's syllables into words, and so makes its utterance."""

from collections.abc import Iterator
from itertools import pairwise

from xiangyin._speech.stages import Segmenter
from xiangyin._speech.utterance import Syllable, Utterance, Word
from xiangyin._text.sentences import Sentence
from xiangyin._text.syllables import Draft


def make_utterance(sentence: Sentence, draft: Draft, segmenter: Segmenter) -> Utterance:
    text = draft.text.strip()
    shown = [span for span in sentence.spans if span.text.strip()] or sentence.spans
    words = _joined(_words(draft, segmenter), draft.word_joins)
    if words:
        last = draft.syllables[-1]
        last.punctuation = last.punctuation.rstrip()
        last.break_after = max(last.break_after, sentence.closing)
        last.break_fixed = True
    return Utterance(
        text=text,
        offset=shown[0].offset + len(shown[0].text) - len(shown[0].text.lstrip()),
        kind=_kind(draft.syllables[-1].punctuation) if words else "d",
        opening=draft.opening.lstrip(),
        words=words,
        end_marks=draft.end_marks,
        opens_paragraph=sentence.opens_paragraph,
        pause_before=draft.pause_before,
    )


def _kind(punctuation: str) -> str:
    """The ``Utterance.kind`` that a sentence's closing punctuation shows."""
    if "?" in punctuation or "？" in punctuation:
        return "q"
    if "!" in punctuation or "！" in punctuation:
        return "e"
    return "d"


def _words(draft: Draft, segmenter: Segmenter) -> Iterator[Word]:
    """Segment each stretch between the word boundaries that the user has fixed."""
    edges = {0, len(draft.syllables), *draft.word_ends, *draft.words}
    edges.update(end for end, _ in draft.words.values())
    for first, end in pairwise(sorted(edges)):
        syllables = draft.syllables[first:end]
        fixed_end, pos = draft.words.get(first, (0, ""))
        if fixed_end != end:
            yield from _segment(syllables, segmenter)
        else:
            yield Word(syllables, pos or _segment(syllables, segmenter)[-1].pos)


def _joined(words: Iterator[Word], joins: set[int]) -> list[Word]:
    """Merge the words on both sides of each syllable count in ``joins``."""
    joined: list[Word] = []
    count = 0
    for word in words:
        if count in joins:
            joined[-1].syllables += word.syllables
            joined[-1].pos = word.pos
        else:
            joined.append(word)
        count += len(word.syllables)
    return joined


def _segment(syllables: list[Syllable], segmenter: Segmenter) -> list[Word]:
    """Run the segmenter on the syllables' text, and map its words back to syllables."""
    words: list[Word] = []
    index = position = reach = 0
    for text, pos in segmenter.segment("".join(s.char + s.punctuation for s in syllables)):
        reach += len(text)
        first = index
        while index < len(syllables) and position < reach:
            position += len(syllables[index].char) + len(syllables[index].punctuation)
            index += 1
        if index > first:
            words.append(Word(syllables[first:index], pos))
    if index < len(syllables):
        words.append(Word(syllables[index:]))
    return words
