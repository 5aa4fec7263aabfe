"""Checks Kokoro's ONNX graph, cuts stages out of it, and lets the decoder's statistics be weighted."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from xiangyin import InputError

WEIGHTS = "frame_weights"
_AVERAGES = 108  # in the decoder: the means and variances of its instance normalisations


def read_graph(path: Path, makers: Mapping[str, str]) -> Any:
    """Parse the model, and check that each of some tensors is made by the expected operator."""
    import onnx
    from google.protobuf.message import DecodeError

    try:
        model = onnx.load_model_from_string(path.read_bytes())
    except DecodeError:
        raise not_kokoro(path, "it is cut short, or is no ONNX file") from None
    found = {output: node.op_type for node in model.graph.node for output in node.output}
    for tensor, operator in makers.items():
        if found.get(tensor) != operator:
            raise not_kokoro(path, f"it has no {operator} that gives {tensor}")
    if (count := sum(map(_is_average, model.graph.node))) != _AVERAGES:
        raise not_kokoro(path, f"its decoder takes {count} averages over time, not {_AVERAGES}")
    return model


def subgraph(model: Any, inputs: Sequence[str], outputs: Sequence[str], path: Path) -> Any:
    """A model of the nodes that lead from ``inputs`` to ``outputs``, and need nothing else.

    The decoder's averages are weighted by the input ``WEIGHTS``, which has a value for each frame.
    """
    from onnx import TensorProto, helper, numpy_helper

    nodes, needed = [], set(outputs)
    for node in reversed(model.graph.node):  # ONNX keeps them in the order of their use.
        if not needed.isdisjoint(set(node.output) - set(inputs)):
            for part in reversed(_weighted_average(node) if _is_average(node) else [node]):
                nodes.append(part)
                needed = needed - set(part.output) | set(part.input)
    last_axis = numpy_helper.from_array(np.array([-1], np.int64), "last_axis")
    weights = [t for t in (*model.graph.initializer, last_axis) if t.name in needed]
    if odd := (needed - {"", *(tensor.name for tensor in weights)}) ^ set(inputs):
        raise not_kokoro(path, f"{outputs[0]} is tied to {min(odd)} in another way")
    types = {"input_ids": TensorProto.INT64}
    sources, sinks = (
        [helper.make_tensor_value_info(n, types.get(n, TensorProto.FLOAT), None) for n in names]
        for names in (inputs, outputs)
    )
    part = helper.make_model(
        helper.make_graph(nodes[::-1], "stage", sources, sinks),
        opset_imports=model.opset_import,
        ir_version=model.ir_version,
    )
    part.graph.initializer.extend(weights)
    return part


def not_kokoro(path: Path, reason: str) -> InputError:
    return InputError(f"{path}: not the graph of Kokoro-82M v1.0 from onnx-community: {reason}")


def _is_average(node: Any) -> bool:
    return bool(node.op_type == "ReduceMean" and node.name.startswith("/decoder/"))


def _weighted_average(node: Any) -> list[Any]:
    """Nodes in place of a mean over time. The weights are stretched to that layer's time steps."""
    from onnx.helper import make_node

    source, result = node.input[0], node.output[0]
    steps, stretched, total, shares, column = (f"{result}/{number}" for number in range(5))
    return [
        make_node("Shape", [source], [steps], start=-1),
        make_node("Resize", [WEIGHTS, "", "", steps], [stretched], mode="nearest"),
        make_node("ReduceSum", [stretched], [total]),
        make_node("Div", [stretched, total], [shares]),
        make_node("MatMul", [source, shares], [column]),
        make_node("Unsqueeze", [column, "last_axis"], [result]),
    ]
