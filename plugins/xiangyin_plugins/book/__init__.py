"""``tts book``: an audio file for each chapter of a document."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    register("book", f"{__name__}.command:book")
