"""The speech level of every shipped voice and backend, beside the stated loudness."""

import logging
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from xiangyin import InputError, Synthesizer
from xiangyin.files import embedded_backends, find_voice, installed_voices, read_manifest, read_text
from xiangyin_plugins.toolkit.dsp import LOUDNESS, RATE, speech_level

ENGLISH = Path(__file__).with_name("english-sentences.txt")
TOLERANCE = 1.5  # dB
KNEE = 0.85  # Peaks above this are rounded off in the output.


def main(
    sentences: Annotated[Path, typer.Argument(help="Chinese, one on each line.")],
    voices: Annotated[list[str] | None, typer.Argument(help="By default, all installed.")] = None,
    first: int = 20,
    lang: Annotated[str | None, typer.Option(help="By default Mandarin, or English.")] = None,
) -> None:
    """Print each voice's mean level, its spread over sentences and its peak, in dB.

    An English voice reads english-sentences.txt. The status is 1 if any voice is too far off.
    """
    logging.disable()
    misses = []
    print("voice", "backend", "level", "spread", "peak", "rounded off", sep="\t")
    for voice, backend, is_english in list_sounds(voices or ["embedded", *installed_voices()]):
        language = lang or ("english" if is_english else "mandarin")
        texts = read_text(ENGLISH if language == "english" else sentences).splitlines()[:first]
        try:
            synthesizer = Synthesizer(language, voice=voice, backend=backend, sample_rate=RATE)
            clips = [synthesizer.speak(text).samples for text in texts]
        except InputError as error:  # such as an extra that is not installed
            print(voice, backend, f"not measured: {error}", sep="\t")
            continue
        levels, sizes = [speech_level(clip) for clip in clips], np.abs(np.concatenate(clips))
        figures = np.mean(levels), np.std(levels), 20 * np.log10(sizes.max())
        rounded = f"{np.mean(sizes > KNEE):.4%}"
        print(voice, backend, *(f"{db:.1f}" for db in figures), rounded, sep="\t", flush=True)
        if abs(np.mean(levels) - LOUDNESS) > TOLERANCE:
            misses.append(f"{voice} ({backend})")
    if misses:
        raise SystemExit(f"over {TOLERANCE} dB from {LOUDNESS}: {', '.join(misses)}")


def list_sounds(voices: list[str]) -> Iterator[tuple[str, str, bool]]:
    """Yield each voice with each of its backends, and whether it is English."""
    for voice in voices:
        folder = find_voice(voice)
        about = read_manifest(folder) if folder else {"backends": embedded_backends()}
        for backend in about["backends"]:
            yield voice, backend, about.get("language") == "english"


if __name__ == "__main__":
    typer.run(main)
