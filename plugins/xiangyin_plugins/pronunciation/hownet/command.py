"""``tts train polyphones``."""

from pathlib import Path
from typing import Annotated

import typer

from xiangyin.cli import Credit, Encoding, Licence, progress
from xiangyin.files import Terms, read_text, write_terms

_BUILT_IN_WEIGHT = 2  # The built-in examples are few, so each counts this many times.


def train(
    examples: Annotated[
        list[Path], typer.Argument(help="Rows of a sentence with ▁字▁, and its pinyin.")
    ],
    hownet: Annotated[Path, typer.Option(metavar="DIR", help="HowNet's files.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    text: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="More sentences, for g2pM to label.")
    ] = None,
    encoding: Encoding = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Train the polyphone model, for --use reading=hownet:model=FILE."""
    from xiangyin_plugins.pronunciation.hownet.examples import (
        built_in_examples,
        label,
        read_examples,
    )
    from xiangyin_plugins.pronunciation.hownet.knowledge import read_hownet
    from xiangyin_plugins.pronunciation.hownet.training import train_model
    from xiangyin_plugins.toolkit.chinese import simplified

    gold = [example for path in examples for example in read_examples(path, encoding)]
    knowledge = read_hownet(hownet)
    sentences = [simplified(s) for path in text or [] for s in read_text(path, encoding).split()]
    if sentences:  # The labelled sentences have other polyphones too.
        sentences = list(dict.fromkeys(sentences + [example.text for example in gold]))
    model_labelled = list(label(progress(sentences, "labelling"))) if sentences else []
    gold += _BUILT_IN_WEIGHT * list(built_in_examples())
    train_model(output, gold, model_labelled, knowledge)
    write_terms(output, Terms(licence, credit or ""))
