"""Kokoro's ONNX graph, cut into three stages so that timing and pitch can be set between them."""

import json
import threading
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xiangyin.files import refusing_damage
from xiangyin_plugins.sound.neural.surgery import not_kokoro, read_graph, subgraph
from xiangyin_plugins.toolkit.dsp import Floats, Ints

RATE = 24_000
FRAME = 0.025  # seconds, in which tokens' lengths count
PITCH_STEP = FRAME / 2  # seconds between values of pitch and energy
WINDOW = 510  # the most tokens at once, without the padding at each end
STYLE_SIZE = 256

# The tensors at which the graph is cut, each with the operator that makes it.
_LENGTHS = "/encoder/predictor/ReduceSum_output_0"
_PROSODIC = "/encoder/predictor/text_encoder/Concat_4_output_0"
_PHONETIC = "/encoder/text_encoder/Transpose_2_output_0"
_PROSODIC_FRAMES = "/encoder/MatMul_output_0"
_PHONETIC_FRAMES = "/encoder/MatMul_1_output_0"
_PITCH = "/encoder/Reshape_output_0"
_ENERGY = "/encoder/Reshape_1_output_0"
_MAKERS = {
    _LENGTHS: "ReduceSum",
    _PROSODIC: "Concat",
    _PHONETIC: "Transpose",
    _PROSODIC_FRAMES: "MatMul",
    _PHONETIC_FRAMES: "MatMul",
    _PITCH: "Reshape",
    _ENERGY: "Reshape",
}
# Each stage's inputs and outputs.
_ENCODER = ("input_ids", "style"), (_LENGTHS, _PROSODIC, _PHONETIC)
_PREDICTOR = (_PROSODIC_FRAMES, "style"), (_PITCH, _ENERGY)
_DECODER = (_PHONETIC_FRAMES, _PITCH, _ENERGY, "style"), ("waveform",)

_loading = threading.Lock()


class Encoded(NamedTuple):
    """What the model makes of some tokens: a column for each, and for the padding at each end."""

    lengths: Floats  # the model's own, in frames
    prosodic: Floats
    phonetic: Floats
    style: Floats


class Kokoro:
    """The model. It may serve several threads at once."""

    def __init__(self, graph: Path, tokenizer: Path, threads: int) -> None:
        self.vocabulary = read_vocabulary(tokenizer)
        model = read_graph(graph, _MAKERS)
        stages = [_Stage(model, ends, threads, graph) for ends in (_ENCODER, _PREDICTOR, _DECODER)]
        self._encoder, self._predictor, self._decoder = stages

    def encode(self, tokens: str, styles: Floats) -> Encoded:
        """``styles`` is a voice, which has a row for each number of tokens."""
        ids = np.array([[0, *(self.vocabulary[token] for token in tokens), 0]], np.int64)
        style = styles[len(tokens) - 1][None]
        lengths, prosodic, phonetic = self._encoder.run(ids, style)
        return Encoded(lengths[0], prosodic[0].T, phonetic[0], style)

    def predict(self, encoded: Encoded, tokens: Ints) -> tuple[Floats, Floats]:
        """The model's own pitch in Hz and its energy, for frames that hold these tokens."""
        pitch, energy = self._predictor.run(encoded.prosodic[None, :, tokens], encoded.style)
        return pitch[0], energy[0]

    def decode(self, encoded: Encoded, tokens: Ints, pitch: Floats, energy: Floats) -> Floats:
        """The sound of some frames, which must begin and end with silence.

        The decoder normalises each layer over time, and learned on clips with much silence. With
        less than about 0.3 s at each end, it sounds worse all through.
        """
        frames = encoded.phonetic[None, :, tokens]
        (wave,) = self._decoder.run(frames, pitch[None], energy[None], encoded.style)
        return wave.ravel()


def read_vocabulary(tokenizer: Path) -> dict[str, int]:
    with refusing_damage(tokenizer):
        vocabulary = json.loads(tokenizer.read_bytes())["model"]["vocab"]
        return {str(token): int(number) for token, number in vocabulary.items()}


def load_kokoro(graph: Path, tokenizer: Path, threads: int) -> Kokoro:
    """The model, of which all languages and voices share one copy."""
    with _loading:
        return _cached(graph, tokenizer, threads)


_cached = lru_cache(1)(Kokoro)


class _Stage:
    """The part of the graph from some tensors to others, as a session of its own."""

    def __init__(self, model: Any, ends: Sequence[Sequence[str]], threads: int, path: Path) -> None:
        import onnxruntime

        inputs, outputs = ends
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        options.log_severity_level = 3  # errors only
        # Idle threads would otherwise spin, and every length of input would keep its memory.
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        options.enable_mem_pattern = False
        part = subgraph(model, inputs, outputs, path).SerializeToString()
        try:
            self._session = onnxruntime.InferenceSession(part, options, ["CPUExecutionProvider"])
        except Exception as error:  # Its errors share no narrower class.
            raise not_kokoro(path, f"ONNX Runtime says: {str(error).splitlines()[0]}") from None
        self._inputs = inputs

    def run(self, *arrays: np.ndarray) -> list[Floats]:
        feed = dict(zip(self._inputs, map(np.ascontiguousarray, arrays), strict=True))
        return list(self._session.run(None, feed))
