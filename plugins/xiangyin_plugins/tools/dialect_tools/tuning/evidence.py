"""Aligns a corpus, and measures each of its syllables."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xiangyin import Break, InputError, Syllable, Synthesizer, Utterance
from xiangyin.cli import progress
from xiangyin_plugins.toolkit.alignment import Aligned, timed_recordings
from xiangyin_plugins.toolkit.corpora import Recording, Workers
from xiangyin_plugins.toolkit.phonology import PITCH_POINTS, is_mixed
from xiangyin_plugins.tools.dialect_tools.tuning import transcription
from xiangyin_plugins.tools.dialect_tools.tuning.pitch import (
    Numbers,
    Span,
    Track,
    find_high_voice,
    find_span,
    measure_syllable,
    read_track,
)

_MOST_CHARACTERS = 8000  # of text: about 40 minutes, beyond which more changes nothing
_PHRASE_PAUSE, _CLAUSE_PAUSE = 0.2, 0.35  # seconds; a shorter one may be a stop's closure
_LEAST_HEARD = 0.3  # of a rime, for it to count


class LeftOut(NamedTuple):
    recording: Recording
    code: str  # "unusable", "mismatch", "other-language" or "no-pitch"
    detail: str = ""


class Token(NamedTuple):
    """One syllable that was said."""

    syllable: Syllable  # as the language plans it, given the speaker's pauses
    word: str
    place: int  # in the word, from 0
    ends_word: bool
    take: int  # an index into ``Evidence.recordings``
    start: float  # seconds into the recording
    duration: float
    rime_duration: float
    misfit: float  # how unlike its phones it sounds; 0 if a TextGrid timed it


@dataclass(slots=True)
class Evidence:
    """What a speaker said. The arrays have a row for each token."""

    recordings: list[Recording] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    utterances: list[Utterance] = field(default_factory=list)
    tokens: list[Token] = field(default_factory=list)
    pitch: Numbers = field(default_factory=lambda: np.zeros((0, PITCH_POINTS)))
    weight: Numbers = field(default_factory=lambda: np.zeros((0, PITCH_POINTS)))
    creaky: int = 0  # syllables
    voices: list[Span] = field(default_factory=list)
    differences: list[transcription.Difference] = field(default_factory=list)


def gather_evidence(
    recordings: Sequence[Recording],
    synthesizer: Synthesizer,
    workers: Workers,
    textgrids: Path | None = None,
) -> Evidence:
    """Align the recordings, or a sample of very many, and measure those that fit their text."""
    evidence, recordings = Evidence(), _sample(recordings)
    given = {recording.name: recording for recording in recordings}
    toneless = [transcription.without_contours(recording) for recording in recordings]
    aligned = []
    for result in timed_recordings(toneless, synthesizer, workers, textgrids):
        result.recording = given[result.recording.name]
        if reason := _find_reason(result, synthesizer):
            evidence.left_out.append(reason)
        else:
            aligned.append(result)
    transcription.apply_contours(aligned)
    pitch, weight = [], []
    for result, track, span in _track(aligned, workers, evidence):
        said = [s for utterance in result.utterances for s in utterance.syllables]
        points = [measure_syllable(s, track, span) for s in said]
        heard = [
            p.weight * (p.weight.mean() >= _LEAST_HEARD and s.kind != "latin" and s.tone > 0)
            for p, s in zip(points, said, strict=True)
        ]
        if not np.any(heard):
            evidence.left_out.append(LeftOut(result.recording, "no-pitch"))
            continue
        evidence.differences += transcription.find_differences(result, synthesizer)
        _add_tokens(evidence, result, synthesizer)
        pitch += [p.pitch for p in points]
        weight += heard
        evidence.creaky += sum(p.is_creaky for p in points)
    if not pitch:
        first = evidence.left_out[0]
        cause = first.detail or first.code.replace("-", " ")
        raise InputError(f"no usable recording; {first.recording.place}: {cause}")
    evidence.pitch, evidence.weight = np.array(pitch), np.array(weight)
    return evidence


def _sample(recordings: Sequence[Recording]) -> list[Recording]:
    """The recordings in their order, or as many as are needed from all over the corpus."""
    order = random.Random(0).sample(range(len(recordings)), len(recordings))
    transcripts = (recordings[index].transcript for index in order)
    sizes = np.cumsum([len(t.readings or t.text) + 2 for t in transcripts])
    return [recordings[index] for index in sorted(order[: (sizes <= _MOST_CHARACTERS).sum() + 1])]


def _find_reason(result: Aligned, synthesizer: Synthesizer) -> LeftOut | None:
    """Why a recording is of no use. One character that cannot be read leaves the others usable."""
    if result.fault:
        return LeftOut(result.recording, "unusable", result.fault)
    if result.doubt and not any(result.doubt in u.warnings for u in result.utterances):
        return LeftOut(result.recording, "mismatch", result.doubt)
    if any(is_mixed(utterance, synthesizer.language) for utterance in result.utterances):
        return LeftOut(result.recording, "other-language")
    return None


def _track(
    aligned: Sequence[Aligned], workers: Workers, evidence: Evidence
) -> Iterable[tuple[Aligned, Track, Span]]:
    """Track each recording twice: to find whose voice it is, and then within that voice."""

    def run(results: Sequence[Aligned], centre: float, label: str) -> list[Track]:
        found = workers.map(read_track, [(result.recording.path, centre) for result in results])
        tracks = []
        for track in progress(found, label, len(results)):
            if isinstance(track, InputError):  # It was read a moment ago.
                raise track
            tracks.append(track)
        return tracks

    rough = run(aligned, 0, "finding the voice")
    names: Sequence[object] = [result.recording.speaker for result in aligned]
    if len(Counter(names)) == 1:
        sizes = [sum(len(u.syllables) for u in result.utterances) for result in aligned]
        names = find_high_voice(rough, sizes)
    by_voice = defaultdict(list)
    for index, name in enumerate(names):
        by_voice[name].append(index)
    for indexes in sorted(by_voice.values(), key=len, reverse=True):
        results = [aligned[index] for index in indexes]
        first = find_span([rough[index] for index in indexes])
        tracks = run(results, first.centre, "tracking pitch") if first else []
        if span := first and find_span(tracks):
            evidence.voices.append(span)
            yield from ((r, track, span) for r, track in zip(results, tracks, strict=True))
        else:
            evidence.left_out += [LeftOut(result.recording, "no-pitch") for result in results]


def _add_tokens(evidence: Evidence, result: Aligned, synthesizer: Synthesizer) -> None:
    take = len(evidence.recordings)
    evidence.recordings.append(result.recording)
    misfits = iter(result.misfits)
    for said in result.utterances:
        planned = _replan(said, synthesizer)
        evidence.utterances.append(planned)
        places = [(word, n) for word in planned.words for n in range(len(word.syllables))]
        for s, (word, n) in zip(said.syllables, places, strict=True):
            measures = s.start, s.duration, s.rime_duration, next(misfits, 0.0)
            is_last = n == len(word.syllables) - 1
            evidence.tokens.append(Token(word.syllables[n], word.text, n, is_last, take, *measures))


def _replan(said: Utterance, synthesizer: Synthesizer) -> Utterance:
    """Run the prosody again, with a break wherever the speaker paused: sandhi stops there."""
    steps = [step.step for step in synthesizer.language.stages["prosody"]]
    for s in said.syllables:
        if s.pause >= _PHRASE_PAUSE and s.break_after < Break.INTONATION:
            s.break_after = Break.INTONATION if s.pause >= _CLAUSE_PAUSE else Break.PHRASE
            s.break_fixed = True
        s.tone, s.contour = s.tone if s.tone_fixed else s.base_tone, ""
    draft = replace(said, timed=False, done=["g2p"])
    return synthesizer.analyze([draft], until=steps[-1]).utterances[0]
