"""The speakers of one network, and the mixture of their windows that a step learns from."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xiangyin_plugins.sound.parametric.training.dataset import Dataset
from xiangyin_plugins.sound.parametric.training.examples import Examples, Frames, running_phases
from xiangyin_plugins.sound.parametric.training.likeness import SAME, fit_likeness
from xiangyin_plugins.toolkit.dsp import Floats, Ints

_MAIN = 0.6  # the first voice's share of the windows that any voice could say


class Batch(NamedTuple):
    """Windows, each taken from one speaker's recordings, and to be said by one."""

    frames: Frames
    sources: Ints
    speakers: Ints


class Speakers:
    """Draws batches. Speakers are known by their numbers, and the ``voices`` come first.

    A voice is a speaker who is to speak every language in the end. A lender only teaches sounds.
    """

    def __init__(self, voices: Sequence[Dataset], lenders: Sequence[Dataset]) -> None:
        datasets = [*voices, *lenders]
        self.voices = len(voices)
        self.examples = [Examples(each, n >= len(voices)) for n, each in enumerate(datasets)]
        self.likenesses = [SAME, *(fit_likeness(e, self.examples[0]) for e in self.examples[1:])]
        self._languages = np.array([dataset.language.name for dataset in datasets])
        # Each language is heard as often as any other, and a speaker by the root of their time.
        shares = np.sqrt([len(dataset.frames) for dataset in datasets])
        totals = Counter[str]()
        for language, share in zip(self._languages, shares, strict=True):
            totals[language] += share
        self._shares = shares / [totals[language] for language in self._languages]

    def __len__(self) -> int:
        return len(self.examples)

    def recorded(
        self, count: int, others: int, random: np.random.Generator
    ) -> tuple[Batch, Floats]:
        """Windows as recorded, with their samples.

        Another voice and a lender each give ``others`` of them, where there is one.
        """
        numbers = np.arange(len(self))
        groups = numbers[1 : self.voices], numbers[self.voices :]
        counts = {self._choose(group, random): others for group in groups if len(group)}
        counts[0] = count - sum(counts.values())
        drawn = {number: self.examples[number].recorded(n, random) for number, n in counts.items()}
        batch = join([_batch(frames, number, number) for number, (frames, _) in drawn.items()])
        return batch, np.concatenate([samples for _, samples in drawn.values()])

    def distorted(self, count: int, random: np.random.Generator) -> Batch:
        """Distorted windows of the first voice's own."""
        return _batch(self.examples[0].distorted(count, random), 0, 0)

    def lent(self, count: int, random: np.random.Generator) -> Batch:
        """Distorted windows of any other speaker, to be said by that speaker or by a voice."""
        source = self._other(0, random)
        speaker = source if random.random() < 0.5 else self._voice(random)
        return _batch(self.examples[source].distorted(count, random), source, speaker)

    def crossed(self, count: int, voice: int, random: np.random.Generator) -> Batch:
        """Windows of another speaker, for a voice to say at its own pitch."""
        source = self._other(voice, random)
        return self._transpose(self.examples[source].flowing(count, random), source, voice)

    def invented(self, count: int, random: np.random.Generator) -> Batch:
        return self._transpose(self.examples[0].invented(count, random), 0, self._voice(random))

    def _transpose(self, frames: Frames, source: int, voice: int) -> Batch:
        if source != voice:
            ratio = self.examples[voice].base_pitch / self.examples[source].base_pitch
            cycles = frames.cycles * np.float32(ratio)
            frames = frames._replace(phases=running_phases(cycles), cycles=cycles)
        return _batch(frames, source, voice)

    def _voice(self, random: np.random.Generator) -> int:
        is_main = self.voices == 1 or random.random() < _MAIN
        return 0 if is_main else int(random.integers(1, self.voices))

    def _other(self, speaker: int, random: np.random.Generator) -> int:
        """A speaker of another language than this one's; failing that another; or else the same."""
        numbers = np.arange(len(self))
        choices = numbers[self._languages != self._languages[speaker]], numbers[numbers != speaker]
        return self._choose(next(filter(len, choices), numbers), random)

    def _choose(self, numbers: Ints, random: np.random.Generator) -> int:
        return int(random.choice(numbers, p=self._shares[numbers] / self._shares[numbers].sum()))


def join(batches: Sequence[Batch]) -> Batch:
    frames, sources, speakers = zip(*batches, strict=True)
    joined = Frames(*map(np.concatenate, zip(*frames, strict=True)))
    return Batch(joined, np.concatenate(sources), np.concatenate(speakers))


def _batch(frames: Frames, source: int, speaker: int) -> Batch:
    return Batch(frames, np.full(len(frames.inputs), source), np.full(len(frames.inputs), speaker))
