"""For dialect authors: ``tts dialect new``, ``check`` and ``learn``."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    for name in ("new", "check", "learn"):
        register(f"dialect {name}", f"{__name__}.commands:{name}")
