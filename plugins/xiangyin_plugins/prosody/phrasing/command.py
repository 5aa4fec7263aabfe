"""``tts train phrasing`` and ``tts train pauses``."""

from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer, Utterance
from xiangyin.cli import Credit, Encoding, Licence, Use, emit, parse_use, progress
from xiangyin.files import Terms, read_text, write_terms
from xiangyin.plugin import missing_extra, unknown

Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")]
_METHODS = ("combined", "tbl", "maxent-tree", "maxent")


def train(
    corpus: Annotated[list[Path], typer.Argument(help="Sentences with #1 to #4, one a line.")],
    output: Output,
    method: Annotated[str, typer.Option(help=", ".join(_METHODS))] = "combined",
    text: Annotated[
        Path | None, typer.Option(metavar="FILE", help="combined: more sentences, without marks.")
    ] = None,
    threshold: Annotated[
        float,
        typer.Option(min=0, max=1, help="tbl: the share of its errors that a rule must mend."),
    ] = round(5 / 12, 4),
    richer: Annotated[
        bool, typer.Option(help="tbl: use the Lanzhou paper's templates too.")
    ] = True,
    open_labels: Annotated[
        bool,
        typer.Option(
            "--open-labels", help="The corpus is Common Voice or Tatoeba: add the built-in marks."
        ),
    ] = False,
    encoding: Encoding = None,
    use: Use = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Train a phraser, for --use phrasing=METHOD:model=FILE. tbl prints its rules."""
    from xiangyin_plugins.prosody.phrasing.corpus import read_marked
    from xiangyin_plugins.prosody.phrasing.maxent import train_maxent
    from xiangyin_plugins.prosody.phrasing.maxent_tree import train_maxent_tree
    from xiangyin_plugins.prosody.phrasing.tbl import train_tbl

    if method not in _METHODS:
        raise InputError(unknown("method", method, _METHODS))
    if method == "combined" and not find_spec("torch"):
        raise missing_extra("train", "training this phraser")
    synthesizer = _unphrased(use)
    marked = read_marked(corpus, encoding, synthesizer, open_labels)
    if method == "tbl":
        emit(f"{rule.written('PAUSE')}\n" for rule in train_tbl(output, marked, threshold, richer))
    elif method == "maxent":
        train_maxent(output, marked)
    elif method == "maxent-tree":
        train_maxent_tree(output, marked)
    else:
        from xiangyin_plugins.prosody.phrasing.combined_training import train_combined

        train_combined(output, marked, _segmented(text, encoding, synthesizer) if text else [])
    write_terms(output, Terms(licence, credit or ""))


def train_pauses(
    text: Annotated[Path, typer.Argument(help="Plain text with punctuation.")],
    output: Output,
    encoding: Encoding = None,
    use: Use = None,
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Train the trigram model of punctuation, for --use phrasing=rules:model=FILE."""
    from xiangyin_plugins.prosody.phrasing.ngrams import estimate, save_pauses
    from xiangyin_plugins.prosody.phrasing.tokens import tokens

    sentences = [
        [(w, w.pause or w is words[-1]) for w in words]
        for words in map(tokens, _segmented(text, encoding, _unphrased(use)))
    ]
    save_pauses(output, estimate(sentences, 3))
    write_terms(output, Terms(licence, credit or ""))


def _unphrased(use: list[str] | None) -> Synthesizer:
    return Synthesizer(use={"phrasing": "none", **parse_use(use)})


def _segmented(path: Path, encoding: str | None, synthesizer: Synthesizer) -> list[Utterance]:
    utterances = synthesizer.adjusted(line_ends="keep").utterances(
        read_text(path, encoding), until="segmenter"
    )
    found = list(progress(utterances, "reading"))
    if not found:
        raise InputError(f"{path}: has no sentences")
    return found
