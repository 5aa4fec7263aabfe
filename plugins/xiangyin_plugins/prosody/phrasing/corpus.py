"""Sentences with marked breaks, as CSMSC has them."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from xiangyin import Break, InputError, Synthesizer, Utterance
from xiangyin.files import read_text
from xiangyin_plugins.prosody.phrasing.tokens import Token
from xiangyin_plugins.toolkit.corpora import parse_transcripts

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
    paths: Sequence[Path], encoding: str | None = None, synthesizer: Synthesizer | None = None
) -> list[Marked]:
    """Read the sentences of these files, skipping lines that have no marks."""
    synthesizer = synthesizer or Synthesizer(use={"phrasing": "none"})
    corpus = [marked for path in paths for marked in _read(path, encoding, synthesizer)]
    if len(corpus) < 10:
        raise InputError(
            f"{paths[0]}: expected ten sentences or more with #1 to #4 after syllables"
        )
    return corpus


def _read(path: Path, encoding: str | None, synthesizer: Synthesizer) -> Iterator[Marked]:
    for transcript in parse_transcripts(read_text(path, encoding)):
        text, marks = unmarked(transcript.text)
        for utterance in synthesizer.analyze(text, until="syllables").utterances if marks else ():
            levels = [marks.get(s.offset + len(s.suffix), 0) for s in utterance.syllables[:-1]]
            yield Marked(utterance, [min(level, Break.INTONATION) for level in (*levels, 3)])
