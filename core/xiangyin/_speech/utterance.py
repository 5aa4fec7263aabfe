"""The utterance: one sentence, which every stage reads and adds to."""

from dataclasses import dataclass, field
from enum import IntEnum

from xiangyin._errors import log


class Break(IntEnum):
    """The prosodic boundary after a syllable; the values are those of ``#1`` to ``#4``."""

    NONE = 0
    WORD = 1
    PHRASE = 2
    INTONATION = 3
    SENTENCE = 4


@dataclass(frozen=True, slots=True, kw_only=True)
class Style:
    """What markup asks of a stretch of text. The pipeline applies all but ``emphasis`` itself."""

    rate: float = 1.0
    pitch: float = 0.0  # semitones
    pitch_range: float = 1.0  # factor
    volume: float = 0.0  # dB
    emphasis: int = 0  # -1 reduced, 0 none, 1 moderate, 2 strong
    # These two shape, as a whole, each run of syllables that have the same ``scope``.
    duration: float = 0.0  # seconds, in place of the rate
    melody: tuple[tuple[float, float], ...] = ()  # (fraction of the run, semitones to add)
    scope: int = 0


PLAIN = Style()


@dataclass(slots=True)
class Phone:
    """An initial or a final. ``name`` is a key of ``Language.phones``, and safe for HTK."""

    name: str
    duration: float = 0.0  # seconds


@dataclass(slots=True)
class Syllable:
    """One spoken syllable. The fields are grouped by the stage that fills them."""

    # Text. ``char + suffix + punctuation`` over all syllables is the normalized text.
    char: str
    offset: int = 0  # code points into the input; for expanded text, the start of its token
    written: str = ""  # the token as written, on its first syllable only
    suffix: str = ""  # a character fused into this syllable, such as an erhua 儿
    punctuation: str = ""  # unspoken text that follows
    kind: str = "text"  # the kind of its token
    style: Style = PLAIN
    marks: tuple[str, ...] = ()  # bookmarks that stand just before it

    # G2P.
    reading: str = ""  # before conversion and sandhi: pinyin such as "zhu3" in built-in languages
    reading_fixed: bool = False  # given by the user or the normalizer; G2P must keep it
    initial: str = ""
    final: str = ""
    base_tone: int = 0
    erhua: bool = False

    # Looked up in the language once the G2P chain has run; sandhi may change the last two.
    ipa: str = ""
    phones: list[Phone] = field(default_factory=list)  # the final comes last
    tone: int = 0
    contour: str = ""  # Chao digits

    # Prosody.
    tone_fixed: bool = False  # the tone was given as spoken; sandhi must keep it
    break_after: int = Break.NONE
    break_fixed: bool = False  # phrasing must keep ``break_after``
    stress: int = 1  # 0 weak, 1 normal, 2 stressed
    accent: int = 0  # adds 1 if its prosodic word is stressed, and 2 if its phrase is
    stress_fixed: bool = False  # the user gave ``stress`` and ``accent``
    pitch: list[float] = field(default_factory=list)  # see ``pitch_track``
    energy: float = 0.0  # dB from the voice's own level for these phones
    pause: float = 0.0  # seconds of silence that follow
    pause_fixed: float | None = None  # replaces ``pause``, whatever the rate

    start: float = 0.0  # seconds from the start of the whole audio
    notes: list[str] = field(default_factory=list)  # what decided it, for ``--explain``
    # In an English word, this syllable's share of its phonemes: ARPAbet with stress, as "P Y UW1".
    english: str = ""
    native: bool = False  # ``reading`` is one of the language's own syllables, not to be converted
    gain: float = 0.0  # the part of ``energy`` that is markup's volume, and no effort of the voice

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


@dataclass(slots=True)
class Word:
    """A lexical word. It has at least one syllable."""

    syllables: list[Syllable]
    pos: str = "x"

    @property
    def text(self) -> str:
        return "".join(syllable.char + syllable.suffix for syllable in self.syllables)

    @property
    def english(self) -> str:
        """The phonemes of an English word, in ARPAbet with stress digits; else empty."""
        return " ".join(syllable.english for syllable in self.syllables if syllable.english)


@dataclass(slots=True, kw_only=True)
class Unit:
    """A recorded stretch that the unit selector chose for ``count`` syllables from ``first``."""

    first: int  # index into ``Utterance.syllables``
    count: int
    source: str  # names the stretch in its voice; ``Utterance.pins`` takes the same names
    as_recorded: bool = False  # the plan was changed to fit it, so it needs no reshaping
    details: dict[str, object] = field(default_factory=dict)  # JSON values, for people


@dataclass(slots=True, kw_only=True)
class Utterance:
    """A sentence, or as much of it as has one language and voice."""

    text: str  # as written, without markup
    offset: int = 0
    language: str = ""
    voice: str = ""  # set only when markup picks a voice
    kind: str = "d"  # d statement, q question, i command, e exclamation
    opening: str = ""  # unspoken text before the first syllable
    words: list[Word] = field(default_factory=list)
    units: list[Unit] = field(default_factory=list)
    pins: dict[int, str] = field(default_factory=dict)  # the user's units, by syllable index
    end_marks: tuple[str, ...] = ()  # bookmarks after the last syllable
    opens_paragraph: bool = False
    pause_before: float = 0.0  # seconds of leading silence
    start: float = 0.0  # seconds from the start of the whole audio
    timed: bool = False  # durations and pauses were given; prosody steps cannot change them
    done: list[str] = field(default_factory=list)  # steps, or whole chains, not to be run again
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
                    groups[-1].append(Word(word.syllables[first:index], word.pos))
                    first = index
                    if syllable.break_after >= level:
                        groups.append([])
        return [group for group in groups if group]

    def warn(self, message: str) -> None:
        """Tell the user of something skipped or substituted, once a sentence."""
        if message not in self.warnings:
            self.warnings.append(message)
            log.warning(message)
