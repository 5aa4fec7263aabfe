"""Work on many recordings, on several cores."""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import islice
from typing import TypeVar

from xiangyin import InputError

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_CHUNK = 16
_CHUNKS_BEFORE_POOL = 2  # These run in this process, so that a small job starts no others.


class Workers:
    """A pool of processes for use in a ``with``. It starts only when there is enough work.

    Args:
        jobs: the number of processes; 0 is one for each core, up to 8.
    """

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs or min(os.cpu_count() or 1, 8)
        self._pool: ProcessPoolExecutor | None = None

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def map(
        self, work: Callable[[_Item], _Result], items: Iterable[_Item], chunk: int = _CHUNK
    ) -> Iterator[_Result | InputError]:
        """Yield ``work(item)`` for each item, in order, holding few results at once.

        If ``work`` raises ``InputError``, that error is yielded in place of the result and the rest
        go on. Items are sent to the processes ``chunk`` at a time.
        """
        remaining = iter(items)
        pending: deque[Future[list[_Result | InputError]]] = deque()
        for count, batch in enumerate(iter(lambda: list(islice(remaining, chunk)), [])):
            if self._jobs == 1 or (count < _CHUNKS_BEFORE_POOL and not self._pool):
                yield from _run(work, batch)
                continue
            self._pool = self._pool or ProcessPoolExecutor(
                self._jobs, multiprocessing.get_context("spawn"), _leave_interrupts_to_parent
            )
            pending.append(self._pool.submit(_run, work, batch))
            if len(pending) > 2 * self._jobs:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()


def _leave_interrupts_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _run(work: Callable[[_Item], _Result], items: list[_Item]) -> list[_Result | InputError]:
    results: list[_Result | InputError] = []
    for item in items:
        try:
            results.append(work(item))
        except InputError as error:
            results.append(error)
    return results
