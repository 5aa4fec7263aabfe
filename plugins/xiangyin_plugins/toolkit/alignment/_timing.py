"""Times a corpus: by the user's TextGrids where they fit, and else by the aligner."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from xiangyin import InputError, Synthesizer
from xiangyin.cli import progress
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.alignment._aligner import Aligned, Aligner
from xiangyin_plugins.toolkit.alignment._textgrids import find_textgrid, from_textgrid
from xiangyin_plugins.toolkit.corpora import Recording, Workers
from xiangyin_plugins.toolkit.phonology import is_mixed

log = logging.getLogger("xiangyin")


def timed_recordings(
    recordings: Sequence[Recording],
    synthesizer: Synthesizer,
    workers: Workers,
    textgrids: Path | None = None,
    flat_start: bool | None = None,
) -> Iterator[Aligned]:
    """Yield a result for each recording, first those that a TextGrid times.

    ``textgrids`` is a folder to look in, before the places that ``find_textgrid`` knows.
    """
    if textgrids and not textgrids.is_dir():
        raise InputError(f"{textgrids}: no such folder")
    grids = [(r, grid) for r in recordings if not r.fault and (grid := find_textgrid(r, textgrids))]
    if textgrids and not grids:
        log.warning("%s: has no TextGrid of these recordings; the aligner times them", textgrids)
    done = set()
    for recording, grid in progress(grids, "reading TextGrids") if grids else ():
        try:
            result = from_textgrid(recording, grid, synthesizer)
        except InputError as error:
            log.warning("%s; the aligner times %s instead", error, recording.name)
        else:
            done.add(recording.name)
            yield result
    rest = [recording for recording in recordings if recording.name not in done]
    if not done or not all(recording.fault for recording in rest):
        yield from Aligner(synthesizer, workers, flat_start).align(rest)
        return
    for recording in rest:
        log.warning("%s: %s", recording.place, recording.fault)
        yield Aligned(recording, fault=recording.fault)


def keep_usable(results: Iterable[Aligned], language: Language) -> Iterator[Aligned]:
    """Yield the recordings to learn from: they fit their text, and are all in the language."""
    for result in results:
        if result.fault:
            continue
        if any(is_mixed(utterance, language) for utterance in result.utterances):
            log.warning("%s: left out, since not all is %s", result.recording.place, language.name)
        elif not result.doubt:
            yield result
