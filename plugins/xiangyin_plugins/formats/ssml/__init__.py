"""The reader of W3C SSML 1.1."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_readers(register: Register) -> None:
    register("ssml", f"{__name__}.reader:SsmlReader")
