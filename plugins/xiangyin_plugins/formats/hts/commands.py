"""``tts labels`` and ``tts questions``."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer, Utterance
from xiangyin.cli import Lang, Settings, Source, emit, speech_options, text_options
from xiangyin_plugins.toolkit.corpora import Transcript, draft_utterances, parse_transcripts

_SAMPLE = 2000  # characters in which to look for readings
_Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default standard output.")
]
_OwnPhones = Annotated[
    bool, typer.Option("--own-phones", help="English words in their own phones, not the nearest.")
]


@speech_options
@text_options
def labels(
    source: Source,
    settings: Settings,
    output: _Output = None,
    mono: Annotated[bool, typer.Option("--mono", help="The phones' names alone.")] = False,
    no_times: Annotated[bool, typer.Option("--no-times", help="Leave out start and end.")] = False,
    mlf: Annotated[
        bool, typer.Option("--mlf", help="An HTK master label file, an entry a line.")
    ] = False,
    own_phones: _OwnPhones = False,
    tones: Annotated[
        bool, typer.Option("--tones", help="With --mono, add the tones after sandhi.")
    ] = False,
) -> None:
    """Write HTS labels, timed like the audio of speak. Text may have #1 to #4, and pinyin."""
    synthesizer, text = Synthesizer(**settings), source.whole()
    parse = partial(parse_transcripts, writing=synthesizer.language.writing)
    has_readings = source.format == "text" and any(t.readings for t in parse(text[:_SAMPLE]))

    def export(what: str | Iterable[Utterance]) -> Iterator[str]:
        options = {"mono": mono, "times": not no_times, "own_phones": own_phones, "tones": tones}
        return synthesizer.export("hts", what, format=source.format, **options)

    with source.naming_errors():
        if mlf or (output and output.suffix.lower() == ".mlf"):
            is_plain_text = source.format == "text" and text.strip()
            lines = list(parse(text)) if is_plain_text else []
            entries: list[tuple[str, str | Iterable[Utterance]]]
            entries = [(t.name, _drafts([t], synthesizer)) for t in lines]
            entries = entries or [("", text)]
            named = ((name or f"{n:04}", export(e)) for n, (name, e) in enumerate(entries, 1))
            emit(master_label_file(named), output)
        elif has_readings:
            emit(export(_drafts(parse(text), synthesizer)), output)
        else:
            emit(export(text), output)


def questions(
    lang: Lang = "mandarin",
    output: _Output = None,
    numeric: Annotated[
        bool, typer.Option("--numeric", help="Add CQS, for Merlin and nnmnkwii.")
    ] = False,
    own_phones: _OwnPhones = False,
) -> None:
    """Write the language's question file."""
    from xiangyin_plugins.formats.hts.questions import questions as write_questions

    language = Synthesizer(lang).language
    emit(["".join(write_questions(language, numeric, own_phones))], output)


def master_label_file(entries: Iterable[tuple[str, Iterable[str]]]) -> Iterator[str]:
    """Yield an HTK master label file, from each entry's name and its lines of labels."""
    head = "#!MLF!#\n"
    for name, lines in entries:
        stem = re.sub(r"[.][A-Za-z]+$", "", name)
        yield "".join([head, f'"*/{stem}.lab"\n', *lines, ".\n"])
        head = ""


def _drafts(transcripts: Iterable[Transcript], synthesizer: Synthesizer) -> Iterator[Utterance]:
    for transcript in transcripts:
        try:
            yield from draft_utterances(transcript, synthesizer)
        except InputError as error:
            raise InputError(str(error), line=transcript.line) from None
