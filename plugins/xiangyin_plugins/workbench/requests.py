"""The bodies of requests."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field

from xiangyin import Synthesizer
from xiangyin_plugins.workbench.catalogue import Catalogue

MAX_INPUT_CHARS = 50_000
Name = Annotated[str, Field(max_length=200)]


class VoiceId(BaseModel):
    id: Name


class TextRequest(BaseModel):
    """A text, and who says it how."""

    input: str = Field(max_length=MAX_INPUT_CHARS, description="Text with inline marks, or SSML.")
    voice: Name | VoiceId = Field("", description="The name of a language or of a voice.")
    language: Name = Field("", description="The language, when `voice` names a voice.")
    backend: Name = ""
    speed: float = Field(1.0, ge=0.25, le=4)
    pitch: float = Field(0.0, ge=-24, le=24, description="Semitones.")
    volume: float = Field(1.0, ge=0, le=4)
    ssml: bool = False
    pins: dict[Annotated[int, Field(ge=0)], Name] = Field(
        {}, max_length=1000, description="Recorded units, by the index of their first syllable."
    )

    @property
    def format(self) -> str:
        return "ssml" if self.ssml else "text"

    def synthesizer(self, catalogue: Catalogue, candidates: bool = False) -> Synthesizer:
        voice = self.voice if isinstance(self.voice, str) else self.voice.id
        shared = catalogue.synthesizer(voice, self.language, self.backend, candidates)
        return shared.adjusted(
            rate=self.speed, pitch=self.pitch, volume=self.volume, pins=self.pins
        )


class SpeechRequest(TextRequest):
    """OpenAI's request for speech, with Xiangyin's further fields."""

    model: Name = Field("xiangyin", description="Accepted and ignored.")
    instructions: str | None = Field(None, description="Accepted and ignored.")
    response_format: Literal["mp3", "opus", "flac", "wav", "pcm", "ogg"] = "mp3"
    stream_format: Literal["audio", "sse"] = "audio"


class LabelsRequest(TextRequest):
    mono: bool = False
    times: bool = True
