"""The ``jieba`` segmenter."""

from collections.abc import Iterator
from pathlib import Path

import rjieba

from xiangyin.plugin import Language
from xiangyin_plugins.text.segmenter.dictionary import SHIPPED, load_words, mended
from xiangyin_plugins.toolkit.chinese import simplified

_TAGS = (
    "a ad ag an b bg c d df dg e en eng f g h i in j jn k l ln m mg mq n ng nr nrfg nrt ns nt nz "
    "o p q qe qg r rg rr rz s t tg u ud ug uj ul uv uz v vd vg vi vn vq w x y yg z zg"
)


class JiebaSegmenter:
    """Segments and tags with Jieba. The text is simplified first, to match Jieba's dictionary.

    Args:
        model: more words, from ``tts train words``.
    """

    tags = _TAGS.split()
    """The parts of speech that it can give."""

    def __init__(self, language: Language, model: Path = SHIPPED) -> None:
        self._words = load_words(model)

    def segment(self, text: str) -> Iterator[tuple[str, str]]:
        position = 0
        for word, pos in mended(rjieba.tag(simplified(text)), self._words):
            yield text[position : position + len(word)], pos
            position += len(word)
