"""The bodies of the page's own requests. No field can name a file."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from xiangyin_plugins.tools.servers.http.requests import (
    LabelsRequest,
    SpeechRequest,
    TextRequest,
    decode_file,
)
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import MAX_KEPT, Changes, Kept

MAX_UNPACKED_TABLE_BYTES = 32 << 20
MAX_TAKES = 500
Line = Annotated[str, Field(max_length=200, pattern=r"^[^\x00-\x1f\x7f-\x9f\u2028\u2029]*$")]


class PageRequest(SpeechRequest, LabelsRequest):
    """A text, in a language as the page has changed it."""

    tuning: str = ""
    kept: list[Kept] = Field([], max_length=MAX_KEPT)
    start: int = Field(0, ge=0)  # The sentences before this offset need not be spoken again.

    @property
    def changes(self) -> Changes:
        return Changes(language=self.language, draft=self.draft, tuning=self.tuning, kept=self.kept)


class CorrectionRequest(PageRequest):
    """A syllable of the text, and what to change in it. ``None`` leaves a thing as it is."""

    offset: int = Field(ge=0)
    nth: int = Field(0, ge=0)  # among the syllables at that offset, as in a number
    reading: Line | None = None  # Empty makes it automatic, as for the next two.
    edge: Literal["", "/", "+"] | None = None
    level: Literal["", "0", "1", "2", "3", "4"] | None = None
    # Where the reading is to hold. A "sample" is only heard.
    scope: Literal["text", "word", "character", "sample"] = "text"
    is_compared: bool = False  # whether another language is reading the same text


class LimitRequest(TextRequest):
    readings: list[Line] = Field(max_length=1000)


class TableRequest(BaseModel):
    """A field table and perhaps a word list, in Base64."""

    table: str
    words: str = ""
    name: Annotated[str, Field(max_length=60, pattern=r"^[^\x00-\x1f]*$")] = "draft"
    place: Annotated[str, Field(max_length=60, pattern=r"^[^\x00-\x1f]*$")] = ""
    tones: Annotated[str, Field(max_length=400, pattern=r"^[^\x00-\x1f./\\]*$")] = ""
    spelling: Line = ""  # "ipa", or a language on offer
    spelling_file: str = ""  # in its place, a file of letters and their IPA

    def files(self) -> dict[str, bytes]:
        """By the flags that take them."""
        given = {"table": self.table, "words": self.words, "spelling": self.spelling_file}
        return {
            name: decode_file(text, name, MAX_UNPACKED_TABLE_BYTES)
            for name, text in given.items()
            if text or name == "table"
        }


class Take(BaseModel):
    """One recording."""

    text: Line = ""
    samples: str  # in Base64: 16 bits each, the low byte first, at 24 kHz


class TuningRequest(Changes):
    takes: list[Take] = Field(min_length=1, max_length=MAX_TAKES)


class PackageRequest(Changes):
    name: Annotated[str, Field(max_length=60, pattern=r"^[^\x00-\x1f]*$")]
    title: Line = ""
    credit: Line = ""
