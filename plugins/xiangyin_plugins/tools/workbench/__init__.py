"""``tts serve``, with the HTTP API and the workbench page, and ``tts plot``."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    register("serve", f"{__name__}.commands:serve")
    register("plot", f"{__name__}.commands:plot")
