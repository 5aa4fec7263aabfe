"""The ``tts dialect`` commands."""

import logging
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Encoding, Use, emit, parse_use

log = logging.getLogger("xiangyin")

_TABLE = typer.Option(metavar="FILE", help="Rows of character, IPA, tone category and tone value.")


def new(name: Annotated[str, typer.Argument(help="What --lang will call it.")]) -> None:
    """Write an installable package for a new dialect, under the current folder."""
    from xiangyin_plugins.tools.dialect_tools.scaffold import scaffold

    folder = scaffold(name)
    print(f"wrote {folder}; edit its language.yaml, and run: pip install -e ./{folder}")


def check(
    lang: Annotated[str, typer.Argument(metavar="LANG", help="A language, or a language file.")],
    table: Annotated[Path | None, _TABLE] = None,
    encoding: Encoding = None,
    use: Use = None,
) -> None:
    """Validate a language, and score it against a field table."""
    from xiangyin_plugins.tools.dialect_tools.pairing import pair_up
    from xiangyin_plugins.tools.dialect_tools.scoring import score, speak_characters
    from xiangyin_plugins.tools.dialect_tools.table import read_table
    from xiangyin_plugins.tools.dialect_tools.validation import faults

    with _without_rule_warnings():  # ``faults`` reports the same rules, as errors.
        synthesizer = Synthesizer(lang, use=parse_use(use))
        found = list(faults(synthesizer.language))
    rows = read_table(table, encoding) if table else []
    if found:
        emit(f"{fault}\n" for fault in found[1:])
        more = f" (and {len(found) - 1} more)" if len(found) > 1 else ""
        raise InputError(found[0] + more)
    print(
        f"{synthesizer.language.name}: every phone is declared and can be voiced; no rule is dead"
    )
    if rows:
        if not all(row.tone for row in rows):  # Pairing infers the missing tone categories.
            rows = [pair.row for pair in pair_up(rows)]
        emit(score(speak_characters(synthesizer, [row.char for row in rows]), rows).lines())


def learn(
    table: Annotated[Path, _TABLE],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default standard output."),
    ] = None,
    name: Annotated[str | None, typer.Option(help="By default the table's.")] = None,
    encoding: Encoding = None,
) -> None:
    """Draft a language file from a field table."""
    from xiangyin_plugins.tools.dialect_tools.drafting import draft_file
    from xiangyin_plugins.tools.dialect_tools.induction import Contexts, Draft, cross_validate
    from xiangyin_plugins.tools.dialect_tools.pairing import pair_up
    from xiangyin_plugins.tools.dialect_tools.table import read_table

    pairs = pair_up(read_table(table, encoding))
    if not pairs:
        raise InputError(f"{table}: no character has a Mandarin reading")
    contexts = Contexts(Synthesizer("mandarin").language)
    draft = Draft(pairs, contexts)
    lines = draft_file(name or f"{table.stem}-draft", draft, pairs, contexts.mandarin)
    emit([f"{line}\n" for line in lines], output)
    print(
        f"{len(draft.rules)} rules; cross-validated on",
        cross_validate(pairs, contexts),
        file=sys.stderr,
    )


@contextmanager
def _without_rule_warnings() -> Iterator[None]:
    def is_other(record: logging.LogRecord) -> bool:
        return "there is no place" not in record.getMessage()

    log.addFilter(is_other)
    try:
        yield
    finally:
        log.removeFilter(is_other)
