"""The ``piper`` backend: a VITS model in Piper's format, driven by our phonemes."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_backends(register: Register) -> None:
    register("piper", f"{__name__}.backend:Piper")


@hookimpl
def register_voice_readers(register: Register) -> None:
    register("onnx", f"{__name__}.voice:describe_voice")
