"""A parametric voice as stored: ``voice.json``, and network and phones in ``model.npz``."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from xiangyin import InputError
from xiangyin.files import load_model, read_manifest, refusing_damage, save_model, write_text
from xiangyin_plugins.sound.parametric.frames import CONTROLS, OUTPUTS, STACK
from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.toolkit.dsp import Floats

FORMAT, VERSION = "parametric-voice", 1
EMBEDDED = Path(__file__).with_name("embedded")


@dataclass(frozen=True, slots=True)
class Recorded:
    """A phone that the voice was trained on. It has a knot at each edge of its states."""

    name: str
    ipa: str
    count: int
    knot: int  # the row of its first knot in the network's table; row 0 is silence
    shares: Sequence[float]  # of its length, by state


@dataclass(frozen=True, slots=True)
class Voice:
    base_pitch: float
    phones: Mapping[str, Recorded]
    network: Network


def save_voice(folder: Path, voice: Voice, about: Mapping[str, object]) -> None:
    """Write a voice into ``folder``, with ``about`` added to its manifest."""
    meta = {
        "base_pitch": round(voice.base_pitch, 1),
        "dilations": voice.network.dilations,
        "phones": [asdict(phone) for phone in voice.phones.values()],
    }
    arrays = {name: array.astype(np.float16) for name, array in voice.network.weights.items()}
    save_model(folder / "model.npz", FORMAT, VERSION, meta, arrays)
    manifest = {"format": FORMAT, "version": VERSION, "backends": ["parametric", "psola", "concat"]}
    write_text(
        folder / "voice.json",
        json.dumps(manifest | dict(about), ensure_ascii=False, indent=1) + "\n",
    )


def load_voice(folder: Path | None) -> Voice:
    """The voice in a folder, or the embedded one."""
    folder = folder or EMBEDDED
    if read_manifest(folder).get("format") != FORMAT:
        raise InputError(f"{folder}: not a trained voice; use it with --backend concat or psola")
    path = folder / "model.npz"
    return _load(path, path.stat().st_mtime_ns if path.is_file() else 0)


@lru_cache(4)
def _load(path: Path, changed: int) -> Voice:
    """Load and check a model. ``changed``, the file's time, only keeps the cache fresh."""
    meta, arrays = load_model(path, FORMAT, VERSION)
    with refusing_damage(path):
        weights: dict[str, Floats] = {k: array.astype(np.float32) for k, array in arrays.items()}
        network = Network(weights, [int(step) for step in meta["dilations"]])
        phones = {entry["name"]: Recorded(**entry) for entry in meta["phones"]}
        ends = [phone.knot + len(phone.shares) - 0.5 for phone in phones.values()]
        probe = network.embed(np.full(STACK, max(ends), np.float32))
        heard = network.run(probe, np.zeros((STACK, CONTROLS), np.float32))
        if heard.shape != (STACK, OUTPUTS) or not np.isfinite(heard).all():
            raise ValueError("the network gives no sound")
        if not 40 <= meta["base_pitch"] <= 800:
            raise ValueError("the pitch is not a voice's")
        return Voice(float(meta["base_pitch"]), phones, network)
