"""A Piper voice: an ONNX file, and its settings in a JSON file beside it."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from xiangyin import InputError
from xiangyin.files import read_text, refusing_damage
from xiangyin.plugin import unknown
from xiangyin_plugins.toolkit.phonemes import (
    LANGUAGE_PREFIX,
    TABLE_MARK,
    frame_for_piper,
    symbol_table,
)

PACKAGES = ("onnxruntime", "onnx")
ENGLISH = "english"
_LICENCE = re.compile(
    r"(?im)^[^\w\n]*licen[cs]e: *(\S.*)"
)  # in the MODEL_CARD of a published voice


@dataclass(frozen=True, slots=True, kw_only=True)
class Voice:
    path: Path  # of the model
    language: str  # the one that it learned, if that is known
    accent: str  # espeak-ng's name for its English; empty if it learned our symbols
    ids: Mapping[str, tuple[int, ...]]  # for each symbol
    speakers: Mapping[str, int]
    speaker_count: int
    default_speaker: int
    sample_rate: int
    hop: int  # samples in a frame
    scales: tuple[float, float, float]  # of the sound's noise, the lengths, and their noise

    def find_speaker(self, name: str) -> int:
        """The id of a speaker given by name or by id; with neither, the voice's default."""
        if name in self.speakers:
            return self.speakers[name]
        numbers = [str(number) for number in range(self.speaker_count)]
        if name and name not in numbers:
            raise InputError(f"{self.path}: {unknown('speaker', name, self.speakers or numbers)}")
        return int(name) if name else self.default_speaker


def describe_voice(path: Path) -> dict[str, Any]:
    """What a ``voice.json`` would say of the model at ``path``."""
    voice, card = read_voice(path), path.with_name("MODEL_CARD")
    licence = _LICENCE.search(read_text(card)) if card.is_file() else None
    return {
        "backends": ["piper"],
        "language": voice.language,
        "speaks": [ENGLISH] if voice.language == ENGLISH else [],
        "licence": licence[1].strip() if licence else "",
        "requires": list(PACKAGES),
    }


def read_voice(path: Path) -> Voice:
    """Read the settings of a model, or of the only one in a folder.

    A voice whose phonemes we cannot write is refused, since it would only babble.
    """
    models = sorted(path.glob("[!.]*.onnx")) if path.is_dir() else [path]
    if len(models) != 1:
        raise InputError(f"the backend 'piper' needs one .onnx file, and {path} has {len(models)}")
    settings_path = _find_settings(models[0])
    with refusing_damage(settings_path):
        settings = json.loads(read_text(settings_path))
        for key in ("phoneme_id_map", "audio"):
            if key not in settings:
                raise InputError(f"{settings_path}: not a Piper voice's settings: it has no {key}")
        return _parse(settings, models[0])


def _find_settings(model: Path) -> Path:
    names = (f"{model.name}.json", f"{model.stem}.json", "config.json")
    for path in map(model.with_name, names):
        if path.is_file():
            return path
    raise InputError(f"{model}: a Piper voice needs its settings beside it, as {names[0]}")


def _parse(settings: dict[str, Any], model: Path) -> Voice:
    ids = {
        symbol: tuple(map(int, numbers if isinstance(numbers, list) else [numbers]))
        for symbol, numbers in settings["phoneme_id_map"].items()
    }
    if lacking := set(frame_for_piper("")) - ids.keys():
        raise ValueError(f"phoneme_id_map has no {min(lacking)!r}")
    language, accent = _identify(settings, ids, model)
    inference = settings.get("inference") or {}
    voice = Voice(
        path=model,
        language=language,
        accent=accent,
        ids=ids,
        speakers={name: int(n) for name, n in (settings.get("speaker_id_map") or {}).items()},
        speaker_count=max(int(settings.get("num_speakers", 1)), 1),
        default_speaker=int(settings.get("default_speaker_id", 0)),
        sample_rate=int(settings["audio"]["sample_rate"]),
        hop=int(settings.get("hop_length", 256)),
        scales=(
            float(inference.get("noise_scale", 0.667)),
            float(inference.get("length_scale", 1)),
            float(inference.get("noise_w", 0.8)),
        ),
    )
    if not (8000 <= voice.sample_rate <= 192_000 and 0 < voice.hop <= 4096):
        raise ValueError("sample_rate or hop_length is out of range")
    if not (all(0 <= scale <= 10 for scale in voice.scales) and voice.scales[1]):
        raise ValueError("a scale under 'inference' is out of range")
    return voice


def _identify(
    settings: dict[str, Any], ids: Mapping[str, tuple[int, ...]], model: Path
) -> tuple[str, str]:
    """The voice's language, and its accent if it learned espeak-ng's English."""
    name = str((settings.get("espeak") or {}).get("voice", ""))
    if name.startswith(LANGUAGE_PREFIX):
        return name.removeprefix(LANGUAGE_PREFIX), ""
    if ids.get(TABLE_MARK) == (symbol_table()[TABLE_MARK],):
        return "", ""
    kind = settings.get("phoneme_type") or "espeak"
    if kind == "espeak" and name.lower().split("-")[0] == "en":
        if settings.get("vowel_clusters"):
            raise InputError(f"{model}: voices with vowel_clusters cannot be played")
        return ENGLISH, name.lower()
    learned = f"espeak-ng's phonemes for {name!r}" if kind == "espeak" else f"{kind!r} phonemes"
    raise InputError(
        f"{model}: this voice learned {learned}, which Xiangyin cannot write; it plays English "
        "voices, and those trained on what 'tts dataset --for piper' writes"
    )
