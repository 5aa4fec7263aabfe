"""CPU and memory of a one-sentence ``tts speak`` in each language. Needs Unix.

The targets are twice the CPU of importing numpy and pypinyin, and 170 MB.
"""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import languages

CHINESE = "今天花了25元，我们去公园散步。"
ENGLISH = "We spent $25 today, and walked to the park."


def measure(*arguments: str | Path) -> tuple[float, float]:
    """The CPU seconds and peak megabytes of one run of Python."""
    single = dict(os.environ) | {"OPENBLAS_NUM_THREADS": "1"}  # as ``tts`` sets it for itself
    single.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package is compiled.
    process = subprocess.Popen([sys.executable, *arguments], env=single)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise typer.Exit(1)
    unit = 1 if sys.platform == "darwin" else 1024
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * unit / 2**20


def main(
    names: Annotated[list[str] | None, typer.Argument()] = None, runs: int = 5, text: str = ""
) -> None:
    """Each run is set against an import just before it, since a shared machine's speed drifts."""
    with tempfile.TemporaryDirectory() as folder:
        for name in names or languages():
            sentence = text or (ENGLISH if name == "english" else CHINESE)
            command = "-m", "xiangyin", "speak", "-l", name, sentence, "-o", Path(folder, "a.wav")
            pairs = [
                (measure("-c", "import numpy, pypinyin"), measure(*command)) for _ in range(runs)
            ]
            times = statistics.median(own[0] / base[0] for base, own in pairs)
            seconds, megabytes = map(
                statistics.median, zip(*(own for _, own in pairs), strict=True)
            )
            print(f"{name:16} {seconds:.2f} s  {times:.1f} times  {megabytes:.0f} MB", flush=True)


if __name__ == "__main__":
    typer.run(main)
