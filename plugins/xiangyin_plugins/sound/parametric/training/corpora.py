"""The corpora that a voice learns from, each aligned as a whole and analysed by speaker."""

import hashlib
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from xiangyin import InputError, Synthesizer
from xiangyin.files import write_text
from xiangyin_plugins.sound.parametric.training.dataset import Dataset, load_dataset, prepare
from xiangyin_plugins.toolkit.alignment import Aligned, find_textgrid, keep_usable, timed_recordings
from xiangyin_plugins.toolkit.corpora import Recording, Workers

_DONE = "speakers.txt"  # has their number, and is written last


class Corpus(NamedTuple):
    path: Path
    recordings: Sequence[Recording]
    synthesizer: Synthesizer  # analyses its transcripts
    textgrids: Path | None = None
    is_lent: bool = False  # If so, the speakers that it names are kept apart.


def load_speakers(corpus: Corpus, work: Path, jobs: int) -> list[Dataset]:
    """A dataset for each speaker. They are made under ``work``, unless an earlier run has."""
    language, folder = corpus.synthesizer.language, work / stamp(corpus)
    if not (folder / _DONE).is_file():
        speakers: dict[str, list[Aligned]] = defaultdict(list)
        with Workers(jobs) as workers:
            timed = timed_recordings(
                corpus.recordings, corpus.synthesizer, workers, corpus.textgrids
            )
            for result in keep_usable(timed, language):
                speakers[result.recording.speaker if corpus.is_lent else ""].append(result)
            if not speakers:
                raise InputError(f"{corpus.path}: no recording fits its text")
            for number, results in enumerate(speakers.values()):
                prepare(folder / str(number), results, language, workers)
        write_text(folder / _DONE, str(len(speakers)))
    count = int((folder / _DONE).read_bytes())
    return [load_dataset(folder / str(number), language) for number in range(count)]


def stamp(corpus: Corpus) -> str:
    """Hash a corpus and its settings, so that a job resumes only from what it made itself."""
    language = corpus.synthesizer.language
    grids = filter(None, (find_textgrid(r, corpus.textgrids) for r in corpus.recordings))
    facts = [
        str(corpus.path.resolve()),
        [(path.name, path.stat().st_mtime_ns) for path in grids],
        [(r.name, r.transcript, corpus.is_lent and r.speaker) for r in corpus.recordings],
        [r.path.stat().st_size if r.path.is_file() else 0 for r in corpus.recordings],
        language.name,
        list(language.phones),
        [(step.use, step.options) for steps in language.stages.values() for step in steps],
    ]
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:8]
