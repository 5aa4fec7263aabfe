"""Checks Kokoro's ONNX graph, and cuts stages out of it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from xiangyin import InputError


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
        if found.get(tensor) not in (operator, f"Fused{operator}"):  # The 8-bit file fuses some.
            raise not_kokoro(path, f"it has no {operator} that gives {tensor}")
    return model


def subgraph(model: Any, inputs: Sequence[str], outputs: Sequence[str], path: Path) -> Any:
    """A model of the nodes that lead from ``inputs`` to ``outputs``, and need nothing else."""
    from onnx import TensorProto, helper

    nodes, needed = [], set(outputs)
    for node in reversed(model.graph.node):  # ONNX keeps them in the order of their use.
        if not needed.isdisjoint(set(node.output) - set(inputs)):
            nodes.append(node)
            needed = needed - set(node.output) | set(node.input)
    weights = [tensor for tensor in model.graph.initializer if tensor.name in needed]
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
