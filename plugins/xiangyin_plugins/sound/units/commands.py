"""``tts voice build``, ``info`` and ``script``."""

from __future__ import annotations

import sys
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, languages
from xiangyin.cli import Credit, Encoding, Jobs, Lang, Licence, Use, emit, parse_use, progress
from xiangyin.files import Terms, atomic_folder, find_voice, read_manifest, read_text
from xiangyin.plugin import make_stage
from xiangyin_plugins.toolkit.corpora import Speaker, TextGrids, Workers, analyser, credit_for


def build(
    source: Annotated[Path, typer.Argument(help="Recordings of sentences, words or syllables.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The new voice.")],
    lang: Lang = "mandarin",
    textgrids: TextGrids = None,
    speaker: Speaker = "",
    credit: Credit = None,
    jobs: Jobs = 0,
    encoding: Encoding = None,
    licence: Licence = "",
    use: Use = None,
) -> None:
    """Build a recorded voice, for --voice DIR."""
    from xiangyin_plugins.sound.units.building import build_voice
    from xiangyin_plugins.toolkit.alignment import timed_recordings
    from xiangyin_plugins.toolkit.corpora import read_corpus
    from xiangyin_plugins.toolkit.dsp import middle_pitch

    synthesizer = analyser(lang, use=parse_use(use))
    recordings = read_corpus(source, encoding, speaker)
    with atomic_folder(output, "voice.json") as folder, Workers(jobs) as workers:
        pitch = middle_pitch([recording.path for recording in recordings])
        timed = timed_recordings(recordings, synthesizer, workers, textgrids)
        manifest = build_voice(
            folder, timed, synthesizer, pitch, Terms(licence, credit_for(source, credit)), workers
        )
    used = f"{len(manifest['recordings'])} of {len(recordings)} recordings"
    print(f"{output}: {manifest['syllables']} syllables from {used}", file=sys.stderr)


def info(
    voice: Annotated[str, typer.Argument(help="An installed voice, or a voice folder.")],
    lang: Annotated[
        str | None, typer.Option("--lang", "-l", help="By default the voice's own.")
    ] = None,
    text: Annotated[Path | None, typer.Option(metavar="FILE", help="For word coverage.")] = None,
    encoding: Encoding = None,
    use: Use = None,
) -> None:
    """Show a voice's credit, what it covers, and what is missing."""
    from xiangyin_plugins.sound.units.coverage import describe_voice
    from xiangyin_plugins.sound.units.facts import facts
    from xiangyin_plugins.toolkit.voices import recorded_voice

    folder = find_voice(voice)
    about = read_manifest(folder) if folder else {"backends": ["parametric"]}
    if lang is None:
        lang = str(about["language"]) if about.get("language") in languages() else "mandarin"
    synthesizer = analyser(lang, use=parse_use(use))
    if recorded := recorded_voice(folder):
        sample = read_text(text, encoding) if text else facts().get("trial").text()
        details = list(
            describe_voice(recorded, synthesizer, synthesizer.analyze(sample).utterances)
        )
    else:
        language = replace(synthesizer.language, voice=folder)
        backend = make_stage("backend", about["backends"][0], language)
        about |= backend.describe() if hasattr(backend, "describe") else {}
        details = [f"{about['summary']}\n"] if "summary" in about else []
    emit(
        [
            f"credit: {about.get('credit') or 'none given'}\n",
            f"licence: {about.get('licence') or 'none given'}\n",
            f"backends: {' '.join(about['backends'])}\n",
            *details,
        ]
    )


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
    """Pick few sentences that cover a language's syllables, to record."""
    from xiangyin_plugins.sound.units.coverage import covering, language_syllables, syllable_name

    synthesizer, sentences = analyser(lang, use=parse_use(use)), {}
    for utterance in progress(synthesizer.utterances(read_text(text, encoding)), "reading"):
        if not utterance.warnings:
            sentences[utterance.text] = frozenset(
                syllable_name(s, tones) for s in utterance.syllables
            )
    if not sentences:
        raise InputError(f"{text}: has no sentences")
    texts, sets = list(sentences), list(sentences.values())
    chosen = covering(sets)
    emit([f"{texts[index]}\n" for index in chosen], output)
    covered = frozenset[str]().union(*sets)
    wanted = {syllable_name(u.syllables[0], tones): u.text for u in language_syllables(synthesizer)}
    missing = [char for name, char in wanted.items() if name not in covered]
    lacks = f"; the text lacks {len(missing)}, those of {''.join(missing)}" if missing else ""
    print(f"{len(chosen)} sentences cover {len(covered)} syllables{lacks}", file=sys.stderr)
