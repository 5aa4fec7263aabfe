"""Runs a Piper model: first for each token's length, then for the sound at the planned lengths."""

import threading
from collections.abc import Sequence
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin import InputError
from xiangyin.audio import resample
from xiangyin.plugin import missing_extra
from xiangyin_plugins.sound.piper.voice import PACKAGES, Voice
from xiangyin_plugins.toolkit.dsp import Floats, Ints

_INPUTS = {"input", "input_lengths", "scales", "sid"}
_TRIES = 5  # to bring a model that hides its lengths to the planned time
_NEAR = 0.03  # the share of that time by which it may miss, which its closing silence covers
_MOST_FRAMES = 400  # of one token; an untrained model can ask for any number

_loading = threading.Lock()


class Model:
    """One speaker of a voice."""

    def __init__(self, voice: Voice, speaker: int, threads: int) -> None:
        if not all(map(find_spec, PACKAGES)):
            raise missing_extra("neural", "the backend 'piper'")
        self._voice, self._speaker = voice, speaker
        status = voice.path.stat()  # A server may outlive one export of a voice.
        with _loading:
            loaded = _load(voice.path.resolve(), status.st_mtime_ns, status.st_size, threads)
        self._sound, self._timer, self._lengths = loaded

    @property
    def takes_lengths(self) -> bool:
        """If not, only a whole window's length is known, and can be set."""
        return self._timer is not None

    def measure(self, ids: Sequence[int]) -> Floats:
        """The frames that the model would give each token."""
        if self._timer is None:
            frames = len(self._run(self._sound, ids)) / self._voice.hop
            return np.full(len(ids), frames / len(ids), np.float32)
        return np.clip(self._run(self._timer, ids), 1, _MOST_FRAMES)

    def speak(self, ids: Sequence[int], frames: Ints, own: Floats) -> Floats:
        """The sound, with these ``frames`` for the tokens in place of the model's ``own``."""
        length = int(frames.sum()) * self._voice.hop
        if self._timer is None:
            return self._speak_whole(ids, length, float(frames.sum() / own.sum()))
        wave = self._run(self._sound, ids, frames=frames)
        if len(wave) != length:
            hop = len(wave) / frames.sum()
            raise InputError(f"{self._voice.path}: its settings need a hop_length of {hop:g}")
        return wave

    def _speak_whole(self, ids: Sequence[int], length: int, stretch: float) -> Floats:
        """Look for the stretch that gives this length. What is still too long is played faster."""
        waves, low, high = [], 0.0, np.inf
        for _ in range(_TRIES):
            waves.append(self._run(self._sound, ids, stretch))
            excess = len(waves[-1]) / length
            if abs(excess - 1) < _NEAR:
                break
            low, high = (low, stretch) if excess > 1 else (stretch, high)
            stretch = stretch / excess if low < stretch / excess < high else (low + high) / 2
        wave = min(waves, key=lambda each: abs(len(each) - length))
        if len(wave) > length * (1 + _NEAR):
            wave = resample(wave, round(100 * len(wave) / length), 100)
        return np.pad(wave[:length], (0, max(length - len(wave), 0)))

    def _run(
        self, session: Any, ids: Sequence[int], stretch: float = 1, frames: Ints | None = None
    ) -> Floats:
        noise, scale, length_noise = self._voice.scales
        feed = {
            "input": np.array([ids], np.int64),
            "input_lengths": np.array([len(ids)], np.int64),
            "scales": np.array([noise, scale * stretch, length_noise], np.float32),
            "sid": np.array([self._speaker], np.int64),
        }
        if frames is not None:
            feed[self._lengths] = frames.astype(np.float32).reshape(1, 1, -1)
        taken = {each.name: feed[each.name] for each in session.get_inputs()}
        try:
            result = np.asarray(session.run(None, taken)[0], np.float32).ravel()
        except Exception as error:  # ONNX Runtime's errors share no narrower class.
            cause = f"the model failed, or is not that of its settings: {_first_line(error)}"
            raise InputError(f"{self._voice.path}: {cause}") from None
        if not (len(result) and np.isfinite(result).all()):
            raise InputError(f"{self._voice.path}: the model gives no numbers; it may be damaged")
        return result


@lru_cache(4)
def _load(path: Path, _changed: int, _size: int, threads: int) -> tuple[Any, Any, str]:
    """The sessions for the sound and for the lengths, and the name of the tensor between them."""
    import onnx
    from google.protobuf.message import DecodeError

    from xiangyin_plugins.sound.piper.graph import cut_out, find_lengths, fix_noise

    try:
        model = onnx.load_model_from_string(path.read_bytes())
    except DecodeError:
        raise InputError(f"{path}: cut short, or not an ONNX file") from None
    weights = {tensor.name for tensor in model.graph.initializer}
    inputs = {each.name for each in model.graph.input} - weights
    if not ("input" in inputs and inputs <= _INPUTS and model.graph.output):
        raise InputError(
            f"{path}: not a Piper model: it takes {', '.join(sorted(inputs)) or 'nothing'}"
        )
    if any(tensor.external_data for tensor in model.graph.initializer):
        raise InputError(f"{path}: its weights are in another file; export it as one")
    fix_noise(model)
    sound, lengths = model.graph.output[0].name, find_lengths(model)
    if lengths is None:
        return _open(cut_out(model, sound), path, threads), None, ""
    parts = cut_out(model, sound, [lengths]), cut_out(model, lengths)
    return _open(parts[0], path, threads), _open(parts[1], path, threads), lengths


def _open(model: Any, path: Path, threads: int) -> Any:
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads
    options.log_severity_level = 4  # Its errors are raised too, and one line is wanted.
    options.enable_mem_pattern = False  # Every length of input would keep its memory.
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    try:
        content = model.SerializeToString()
        return onnxruntime.InferenceSession(content, options, ["CPUExecutionProvider"])
    except Exception as error:
        raise InputError(f"{path}: ONNX Runtime cannot load it: {_first_line(error)}") from None


def _first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0][:200]
