"""Finds Kokoro's files in a folder, or else downloads them from Hugging Face."""

import logging
import os
from pathlib import Path

import numpy as np

from xiangyin import InputError
from xiangyin_plugins.sound.neural.graph import STYLE_SIZE, WINDOW
from xiangyin_plugins.toolkit.dsp import Floats

log = logging.getLogger("xiangyin")

REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX"
FOLDER, VOICES = "XIANGYIN_KOKORO", "XIANGYIN_KOKORO_VOICES"
_TERMS = "Apache-2.0; its makers trained it partly on other synthesizers' speech"
_GRAPHS = {False: ("onnx/model.onnx", "326 MB"), True: ("onnx/model_quantized.onnx", "92 MB")}


def model_files(folder: Path | None, quantised: bool) -> tuple[Path, Path]:
    """The graph and the tokenizer."""
    name, size = _GRAPHS[quantised]
    return _find(name, size, folder), _find("tokenizer.json", "", folder)


def read_styles(voice: str, folder: Path | None) -> Floats:
    """A voice's style vectors: a row for each number of tokens."""
    voices = os.environ.get(VOICES)
    path = _find(f"voices/{voice}.bin", "0.5 MB", Path(voices) if voices else folder)
    content = path.read_bytes()
    if len(content) != WINDOW * STYLE_SIZE * 4:
        raise InputError(
            f"{path}: not a voice of Kokoro, or cut short: it has {len(content)} bytes"
        )
    return np.frombuffer(content, "<f4").reshape(WINDOW, STYLE_SIZE)


def _find(name: str, size: str, folder: Path | None) -> Path:
    """A file of the repository. A folder may have the repository's layout, or be flat."""
    if folder is None and not os.environ.get(FOLDER):
        return _downloaded(name, size)
    folder = (folder or Path(os.environ[FOLDER])).expanduser()
    for path in (folder / name, folder / Path(name).name):
        if path.is_file():
            return path
    raise InputError(f"{folder}: has no {Path(name).name}; get {name} from {_address()}")


def _downloaded(name: str, size: str) -> Path:
    """The file from the cache, where the client puts it only once it is whole."""
    from huggingface_hub import (
        get_hf_file_metadata,
        hf_hub_download,
        hf_hub_url,
        try_to_load_from_cache,
    )

    cached = try_to_load_from_cache(REPOSITORY, name)
    if isinstance(cached, str):
        return Path(cached)
    # The client would log each of its retries, where one line is wanted.
    client = logging.getLogger("huggingface_hub")
    level = client.level
    client.setLevel(logging.ERROR)
    try:
        get_hf_file_metadata(hf_hub_url(REPOSITORY, name))  # Announce only what can be had.
        if size:
            log.warning("downloading %s (%s) from %s. Terms: %s", name, size, _address(), _TERMS)
        return Path(hf_hub_download(REPOSITORY, name))
    except Exception as error:  # Its errors differ between its versions and their HTTP libraries.
        if isinstance(error, OSError) and error.errno and error.filename:  # the disk's own fault
            raise
        variable = VOICES if name.startswith("voices") else FOLDER
        raise InputError(
            f"cannot download {name} ({type(error).__name__}): connect to the network, or get it "
            f"from {_address()} and set {variable} to its folder"
        ) from None
    finally:
        client.setLevel(level)


def _address() -> str:
    return f"https://huggingface.co/{REPOSITORY}"
