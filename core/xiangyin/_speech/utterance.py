"""The utterance: one sentence, which every stage reads and adds to."""

from dataclasses import KW_ONLY, InitVar, dataclass, field
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias, TypeVar

from xiangyin._errors import log
from xiangyin._speech.values import Accent, Break, LexicalStress, Mood, Origin, Stress

# The features "erhua" and "english" were released as fields, and so can still be used as such.
if TYPE_CHECKING:
    _Value = TypeVar("_Value")
    _Alias: TypeAlias = Annotated[_Value, "kept in Syllable.features"]
else:
    _Alias = InitVar
_UNSET: Any = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Style:
    """What markup asks of a stretch of text. The pipeline applies all but ``emphasis`` itself."""

    rate: float = 1.0
    pitch: float = 0.0  #: semitones
    pitch_range: float = 1.0  #: factor
    volume: float = 0.0  #: dB
    emphasis: int = 0  #: -1 reduced, 0 none, 1 moderate, 2 strong
    # These two shape, as a whole, each run of syllables that have the same ``scope``.
    duration: float = 0.0  #: seconds, in place of the rate
    melody: tuple[tuple[float, float], ...] = ()  #: (fraction of the run, semitones to add)
    scope: int = 0


PLAIN = Style()


@dataclass(slots=True)
class Phone:
    """One sound of a syllable. ``name`` is a key of ``Language.phones``, and safe for HTK."""

    name: str
    duration: float = 0.0  #: seconds


@dataclass(slots=True)
class Syllable:
    """One spoken syllable. The fields are grouped by the stage that fills them."""

    # Text. ``char + suffix + punctuation`` over all syllables is the normalized text.
    char: str  #: a character, or its share of a word's letters
    offset: int = 0  #: code points into the input; for expanded text, the start of its token
    written: str = ""  #: the token as written, on its first syllable only
    suffix: str = ""  #: text that was written apart, and is fused into this syllable
    punctuation: str = ""  #: unspoken text that follows
    kind: str = "text"  #: the kind of its token
    style: Style = PLAIN
    marks: tuple[str, ...] = ()  #: bookmarks that stand just before it

    # G2P gives either ``phones``, or an ``initial`` and a ``final`` where the language has those.
    reading: str = ""  #: before conversion and sandhi, in the language's notation
    reading_fixed: bool = False  #: G2P must keep it; ``origin`` says who gave it
    initial: str = ""
    final: str = ""
    base_tone: int = 0  #: 0 is no tone
    erhua: _Alias[bool] = _UNSET

    # Looked up in the language once the G2P chain has run; sandhi may change the last two.
    ipa: str = ""
    phones: list[Phone] = field(default_factory=list)
    tone: int = 0
    contour: str = ""  #: Chao digits

    # Prosody.
    tone_fixed: bool = False  #: the tone was given as spoken; sandhi must keep it
    break_after: int = Break.NONE
    break_fixed: bool = False  #: phrasing must keep ``break_after``
    stress: int = Stress.NORMAL
    accent: int = Accent.NONE
    stress_fixed: bool = False  #: the user gave ``stress`` and ``accent``
    pitch: list[float] = field(default_factory=list)  #: see ``pitch_track``
    energy: float = 0.0  #: dB from the voice's own level for these phones
    pause: float = 0.0  #: seconds of silence that follow
    pause_fixed: float | None = None  #: replaces ``pause``, whatever the rate

    start: float = 0.0  #: seconds from the start of the whole audio
    notes: list[str] = field(default_factory=list)  #: what decided it, for ``--explain``
    english: _Alias[str] = _UNSET
    native: bool = False  #: ``reading`` is one of the language's own syllables, not to be converted
    gain: float = 0.0  #: the part of ``energy`` that is markup's volume, and no effort of the voice

    _: KW_ONLY
    language: str = ""  #: the one that reads it, if that is not the utterance's
    origin: Origin | None = None
    lexical_stress: int = LexicalStress.NONE
    features: dict[str, Any] = field(default_factory=dict)  #: those that plugins declare
    nucleus_size: int = 1  #: in phones, as is the next; both are looked up with ``ipa``
    coda_size: int = 0

    if not TYPE_CHECKING:

        def __post_init__(self, erhua: bool | None, english: str | None) -> None:
            if erhua is not None or english is not None:
                given = {"erhua": erhua, "english": english}
                self.features = self.features | {k: v for k, v in given.items() if v is not None}

    @property
    def onset(self) -> list[Phone]:
        return self.phones[: -self.nucleus_size - self.coda_size]

    @property
    def nucleus(self) -> list[Phone]:
        """The vowels. A final is one phone, and counts as the nucleus with whatever ends it."""
        return self.rime[: self.nucleus_size]

    @property
    def coda(self) -> list[Phone]:
        return self.rime[self.nucleus_size :]

    @property
    def rime(self) -> list[Phone]:
        """The nucleus and the coda, which carry the pitch."""
        return self.phones[-self.nucleus_size - self.coda_size :]

    @property
    def rime_duration(self) -> float:
        return sum(phone.duration for phone in self.rime)

    @property
    def duration(self) -> float:
        """Seconds of speech, without the pause."""
        return sum(phone.duration for phone in self.phones)

    @property
    def end(self) -> float:
        return self.start + self.duration

    def set_break(self, level: int) -> None:
        """Set the boundary that follows, unless the user has fixed it."""
        if not self.break_fixed:
            self.break_after = level


def has_segments(syllable: Syllable) -> bool:
    """Whether it has been read as consonants and vowels, not as an initial and a final."""
    return bool(syllable.phones and not syllable.final)


def _alias(name: str, default: object) -> property:
    return property(
        lambda s: s.features.get(name, default), lambda s, value: s.features.update({name: value})
    )


if not TYPE_CHECKING:
    Syllable.erhua, Syllable.english = _alias("erhua", False), _alias("english", "")


@dataclass(slots=True)
class Word:
    """A lexical word. It has at least one syllable."""

    syllables: list[Syllable]
    pos: str = "x"
    features: dict[str, Any] = field(default_factory=dict, kw_only=True)

    @property
    def text(self) -> str:
        """Syllables that have been read as consonants and vowels keep the spaces between them."""
        *inner, last = self.syllables or [Syllable("")]
        parts = (s.char + s.suffix + s.punctuation * has_segments(s) for s in inner)
        return "".join(parts) + last.char + last.suffix

    @property
    def english(self) -> str:
        """The feature ``english`` of its syllables, joined."""
        return " ".join(syllable.english for syllable in self.syllables if syllable.english)


@dataclass(slots=True, kw_only=True)
class Unit:
    """A recorded stretch that the unit selector chose for ``count`` syllables from ``first``."""

    first: int  #: index into ``Utterance.syllables``
    count: int
    source: str  #: names the stretch in its voice; ``Utterance.pins`` takes the same names
    as_recorded: bool = False  #: the plan was changed to fit it, so it needs no reshaping
    details: dict[str, object] = field(default_factory=dict)  #: JSON values, for people


@dataclass(slots=True, kw_only=True)
class Utterance:
    """A sentence, or as much of it as has one voice."""

    text: str  #: as written, without markup
    offset: int = 0
    language: str = ""
    voice: str = ""  #: set only when markup picks a voice
    kind: str = Mood.STATEMENT
    opening: str = ""  #: unspoken text before the first syllable
    words: list[Word] = field(default_factory=list)
    units: list[Unit] = field(default_factory=list)
    pins: dict[int, str] = field(default_factory=dict)  #: the user's units, by syllable index
    end_marks: tuple[str, ...] = ()  #: bookmarks after the last syllable
    opens_paragraph: bool = False
    pause_before: float = 0.0  #: seconds of leading silence
    start: float = 0.0  #: seconds from the start of the whole audio
    timed: bool = False  #: durations and pauses were given; prosody steps cannot change them
    done: list[str] = field(default_factory=list)  #: steps, or whole chains, not to be run again
    warnings: list[str] = field(default_factory=list)

    @property
    def syllables(self) -> list[Syllable]:
        """A new list of every word's syllables."""
        return [syllable for word in self.words for syllable in word.syllables]

    @property
    def normalized(self) -> str:
        return self.opening + "".join(s.char + s.suffix + s.punctuation for s in self.syllables)

    @property
    def prosody(self) -> str:
        """``normalized`` with ``#1`` to ``#4`` after the syllables."""
        return self.opening + "".join(
            s.char + s.suffix + (f"#{s.break_after:d}" if s.break_after else "") + s.punctuation
            for s in self.syllables
        )

    @property
    def duration(self) -> float:
        """Seconds of audio, silences included."""
        return self.pause_before + sum(s.duration + s.pause for s in self.syllables)

    def groups(self, level: int) -> list[list[Word]]:
        """Group the words into prosodic words, phrases or intonation phrases, by ``Break`` level.

        A word with a boundary inside it counts as two, so that the layers always nest.
        """
        groups: list[list[Word]] = [[]]
        for word in self.words:
            first = 0
            for index, syllable in enumerate(word.syllables, 1):
                if syllable.break_after or index == len(word.syllables):
                    part = word.syllables[first:index]
                    groups[-1].append(Word(part, word.pos, features=word.features))
                    first = index
                    if syllable.break_after >= level:
                        groups.append([])
        return [group for group in groups if group]

    def warn(self, message: str) -> None:
        """Tell the user of something skipped or substituted, once a sentence."""
        if message not in self.warnings:
            self.warnings.append(message)
            log.warning(message)
