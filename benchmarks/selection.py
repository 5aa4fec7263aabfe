"""The time that unit selection takes on an index of the thesis's size."""

import json
import logging
import shutil
import tempfile
import time
from pathlib import Path

import numpy as np
import typer

from xiangyin import Synthesizer
from xiangyin.files import read_text
from xiangyin_plugins.sound.units.description import Describer
from xiangyin_plugins.sound.units.selector import Selector
from xiangyin_plugins.toolkit.voices import recorded_voice


def enlarge(voice: Path, folder: Path, lines: list[str], size: int) -> None:
    """An index of real text, whose rows point at sounds drawn at random from a voice."""
    synthesizer, source = Synthesizer(), recorded_voice(voice)
    describer, random = Describer(synthesizer.language), np.random.default_rng(0)
    tables, count = [], 0
    for utterance in synthesizer.utterances(lines):
        described = describer.describe(utterance)
        rows = random.choice(source.syllables, len(described))
        for name, column in zip(described[0]._fields, zip(*described, strict=True), strict=True):
            rows[name] = column
        rows["recording"], rows["linked"] = len(tables), np.arange(len(rows)) < len(rows) - 1
        tables.append(rows)
        if (count := count + len(rows)) >= size:
            break
    shutil.copytree(voice, folder)
    data = np.concatenate(tables).tobytes()
    (folder / "syllables.bin").write_bytes(data)
    manifest = source.manifest | {"recordings": [str(n) for n in range(len(tables))]}
    manifest["sizes"] = manifest["sizes"] | {"syllables.bin": len(data)}
    (folder / "voice.json").write_text(json.dumps(manifest))


def main(sentences: Path, voice: Path, size: int = 123_000) -> None:
    """The file's first lines make the index, and its last 300 are selected for."""
    logging.disable()
    lines = read_text(sentences).splitlines(keepends=True)
    with tempfile.TemporaryDirectory() as scratch:
        enlarge(voice, Path(scratch) / "voice", lines, size)
        selector = Selector(Synthesizer(voice=Path(scratch) / "voice").language)
        shares = []
        for utterance in Synthesizer().utterances(lines[-300:]):
            start = time.process_time()
            selector.select(utterance)
            shares.append(100 * (time.process_time() - start) / utterance.duration)
    print(f"of a sentence's length: median {np.median(shares):.2f}%, at most {max(shares):.2f}%")


if __name__ == "__main__":
    typer.run(main)
