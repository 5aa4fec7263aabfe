"""Timings beside the audio: JSON, subtitles, LRC and Praat TextGrids."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_exporters(register: Register) -> None:
    register("json", f"{__name__}.records:JsonTimings")
    register("srt", f"{__name__}.subtitles:Srt")
    register("vtt", f"{__name__}.subtitles:WebVtt")
    register("lrc", f"{__name__}.subtitles:Lrc")
    register("textgrid", f"{__name__}.textgrid:TextGrid")
