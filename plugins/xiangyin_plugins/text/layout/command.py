"""``tts train verse``."""

import math
import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Licence
from xiangyin.files import Terms, read_text, save_model, write_terms
from xiangyin_plugins.text.layout.diction import KIND, SCALE, VERSION
from xiangyin_plugins.text.layout.verse import FEET, HAN
from xiangyin_plugins.toolkit.chinese import simplified

_CLAUSE = re.compile(f"(?<!{HAN}){HAN}++(?=[，。？！；])")
_FLOOR = 1e-5  # added to every frequency, so that a rare character says little
_OTHER_LENGTHS = 0.3  # the share that lines of any length have in one length's frequencies
_MOST = 4.0  # log odds for one character, either way


def train(
    poems: Annotated[list[Path], typer.Argument(help="Texts with two or more verses on a line.")],
    text: Annotated[list[Path], typer.Option(metavar="FILE", help="Prose; files count alike.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Learn which characters tell verse from prose, for --use layout=prose:model=FILE."""
    import numpy as np

    counts = _count_verse(poems)
    anywhere = _to_shares(sum(counts.values(), Counter()), poems[0], "regular verse")
    prose: defaultdict[str, float] = defaultdict(float)
    for path in text:
        found = Counter(re.findall(HAN, simplified(read_text(path))))
        for char, share in _to_shares(found, path, "Chinese").items():
            prose[char] += share / len(text)
    characters = sorted(c for c in {*anywhere, *prose} if anywhere[c] + prose[c] > _FLOOR / 2)
    rows = []
    for found in counts.values():
        own = _to_shares(found, poems[0], "") if found else anywhere
        shares = ((1 - _OTHER_LENGTHS) * own[c] + _OTHER_LENGTHS * anywhere[c] for c in characters)
        pairs = zip(shares, characters, strict=True)
        rows.append([math.log((share + _FLOOR) / (prose[c] + _FLOOR)) for share, c in pairs])
    odds = (np.clip(rows, -_MOST, _MOST) * SCALE).round().astype(np.int8)
    header = {"characters": "".join(characters), "lengths": list(counts)}
    save_model(output, KIND, VERSION, header, {"odds": odds})
    write_terms(output, Terms(licence, credit or ""))


def _count_verse(paths: list[Path]) -> dict[int, Counter[str]]:
    """The characters by length of verse. Lines whose clauses are uneven, as in notes, are left."""
    counts: dict[int, Counter[str]] = {length: Counter() for length in FEET}
    for path in paths:
        for line in simplified(read_text(path)).splitlines():
            clauses = _CLAUSE.findall(line)
            if len(clauses) > 1 and len(set(map(len, clauses))) == 1 and len(clauses[0]) in counts:
                counts[len(clauses[0])].update("".join(clauses))
    return counts


def _to_shares(counts: Counter[str], path: Path, what: str) -> defaultdict[str, float]:
    if not (total := counts.total()):
        raise InputError(f"{path}: has no {what}")
    return defaultdict(float, {char: count / total for char, count in counts.items()})
