"""What each element of SSML means, whether it stands in a document of SSML or in other text."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache

from xiangyin import Break
from xiangyin.plugin import Language, Role, Span, load_language, make_stage, unknown
from xiangyin_plugins.formats.ssml.events import Event
from xiangyin_plugins.formats.ssml.prosody import restyled, seconds
from xiangyin_plugins.formats.ssml.speakers import Warn, in_language, in_voice
from xiangyin_plugins.toolkit.chinese import ZHUYIN, zhuyin_syllables

WHOLE = ("sub", "phoneme", "say-as")  # Their text is said as one piece.
UNSPOKEN = ("desc", "meta", "metadata")
MOST_WARNINGS = 20
_STRENGTHS = {  # the break, and the pause in seconds
    "none": (Break.NONE, 0.0),
    "x-weak": (Break.WORD, 0.05),
    "weak": (Break.PHRASE, 0.15),
    "medium": (Break.INTONATION, 0.35),
    "strong": (Break.INTONATION, 0.7),
    "x-strong": (Break.SENTENCE, 1.2),
}
_PARAGRAPH_PAUSE = 0.9
_EMPHASES = {"strong": 2, "moderate": 1, "none": 0, "reduced": -1}
# Each may also follow "x-" or "x-VENDOR-".
_ALPHABETS = (
    "",
    "pinyin",
    "py",
    "sapi",
    "zhuyin",
    "bopomofo",
    "bopomo",
    "jyutping",
    "tailo",
    "dialect",
)
_ARPABETS = ("arpabet", "cmu")
_TONED_IPA = re.compile(r"[^\s.\d⁰¹²³⁴-⁹˩˨˧˦˥-]{1,20}[0-9⁰¹²³⁴-⁹˩˨˧˦˥]{1,4}")
_PLAIN = ("speak", "lang", "lookup", "p", "s", "w", "token")  # These get no warning.


class Elements:
    """Turns tags into spans. A ``state`` is an empty span with what the ancestors have set."""

    def __init__(self, language: Language, warn: Warn) -> None:
        self._language = language
        self._warn = warn
        self._base_pitch = cache(self._ask_base_pitch)
        self._load = cache(self._load_anew)

    def locate(self, event: Event, state: Span) -> Span:
        """The state at a start tag, in the language that the tag names."""
        state = replace(state, offset=event.offset, place=event.place)
        if tag := event.attributes.get("xml:lang"):
            return in_language(state, event, tag, self._language, self._warn)
        return state

    def enter(self, event: Event, state: Span) -> Span:
        """The state inside an element."""
        match event.value:
            case "prosody":
                return replace(state, style=restyled(state.style, event, self._base_pitch))
            case "emphasis":
                level = _EMPHASES[_choice(event, "level", _EMPHASES, "moderate")]
                return replace(state, style=replace(state.style, emphasis=level))
            case "voice":
                return in_voice(state, event, self._language, self._warn)
            case "audio" | "lexicon":
                self._warn(event, f"<{event.value}> points outside the text and is not opened")
            case tag if tag not in (*_PLAIN, "break", "mark"):
                self._warn(event, f"<{tag[:40]}> is not supported; its text is read as it is")
        return state

    def read_whole(self, event: Event, span: Span) -> Span:
        """A ``sub``, ``say-as`` or ``phoneme`` element, from a span of its text."""
        span = replace(span)
        if event.value == "sub":
            span.alias = _required(event, "alias")
        elif event.value == "say-as" and "pinyin" not in event.attributes:
            form = event.attributes.get("format")
            span.say_as = _required(event, "interpret-as") + (f":{form}" if form else "")
        else:
            if event.attributes.get("alphabet", "").lower().endswith(_ARPABETS):
                span.language = self._find_english(span)
            span.readings = self._readings(event, self.has_spaces(span))
            span.text = span.text or " ".join(span.readings)
        return span

    def has_spaces(self, span: Span) -> bool:
        return self._load(span.language).writing.has_spaces

    def _find_english(self, span: Span) -> str:
        """The language of a word in ARPAbet: the span's if that is English, or else English."""
        own = self._load(span.language)
        return span.language if "english" in (own.name, *own.ancestors) else "english"

    def _load_anew(self, name: str) -> Language:
        own = self._language
        return own if name in ("", own.name) else load_language(name, own)

    def _readings(self, event: Event, is_whole: bool) -> tuple[str, ...]:
        """``is_whole`` says that the language reads whole words, and needs no tones."""
        key = "pinyin" if event.value == "say-as" else "ph"  # The first is PaddleSpeech's.
        given, alphabet = _required(event, key), event.attributes.get("alphabet", "")
        name = alphabet.lower().rpartition("-")[2]
        if is_whole and name in ("", "sapi", *_ARPABETS):
            return (given,)
        if name == "ipa":
            if not _TONED_IPA.sub("", given).strip(" .-"):
                return tuple(f"[{syllable}]" for syllable in _TONED_IPA.findall(given))
            if is_whole:
                return (f"[{given.strip('[]/')}]",)
            self._warn(event, "the alphabet 'ipa' needs a tone after each syllable, as in pa55")
            return ()
        if name not in _ALPHABETS:
            usual = "ipa" if is_whole else "x-pinyin"
            self._warn(event, f"the alphabet {alphabet[:40]!r} is not supported; use {usual}")
            return ()
        joined = re.sub(r" (?=[0-9ˉˊˇˋ])", "", given)  # also "ni 3 - hao 3"
        joined = re.sub(ZHUYIN, _as_pinyin, joined)
        return tuple(re.sub(r"([0-9]+!?)|[-,'.]", r"\1 ", joined).split())

    def _ask_base_pitch(self) -> float:
        language = self._language
        backend = make_stage(
            "backend", language.backend, language, **language.stages["backend"][0].options
        )
        return float(backend.base_pitch)


def read_point(event: Event, state: Span) -> Iterator[Span]:
    """The span of a ``break`` or a ``mark``; none for any other element."""
    if event.value == "break":
        yield _break(event, state)
    elif event.value == "mark":
        yield replace(state, mark=_required(event, "name"))


def mark_edge(tag: str, state: Span, closing: bool, follows_text: bool) -> Iterator[Span]:
    """The boundary at the start or end of a word, a sentence or a paragraph."""
    if tag in ("w", "token"):
        yield replace(state, ends_word=True)
    elif tag in ("p", "s") and follows_text:
        # A stretch with its own duration or contour has to stay one utterance.
        level = Break.INTONATION if state.style.scope else Break.SENTENCE
        pause = _PARAGRAPH_PAUSE if tag == "p" and closing else None
        role = Role.WRAP if tag == "p" else Role.PLAIN
        yield replace(state, break_after=level, pause=pause, role=role)


def _as_pinyin(zhuyin: re.Match[str]) -> str:
    """What is no syllable stays as it is written, to be refused under that name."""
    return " ".join(reading or written for written, reading in zhuyin_syllables(zhuyin[0]))


def _break(event: Event, state: Span) -> Span:
    level, pause = _STRENGTHS[_choice(event, "strength", _STRENGTHS, "medium")]
    if "time" in event.attributes:
        pause = seconds(event, "time")
        if "strength" not in event.attributes and pause < _STRENGTHS["medium"][1]:
            level = Break.PHRASE if pause else Break.WORD
    return replace(state, break_after=level, pause=pause)


def _required(event: Event, key: str) -> str:
    if key not in event.attributes:
        event.fail(f"<{event.value}> needs the attribute {key}")
    return event.attributes[key]


def _choice(event: Event, key: str, valid: Collection[str], default: str) -> str:
    value = event.attributes.get(key, default)
    if value not in valid:
        event.fail(f"<{event.value}>: {unknown(key, value, valid)}")
    return value
