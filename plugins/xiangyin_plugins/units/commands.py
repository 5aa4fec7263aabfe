"""``tts voice build``, ``info`` and ``script``."""

from __future__ import annotations

import logging
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xiangyin import InputError, Synthesizer, languages
from xiangyin.cli import Encoding, Lang, emit, progress
from xiangyin.files import atomic_folder, find_voice, read_manifest, read_text
from xiangyin_plugins.corpus.analyser import analyser
from xiangyin_plugins.corpus.credit import Credit, credit_for
from xiangyin_plugins.corpus.parallel import Jobs, Workers

if TYPE_CHECKING:
    from xiangyin_plugins.alignment.aligner import Aligned
    from xiangyin_plugins.corpus.layouts import Recording

log = logging.getLogger("xiangyin")


def build(
    source: Annotated[Path, typer.Argument(help="Recordings of sentences, words or syllables.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The new voice.")],
    lang: Lang = "mandarin",
    textgrids: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Your own times, if not beside the recordings."),
    ] = None,
    credit: Credit = None,
    jobs: Jobs = 0,
    encoding: Encoding = None,
) -> None:
    """Build a recorded voice, for --voice DIR."""
    from xiangyin_plugins.corpus.layouts import read_corpus
    from xiangyin_plugins.dsp.speaker import middle_pitch
    from xiangyin_plugins.units.building import build_voice

    if textgrids and not textgrids.is_dir():
        raise InputError(f"{textgrids}: no such folder")
    synthesizer, recordings = analyser(lang), read_corpus(source, encoding)
    with atomic_folder(output, "voice.json") as folder, Workers(jobs) as workers:
        pitch = middle_pitch([recording.path for recording in recordings])
        timed = _timed(recordings, textgrids, synthesizer, workers)
        manifest = build_voice(
            folder, timed, synthesizer, pitch, credit_for(source, credit), workers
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
) -> None:
    """Show a voice's credit, what it covers, and what is missing."""
    from xiangyin_plugins.parametric import voice as trained
    from xiangyin_plugins.units.coverage import describe_voice
    from xiangyin_plugins.units.facts import facts
    from xiangyin_plugins.units.voice import is_recorded, load_voice

    folder = find_voice(voice) or trained.EMBEDDED
    manifest = read_manifest(folder)
    lines = [
        f"credit: {manifest.get('credit') or 'none given'}\n",
        f"backends: {' '.join(manifest['backends'])}\n",
    ]
    if is_recorded(folder):
        own = manifest.get("language")
        synthesizer = analyser(lang or (own if own in languages() else "mandarin"))
        sample = read_text(text, encoding) if text else facts().get("trial").text()
        lines += describe_voice(
            load_voice(folder), synthesizer, synthesizer.analyze(sample).utterances
        )
    else:
        phones = trained.load_voice(folder).phones.values()
        lines.append(
            f"a trained voice; its phones and their counts: "
            f"{' '.join(f'{p.name}:{p.count}' for p in phones)}\n"
        )
    emit(lines)


def script(
    text: Annotated[Path, typer.Argument(help="A text to pick sentences from.")],
    lang: Lang = "mandarin",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="By default standard output."),
    ] = None,
    tones: Annotated[bool, typer.Option(help="Cover each syllable in each of its tones.")] = True,
    encoding: Encoding = None,
) -> None:
    """Pick few sentences that cover a language's syllables, to record."""
    from xiangyin_plugins.units.coverage import covering, language_syllables, syllable_name

    synthesizer, sentences = analyser(lang), {}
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
    lacks = f"; the text lacks {len(missing)}, those of {''.join(missing)}" * bool(missing)
    print(f"{len(chosen)} sentences cover {len(covered)} syllables{lacks}", file=sys.stderr)


def _timed(
    recordings: Sequence[Recording], folder: Path | None, synthesizer: Synthesizer, workers: Workers
) -> Iterator[Aligned]:
    """By a TextGrid where there is one, and else by the aligner."""
    from xiangyin_plugins.alignment.aligner import Aligner
    from xiangyin_plugins.alignment.textgrids import find_textgrid, from_textgrid

    grids = {r.name: grid for r in recordings if not r.fault and (grid := find_textgrid(r, folder))}
    for recording in (
        progress([r for r in recordings if r.name in grids], "cutting") if grids else ()
    ):
        try:
            yield from_textgrid(recording, grids[recording.name], synthesizer)
        except InputError as error:
            log.warning("%s: %s", recording.place, error)
    if rest := [recording for recording in recordings if recording.name not in grids]:
        if grids and all(recording.fault for recording in rest):
            for recording in rest:
                log.warning("%s: %s", recording.place, recording.fault)
        else:
            yield from Aligner(synthesizer, workers).align(rest)
