"""The bodies of requests."""

import base64
import binascii
import io
import re
import zipfile
from contextlib import suppress
from typing import Annotated, Literal

from pydantic import BaseModel, Field, ValidationInfo, field_validator
from pydantic.json_schema import SkipJsonSchema

from xiangyin import InputError, Synthesizer
from xiangyin.files import looks_like_ssml
from xiangyin.plugin import Span
from xiangyin_plugins.tools.servers.catalogue import MAX_INPUT_CHARS, Catalogue
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Changes

MAX_UNPACKED_BYTES = 8 << 20
_MARKUP = re.compile("[{<#]")
_SAFE_SPEED = 0.7  # at which the longest text still ends within the limit of audio
_PACKED = ("epub", "docx")
Name = Annotated[str, Field(max_length=200)]


class VoiceId(BaseModel):
    id: Name


class TextRequest(BaseModel):
    """A text, and who says it how."""

    input_format: Name = Field("", description="A reader, such as markdown, html, srt or epub.")
    input: str = Field(description="The text or document; for epub and docx, the file in Base64.")
    voice: Name | VoiceId = Field("", description="The name of a language or of a voice.")
    language: Name = Field("", description="The language, when `voice` names a voice.")
    backend: Name = ""
    speed: float = Field(1.0, ge=0.25, le=4)
    pitch: float = Field(0.0, ge=-24, le=24, description="Semitones.")
    volume: float = Field(1.0, ge=0, le=4)
    ssml: bool | None = Field(None, description="By default, whether the input begins with <speak.")
    pins: dict[Annotated[int, Field(ge=0)], Name] = Field(
        {}, max_length=1000, description="Recorded units, by the index of their first syllable."
    )
    line_ends: Literal["auto", "join", "keep"] = "auto"
    paragraph_pause: float | None = Field(None, ge=0, le=60, description="Seconds.")
    code: bool = Field(False, description="Read code blocks too.")
    dialect_words: bool = Field(False, description="Say the dialect's words for standard ones.")
    draft: SkipJsonSchema[str] = ""  # from the route /dialect, in place of the language

    @field_validator("input")
    @classmethod
    def _within_limit(cls, text: str, info: ValidationInfo) -> str:
        if len(text) > MAX_INPUT_CHARS and info.data.get("input_format") not in _PACKED:
            raise ValueError(f"may have at most {MAX_INPUT_CHARS} characters")
        return text

    @property
    def format(self) -> str:
        is_open = self.ssml is None and not self.input_format
        if self.ssml or (is_open and looks_like_ssml(self.input)):
            return "ssml"
        return self.input_format or "text"

    @property
    def changes(self) -> Changes:
        return Changes(language=self.language, draft=self.draft)

    @property
    def can_fail_late(self) -> bool:
        """Whether an error may lie beyond the first sentence. Plain words can only be too many."""
        is_plain = self.format == "text" and not self.pins and not _MARKUP.search(self.input)
        return not is_plain or self.speed < _SAFE_SPEED

    def text(self, synthesizer: Synthesizer) -> str | list[Span]:
        """The input as ``Synthesizer`` takes it. An archive is held to the same limit of text."""
        if self.format not in _PACKED:
            return self.input
        data = decode_file(self.input, "input", MAX_UNPACKED_BYTES)
        spans = list(synthesizer.read(data, format=self.format))
        if sum(len(span.text) for span in spans) > MAX_INPUT_CHARS:
            raise InputError(f"input: the document has more than {MAX_INPUT_CHARS} characters")
        return spans

    def synthesizer(self, catalogue: Catalogue, candidates: bool = False) -> Synthesizer:
        voice = self.voice if isinstance(self.voice, str) else self.voice.id
        shared = catalogue.synthesizer(
            voice, self.language, self.backend, candidates, self.dialect_words
        )
        return shared.adjusted(
            rate=self.speed,
            pitch=self.pitch,
            volume=self.volume,
            pins=self.pins,
            line_ends=self.line_ends,
            paragraph_pause=self.paragraph_pause,
            code=self.code,
        )


class SpeechRequest(TextRequest):
    """OpenAI's request for speech, with Xiangyin's further fields."""

    model: Name = Field("xiangyin", description="Accepted and ignored.")
    instructions: str | None = Field(None, description="Accepted and ignored.")
    response_format: Literal["mp3", "opus", "flac", "wav", "pcm", "ogg"] = "mp3"
    stream_format: Literal["audio", "sse"] = "audio"


class SpeechQuery(SpeechRequest):
    """The same in a query, where a field is one plain value."""

    voice: Name = Field("", description="The name of a language or of a voice.")
    # FastAPI cannot leave a field of a query out of its schema.
    draft: Literal[""] = Field("", description="Unused.")
    signature: Literal[""] = Field("", description="Unused.")


class LabelsRequest(TextRequest):
    mono: bool = False
    times: bool = True


def decode_file(text: str, field: str, most_unpacked: int) -> bytes:
    """A file from its Base64. ``most_unpacked`` limits an archive's contents, in bytes."""
    try:
        data = base64.b64decode("".join(text.split()), validate=True)
    except (binascii.Error, ValueError):
        raise InputError(f"{field}: give the file in Base64") from None
    if _unpacked_size(data) > most_unpacked:
        raise InputError(f"{field}: unpacks to more than {most_unpacked >> 20} MB")
    return data


def _unpacked_size(archive: bytes) -> int:
    with suppress(zipfile.BadZipFile, ValueError, OSError, NotImplementedError):
        return sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(archive)).infolist())
    return 0  # Its reader says what is wrong with it.
