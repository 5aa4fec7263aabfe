"""Sentences with marked breaks, as CSMSC has them."""

import re
import zlib
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from xiangyin import Break, InputError, Synthesizer, Utterance
from xiangyin.files import read_rows, read_text
from xiangyin_plugins.prosody.phrasing.tokens import Token
from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.toolkit.corpora import parse_transcripts

_OPEN_LABELS = Path(__file__).with_name("labels.txt")
_MARK = re.compile("#([1-4])")


class Marked(NamedTuple):
    """A sentence with the breaks that the corpus marks in it."""

    utterance: Utterance  # analysed without the marks, as far as its syllables
    levels: list[int]  # after each syllable, up to 3

    def after(self, words: Sequence[Token]) -> list[int]:
        """Return the break level after each of the sentence's words."""
        return [self.levels[end - 1] for end in accumulate(len(word.text) for word in words)]


def unmarked(text: str) -> tuple[str, dict[int, int]]:
    """The text without its marks, and each mark's level by the offset of the syllable before it."""
    pieces = _MARK.split(text)
    plain, levels = "", {}
    for piece, level in zip(pieces[::2], pieces[1::2], strict=False):
        plain += piece
        levels[max((i for i, char in enumerate(plain) if char.isalnum()), default=0)] = int(level)
    return plain + pieces[-1], levels


def read_marked(
    paths: Sequence[Path],
    encoding: str | None = None,
    synthesizer: Synthesizer | None = None,
    open_labels: bool = False,
) -> list[Marked]:
    """Read the sentences of these files, skipping lines that have no marks.

    With ``open_labels``, the files are plain text, and the marks come from ``labels.txt``.
    """
    synthesizer = synthesizer or Synthesizer(use={"phrasing": "none"})
    sentences = _labelled if open_labels else _transcribed
    texts = (text for path in paths for text in sentences(read_text(path, encoding)))
    corpus = [marked for text in texts for marked in _analysed(text, synthesizer)]
    if len(corpus) < 10:
        raise InputError(
            f"{paths[0]}: expected ten sentences or more with #1 to #4 after syllables"
        )
    return corpus


def _transcribed(content: str) -> Iterator[str]:
    return (transcript.text for transcript in parse_transcripts(content))


def _labelled(content: str) -> Iterator[str]:
    """Yield, with marks, those sentences of a file's first column that ``labels.txt`` knows."""
    labels = dict(" ".join(cells).split() for _, cells in read_rows(_OPEN_LABELS))
    for line in content.split("\n"):
        text = simplified(line.partition("\t")[0].strip())
        levels = labels.pop(f"{zlib.crc32(text.encode()):08X}", "")
        if len(levels) == len(text):
            pairs = zip(text, levels, strict=True)
            yield "".join(char if level == "0" else f"{char}#{level}" for char, level in pairs)


def _analysed(written: str, synthesizer: Synthesizer) -> Iterator[Marked]:
    text, marks = unmarked(written)
    for utterance in synthesizer.analyze(text, until="syllables").utterances if marks else ():
        levels = [marks.get(s.offset + len(s.suffix), 0) for s in utterance.syllables[:-1]]
        yield Marked(utterance, [min(level, Break.INTONATION) for level in (*levels, 3)])
