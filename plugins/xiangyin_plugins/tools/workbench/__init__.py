"""The servers (HTTP with the workbench page, Wyoming and speech-dispatcher), and ``tts plot``."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    register("serve", f"{__name__}.commands:serve")
    register("wyoming", f"{__name__}.commands:wyoming")
    register("speechd", f"{__name__}.commands:speechd")
    register("plot", f"{__name__}.commands:plot")
