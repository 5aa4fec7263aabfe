"""``tts train words``."""

from pathlib import Path
from typing import Annotated

import typer

from xiangyin.cli import Credit, Licence
from xiangyin.files import Terms, save_model, write_terms
from xiangyin.plugin import missing_extra


def train(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """List the dictionary words that Jieba cuts up, for --use segmenter=jieba:model=FILE."""
    import numpy as np
    import rjieba
    from pypinyin.constants import PHRASES_DICT

    from xiangyin_plugins.text.segmenter.dictionary import KIND, LONGEST, VERSION, are_fragments
    from xiangyin_plugins.toolkit.chinese import simplified

    try:
        from pypinyin_dict.phrase_pinyin_data import cc_cedict
    except ImportError:
        raise missing_extra("train", "listing words") from None
    listed = {simplified(word) for word in (*cc_cedict.phrases_dict, *PHRASES_DICT)}
    words = [w for w in sorted(listed) if 1 < len(w) <= LONGEST and are_fragments(rjieba.tag(w))]
    packed = np.frombuffer(" ".join(words).encode("utf-16-be"), np.uint8)
    save_model(output, KIND, VERSION, {}, {"words": packed})
    write_terms(output, Terms(licence, credit or ""))
