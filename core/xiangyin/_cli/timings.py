"""Runs an exporter in a thread beside synthesis, so that long timings need not fit in memory."""

import queue
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from xiangyin._errors import InputError
from xiangyin._files.atomic import atomic_file
from xiangyin._speech.utterance import Utterance
from xiangyin._synthesis.synthesizer import Synthesizer


@contextmanager
def timings_writer(synthesizer: Synthesizer, path: Path) -> Iterator[Callable[[Utterance], None]]:
    """Yield a function to call with each utterance. The file appears if the block succeeds."""
    try:
        exporter = synthesizer.exporter(path.suffix.lower()[1:])
    except InputError as error:
        raise InputError(f"--timings {path}: its suffix names an {error}") from None
    waiting: queue.SimpleQueue[Utterance | None] = queue.SimpleQueue()

    def write(temporary: Path) -> None:
        with temporary.open("w", encoding="utf-8", newline="\n") as out:
            out.writelines(exporter.export(iter(waiting.get, None)))

    with atomic_file(path) as temporary, ThreadPoolExecutor(1) as pool:
        writing = pool.submit(write, temporary)

        def record(utterance: Utterance) -> None:
            if writing.done():  # The exporter may have failed: raise its error now.
                writing.result()
            waiting.put(utterance)

        try:
            yield record
        finally:
            waiting.put(None)
        writing.result()
