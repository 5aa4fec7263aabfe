"""What a page may change in a language."""

from typing import Annotated

from pydantic import BaseModel, Field

MAX_KEPT = 5000
Reading = Annotated[str, Field(max_length=200, pattern=r"^[^\x00-\x1f\x7f-\x9f#~]+$")]


class Kept(BaseModel):
    """A word that a speaker has corrected, or with no readings, accepted."""

    word: Annotated[str, Field(max_length=40, pattern=r"^[^\s\x00-\x1f\x7f-\x9f#]+$")]
    readings: list[Reading] = Field(default=[], max_length=40)
    # With its Mandarin reading, it is a character in any word, and not a word by itself.
    pinyin: Annotated[str, Field(pattern=r"^([a-z]{1,6}[1-5])?$")] = ""


class Changes(BaseModel):
    """Each layer overrules the one before it."""

    language: Annotated[str, Field(max_length=200)] = ""
    draft: str = ""  # from ``tts dialect learn``, in place of the language
    tuning: str = ""  # from ``tts dialect tune``
    kept: list[Kept] = Field(default=[], max_length=MAX_KEPT)

    @property
    def is_empty(self) -> bool:
        return not (self.draft or self.tuning or self.kept)
