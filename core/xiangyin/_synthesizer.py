"""The way in from Python."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import cast

from xiangyin import _registry
from xiangyin._ahead import ahead
from xiangyin._controls import apply_controls
from xiangyin._errors import InputError, unknown
from xiangyin._flow import Flow
from xiangyin._language.model import Language, Step
from xiangyin._limits import MAX_SPEAK_SECONDS, check_size
from xiangyin._pipeline import Skipped
from xiangyin._pipelines import Choices, Pipelines
from xiangyin._results import Analysis, Speech
from xiangyin._stages import Exporter, Reader, Span
from xiangyin._text.sentences import split_sentences
from xiangyin._timing import place
from xiangyin._utterance import Utterance

Text = str | Analysis | Iterable[str] | Iterable[Utterance]
"""A text, its lines as they come, or utterances to take up where their analysis stopped."""

_AHEAD = 16  # sentences
_RANGES = {"rate": (0.25, 4), "pitch": (-24, 24), "volume": (0, 4), "sample_rate": (8000, 192_000)}


def languages() -> list[str]:
    """The names of the installed languages."""
    return sorted(_registry.installed().entries["language"])


class Synthesizer:
    """Speaks, analyses and labels text in one language. One may serve several threads at once.

    Args:
        language: an installed language's name, or the path of a language file.
        voice: an installed voice's name, or a voice folder.
        backend: in place of the language's backend.
        use: stages to swap, such as ``{"phrasing": "tbl"}``.
        lexicon: one or more lexicon files; ``encoding`` is theirs, if it cannot be detected.
        rate: 1 is normal and 2 twice as fast.
        pitch: semitones up or down.
        volume: a factor on the amplitude.
        sample_rate: of the output; by default the voice's own.
        pins: recorded units to use, by the index in the whole text of their first syllable.
        plugins: objects or modules with hooks, in addition to the installed plugins.
    """

    def __init__(
        self,
        language: str | Path = "mandarin",
        *,
        voice: str | Path | None = None,
        backend: str | None = None,
        use: Mapping[str, str] | None = None,
        lexicon: str | Path | Sequence[str | Path] = (),
        encoding: str | None = None,
        rate: float = 1.0,
        pitch: float = 0.0,
        volume: float = 1.0,
        sample_rate: int | None = None,
        pins: Mapping[int, str] | None = None,
        plugins: Iterable[object] = (),
    ) -> None:
        self._pins = dict(pins or {})
        self._controls = _checked(rate=rate, pitch=pitch, volume=volume, sample_rate=sample_rate)
        extra = list(plugins)
        choices = Choices(
            voice=voice,
            use={**(use or {}), **({"backend": backend} if backend else {})},
            lexicons=[lexicon] if isinstance(lexicon, str | Path) else list(lexicon),
            encoding=encoding,
        )
        registry = _registry.load(extra) if extra else _registry.installed()
        self._pipelines = Pipelines(language, choices, registry)
        self._main = self._pipelines.main

    @property
    def language(self) -> Language:
        """The language, with this synthesizer's choices of stages and voice."""
        return self._main.language

    @property
    def sample_rate(self) -> int:
        return int(self._controls.get("sample_rate") or self._main.backend.sample_rate)

    @property
    def base_pitch(self) -> float:
        """The voice's middle pitch in Hz, from which planned pitch counts its semitones."""
        return self._main.backend.base_pitch

    def adjusted(
        self,
        *,
        rate: float | None = None,
        pitch: float | None = None,
        volume: float | None = None,
        sample_rate: int | None = None,
        pins: Mapping[int, str] | None = None,
    ) -> Synthesizer:
        """A synthesizer with other controls that shares this one's loaded models."""
        other = copy.copy(self)
        changes = _checked(rate=rate, pitch=pitch, volume=volume, sample_rate=sample_rate)
        other._controls = self._controls | changes
        other._pins = self._pins if pins is None else dict(pins)
        return other

    def speak(self, text: Text, *, format: str = "text") -> Speech:
        """The whole audio, with its timings. ``format`` names a reader, such as ``ssml``."""
        import numpy as np

        chunks = []
        for chunk in self.stream(text, format=format):
            if any(u.start + u.duration > MAX_SPEAK_SECONDS for u in chunk.utterances):
                raise InputError(f"over {MAX_SPEAK_SECONDS // 60} minutes of audio; use stream()")
            chunks.append(chunk)
        utterances = [utterance for chunk in chunks for utterance in chunk.utterances]
        return Speech(np.concatenate([c.samples for c in chunks]), self.sample_rate, utterances)

    def stream(self, text: Text, *, format: str = "text") -> Iterator[Speech]:
        """The audio of ``speak`` in chunks, each made when it is asked for."""
        from xiangyin._render import render

        rate = self.sample_rate
        for utterance in self._spoken(text, format):
            backend = self._pipelines.get(utterance.language, utterance.voice).backend
            beginning = [utterance]
            for samples in render(utterance, backend, rate, self._controls["volume"]):
                yield Speech(samples, rate, beginning)
                beginning = []

    def analyze(self, text: Text, *, format: str = "text", until: str | None = None) -> Analysis:
        """Everything short of the sound, or only as far as the step ``until``."""
        utterances = list(self.utterances(text, format=format, until=until))
        whole = text if isinstance(text, str) and format != "json" else None
        return Analysis("".join(u.text for u in utterances) if whole is None else whole, utterances)

    def utterances(
        self, text: Text, *, format: str = "text", until: str | None = None
    ) -> Iterator[Utterance]:
        """The utterances of ``analyze``, one at a time."""
        if until is not None and until not in self._main.steps:
            raise InputError(unknown("step", until, self._main.steps))
        flow = Flow(self._pins)
        yield from self._analysed(text, format, until, flow)
        flow.finish()

    def export(
        self, exporter: str, text: Text, *, format: str = "text", **options: object
    ) -> Iterator[str]:
        """The pieces of the file that the named exporter writes for the audio of ``speak``."""
        return self.exporter(exporter, **options).export(self._spoken(text, format))

    def exporter(self, name: str, **options: object) -> Exporter:
        """The named exporter, for utterances that already have their times."""
        return cast(Exporter, self._main.make("exporter", Step("", name, options)))

    def labels(
        self, text: Text, *, format: str = "text", mono: bool = False, times: bool = True
    ) -> str:
        """HTS full-context or mono labels, timed like the audio of ``speak``."""
        return "".join(self.export("hts", text, format=format, mono=mono, times=times))

    def _spoken(self, text: Text, format: str) -> Iterator[Utterance]:
        flow = Flow(self._pins)
        yield from self._analysed(text, format, None, flow)
        if not flow.said:
            raise InputError(f"nothing to say: {flow.take_skipped() or 'the text has no words'}")
        flow.finish()

    def _analysed(
        self, text: Text, format: str, until: str | None, flow: Flow
    ) -> Iterator[Utterance]:
        # Lines may be arriving as they are typed, so only a whole text is read ahead.
        most = _AHEAD if isinstance(text, str) else 1
        begun = ahead(self._begun(text, format), most)
        predicted = ahead((self._predicted(*one, until) for one in begun), most)
        return ahead(self._placed(predicted, until is None, flow), most)

    def _predicted(
        self, utterance: Utterance, skipped: Skipped, until: str | None
    ) -> tuple[Utterance, Skipped]:
        pipeline = self._pipelines.get(utterance.language, utterance.voice)
        utterance.language = pipeline.language.name
        return utterance, skipped + pipeline.run(utterance, until)

    def _placed(
        self, predicted: Iterable[tuple[Utterance, Skipped]], timed: bool, flow: Flow
    ) -> Iterator[Utterance]:
        """Those that have something to say; if ``timed``, with their units and times."""
        for utterance, skipped in predicted:
            if not flow.admit(utterance, skipped):
                continue
            if timed:
                pipeline = self._pipelines.get(utterance.language, utterance.voice)
                apply_controls(utterance, self._controls["rate"], self._controls["pitch"])
                utterance.units = []
                if selector := pipeline.selector:
                    place(utterance, flow.clock)
                    selector.select(utterance)
                elif utterance.pins:
                    backend = pipeline.language.backend
                    raise InputError(f"the backend {backend!r} has no units to pin")
                flow.advance(utterance)
            yield utterance

    def _begun(self, text: Text, format: str) -> Iterator[tuple[Utterance, Skipped]]:
        """Utterances that have their words, each with what its normalizer skipped."""
        reader: Reader = self._main.make("reader", Step("", format))
        offset = 0
        items = text.utterances if isinstance(text, Analysis) else text
        for item in [items] if isinstance(items, str) else items:
            if isinstance(item, Utterance):
                yield copy.deepcopy(item), []
                continue
            if not isinstance(item, str):
                raise TypeError(f"expected text or utterances, not {type(item).__name__}")
            check_size(item)
            yield from self._read(reader, item, offset)
            offset += len(item)

    def _read(self, reader: Reader, text: str, offset: int) -> Iterator[tuple[Utterance, Skipped]]:
        items = iter(reader.read(text))
        first = next(items, None)
        if isinstance(first, Utterance):
            yield from ((cast(Utterance, item), []) for item in chain([first], items))
        elif first:
            spans = cast(Iterator[Span], chain([first], items))
            if offset:
                spans = (replace(span, offset=span.offset + offset) for span in spans)
            for sentence in split_sentences(spans):
                yield self._pipelines.get(*sentence.speaker).begin(sentence)


def _checked(**controls: float | None) -> dict[str, float]:
    """The controls that are given, each within its range."""
    given = {name: value for name, value in controls.items() if value is not None}
    for name, value in given.items():
        low, high = _RANGES[name]
        if not low <= value <= high:
            raise InputError(f"{name.replace('_', ' ')} must be from {low} to {high}, not {value}")
    return given
