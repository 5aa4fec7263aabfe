"""The hooks. Each hands a plugin a ``register`` callback; the language file decides what runs."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol

import pluggy

from xiangyin._language.model import Feature

hookspec = pluggy.HookspecMarker("xiangyin")
hookimpl = pluggy.HookimplMarker("xiangyin")


class Register(Protocol):
    def __call__(self, name: str, factory: Callable[..., object] | str, /) -> None:
        """Name a factory. Given as ``"module:attribute"``, it is imported when first used."""


class RegisterModel(Protocol):
    def __call__(self, name: str, path: Path, /) -> None:
        """Name a model file or voice folder that the plugin ships."""


class RegisterSection(Protocol):
    def __call__(self, name: str, /, *, additive: bool = False) -> None:
        """Name a top-level key. An ``additive`` one is a list that adds to the inherited one."""


class RegisterFeature(Protocol):
    def __call__(self, name: str, feature: Feature, /) -> None:
        """Name a key of ``Syllable.features`` or ``Word.features``."""


class RegisterLanguage(Protocol):
    def __call__(self, name: str, path: Path, /, *, fallback: bool = False) -> None:
        """Name a language file.

        A ``fallback`` gives way to any other plugin's language, and to a local file or folder, that
        has its name or one of its tags.
        """


@hookspec
def register_readers(register: Register) -> None:
    """Input formats, for ``--from NAME`` and for files with the suffix ``.NAME``."""


@hookspec
def register_layouts(register: Register) -> None:
    """Factories of ``Layout``."""


@hookspec
def register_lexicon_readers(register: Register) -> None:
    """Factories of ``LexiconReader``, for files with the suffix ``.NAME``."""


@hookspec
def register_normalizers(register: Register) -> None:
    """Factories of ``Normalizer``."""


@hookspec
def register_segmenters(register: Register) -> None:
    """Factories of ``Segmenter``."""


@hookspec
def register_g2ps(register: Register) -> None:
    """Factories of ``G2P``. Within the step STEP, the name ``STEP.NAME`` is just ``NAME``."""


@hookspec
def register_prosody_predictors(register: Register) -> None:
    """Factories of ``ProsodyPredictor``, named like those of G2P: ``phrasing.tbl``."""


@hookspec
def register_unit_selectors(register: Register) -> None:
    """Factories of ``UnitSelector``."""


@hookspec
def register_backends(register: Register) -> None:
    """Factories of ``Backend``."""


@hookspec
def register_voice_readers(register: Register) -> None:
    """Functions from another tool's voice file, with the suffix ``.NAME``, to its manifest."""


@hookspec
def register_exporters(register: Register) -> None:
    """Factories of ``Exporter``. ``--timings`` picks the one named as the file's suffix."""


@hookspec
def register_languages(register: RegisterLanguage) -> None:
    """Language files."""


@hookspec
def register_sections(register: RegisterSection) -> None:
    """Sections of the language file, which the plugin's stages read from ``language.source``."""


@hookspec
def register_features(register: RegisterFeature) -> None:
    """What the plugin records on syllables and words, for dumps, rules and labels to carry."""


@hookspec
def register_models(register: RegisterModel) -> None:
    """Shipped models, each named as the stage that loads it by default: ``phrasing.tbl``.

    A voice folder registered as ``voice.NAME`` can be picked by that name.
    """


@hookspec
def register_commands(register: Register) -> None:
    """Typer command functions. A name of two words, such as ``voice train``, joins a group."""
