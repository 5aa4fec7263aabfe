"""What a plugin builds on: the hook marker, the stage protocols and the language."""

from xiangyin._errors import missing_extra, unknown
from xiangyin._language.loader import find_language, gives_way, load_language
from xiangyin._language.model import Language, Part, PhoneSpec, Tone
from xiangyin._language.node import Node
from xiangyin._plugins.hookspecs import (
    Register,
    RegisterLanguage,
    RegisterModel,
    RegisterSection,
    hookimpl,
)
from xiangyin._plugins.registry import make_stage
from xiangyin._speech.stages import (
    G2P,
    Backend,
    Exporter,
    Normalizer,
    ProsodyPredictor,
    Reader,
    Segmenter,
    Span,
    Token,
    UnitSelector,
)
from xiangyin._speech.timing import FRAME, pitch_track

__all__ = [
    "FRAME",
    "G2P",
    "Backend",
    "Exporter",
    "Language",
    "Node",
    "Normalizer",
    "Part",
    "PhoneSpec",
    "ProsodyPredictor",
    "Reader",
    "Register",
    "RegisterLanguage",
    "RegisterModel",
    "RegisterSection",
    "Segmenter",
    "Span",
    "Token",
    "Tone",
    "UnitSelector",
    "find_language",
    "gives_way",
    "hookimpl",
    "load_language",
    "make_stage",
    "missing_extra",
    "pitch_track",
    "unknown",
]
