"""``Synthesizer``, the entry point of the Python API."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import cast

from xiangyin._errors import InputError, unknown
from xiangyin._files.documents import is_packed, open_document
from xiangyin._files.filetypes import looks_like_ssml
from xiangyin._files.terms import Terms, commercial_by_environment
from xiangyin._language.model import Language, Step
from xiangyin._limits import MAX_PAUSE_SECONDS, MAX_SPEAK_SECONDS
from xiangyin._plugins.registry import installed, registry_of, with_plugins
from xiangyin._speech.dump import join_sentences
from xiangyin._speech.results import Analysis, Speech
from xiangyin._speech.stages import Exporter, Layout, Span
from xiangyin._speech.utterance import Utterance
from xiangyin._synthesis.analyser import Analyser
from xiangyin._synthesis.flow import PARAGRAPH_PAUSE, Flow
from xiangyin._synthesis.input import Opened, Text, read_items
from xiangyin._synthesis.licensing import model_terms
from xiangyin._synthesis.making import make_step
from xiangyin._synthesis.speakers import Choices, Speakers

_DEFAULT_LAYOUT = Step("layout", "prose")
_LINE_ENDS = ("auto", "join", "keep")
_RANGES = {
    "rate": (0.25, 4),
    "pitch": (-24, 24),
    "volume": (0, 4),
    "sample_rate": (8000, 192_000),
    "paragraph_pause": (0, MAX_PAUSE_SECONDS),
}


def languages(beside: Language | None = None) -> list[str]:
    """The installed languages' names. ``beside`` adds the plugins of that one's synthesizer.

    >>> "lanzhou" in languages()
    True
    """
    return sorted(registry_of(beside).entries["language"])


class Synthesizer:
    """Speaks, analyses and labels text in one language. One may serve several threads at once.

    Args:
        language: an installed language's name, or the path of a language file.
        voice: an installed voice's name, or a voice folder.
        backend: in place of the language's backend.
        use: stages to swap, such as ``{"phrasing": "tbl"}``.
        lexicon: one or more lexicon files.
        strict_lexicon: refuse an entry that the language cannot say; else skip it with a warning.
        encoding: of the lexicons and of other text files, if it cannot be detected.
        rate: 1 is normal and 2 twice as fast.
        pitch: semitones up or down.
        volume: a factor on the amplitude.
        sample_rate: of the output; by default the voice's own.
        pins: recorded units to use, by the index in the whole text of their first syllable.
        line_ends: ``auto`` joins hard-wrapped prose, ``join`` all lines, and ``keep`` none.
        paragraph_pause: seconds of silence between paragraphs; by default 0.7 at the normal rate.
        code: whether to read code blocks, which are otherwise skipped with a note.
        commercial: use nothing learned from non-commercial data, as ``XIANGYIN_COMMERCIAL=1`` does.
        plugins: objects or modules with hooks, in addition to the installed plugins.

    Raises:
        InputError: for a mistake in these, as the methods do for one in a text.

    >>> Synthesizer("english", rate=1.1).speak("Good morning.").save("out.wav")
    """

    def __init__(
        self,
        language: str | Path = "mandarin",
        *,
        voice: str | Path | None = None,
        backend: str | None = None,
        use: Mapping[str, str] | None = None,
        lexicon: str | Path | Sequence[str | Path] = (),
        strict_lexicon: bool = True,
        encoding: str | None = None,
        rate: float = 1.0,
        pitch: float = 0.0,
        volume: float = 1.0,
        sample_rate: int | None = None,
        pins: Mapping[int, str] | None = None,
        line_ends: str = "auto",
        paragraph_pause: float | None = None,
        code: bool = False,
        commercial: bool = False,
        plugins: Iterable[object] = (),
    ) -> None:
        self._pins = dict(pins or {})
        self._controls = _checked(rate=rate, pitch=pitch, volume=volume, sample_rate=sample_rate)
        self._controls |= _checked(paragraph_pause=paragraph_pause)
        self._line_ends, self._code = _check_line_ends(line_ends), code
        self._encoding = encoding
        extra = list(plugins)
        choices = Choices(
            voice=voice,
            use={**(use or {}), **({"backend": backend} if backend else {})},
            lexicons=[lexicon] if isinstance(lexicon, str | Path) else list(lexicon),
            strict_lexicon=strict_lexicon,
            encoding=encoding,
            commercial=commercial or commercial_by_environment(),
        )
        self._registry = with_plugins(extra) if extra else installed()
        self._speakers = Speakers(language, choices, self._registry)
        self._main = self._speakers.main
        step = next(iter(self.language.stages["layout"]), _DEFAULT_LAYOUT)
        self._layout: Layout = make_step(self.language, "layout", step)

    @property
    def language(self) -> Language:
        """The language, with this synthesizer's choices of stages and voice."""
        return self._main.language

    @property
    def sample_rate(self) -> int:
        """Of the audio, in Hz."""
        return int(self._controls.get("sample_rate") or self._speakers.sound().backend.sample_rate)

    @property
    def base_pitch(self) -> float:
        """The voice's middle pitch in Hz, from which planned pitch counts its semitones."""
        return self._speakers.sound().backend.base_pitch

    @property
    def terms(self) -> dict[str, Terms]:
        """The terms of the models behind the language's stages, by step."""
        return model_terms(self.language, self._registry)

    def adjusted(
        self,
        *,
        rate: float | None = None,
        pitch: float | None = None,
        volume: float | None = None,
        sample_rate: int | None = None,
        pins: Mapping[int, str] | None = None,
        line_ends: str | None = None,
        paragraph_pause: float | None = None,
        code: bool | None = None,
    ) -> Synthesizer:
        """A synthesizer with other controls that shares this one's loaded models.

        >>> english = Synthesizer("english")
        >>> english.adjusted(rate=2).speak("Hello.").duration < english.speak("Hello.").duration
        True
        """
        other = copy.copy(self)
        changes = _checked(rate=rate, pitch=pitch, volume=volume, sample_rate=sample_rate)
        other._controls = self._controls | changes | _checked(paragraph_pause=paragraph_pause)
        other._line_ends = _check_line_ends(line_ends or self._line_ends)
        other._code = self._code if code is None else code
        other._pins = self._pins if pins is None else dict(pins)
        return other

    def speak(self, text: Text, *, format: str = "") -> Speech:
        """The whole audio, with its timings.

        ``format`` names a reader, such as ``ssml``. By default a ``Path`` is read by its suffix,
        a text that begins with ``<speak`` as SSML, and anything else as plain text.

        >>> speech = Synthesizer("english", sample_rate=16_000).speak("Hello. Come in.")
        >>> speech.sample_rate, speech.samples.dtype.name, len(speech.utterances)
        (16000, 'float32', 2)
        """
        import numpy as np

        chunks = []
        for chunk in self.stream(text, format=format):
            if any(u.start + u.duration > MAX_SPEAK_SECONDS for u in chunk.utterances):
                raise InputError(f"over {MAX_SPEAK_SECONDS // 60} minutes of audio; use stream()")
            chunks.append(chunk)
        utterances = [utterance for chunk in chunks for utterance in chunk.utterances]
        return Speech(np.concatenate([c.samples for c in chunks]), self.sample_rate, utterances)

    def stream(self, text: Text, *, format: str = "") -> Iterator[Speech]:
        """The audio of ``speak`` in chunks, each made when it is asked for, in flat memory.

        >>> english = Synthesizer("english")
        >>> chunks = english.stream("Hello. Come in.")
        >>> sum(len(c.samples) for c in chunks) == len(english.speak("Hello. Come in.").samples)
        True
        """
        from xiangyin._synthesis.render import Renderer

        rate = self.sample_rate
        renderer = Renderer(rate, self._controls["volume"])
        for utterance in self._analysed(text, format, None, needs_speech=True):
            beginning = [utterance]
            for samples in renderer.render(utterance, self._speakers.sound(utterance)):
                yield Speech(samples, rate, beginning)
                beginning = []
        renderer.finish()

    def analyze(self, text: Text, *, format: str = "", until: str | None = None) -> Analysis:
        """Run every stage but the backend, or stop after the step ``until``.

        >>> Synthesizer("english").analyze("It costs $5.").normalized
        'It costs five dollars.'
        >>> [(s.reading, s.tone) for s in Synthesizer().analyze("ni3 hao3").syllables]
        [('ni3', 2), ('hao3', 3)]
        """
        text, format = self._opened(text, format)
        utterances = list(self.utterances(text, format=format, until=until))
        if isinstance(text, str) and format != "json":
            return Analysis(text, utterances)
        return Analysis(join_sentences(utterances, "text"), utterances)

    def utterances(
        self, text: Text, *, format: str = "", until: str | None = None
    ) -> Iterator[Utterance]:
        """The utterances of ``analyze``, one at a time."""
        if until is not None and until not in self._main.steps:
            raise InputError(unknown("step", until, self._main.steps))
        yield from self._analysed(text, format, until, needs_speech=False)

    def read(self, text: Text, *, format: str = "") -> Iterator[Span]:
        """The spans that a reader finds in a text. Any run of them can be spoken as a text.

        >>> spans = Synthesizer("english").read("<p>Hello <b>there</b></p>", format="html")
        >>> "".join(span.text for span in spans).strip()
        'Hello there'
        """
        for item in self._items(*self._opened(text, format)):
            if isinstance(item, Utterance):
                raise InputError("this is analysed speech, not text that can be taken apart")
            yield item

    def export(
        self, exporter: str, text: Text, *, format: str = "", **options: object
    ) -> Iterator[str]:
        """The pieces of the file that the named exporter writes for the audio of ``speak``.

        >>> subtitles = "".join(Synthesizer("english").export("srt", "Hello."))
        >>> subtitles.splitlines()[2]
        'Hello.'
        """
        utterances = self._analysed(text, format, None, needs_speech=True)
        return self.exporter(exporter, **options).export(utterances)

    def exporter(self, name: str, **options: object) -> Exporter:
        """The named exporter, for utterances that already have their times."""
        return cast(Exporter, make_step(self.language, "exporter", Step("", name, options)))

    def labels(
        self,
        text: Text,
        *,
        format: str = "",
        mono: bool = False,
        times: bool = True,
        tones: bool = False,
    ) -> str:
        """HTS labels, timed like the audio of ``speak``. ``tones`` adds those to mono ones.

        >>> Synthesizer().labels("ni3 hao3", mono=True, times=False).split()
        ['sil', 'n', 'i', 'h', 'ao', 'sil']
        """
        return "".join(self.export("hts", text, format=format, mono=mono, times=times, tones=tones))

    def phonemes(
        self, text: Text, *, format: str = "", form: str = "text", tone_numbers: bool = False
    ) -> str:
        """A line of phones, tones and breaks for each sentence: as ``text``, ``ipa`` or ``ids``.

        >>> Synthesizer().phonemes("ni3 hao3").strip()
        'n i35 h ao214 #4'
        """
        pieces = self.export("phonemes", text, format=format, form=form, tone_numbers=tone_numbers)
        return "".join(pieces)

    def _opened(self, text: Text, format: str) -> tuple[Opened, str]:
        """A file as its text, and the name of the reader."""
        if isinstance(text, Path | bytes):
            name = str(text) if isinstance(text, Path) else "the document"
            return open_document(text, name, format, self._encoding, self._registry)
        return text, format or (
            "ssml" if isinstance(text, str) and looks_like_ssml(text) else "text"
        )

    def _items(self, text: Opened, format: str) -> Iterator[Span | Utterance]:
        reader = make_step(self.language, "reader", Step("", format))
        return read_items(text, format, reader, self._layout)

    def _analysed(
        self, text: Text, format: str, until: str | None, needs_speech: bool
    ) -> Iterator[Utterance]:
        text, format = self._opened(text, format)
        rate, pitch = self._controls["rate"], self._controls["pitch"]
        flow = Flow(self._pins, self._controls.get("paragraph_pause", PARAGRAPH_PAUSE / rate))
        items = self._items(text, format)
        if isinstance(text, str) and not is_packed(format, self._registry):
            flow.omissions.source = text
        analyser = Analyser(
            self._speakers, self._layout, self._line_ends, self._code, flow, rate, pitch, until
        )
        # Lines may be arriving as they are typed, so only a whole text is read ahead.
        yield from analyser.run(items, is_whole=isinstance(text, str | list))
        flow.finish(needs_speech)


def _check_line_ends(choice: str) -> str:
    if choice not in _LINE_ENDS:
        raise InputError(unknown("choice of line ends", choice, _LINE_ENDS))
    return choice


def _checked(**controls: float | None) -> dict[str, float]:
    """The controls that are given, each within its range."""
    given = {name: value for name, value in controls.items() if value is not None}
    for name, value in given.items():
        low, high = _RANGES[name]
        if not low <= value <= high:
            raise InputError(f"{name.replace('_', ' ')} must be from {low} to {high}, not {value}")
    return given
