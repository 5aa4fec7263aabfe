"""Runs work in several processes, with few items under way at once so that memory stays flat."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent import futures
from itertools import islice
from typing import Any, TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_AHEAD = 3  # items under way for each worker


def cores() -> int:
    """How many cores this process may use."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def in_processes(
    work: Callable[[_Item], _Result], items: Iterable[_Item], jobs: int
) -> Iterator[_Result]:
    """The results in the order in which they finish. With one job, this process does the work."""
    if jobs == 1:
        yield from map(work, items)
        return
    pool = futures.ProcessPoolExecutor(jobs, initializer=_follow_parent)
    try:
        yield from as_finished(
            items, lambda item: pool.submit(work, item), futures.wait, lambda: jobs
        )
    except futures.BrokenExecutor:
        raise OSError("a worker process died; run the same command again to resume") from None
    except BaseException:  # such as Ctrl-C, which should not wait for a whole chapter
        for process in multiprocessing.active_children():
            process.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def as_finished(
    items: Iterable[_Item],
    submit: Callable[[_Item], Any],
    wait: Callable[..., Any],
    workers: Callable[[], int],
) -> Iterator[Any]:
    """Submit the items a few at a time, and yield their results as they finish.

    ``wait`` is the executor's counterpart of ``futures.wait``. ``workers`` gives the current number
    of workers, which may change on a cluster.
    """
    remaining = iter(items)
    running: set[Any] = set()
    while True:
        room = max(_AHEAD * workers() - len(running), 0)
        running |= {submit(item) for item in islice(remaining, room)}
        if not running:
            return
        done, running = wait(running, return_when="FIRST_COMPLETED")
        yield from (future.result() for future in done)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end with it even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
