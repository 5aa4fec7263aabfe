"""Phones with their spoken tones and breaks, for other synthesizers."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_exporters(register: Register) -> None:
    register("phonemes", f"{__name__}.writer:PhonemeWriter")


@hookimpl
def register_commands(register: Register) -> None:
    register("phonemes", f"{__name__}.command:phonemes")
