"""How soon there is sound: from a cold start, and once warm."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text


def seconds(*arguments: str | Path) -> float:
    """The median of nine runs of Python."""
    times = []
    for _ in range(9):
        start = time.perf_counter()
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def module_waits(texts: list[str]) -> list[float]:
    """Milliseconds from each message of speech-dispatcher to the module's first audio."""
    command, waits = [sys.executable, "-m", "xiangyin", "speechd"], []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as module:

        def ask(message: str, *answers: bytes) -> None:
            module.stdin.write(message.encode())
            module.stdin.flush()
            next(line for line in module.stdout if line.rstrip() in answers)

        ask("INIT\n", b"299 OK LOADED SUCCESSFULLY")
        for text in texts:
            start = time.perf_counter()
            ask(f"SPEAK\n<speak>{text}</speak>\n.\n", b"705 AUDIO")
            waits.append(1000 * (time.perf_counter() - start))
            ask("STOP\n", b"703 STOP", b"702 END")
    return waits


def main(sentences: Path) -> None:
    base = seconds("-c", "import numpy, pypinyin")
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "out.wav"
        speak = seconds("-m", "xiangyin", "speak", "今天花了25元，我们去公园散步。", "-o", out)
    print(f"tts speak: {speak:.2f} s, {speak / base:.1f} times the import's {base:.2f} s")
    print(f"tts --help: {seconds('-m', 'xiangyin', '--help'):.2f} s")
    synthesizer, waits = Synthesizer(), []
    for text in read_text(sentences).split("\n")[:201]:
        start = time.perf_counter()
        next(synthesizer.stream(text))
        waits.append(1000 * (time.perf_counter() - start))
    print(f"first audio: median {statistics.median(waits):.0f} ms, at most {max(waits[1:]):.0f} ms")
    waits = module_waits(read_text(sentences).split("\n")[:200])
    print(f"tts speechd: median {statistics.median(waits):.0f} ms, at most {max(waits):.0f} ms")


if __name__ == "__main__":
    typer.run(main)
