"""Where the work runs: in this process, in several, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent import futures
from contextlib import contextmanager
from itertools import islice
from typing import Any

from xiangyin import InputError
from xiangyin.plugin import missing_extra
from xiangyin_plugins.batch.rows import Row
from xiangyin_plugins.batch.work import Job, Outcome, work

_PARCEL_CHARS = 300  # Rows travel in parcels of about this much text.
_AHEAD = 3  # parcels a worker, which bounds the memory that finished ones take
_CONNECT_SECONDS = 10
_WORKER_SECONDS = 60


def run(job: Job, rows: list[Row], jobs: int, scheduler: str | None) -> Iterator[Outcome]:
    """The rows' outcomes, in the order in which they finish."""
    if scheduler:
        yield from _on_cluster(job, _parcels(rows), scheduler)
    elif jobs > 1 and len(rows) > 1:
        yield from _on_cores(job, _parcels(rows), min(jobs, len(rows)))
    else:
        for row in rows:
            yield from work(job, [row])


def _parcels(rows: list[Row]) -> Iterator[list[Row]]:
    parcel: list[Row] = []
    for row in rows:
        parcel.append(row)
        if sum(len(each.text) for each in parcel) >= _PARCEL_CHARS:
            yield parcel
            parcel = []
    if parcel:
        yield parcel


def _pump(
    parcels: Iterator[list[Row]],
    submit: Callable[[list[Row]], Any],
    wait: Callable[..., Any],
    workers: Callable[[], int],
) -> Iterator[Outcome]:
    running: set[Any] = set()
    while True:
        room = max(_AHEAD * workers() - len(running), 0)
        running |= {submit(parcel) for parcel in islice(parcels, room)}
        if not running:
            return
        done, running = wait(running, return_when="FIRST_COMPLETED")
        for future in done:
            yield from future.result()


def _on_cores(job: Job, parcels: Iterator[list[Row]], jobs: int) -> Iterator[Outcome]:
    pool = futures.ProcessPoolExecutor(jobs, initializer=_follow_parent)
    try:
        yield from _pump(
            parcels, lambda rows: pool.submit(work, job, rows), futures.wait, lambda: jobs
        )
    except futures.BrokenExecutor:
        raise OSError("a worker process died; run the same command again to resume") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end with it even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _on_cluster(job: Job, parcels: Iterator[list[Row]], address: str) -> Iterator[Outcome]:
    """The scheduler gives a lost worker's parcels to the others."""
    try:
        import distributed
    except ImportError:
        raise missing_extra("cluster", "--scheduler") from None
    with _client(distributed, address) as client:
        yield from _pump(
            parcels,
            lambda rows: client.submit(work, job, rows, pure=False),
            distributed.wait,
            lambda: max(sum(client.nthreads().values()), 1),
        )


@contextmanager
def _client(distributed: Any, address: str) -> Iterator[Any]:
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKER_SECONDS)
        except TimeoutError:
            raise InputError(f"the Dask scheduler at {address} has no workers") from None
        yield client
