"""The readers of SRT, WebVTT, ASS and LRC. A cue is a paragraph."""

import re
from collections.abc import Iterator

from xiangyin.plugin import Language, Span
from xiangyin_plugins.formats.subtitles.cues import Cue, read_cues

_CODES = re.compile(r"<[^<>]*>|\{[^{}]*\}")
_HAN = re.compile("[\u3400-\u9fff]")


class SrtReader:
    format = "srt"

    def __init__(self, language: Language) -> None:
        pass

    def read(self, text: str) -> Iterator[Span]:
        for cue in read_cues(text, self.format):
            yield from cue_spans(cue)


class WebVttReader(SrtReader):
    format = "vtt"


class AssReader(SrtReader):
    format = "ass"


class LrcReader(SrtReader):
    format = "lrc"


def cue_spans(cue: Cue) -> Iterator[Span]:
    """Yield a cue's text. Its lines run on, unless a dash starts one or the script changes.

    A dash shows another speaker, and a change of script a translation.
    """
    last, end = "", 0
    for row in cue.rows:
        shown = _CODES.sub("", "".join(span.text for span in row)).strip()
        if last and shown:
            is_translation = bool(_HAN.search(last)) != bool(_HAN.search(shown))
            if shown[0] in "-–—" or is_translation:
                yield Span("\n", end)
            elif (last[-1] + shown[0]).isascii():
                yield Span(" ", end)
        yield from row
        last, end = shown or last, row[-1].offset + len(row[-1].text)
    yield Span("\n", end)
