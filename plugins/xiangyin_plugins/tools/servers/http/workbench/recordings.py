"""Measures a speaker's recordings. They come as bare samples, and are deleted at once."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import anyio.to_thread
import numpy as np

from xiangyin import InputError
from xiangyin.audio import write_audio
from xiangyin_plugins.toolkit.dsp import RATE, STEP, Floats, track_pitch
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.bodies import encode_json
from xiangyin_plugins.tools.servers.http.requests import decode_file
from xiangyin_plugins.tools.servers.http.workbench.commands import Runner
from xiangyin_plugins.tools.servers.http.workbench.dialects.folder import (
    open_folder,
    write_dialect,
)
from xiangyin_plugins.tools.servers.http.workbench.dialects.plain_data import is_path
from xiangyin_plugins.tools.servers.http.workbench.requests import Take, TuningRequest

MAX_TAKE_SECONDS = 30


def measure_pitch(catalogue: Catalogue, take: Take) -> Iterator[bytes]:
    pitch = track_pitch(_read_samples(take)).astype(float).round(1)
    yield encode_json({"pitch": pitch.tolist(), "step": STEP})


async def tune_dialect(
    runner: Runner, catalogue: Catalogue, request: TuningRequest
) -> dict[str, Any]:
    """Return the ``tuning`` of ``tts dialect tune``, its ``report``, and that as a ``page``.

    It starts from the untuned language, with the words that have been corrected.
    """
    with open_folder() as folder:
        await anyio.to_thread.run_sync(_write_inputs, catalogue, request, folder)
        flags = "--lang", "language.yaml", "-o", "tuned", "--jobs", "1"
        await runner.run(folder, "dialect", "tune", "corpus", *flags)
        names = "language.yaml", "report.json", "report.html"
        tuning, report, page = ((folder / "tuned" / name).read_text("utf-8") for name in names)
    return {"tuning": tuning, "report": json.loads(report), "page": page}


def _write_inputs(catalogue: Catalogue, request: TuningRequest, folder: Path) -> None:
    # The command copies every file that its language seems to name.
    kept = [each for each in request.kept if not any(map(is_path, each.readings))]
    write_dialect(catalogue, request.model_copy(update={"tuning": "", "kept": kept}), folder)
    (corpus := folder / "corpus").mkdir()
    rows = ["file\ttext\n"]
    for number, take in enumerate(request.takes, 1):
        write_audio(corpus / f"{number}.wav", [_read_samples(take)], RATE)
        rows.append(f"{number}.wav\t{take.text}\n")
    (corpus / "index.tsv").write_text("".join(rows), "utf-8")


def _read_samples(take: Take) -> Floats:
    data = decode_file(take.samples, "samples", 1 << 30)
    if len(data) % 2 or not 0 < len(data) <= 2 * RATE * MAX_TAKE_SECONDS:
        raise InputError(f"a recording must last from 0 to {MAX_TAKE_SECONDS} seconds")
    return np.asarray(np.frombuffer(data, "<i2") / 32768, np.float32)
