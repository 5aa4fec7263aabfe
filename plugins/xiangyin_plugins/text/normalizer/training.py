"""``tts train normalizer``."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Encoding, Licence
from xiangyin.files import Terms, read_rows, read_text, save_model, write_terms
from xiangyin.plugin import unknown

_EXAMPLES = Path(__file__).with_name("examples.txt")
_EXAMPLE = re.compile(r"([^{]*)\{([0-9][^}]*)\}(.*)")
_YEARS = re.compile("([零〇一二三四五六七八九两十百千]{2,7})年(?!代)")
_WEIGHT = 3  # of an example, against a number found in plain text

Example = tuple[str, str, str, str]
"""The class, then the text before the number, the number, and the text after it."""


def train(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    examples: Annotated[
        list[Path] | None, typer.Argument(help="More lines of CLASS<TAB>text with a {number}.")
    ] = None,
    text: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Sentences with years written in words.")
    ] = None,
    encoding: Encoding = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Train the classifier of doubtful numbers, for --use normalizer=chinese:model=FILE."""
    import numpy as np

    from xiangyin_plugins.text.normalizer.doubts import CLASSES, KIND, VERSION, Doubt
    from xiangyin_plugins.toolkit.learning import train_classifier

    found = [
        *_read(_EXAMPLES, None),
        *(e for path in examples or [] for e in _read(path, encoding)),
    ]
    found = _WEIGHT * found + list(_mined(read_text(text, encoding)) if text else [])
    rows = [
        (
            Doubt(left + written + right, len(left), len(left + written)).features(),
            CLASSES.index(name),
        )
        for name, left, written, right in found
    ]
    weights = train_classifier(rows, len(CLASSES), l2=1.0, min_count=_WEIGHT)
    table = np.array(list(weights.values()), np.float16)
    save_model(output, KIND, VERSION, {"features": list(weights)}, {"weights": table})
    write_terms(output, Terms(licence, credit or ""))


def _read(path: Path, encoding: str | None) -> Iterator[Example]:
    from xiangyin_plugins.text.normalizer.doubts import CLASSES

    for line, (name, *cells) in read_rows(path, encoding):
        if name not in CLASSES:
            raise InputError(f"{path}:{line}: {unknown('class', name, CLASSES)}")
        for phrase in "|".join(cells).split("|"):
            if not (parts := _EXAMPLE.fullmatch(phrase)):
                raise InputError(f"{path}:{line}: expected a number in braces in {phrase[:30]!r}")
            yield name, parts[1], parts[2], parts[3]


def _mined(text: str) -> Iterator[Example]:
    """Make examples of the numbers before 年 in text that writes them in words.

    The words show whether the number is a date or a span of time, which digits would not.
    """
    from xiangyin_plugins.text.normalizer.numbers import digits, number

    spans = {number(str(value)): str(value) for value in range(10, 10_000)}
    dates = {digits(str(value)): str(value) for value in range(10, 2200)}
    for line in text.split("\n"):
        for match in _YEARS.finditer(line):
            words = match[1].replace("〇", "零")
            left, right = line[: match.start()], line[match.end(1) :]
            if words in dates and len(words) > 2:
                yield "digits", left, dates[words], right
            elif words in spans:
                yield "number", left, spans[words], right
