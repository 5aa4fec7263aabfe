"""Batches a lazy pipeline, so that each stage runs on several sentences in a row."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

_Item = TypeVar("_Item")


def ahead(items: Iterable[_Item], most: int) -> Iterator[_Item]:
    """Yield the items, computing them in batches whose size doubles from one up to ``most``.

    A stage is much faster when it keeps the processor's caches for several items, and the small
    first batch keeps latency low. An error is raised after the items that came before it.
    """
    source, size = iter(items), 1
    while True:
        batch: list[_Item] = []
        try:
            batch.extend(islice(source, size))
        except Exception:
            yield from batch
            raise
        yield from batch
        if len(batch) < size:
            return
        size = min(2 * size, most)
