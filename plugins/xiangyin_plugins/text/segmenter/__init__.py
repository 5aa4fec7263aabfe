"""Words and their parts of speech."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_segmenters(register: Register) -> None:
    register("jieba", f"{__name__}.jieba:JiebaSegmenter")


@hookimpl
def register_commands(register: Register) -> None:
    register("train words", f"{__name__}.command:train")


@hookimpl
def register_models(register: RegisterModel) -> None:
    register("segmenter.jieba", Path(__file__).with_name("words.npz"))
