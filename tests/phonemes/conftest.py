"""A tiny voice in Piper's format, whose sound shows when each symbol is said."""

import json

import numpy as np
import pytest

from xiangyin_plugins.toolkit.phonemes import symbol_table

HOP = 256
SILENT = "_^$ ,.?!/"


def make_graph(speakers, hides_lengths, lead):
    """Each sound is a 172 Hz tone whose amplitude grows with its id, but s is a hiss.

    Like VITS, it rounds up a length for each token, and sums those to lay the tokens on frames.
    Each is heard ``lead`` tokens early.
    """
    from onnx import TensorProto, helper, numpy_helper

    silent = [symbol_table()[symbol] for symbol in SILENT]
    amplitudes, lengths = (100 + np.arange(256)) / 2000, np.full(256, 2.5)
    amplitudes[silent], lengths[silent], lengths[[0, 3]] = 0, 12, 0.9  # the padding and the space
    hisses = np.full(256, 1e-4)
    amplitudes[symbol_table()["s"]], hisses[symbol_table()["s"]] = 0, 0.04
    weights = {
        "amplitudes": amplitudes,
        "lengths": lengths,
        "cycle": np.sin(np.arange(HOP) * 4 * np.pi / HOP)[None],
        "hisses": hisses,
        "0.0": 0,
        "1.0": 1,
    }
    indexes = {
        "0": 0,
        "1": 1,
        "2": 2,
        "row": [1, 1, -1],
        "column": [-1, 1],
        "flat": [-1],
        "[1]": [1],
        "lead": lead,
        "after": [0, lead],
    }
    steps = [
        ("Reshape", ["input", "row"], "ids"),
        ("Gather", ["lengths", "ids"], "usual"),
        ("Gather", ["scales", "1"], "stretch"),
        ("Mul", ["usual", "stretch"], "stretched"),
        ("Round" if hides_lengths else "Ceil", ["stretched"], "frames"),
        ("CumSum", ["frames", "2"], "ends"),
        ("ReduceSum", ["frames"], "total", {"keepdims": 0}),
        ("Range", ["0.0", "total", "1.0"], "range"),
        ("Reshape", ["range", "column"], "times"),
        ("Reshape", ["ends", "flat"], "edges"),
        ("GreaterOrEqual", ["times", "edges"], "is_past"),
        ("Cast", ["is_past"], "past", {"to": TensorProto.INT64}),
        ("ReduceSum", ["past", "[1]"], "places"),
        ("Reshape", ["input", "flat"], "tokens"),
        ("Pad", ["tokens", "after"], "padded"),
        ("Add", ["places", "lead"], "ahead"),
        ("Gather", ["padded", "ahead"], "heard"),
        ("Gather", ["hisses", "heard"], "hiss"),
        ("Gather", ["amplitudes", "heard"], "envelope"),
        ("Mul", ["envelope", "cycle"], "tone"),
        ("RandomNormalLike", ["tone"], "noise"),
        ("Mul", ["noise", "hiss"], "faint"),
        ("Add", ["tone", "faint"], "mixed"),
    ]
    inputs = {"input": [1, "n"], "input_lengths": [1], "scales": [3]}
    if speakers:  # The first is heard only as noise, and the second as usual.
        inputs["sid"] = [1]
        steps[-1:] = [
            ("Cast", ["sid"], "speaker", {"to": TensorProto.FLOAT}),
            ("Mul", ["tone", "speaker"], "own"),
            ("Add", ["own", "faint"], "mixed"),
        ]
    steps.append(("Reshape", ["mixed", "row"], "output"))
    graph = helper.make_graph(
        [helper.make_node(op, ins, [out], **dict(*rest)) for op, ins, out, *rest in steps],
        "tiny",
        [
            helper.make_tensor_value_info(
                name, TensorProto.FLOAT if name == "scales" else TensorProto.INT64, shape
            )
            for name, shape in inputs.items()
        ],
        [helper.make_tensor_value_info("output", TensorProto.FLOAT, None)],
        [numpy_helper.from_array(np.asarray(v, np.float32), k) for k, v in weights.items()]
        + [numpy_helper.from_array(np.asarray(v, np.int64), k) for k, v in indexes.items()],
    )
    return helper.make_model(graph, opset_imports=[helper.make_opsetid("", 15)], ir_version=8)


@pytest.fixture(scope="session")
def make_voice():
    """Writes such a voice into a folder, and returns its model's path."""
    pytest.importorskip("onnx")
    pytest.importorskip("onnxruntime")

    def make(folder, espeak="xiangyin/mandarin", symbols=None, hides_lengths=False, lead=0, **more):
        folder.mkdir(parents=True, exist_ok=True)
        graph = make_graph(more.get("speaker_id_map"), hides_lengths, lead)
        (folder / "tiny.onnx").write_bytes(graph.SerializeToString())
        table = symbol_table()
        settings = {
            "audio": {"sample_rate": 22_050},
            "espeak": {"voice": espeak},
            "phoneme_type": "text" if symbols is None else "espeak",
            "phoneme_id_map": {symbol: [table[symbol]] for symbol in symbols or table},
        }
        (folder / "tiny.onnx.json").write_text(json.dumps(settings | more), "utf-8")
        return folder / "tiny.onnx"

    return make
