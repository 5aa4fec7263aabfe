"""Learns the space of etyma from many tables, and settles their Middle Chinese classes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from xiangyin.cli import progress
from xiangyin_plugins.toolkit.chinese import (
    MiddleChinese,
    all_readings,
    common_readings,
    simplified,
    standard_forms,
    traditional,
)
from xiangyin_plugins.tools.dialect_tools.history.classes import Counts, Matcher, Matches, is_plain
from xiangyin_plugins.tools.dialect_tools.history.etyma import Etyma, Etymon
from xiangyin_plugins.tools.dialect_tools.history.factorisation import Observations, factorise
from xiangyin_plugins.tools.dialect_tools.history.pairing import pair_rows
from xiangyin_plugins.tools.dialect_tools.history.positions import Position, positions
from xiangyin_plugins.tools.dialect_tools.history.space import Vectors, save_space, unit_rows
from xiangyin_plugins.tools.dialect_tools.tables.model import Table

_DIMENSIONS = (64, 128, 24)  # for initials, finals and tones
# Middle Chinese and Mandarin count as further tables. They place the etyma that few surveys have.
_KNOWN_FACTS = (
    (("mc-initial",), ("old-initial",), ("mc-initial", "mc-tone"), ("mc-place", "mc-division")),
    (("mc-rhyme-group", "mc-division", "mc-rounding"), ("old-final",), ("old-final", "mc-rhyme")),
    (("mc-tone", "mc-voicing"), ("old-tone",)),
)
_FEWEST_TABLES = 2  # that must have a character which the text lacks
_RARE_READING = 0.02  # of a character's occurrences
_TABLES_TO_SETTLE = 10
_OWN_POSITION_BONUS = 1.5  # in classes: the dialects must contradict the 《广韵》 in more than this


def train_history(tables: Sequence[Table], counts: Counts, space: Path, classes: Path) -> None:
    """Write the files of ``Space`` and of ``MiddleChinese``."""
    matcher = Matcher(counts)
    matcher.save(classes, {})
    history = MiddleChinese(classes)
    etyma = Etyma(list(_inventory(tables, counts, history)), history)
    recorded = [
        [
            (i, row.sound)
            for row, found in zip(t.rows, pair_rows(t, etyma), strict=True)
            for i in found
        ]
        for t in progress(tables, "pairing")
    ]
    vectors = []
    for part, dimensions in enumerate(progress(_DIMENSIONS, "factorising")):
        observed: list[Observations] = [
            [(i, s[part]) for i, s in rows] for rows in recorded if rows
        ]
        for keys in _KNOWN_FACTS[part]:
            known = ((i, facts) for i, facts in enumerate(etyma.facts) if facts["old-final"])
            observed.append([(i, tuple(map(facts.get, keys))) for i, facts in known])
        vectors.append(factorise(observed, len(etyma), dimensions))
    save_space(space, etyma.all, vectors)
    tables_with = Counter(index for rows in recorded for index in {index for index, _ in rows})
    attested = [index for index, count in sorted(tables_with.items()) if count >= _TABLES_TO_SETTLE]
    evidence = np.hstack([unit_rows(rows) for rows in vectors])[attested]
    matcher.save(classes, _settle([etyma.all[i] for i in attested], evidence, matcher.matched))


def _inventory(tables: Sequence[Table], counts: Counts, history: MiddleChinese) -> Iterator[Etymon]:
    """The everyday readings of the characters that the text or several tables have."""
    surveyed = Counter(
        char
        for table in tables
        for char in set(standard_forms("".join(row.char for row in table.rows)))
    )
    chars = {char for char, count in surveyed.items() if count >= _FEWEST_TABLES}
    chars = {char for char in chars if not _is_only_simplified(char)} | {c for c, _ in counts}
    for char in sorted(chars):
        listed = [reading for reading in all_readings(char) if is_plain(reading)]
        if not listed and surveyed[char] >= _TABLES_TO_SETTLE:
            yield Etymon(char, "", 0)
        found: Counter[str] = Counter()
        for reading in dict.fromkeys([*listed, *(reading[:-1] + "5" for reading in listed)]):
            found[history.citation(char, reading)] += counts.get((char, reading), 0)
        usual = {history.citation(char, r) for r in (*listed[:1], *common_readings(char))}
        for reading, count in found.items():
            if reading in usual or count > max(1, _RARE_READING * found.total()):
                yield Etymon(char, reading, count)


def _is_only_simplified(char: str) -> bool:
    """Whether a character is a simplification and no traditional one too, as 们 and unlike 后."""
    form = traditional(char)
    return form != char and simplified(form) == char and not char.encode("big5", "ignore")


def _settle(etyma: Sequence[Etymon], vectors: Vectors, matched: Matches) -> Matches:
    """Choose each etymon's position by how the dialects say it.

    A linear model reads the classes off the vectors. It picks among a character's positions in the
    《广韵》, and finds one for a character that the book lacks, or has only as another word.
    """
    candidates = sorted(set(matched.values()))
    columns = {
        pair: i for i, pair in enumerate(sorted({x for p in candidates for x in enumerate(p)}))
    }

    def indicators(found: Sequence[Position]) -> Vectors:
        matrix = np.zeros((len(found), len(columns)), np.float32)
        for row, position in enumerate(found):
            matrix[row, [columns[pair] for pair in enumerate(position) if pair in columns]] = 1
        return matrix

    keys = [(etymon.char, etymon.reading) for etymon in etyma]
    known = [index for index, key in enumerate(keys) if key in matched]
    if not known:
        return {}
    inputs, outputs = vectors[known], indicators([matched[keys[index]] for index in known])
    weights = np.linalg.solve(inputs.T @ inputs + np.eye(vectors.shape[1]), inputs.T @ outputs)
    every, settled = indicators(candidates), {}
    for key, predicted in zip(keys, vectors @ weights, strict=True):
        own = list(positions(key[0]))
        scores = [*(indicators(own) @ predicted + _OWN_POSITION_BONUS), *(every @ predicted)]
        settled[key] = [*own, *candidates][int(np.argmax(scores))]
    return settled
