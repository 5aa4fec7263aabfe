"""``tts voice script``."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, Synthesizer
from xiangyin.cli import Encoding, Lang, Use, emit, parse_use, progress
from xiangyin.files import read_text
from xiangyin_plugins.toolkit.corpora import analyser, is_in_letters


def script(
    text: Annotated[Path | None, typer.Argument(help="A text to pick sentences from.")] = None,
    lang: Lang = "mandarin",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default standard output."),
    ] = None,
    tones: Annotated[
        bool | None,
        typer.Option(
            help="With a text, cover each syllable in each of its tones, as is the default. "
            "Without one, list words for each tone and pair of tones, for 'dialect tune'.",
            show_default=False,
        ),
    ] = None,
    encoding: Encoding = None,
    use: Use = None,
    words: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Your own words for --tones, one on each line."),
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Give each word of --tones with its tones and IPA.")
    ] = False,
) -> None:
    """Pick what to record: sentences that cover a language's sounds, or words for its tones."""
    if text and (words or as_json):
        raise InputError("--words and --json are for the list of --tones, which takes no text")
    if not (text or tones):
        raise InputError("name a text to pick sentences from, or ask for --tones")
    synthesizer = analyser(lang, use=parse_use(use))
    if text:
        _write_sentences(text, synthesizer, tones is not False, encoding, output)
    else:
        _write_words(words, synthesizer, as_json, encoding, output)


def _write_sentences(
    text: Path, synthesizer: Synthesizer, tones: bool, encoding: str | None, output: Path | None
) -> None:
    from xiangyin_plugins.sound.units.coverage import covering, describe_script, find_targets
    from xiangyin_plugins.toolkit.phonology import is_mixed

    sentences = {}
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


def _write_words(
    own: Path | None,
    synthesizer: Synthesizer,
    as_json: bool,
    encoding: str | None,
    output: Path | None,
) -> None:
    from xiangyin_plugins.sound.units import tone_script

    language = synthesizer.language
    if not language.tones:
        raise InputError(f"{language.name} has no tones")
    if own:
        words = tone_script.read_words(own, encoding)
    elif is_in_letters(language.writing):
        raise InputError(f"the built-in words are Chinese; give {language.name}'s with --words")
    else:
        words = tone_script.everyday_words(language)
    prompts = tone_script.choose_prompts(words, synthesizer)
    if not prompts:
        raise InputError(f"{own or language.name}: has no word of one or two syllables with tones")
    if as_json:
        described = tone_script.describe_prompts(prompts, language)
        emit([json.dumps(described, ensure_ascii=False), "\n"], output)
    else:
        emit([f"{prompt.text}\n" for prompt in prompts], output)
    gaps = ["+".join(map(str, tones)) for tones in tone_script.find_gaps(prompts, language)]
    covered = len({tone_script.find_tones(prompt) for prompt in prompts})
    lacks = f"; no word has {' '.join(gaps)}" if gaps else ""
    print(f"{len(prompts)} words cover {covered} tones and pairs{lacks}", file=sys.stderr)
