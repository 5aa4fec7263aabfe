"""The ``jieba`` segmenter."""

from collections.abc import Iterator

import rjieba

from xiangyin.plugin import Language
from xiangyin_plugins.pinyin.script import simplified


class JiebaSegmenter:
    """Jieba's dictionary is in simplified characters, so it is shown those."""

    def __init__(self, language: Language) -> None:
        pass

    def segment(self, text: str) -> Iterator[tuple[str, str]]:
        position = 0
        for word, pos in rjieba.tag(simplified(text)):
            yield text[position : position + len(word)], pos
            position += len(word)
