"""Time and peak memory at a usual size and at ten times that. Needs Unix."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import typer

from xiangyin.files import read_text


def run(title: str, *arguments: str | Path) -> float:
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "xiangyin", *arguments], stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    megabytes = usage.ru_maxrss >> (20 if sys.platform == "darwin" else 10)
    print(f"{title}: {seconds:.1f} s, {megabytes} MB" + f" (status {status})" * bool(status))
    return seconds


def part_of(corpus: Path, folder: Path, count: int) -> Path:
    """The first recordings of a corpus with an index.tsv."""
    folder.mkdir()
    (folder / "audio").symlink_to((corpus / "audio").resolve())
    rows = read_text(corpus / "index.tsv").splitlines(keepends=True)[: count + 1]
    (folder / "index.tsv").write_text("".join(rows), "utf-8")
    return folder


def main(sentences: Path, corpus: Path, lines: int = 500, recordings: int = 70) -> None:
    text = read_text(sentences).splitlines(keepends=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        out, listing = folder / "out", folder / "text"
        for factor in (1, 10):
            listing.write_text("".join(text[: factor * lines]), "utf-8")
            run(f"speak, {factor * lines} lines", "speak", "-f", listing, "-o", folder / "out.wav")
            count = factor * recordings
            part = part_of(corpus, folder / str(factor), count)
            for command in (["align"], ["voice", "build"]):
                run(f"{command[-1]}, {count} recordings", *command, part, "-o", out, "-j", "1")
                shutil.rmtree(out)
        listing.write_text("".join(f"{n}\t{t}" for n, t in enumerate(text[: 4 * lines])), "utf-8")
        one, two = (
            run(f"batch, {jobs} jobs", "batch", listing, "-o", folder / f"jobs{jobs}", "-j", jobs)
            for jobs in "12"
        )
        print(f"two jobs are {one / two:.2f} times as fast")


if __name__ == "__main__":
    typer.run(main)
