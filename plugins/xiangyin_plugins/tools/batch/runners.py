"""Where the work runs: in this process, in several, or on a Dask cluster."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain
from typing import Any

from xiangyin import InputError
from xiangyin.plugin import missing_extra
from xiangyin_plugins.tools.batch.pool import as_finished, in_processes
from xiangyin_plugins.tools.batch.rows import Row
from xiangyin_plugins.tools.batch.work import Job, Outcome, work

_PARCEL_CHARS = 300  # Rows travel in parcels of about this much text.
_CONNECT_SECONDS = 10
_WORKER_SECONDS = 60


def run(job: Job, rows: list[Row], jobs: int, scheduler: str | None) -> Iterator[Outcome]:
    """The rows' outcomes, in the order in which they finish."""
    if scheduler:
        yield from _on_cluster(job, _parcels(rows), scheduler)
    elif jobs > 1 and len(rows) > 1:
        for outcomes in in_processes(partial(work, job), _parcels(rows), min(jobs, len(rows))):
            yield from outcomes
    else:
        for row in rows:
            yield from work(job, [row])


def _parcels(rows: list[Row]) -> Iterator[list[Row]]:
    parcel: list[Row] = []
    for row in rows:
        parcel.append(row)
        if row.is_file or sum(len(each.text) for each in parcel) >= _PARCEL_CHARS:
            yield parcel
            parcel = []
    if parcel:
        yield parcel


def _on_cluster(job: Job, parcels: Iterator[list[Row]], address: str) -> Iterator[Outcome]:
    """Run the parcels on a Dask cluster, whose scheduler reassigns those of a lost worker."""
    try:
        import distributed
    except ImportError:
        raise missing_extra("cluster", "--scheduler") from None
    with _client(distributed, address) as client:
        finished = as_finished(
            parcels,
            lambda rows: client.submit(work, job, rows, pure=False),
            distributed.wait,
            lambda: max(sum(client.nthreads().values()), 1),
        )
        yield from chain.from_iterable(finished)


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
