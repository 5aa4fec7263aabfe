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


class Workers:
    """A pool that starts when there is enough work for it."""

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
        """Results in order, few held at once. A refused item gives its error; the rest go on."""
        remaining = iter(items)
        pending: deque[Future[list[_Result | InputError]]] = deque()
        for count, batch in enumerate(iter(lambda: list(islice(remaining, chunk)), [])):
            if self._jobs == 1 or (count < 2 and not self._pool):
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
