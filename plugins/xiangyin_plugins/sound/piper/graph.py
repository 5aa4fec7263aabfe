"""Changes a Piper model's ONNX graph, so that it takes our lengths and always sounds the same."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from onnx import TensorProto, helper, numpy_helper

_NOISE, _NOISE_SIZE = "xiangyin/noise", 262_139  # a prime, so that no two channels repeat it alike


def find_lengths(model: Any) -> str | None:
    """The tensor with each token's frames. VITS rounds nothing else up."""
    found = [node.output[0] for node in model.graph.node if node.op_type == "Ceil"]
    summed = {node.input[0] for node in model.graph.node if node.op_type == "CumSum"}
    return found[0] if len(found) == 1 and found[0] in summed else None


def fix_noise(model: Any) -> None:
    """Replace each draw of noise with a look-up in a fixed table.

    A seed would not do: the sound would still depend on what the session had said before.
    """
    nodes = []
    for node in model.graph.node:
        nodes += _look_up_noise(node) if node.op_type == "RandomNormalLike" else [node]
    if len(nodes) > len(model.graph.node):
        noise = np.random.RandomState(0).standard_normal(_NOISE_SIZE).astype(np.float32)
        constants = {"": noise, "/size": _NOISE_SIZE, "/0": 0, "/1": 1}
        for name, value in constants.items():
            array = np.asarray(value, np.int64 if name else np.float32)
            model.graph.initializer.append(numpy_helper.from_array(array, _NOISE + name))
        del model.graph.node[:]
        model.graph.node.extend(nodes)


def _look_up_noise(node: Any) -> list[Any]:
    like, out = node.input[0], node.output[0]
    kind = next((each.i for each in node.attribute if each.name == "dtype"), TensorProto.FLOAT)
    return [
        helper.make_node("Size", [like], [f"{out}/size"]),
        helper.make_node("Range", [f"{_NOISE}/0", f"{out}/size", f"{_NOISE}/1"], [f"{out}/range"]),
        helper.make_node("Mod", [f"{out}/range", f"{_NOISE}/size"], [f"{out}/places"]),
        helper.make_node("Gather", [_NOISE, f"{out}/places"], [f"{out}/flat"]),
        helper.make_node("Shape", [like], [f"{out}/shape"]),
        helper.make_node("Reshape", [f"{out}/flat", f"{out}/shape"], [f"{out}/shaped"]),
        helper.make_node("Cast", [f"{out}/shaped"], [out], to=kind),
    ]


def cut_out(model: Any, output: str, given: Sequence[str] = ()) -> Any:
    """A model of the nodes that lead to ``output``, with the tensors ``given`` as more inputs."""
    nodes, needed = [], {output}
    for node in reversed(model.graph.node):  # ONNX keeps them in the order of their use.
        if needed.intersection(node.output).difference(given):
            nodes.append(node)
            needed.update(_list_inputs(node))
    weights = [tensor for tensor in model.graph.initializer if tensor.name in needed]
    constant = {tensor.name for tensor in model.graph.initializer}
    inputs = [each for each in model.graph.input if each.name in needed - constant]
    *more, sink = (
        helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in (*given, output)
    )
    part = helper.make_model(
        helper.make_graph(nodes[::-1], "part", [*inputs, *more], [sink]),
        opset_imports=model.opset_import,
        ir_version=model.ir_version,
    )
    part.graph.initializer.extend(weights)
    return part


def _list_inputs(node: Any) -> Iterator[str]:
    """Those of a node, and of the branches inside it."""
    yield from node.input
    for attribute in node.attribute:
        for inner in attribute.g.node:
            yield from _list_inputs(inner)
