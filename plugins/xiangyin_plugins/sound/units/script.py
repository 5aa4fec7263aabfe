"""``tts voice script``."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Encoding, Lang, Use, emit, parse_use, progress
from xiangyin.files import read_text
from xiangyin_plugins.toolkit.corpora import analyser


def script(
    text: Annotated[Path, typer.Argument(help="A text to pick sentences from.")],
    lang: Lang = "mandarin",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default standard output."),
    ] = None,
    tones: Annotated[bool, typer.Option(help="Cover each syllable in each of its tones.")] = True,
    encoding: Encoding = None,
    use: Use = None,
) -> None:
    """Pick few sentences that cover a language's syllables or pairs of phones, to record."""
    from xiangyin_plugins.sound.units.coverage import covering, describe_script, find_targets
    from xiangyin_plugins.toolkit.phonology import is_mixed

    synthesizer, sentences = analyser(lang, use=parse_use(use)), {}
    for utterance in progress(synthesizer.utterances(read_text(text, encoding)), "reading"):
        if not (utterance.warnings or is_mixed(utterance, synthesizer.language)):
            sentences[utterance.text] = find_targets(utterance, synthesizer.language, tones)
    if not sentences:
        raise InputError(f"{text}: has no sentences")
    texts, sets = list(sentences), list(sentences.values())
    chosen = covering(sets)
    emit([f"{texts[index]}\n" for index in chosen], output)
    covered = describe_script(frozenset[str]().union(*sets), synthesizer, tones)
    print(f"{len(chosen)} sentences cover {covered}", file=sys.stderr)
