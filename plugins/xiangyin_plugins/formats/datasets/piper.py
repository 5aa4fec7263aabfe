"""The files that Piper's trainer reads, in its mode ``phoneme_ids``."""

import csv
import hashlib
import io
import json
from collections.abc import Sequence
from pathlib import Path

import yaml

from xiangyin.files import write_text
from xiangyin_plugins.formats.datasets.model import Dataset, Example, Tool, place_in_one_folder
from xiangyin_plugins.toolkit.phonemes import (
    LANGUAGE_PREFIX,
    TABLE_MARK,
    frame_for_piper,
    symbol_table,
)

_BATCH = 32
_EMBEDDINGS = 256  # as in Piper's checkpoints
_SAMPLES = 5  # sentences that it speaks at each validation


def write_piper(dataset: Dataset, folder: Path) -> None:
    rows = _write_rows(dataset.training, dataset)
    write_text(folder / "metadata.csv", rows)
    write_text(folder / "test.csv", _write_rows(dataset.held_out, dataset))
    # The trainer copies this table into the voice, which so tells what it has learned.
    learned = {TABLE_MARK, *frame_for_piper(c for e in dataset.training for c in e.ipa)}
    table = {symbol: [number] for symbol, number in symbol_table().items() if symbol in learned}
    write_text(folder / "phonemes.json", json.dumps(table, ensure_ascii=False) + "\n")
    # Piper's cache goes by row and text alone, and would outlive a mended reading or recording.
    digest = hashlib.sha256(rows.encode())
    for example in dataset.training:
        digest.update((folder / example.audio).read_bytes())
    settings = _make_settings(dataset, digest.hexdigest()[:12])
    write_text(folder / "train.yaml", yaml.safe_dump(settings, allow_unicode=True, sort_keys=False))


def _write_rows(examples: Sequence[Example], dataset: Dataset) -> str:
    table, out, has_speakers = symbol_table(), io.StringIO(), len(dataset.speakers) > 1
    writer = csv.writer(out, delimiter="|", lineterminator="\n")
    for e in examples:
        ids = " ".join(str(table[symbol]) for symbol in frame_for_piper(e.ipa))
        writer.writerow([Path(e.audio).name, *[e.speaker] * has_speakers, e.text, ids])
    return out.getvalue()


def _make_settings(dataset: Dataset, cache: str) -> dict[str, object]:
    """For ``piper.train fit --config``. Piper draws its own validation set from the rows."""
    home, count = dataset.home, len(dataset.training)
    validation = min(max(len(dataset.held_out), 1), count // 2)
    samples = min(_SAMPLES, count // 20)
    return {
        "seed_everything": 1234,
        "trainer": {"default_root_dir": str(home)},
        "model": {"sample_rate": dataset.sample_rate, "num_speakers": len(dataset.speakers)},
        "data": {
            "voice_name": home.name,
            "csv_path": str(home / "metadata.csv"),
            "audio_dir": str(home / "wavs"),
            "cache_dir": str(home / "cache" / cache),
            "config_path": str(home / "model.onnx.json"),
            "dataset_type": "phoneme_ids",
            "phoneme_type": "text",
            "phonemes_path": str(home / "phonemes.json"),
            "espeak_voice": LANGUAGE_PREFIX + dataset.language,
            "num_symbols": _EMBEDDINGS,
            "batch_size": min(_BATCH, count - validation - samples),
            "validation_split": (validation + 0.5) / count,  # It rounds down.
            "num_test_examples": samples,
        },
    }


TOOL = Tool(
    name="piper",
    sample_rate=22_050,
    is_synthesizer=True,
    place=place_in_one_folder,
    write=write_piper,
)
