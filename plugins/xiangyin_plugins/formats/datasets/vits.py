"""The files that VITS reads, and Matcha-TTS, which has the same lists and symbols."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

import yaml

from xiangyin import InputError
from xiangyin.files import write_text
from xiangyin_plugins.formats.datasets.model import HOP, Dataset, Example, Tool, place_in_one_folder
from xiangyin_plugins.toolkit.phonemes import symbol_table

_SETTINGS = Path(__file__).with_name("vits.yaml")
_LAST_BUCKET = 1000  # frames; VITS's train.py drops longer recordings without a word
_SPEAKER_CHANNELS = 256


def write_vits(dataset: Dataset, folder: Path) -> None:
    if "|" in str(dataset.home):
        raise InputError(f"{dataset.home}: VITS cannot read a path that has a |")
    write_text(folder / "train.txt", _write_rows(dataset.training, dataset))
    write_text(folder / "val.txt", _write_rows(dataset.held_out, dataset))
    write_text(folder / "symbols.py", _write_symbols())
    settings = yaml.safe_load(_SETTINGS.read_text("utf-8"))
    train, validation = (str(dataset.home / name) for name in ("train.txt", "val.txt"))
    speakers = len(dataset.speakers)

    config = settings["vits"]
    config["data"] |= {
        "training_files": train,
        "validation_files": validation,
        "sampling_rate": dataset.sample_rate,
        "n_speakers": speakers if speakers > 1 else 0,
        "max_text_len": max(len(example.ipa) for example in dataset.examples),
    }
    config["model"] |= {"gin_channels": _SPEAKER_CHANNELS} if speakers > 1 else {}
    config |= {"speakers": dataset.speakers, "symbols": list(symbol_table())}
    write_text(folder / "config.json", json.dumps(config, indent=2) + "\n")

    matcha = settings["matcha"] | {
        "name": dataset.home.name,
        "train_filelist_path": train,
        "valid_filelist_path": validation,
        "sample_rate": dataset.sample_rate,
        "n_spks": speakers,
    }
    matcha["f_max"] = min(matcha["f_max"], dataset.sample_rate // 2)
    write_text(folder / "matcha.yaml", yaml.safe_dump(matcha, sort_keys=False))

    longest = _LAST_BUCKET * HOP / dataset.sample_rate
    for example in dataset.training:
        if example.seconds > longest:
            example.note = f"VITS skips what is over {longest:.1f} s, unless its buckets are raised"


def _write_rows(examples: Sequence[Example], dataset: Dataset) -> Iterator[str]:
    speakers = {name: f"{number}|" for number, name in enumerate(dataset.speakers)}
    for e in examples:
        yield f"{dataset.home / e.audio}|{speakers[e.speaker] * (len(speakers) > 1)}{e.ipa}\n"


def _write_symbols() -> Iterator[str]:
    yield '"""Xiangyin\'s symbol table, in place of text/symbols.py."""\n\nsymbols = [\n'
    yield from (f"    {symbol!a},  # {number}\n" for symbol, number in symbol_table().items())
    yield ']\nSPACE_ID = symbols.index(" ")\n'


TOOL = Tool(
    name="vits",
    sample_rate=22_050,
    is_synthesizer=True,
    place=place_in_one_folder,
    write=write_vits,
)
