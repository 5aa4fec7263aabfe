"""A language, as the stages see it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from xiangyin._language.node import Node
from xiangyin._language.writing import Writing

if TYPE_CHECKING:
    from xiangyin._plugins.registry import Registry


@dataclass(frozen=True, slots=True, kw_only=True)
class Part:
    """A piece of a recipe: a stretch of a phone that the voice did record."""

    source: str  #: that phone's name
    span: tuple[float, float] = (0.0, 1.0)  #: the stretch, as fractions of its length
    share: float = 1.0  #: of the new phone's length; a recipe's shares add up to 1
    gain: float = 0.0  #: dB
    nasal: float = 0.0  #: 0 to 1
    voiced: bool | None = None  #: None keeps the source's voicing
    mix: Part | None = None  #: a second sound blended in, its ``share`` being its weight


@dataclass(frozen=True, slots=True, kw_only=True)
class PhoneSpec:
    """A consonant or a vowel; or, in a language that is described by those, an initial or a final.

    A voice that has no phone of this name and IPA builds one by following ``recipe``. If that is a
    fallback, a voice that can work from the IPA does so instead.
    """

    name: str  #: unique in the language, and safe for HTK
    spelling: str  #: as shown to people, such as SAMPA-LZ
    ipa: str
    is_final: bool  #: whether it can be a nucleus: a final or a vowel
    classes: frozenset[str] = frozenset()
    recipe: tuple[Part, ...] = ()
    plain: str = ""  #: for an erhua final, the name of the final without erhua
    recipe_is_fallback: bool = False
    is_segment: bool = False  #: whether it is a consonant or a vowel


@dataclass(frozen=True, slots=True, kw_only=True)
class Tone:
    """One of a language's tones, as it is said alone."""

    name: str
    contour: str  #: Chao digits, 1 low to 5 high
    neutral: bool = False  #: short and weak
    length: float = 1.0  #: factor on the rime's duration


_NO_TONE = Tone(name="", contour="")


@dataclass(frozen=True, slots=True, kw_only=True)
class Feature:
    """Something that a plugin records in the ``features`` of each syllable or of each word."""

    of: Literal["syllable", "word"] = "syllable"
    values: tuple[str | int, ...] = ()  #: the first holds where none is set; none means any text
    meaning: str = ""

    @property
    def default(self) -> str | int:
        return self.values[0] if self.values else ""


@dataclass(frozen=True, slots=True)
class Step:
    """A stage that the language picks: the step's name, the plugin's name and its options."""

    step: str
    use: str
    options: Mapping[str, object] = field(default_factory=dict)
    place: str = ""  # where it was chosen, for messages
    commercial_use: str = ""  # the plugin to use where this one's model may not be used


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Language:
    """A validated language file, merged with those it extends."""

    name: str
    title: str
    path: Path
    ancestors: tuple[str, ...]  #: the names it extends, nearest first
    tags: tuple[str, ...]  #: BCP 47
    stages: Mapping[str, tuple[Step, ...]]  #: by kind; a selector and a layout may be absent
    voice: Path | None  #: a voice folder; None is the embedded voice
    initials: Mapping[str, PhoneSpec]  #: by their keys in the file
    finals: Mapping[str, PhoneSpec]
    erhua: Mapping[str, PhoneSpec]  #: each final's erhua form, by the final's key
    phones: Mapping[str, PhoneSpec]  #: those of every table, by name
    tones: Mapping[int, Tone]
    source: Node  #: the merged file; each stage reads and validates its sections of it
    consonants: Mapping[str, PhoneSpec] = field(default_factory=dict)  #: by key, as are the next
    vowels: Mapping[str, PhoneSpec] = field(default_factory=dict)
    files: tuple[Path, ...] = ()  #: all that were merged; a later one overrules an earlier
    writing: Writing = field(default_factory=Writing)
    features: Mapping[str, Feature] = field(default_factory=dict)  #: all that plugins declare
    _registry: Registry | None = field(default=None, repr=False)  #: None is the installed plugins'

    @property
    def backend(self) -> str:
        return self.stages["backend"][0].use

    def tone(self, number: int) -> Tone:
        """The tone of this number. For 0, which is none, it has no contour and the usual length."""
        return self.tones[number] if number else _NO_TONE
