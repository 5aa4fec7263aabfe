"""The ``tts dialect`` commands."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Encoding, Use, emit, parse_use

_TABLE = typer.Option(metavar="FILE", help="A field table: CSV, TSV, xlsx, docx or Rime.")
_Place = Annotated[
    str | None, typer.Option(metavar="NAME", help="The one to read, of a table of many places.")
]
_Tones = Annotated[
    str | None,
    typer.Option(metavar="LIST", help="What the table's tones are, as 1=阴平:44,2=阳平:53."),
]
_Spelling = Annotated[
    str | None,
    typer.Option(metavar="LANG|FILE", help="The romanization of a table; ipa for none."),
]


def new(
    name: Annotated[str, typer.Argument(help="What --lang will call it.")],
    letters: Annotated[
        bool, typer.Option("--letters", help="A language that is written in letters.")
    ] = False,
    language: Annotated[
        Path | None,
        typer.Option("--from", metavar="FILE", help="Package this language file, not a sample."),
    ] = None,
) -> None:
    """Write an installable package for a new dialect, under the current folder."""
    from xiangyin_plugins.tools.dialect_tools.scaffold import scaffold

    folder = scaffold(name, letters, language)
    advice = "" if language else "edit its language.yaml, and "
    print(f"wrote {folder}; {advice}run: pip install -e ./{folder}")


def doubts(
    lang: Annotated[str, typer.Argument(metavar="LANG", help="A language, or a language file.")],
    count: Annotated[int, typer.Option(min=1, help="The most to list.")] = 100,
    as_json: Annotated[bool, typer.Option("--json", help="Write the list as JSON.")] = False,
) -> None:
    """List the words that most need a speaker: the unchecked and the predicted."""
    from xiangyin_plugins.tools.dialect_tools.doubts import find_doubts

    found = find_doubts(Synthesizer(lang), count)
    if as_json:
        listed = {"version": 1, "doubts": [doubt.to_dict() for doubt in found]}
        emit([json.dumps(listed, ensure_ascii=False) + "\n"])
    else:
        emit(f"{doubt}\n" for doubt in found)


def check(
    lang: Annotated[str, typer.Argument(metavar="LANG", help="A language, or a language file.")],
    table: Annotated[Path | None, _TABLE] = None,
    encoding: Encoding = None,
    use: Use = None,
    place: _Place = None,
    tones: _Tones = None,
    spelling: _Spelling = None,
) -> None:
    """Validate a language, and score it against a field table."""
    from xiangyin_plugins.tools.dialect_tools.scoring import score_language
    from xiangyin_plugins.tools.dialect_tools.tables.reader import read_table
    from xiangyin_plugins.tools.dialect_tools.validation import faults, without_warnings

    with without_warnings("there is no place"):  # ``faults`` reports the same rules, as errors.
        synthesizer = Synthesizer(lang, use=parse_use(use))
        found = list(faults(synthesizer.language))
    read = table and read_table(table, encoding, place=place, tones=tones, spelling=spelling)
    if found:
        emit(f"{fault}\n" for fault in found[1:])
        more = f" (and {len(found) - 1} more)" if len(found) > 1 else ""
        raise InputError(found[0] + more)
    print(
        f"{synthesizer.language.name}: every phone is declared and can be voiced; no rule is dead"
    )
    if read:
        emit(score_language(synthesizer, read).lines())


def learn(
    table: Annotated[
        list[Path],
        typer.Option(
            metavar="FILE", help="A field table. Further ones of its place fill its gaps."
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default standard output."),
    ] = None,
    name: Annotated[str | None, typer.Option(help="By default the table's.")] = None,
    encoding: Encoding = None,
    words: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Words with their spoken tones, to learn sandhi from."),
    ] = None,
    dictionary: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="A word list or a built dictionary, to read words by."),
    ] = None,
    place: _Place = None,
    tones: _Tones = None,
    spelling: _Spelling = None,
    exceptions_only: Annotated[
        bool,
        typer.Option(
            "--exceptions-only", help="List only everyday characters that the rules miss."
        ),
    ] = False,
    no_sandhi: Annotated[
        bool, typer.Option("--no-sandhi", help="Take only readings from the word lists.")
    ] = False,
    model: Annotated[
        Path | None, typer.Option(metavar="FILE", help="From tts train history.")
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Write the draft, the report and the misses as JSON.")
    ] = False,
) -> None:
    """Draft a language file from a field table."""
    from xiangyin_plugins.tools.dialect_tools.dictionary.attaching import attach_dictionaries
    from xiangyin_plugins.tools.dialect_tools.history.space import SHIPPED, Space
    from xiangyin_plugins.tools.dialect_tools.learning import learn_language
    from xiangyin_plugins.tools.dialect_tools.tables.merging import merge_tables
    from xiangyin_plugins.tools.dialect_tools.tables.reader import read_table
    from xiangyin_plugins.tools.dialect_tools.tables.words import read_words

    inputs = *table, *(words or []), *(dictionary or [])
    if output and output.resolve() in (path.resolve() for path in inputs):
        raise InputError(f"{output}: is an input too; write the draft to another file")
    read = read_table(table[0], encoding, place=place, tones=tones, spelling=spelling)
    other = spelling if spelling == "ipa" else None  # A romanization is the first table's alone.
    for path in table[1:]:
        read = merge_tables(read, read_table(path, encoding, place=place, spelling=other))
    listed = [word for path in words or [] for word in read_words(path, encoding, place)]
    name = name or f"{place or table[0].stem}-draft"
    learned = learn_language(
        read,
        listed,
        Space(model or SHIPPED),
        name,
        exceptions_only=exceptions_only,
        with_sandhi=not no_sandhi,
    )
    if dictionary:
        learned = attach_dictionaries(learned, dictionary, output.parent if output else Path())
    if as_json:
        emit([json.dumps(learned.to_dict(), ensure_ascii=False) + "\n"], output)
    else:
        emit([learned.text], output)
        print(*learned.report, sep="\n", file=sys.stderr)
