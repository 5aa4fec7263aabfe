"""``tts batch`` and ``tts book``: many texts to files, on one core, several, or a Dask cluster."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    register("batch", f"{__name__}.command:batch")
    register("book", f"{__name__}.book.command:book")
