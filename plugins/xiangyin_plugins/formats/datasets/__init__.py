"""Corpora laid out for other tools to train on: Piper, VITS and the Montreal Forced Aligner."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    register("dataset", f"{__name__}.command:dataset")
