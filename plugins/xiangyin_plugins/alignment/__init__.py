"""Forced alignment by hidden Markov models, and ``tts align``."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    register("align", f"{__name__}.command:align")
