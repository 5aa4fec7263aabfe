"""Aligns a corpus: trains on a sample of it, then passes over all of it."""

import logging
import random
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import numpy as np

from xiangyin import InputError, Synthesizer, Utterance
from xiangyin.audio import read_audio
from xiangyin.cli import progress
from xiangyin_plugins.toolkit.alignment._graph import Graph, Slot, build_graph
from xiangyin_plugins.toolkit.alignment._guides import make_guides
from xiangyin_plugins.toolkit.alignment._model import SILENCE, Model, number_states
from xiangyin_plugins.toolkit.alignment._script import Readings, analyse, apply_path
from xiangyin_plugins.toolkit.alignment._training import train, without_short_pauses
from xiangyin_plugins.toolkit.alignment._viterbi import best_paths
from xiangyin_plugins.toolkit.corpora import Recording, Workers
from xiangyin_plugins.toolkit.dsp import RATE, STEP, Floats, Ints, levelled, mfcc

log = logging.getLogger("xiangyin")

_TRAINING_FRAMES = 240_000  # 40 minutes, which bounds the memory
_FLAT_START_FRAMES = 200_000  # A smaller corpus starts from the embedded voice.
_LONGEST = 90  # seconds
_BATCH = 64
_SPREADS = 5.0  # A misfit this many robust deviations above the median is doubtful.


@dataclass(slots=True)
class Aligned:
    """The result of aligning one recording. If ``fault`` is set, it has no times."""

    recording: Recording
    utterances: list[Utterance] = field(default_factory=list)  # with the recording's own times
    states: list[Ints] = field(default_factory=list)  # the frames in each state of each phone
    misfit: float = 0.0  # log likelihood a frame that the best states gain over the transcript's
    doubt: str = ""  # why the transcript may be wrong
    fault: str = ""  # why there is no alignment
    misfits: list[float] = field(default_factory=list)  # each syllable's own ``misfit``


@dataclass(slots=True)
class _Item:
    """A recording that is ready to decode."""

    result: Aligned
    slots: list[Slot]
    graph: Graph
    features: Floats


class Aligner:
    """A forced aligner that trains its phone models on the corpus that it aligns.

    Args:
        synthesizer: analyses the transcripts.
        workers: read the recordings.
        flat_start: whether training starts from the corpus alone, instead of from speech by the
            embedded voice. By default only a large corpus does.
    """

    def __init__(
        self, synthesizer: Synthesizer, workers: Workers, flat_start: bool | None = None
    ) -> None:
        self._synthesizer, self._workers, self._flat_start = synthesizer, workers, flat_start
        self._states = number_states(synthesizer.language)
        self._readings = Readings(synthesizer)

    def align(self, recordings: Sequence[Recording]) -> Iterator[Aligned]:
        """Yield a result for each recording, in order. Faults and doubts are also logged."""
        model, known, limit = self._train(recordings)
        fresh = self._prepare([r for r in recordings if r.name not in known])
        items = (known.pop(r.name) if r.name in known else next(fresh) for r in recordings)
        shown = progress(items, "aligning", len(recordings))
        while batch := list(islice(shown, _BATCH)):
            usable = [item for item in batch if not item.result.fault]
            for item, path in zip(usable, self._decode(model, usable), strict=True):
                result = item.result
                result.states = apply_path(result.utterances, item.graph, path, self._readings)
                if result.misfit > limit:
                    result.doubt = f"the sound fits the text badly ({result.misfit:.1f})"
            for result in (item.result for item in batch):
                if result.fault or result.doubt:
                    log.warning("%s: %s", result.recording.place, result.fault or result.doubt)
                yield result

    def _train(self, recordings: Sequence[Recording]) -> tuple[Model, dict[str, _Item], float]:
        """Train on a random sample of the recordings.

        Returns the model, the recordings read so far by name, and the misfit above which a
        recording is doubtful.
        """
        shuffled = random.Random(0).sample(recordings, len(recordings))
        known, frames = {}, 0
        for item in progress(self._prepare(shuffled), "reading a sample"):
            known[item.result.recording.name] = item
            frames += len(item.features)
            if frames > _TRAINING_FRAMES:
                break
        sample = [item for item in known.values() if not item.result.fault]
        if not sample:
            first = known[recordings[0].name].result
            raise InputError(f"no usable recording; {first.recording.place}: {first.fault}")
        guides, language = [], self._synthesizer.language
        flat_start = frames >= _FLAT_START_FRAMES if self._flat_start is None else self._flat_start
        if not flat_start:
            spoken = [(item.result.utterances, item.features) for item in sample]
            guides = make_guides(language, spoken, self._states)
        model = train([i.slots for i in sample], [i.features for i in sample], language, guides)
        self._decode(model, sample)
        misfits = np.array([item.result.misfit for item in sample])
        middle = float(np.median(misfits))
        # 1.48 turns a median deviation into a standard one. The floors are for very even corpora.
        spread = max(1.48 * float(np.median(np.abs(misfits - middle))), 0.12 * middle, 0.2)
        return model, known, middle + _SPREADS * spread

    def _decode(self, model: Model, items: Sequence[_Item]) -> list[Ints]:
        """Return each item's best path, and set its result's misfits."""
        paths = best_paths(model, [i.graph for i in items], [i.features for i in items])
        for item, path in zip(items, paths, strict=True):
            scores, states = model.score(item.features), item.graph.states[path]
            loss = scores.max(1) - scores[np.arange(len(path)), states]
            is_own = ~np.array([slot.is_guest for slot in item.slots])[item.graph.slots[path]]
            spoken = (states[is_own] != SILENCE).sum()
            item.result.misfit = float(loss[is_own].sum() / spoken) if spoken else 0.0
            is_speech, count = states != SILENCE, len(item.slots)
            slots = item.graph.slots[path][is_speech]
            sums, frames = (np.bincount(slots, x, count) for x in (loss[is_speech], None))
            item.result.misfits = (sums / np.maximum(frames, 1)).tolist()
        return [without_short_pauses(i.graph, p) for i, p in zip(items, paths, strict=True)]

    def _prepare(self, recordings: Iterable[Recording]) -> Iterator[_Item]:
        """Yield an item for each recording; one that cannot be used has a fault."""
        recordings = list(recordings)
        heard = self._workers.map(_read_features, (recording.path for recording in recordings))
        for recording, features in zip(recordings, heard, strict=True):
            try:
                if recording.fault or isinstance(features, InputError):
                    raise InputError(recording.fault or str(features))
                yield self._item(recording, features)
            except InputError as error:
                empty = build_graph([], self._states)
                yield _Item(
                    Aligned(recording, fault=str(error)), [], empty, np.zeros(0, np.float32)
                )

    def _item(self, recording: Recording, features: Floats) -> _Item:
        utterances = analyse(recording, self._synthesizer)
        if not utterances:
            raise InputError("the transcript has nothing to say")
        slots = self._readings.slots(utterances)
        graph = build_graph(slots, self._states)
        if len(features) < graph.shortest:
            raise InputError(
                f"{len(features) * STEP:.2f} s is too short for {len(slots)} syllables"
            )
        doubt = next((warning for u in utterances for warning in u.warnings), "")
        return _Item(Aligned(recording, utterances, doubt=doubt), slots, graph, features)


def _read_features(path: Path) -> Floats:
    samples, _ = read_audio(path, RATE)
    if len(samples) > _LONGEST * RATE:
        raise InputError(f"{path}: longer than {_LONGEST} s; split it into sentences")
    if len(samples) < 0.05 * RATE or np.ptp(samples) < 1e-4:
        raise InputError(f"{path}: has no sound")
    return mfcc(levelled(samples))
