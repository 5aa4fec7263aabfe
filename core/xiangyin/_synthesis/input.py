"""The kinds of text that a ``Synthesizer`` takes, as one stream of spans or utterances."""

import copy
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from xiangyin._limits import check_size
from xiangyin._speech.results import Analysis
from xiangyin._speech.stages import Reader, Span
from xiangyin._speech.utterance import Utterance
from xiangyin._text.arriving import TextStream, arriving_spans

Text = str | Path | bytes | Analysis | Iterable[str] | Iterable[Span] | Iterable[Utterance]
"""A text, a file or its bytes, lines as they come, a reader's spans, or utterances to take up."""

Opened = str | Analysis | Iterable[str] | Iterable[Span] | Iterable[Utterance]
"""The same, once a file has been read."""


def read_items(text: Opened, format: str, reader: Reader) -> Iterator[Span | Utterance]:
    if isinstance(text, TextStream):
        if format == "text":
            yield from arriving_spans(text.pieces)
            return
        text = "".join(text.pieces)
    offset = 0
    items = text.utterances if isinstance(text, Analysis) else text
    for item in [items] if isinstance(items, str) else items:
        if isinstance(item, str):
            check_size(item)
            yield from _read(item, offset, reader)
            offset += len(item)
        elif isinstance(item, Span):
            yield item
        elif isinstance(item, Utterance):
            yield copy.deepcopy(item)
        else:
            raise TypeError(f"expected text or utterances, not {type(item).__name__}")


def _read(text: str, offset: int, reader: Reader) -> Iterator[Span | Utterance]:
    """One of several texts ends its paragraph, so that it need not wait for the next."""
    item: Span | Utterance | None = None
    for item in reader.read(text):
        yield replace(item, offset=item.offset + offset) if isinstance(item, Span) else item
    if isinstance(item, Span):
        yield Span("\n", offset + len(text))
