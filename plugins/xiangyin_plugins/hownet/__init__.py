"""Polyphones by word list, part of speech, HowNet's semantics and a context model."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("reading.hownet", f"{__name__}.reader:HowNetReader")


@hookimpl
def register_commands(register: Register) -> None:
    register("train polyphones", f"{__name__}.command:train")
