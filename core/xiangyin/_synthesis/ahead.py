"""Running one stage on several sentences in a row."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import TypeVar

_Item = TypeVar("_Item")


def ahead(items: Iterable[_Item], most: int) -> Iterator[_Item]:
    """The items, made in batches that double from one to ``most``, so that the first is not late.

    A stage that keeps the processor's caches to itself for a while is much faster. An error is
    raised in its turn, after the items before it.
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
