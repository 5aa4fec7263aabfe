"""Words and their parts of speech."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_segmenters(register: Register) -> None:
    register("jieba", f"{__name__}.jieba:JiebaSegmenter")
