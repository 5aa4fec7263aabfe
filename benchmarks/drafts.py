"""Drafts dialects that the model of etyma has never seen, and scores the characters held out.

python benchmarks/drafts.py DATA WORK

Every ninth of the 小學堂 tables with 1,000 characters or more is a test table. The model is
trained again without them, into the folder WORK. The drafts are loaded and asked to say each
character, as a user's would be.
"""

import logging
import sys
import time
import zlib
from dataclasses import replace
from pathlib import Path
from statistics import mean

from xiangyin import Synthesizer
from xiangyin_plugins.tools.dialect_tools.history.counts import count_readings
from xiangyin_plugins.tools.dialect_tools.history.space import Space
from xiangyin_plugins.tools.dialect_tools.history.training import train_history
from xiangyin_plugins.tools.dialect_tools.learning import learn_language
from xiangyin_plugins.tools.dialect_tools.scoring import score, speak_characters
from xiangyin_plugins.tools.dialect_tools.tables.model import Table
from xiangyin_plugins.tools.dialect_tools.tables.reader import read_table

FEW = 500  # characters of a short table


def trial(table: Table, given: set[str], space: Space, path: Path) -> list[float]:
    """The shares right of the table's own characters and of the others, and the seconds taken."""
    start = time.perf_counter()
    known = replace(table, rows=[row for row in table.rows if row.char in given])
    learned = learn_language(known, [], space, "trial")
    seconds = time.perf_counter() - start
    path.write_text(learned.text, "utf-8")
    others = [row.char for row in table.rows if row.char not in given]
    result, own = score(speak_characters(Synthesizer(path), others), table.rows), learned.own
    shares = (100 * n / s.characters for s in (own, result) for n in (s.syllables, s.tones))
    return [*shares, seconds]


def main(data: Path, work: Path) -> None:
    logging.disable(logging.WARNING)
    tables = [read_table(path) for path in sorted(data.glob("dialects/xiaoxuetang/dialects/*"))]
    tested = [table for table in tables if len({row.char for row in table.rows}) >= 1000][::9]
    model = work / "model.npz"
    if not model.exists():
        work.mkdir(exist_ok=True)
        texts = (data / "text" / name for name in ("zh-CN.txt", "tatoeba.tsv"))
        counts = count_readings(line for path in texts for line in path.read_text("utf-8").split())
        others = [table for table in tables if all(table is not held for held in tested)]
        train_history(others, counts, model, work / "classes.npz")
    space, results = Space(model), {"four fifths": [], f"{FEW} characters": []}
    for table in tested:
        chars = sorted({row.char for row in table.rows}, key=lambda c: zlib.crc32(c.encode()))
        for found, count in zip(results.values(), (len(chars) * 4 // 5, FEW), strict=True):
            found.append(trial(table, set(chars[:count]), space, work / "draft.yaml"))
            print(table.path.stem, count, *(f"{value:.1f}" for value in found[-1]), file=sys.stderr)
    print(f"{len(tested)} tables\town syllables\town tones\tother syllables\tother tones\tseconds")
    for name, found in results.items():
        print(name, *(f"{mean(column):.1f}" for column in zip(*found, strict=True)), sep="\t")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
