"""A parametric voice as stored: ``voice.json``, and network and phones in ``model.npz``."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import numpy as np

from xiangyin import InputError
from xiangyin.files import load_model, read_manifest, refusing_damage, save_model, write_text
from xiangyin.plugin import PhoneSpec
from xiangyin_plugins.sound.parametric.frames import INPUTS, OUTPUTS, STACK, VERSION_2_INPUTS
from xiangyin_plugins.sound.parametric.network import Network
from xiangyin_plugins.sound.parametric.vocoder import LOW_VOICE
from xiangyin_plugins.toolkit.dsp import Floats

PITCHES = 40, 800
"""The least and the most Hz that a voice's middle pitch may be."""

FORMAT, VERSION = "parametric-voice", 3
EMBEDDED = Path(__file__).with_name("embedded")
_VERSION_1_CONTROLS, _VERSION_1_OUTPUTS = 4, 66


@dataclass(frozen=True, slots=True)
class Recorded:
    """A phone that the voice was trained on."""

    name: str
    ipa: str
    count: int
    is_final: bool = False  # not stored in version 1
    knot: int = 0  # in version 1, the row of its first knot in the network's table
    shares: Sequence[float] = ()  # in version 1, each state's share of its length


@dataclass(frozen=True, slots=True)
class Voice:
    base_pitch: float
    phones: Mapping[str, Recorded]
    network: Network

    @property
    def has_knots(self) -> bool:
        """Whether it is of version 1."""
        return "knots" in self.network.weights

    def count(self, spec: PhoneSpec) -> int:
        """How often the voice heard a phone of this name and IPA."""
        recorded = self.phones.get(spec.name)
        return recorded.count if recorded and recorded.ipa == spec.ipa else 0


def save_voice(folder: Path, voice: Voice, about: Mapping[str, object]) -> None:
    """Write a voice into ``folder``, with ``about`` added to its manifest."""
    meta = {
        "base_pitch": round(voice.base_pitch, 1),
        "dilations": voice.network.dilations,
        "phones": [
            {"name": p.name, "ipa": p.ipa, "count": p.count, "is_final": p.is_final}
            for p in voice.phones.values()
        ],
    }
    arrays = {name: array.astype(np.float16) for name, array in voice.network.weights.items()}
    save_model(folder / "model.npz", FORMAT, VERSION, meta, arrays)
    manifest = {"format": FORMAT, "version": VERSION, "backends": ["parametric", "psola", "concat"]}
    manifest["gender"] = "male" if voice.base_pitch < LOW_VOICE else "female"
    write_text(
        folder / "voice.json",
        json.dumps(manifest | dict(about), ensure_ascii=False, indent=1) + "\n",
    )


def load_voice(folder: Path | None) -> Voice:
    """The voice in a folder, or the embedded one."""
    folder = folder or EMBEDDED
    manifest = read_manifest(folder)
    if manifest.get("format") != FORMAT:
        backends = " or ".join(manifest["backends"])
        raise InputError(f"{folder}: not a trained voice; use it with --backend {backends}")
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
        voice = Voice(float(meta["base_pitch"]), phones, network)
        _check(voice)
        return voice


def _check(voice: Voice) -> None:
    """Run one step of the network, and raise if the voice could not speak."""
    inputs = VERSION_2_INPUTS if voice.network.inputs == VERSION_2_INPUTS else INPUTS
    outputs = OUTPUTS
    if voice.has_knots:
        last = max(phone.knot + len(phone.shares) for phone in voice.phones.values())
        inputs = len(voice.network.weights["knots"][last]) + _VERSION_1_CONTROLS
        outputs = _VERSION_1_OUTPUTS
    heard = voice.network.run(np.ones((STACK, inputs), np.float32))
    is_finite = all(np.isfinite(array).all() for array in voice.network.weights.values())
    if heard.shape != (STACK, outputs) or not is_finite:
        raise ValueError("the network gives no sound")
    kinds = {(type(p.ipa), type(p.count), type(p.is_final)) for p in voice.phones.values()}
    if kinds - {(str, int, bool)}:
        raise ValueError("a phone is damaged")
    if not PITCHES[0] <= voice.base_pitch <= PITCHES[1]:
        raise ValueError("the pitch is not a voice's")
