"""Subtitles and lyrics: their readers, and ``tts dub``."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_readers(register: Register) -> None:
    register("srt", f"{__name__}.readers:SrtReader")
    register("vtt", f"{__name__}.readers:WebVttReader")
    register("ass", f"{__name__}.readers:AssReader")
    register("ssa", f"{__name__}.readers:AssReader")
    register("lrc", f"{__name__}.readers:LrcReader")


@hookimpl
def register_commands(register: Register) -> None:
    register("dub", f"{__name__}.command:dub")
