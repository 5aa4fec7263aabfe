"""``tts voice build`` and ``info``."""

from __future__ import annotations

import sys
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError, languages
from xiangyin.cli import Credit, Encoding, Jobs, Lang, Licence, Use, emit, parse_use
from xiangyin.files import (
    Terms,
    atomic_folder,
    embedded_backends,
    find_voice,
    read_manifest,
    read_text,
)
from xiangyin.plugin import Describes, load_language, make_stage
from xiangyin_plugins.toolkit.corpora import (
    Speaker,
    TextGrids,
    Workers,
    analyser,
    credit_for,
    is_in_letters,
)

_LANGUAGE_FILES = ("*.yaml", "*.yml", "*/language.yaml")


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
    recordings = read_corpus(source, encoding, speaker, writing=synthesizer.language.writing)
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
    from xiangyin_plugins.sound.units.coverage import describe_coverage, describe_size
    from xiangyin_plugins.sound.units.facts import facts
    from xiangyin_plugins.toolkit.voices import recorded_voice

    folder = find_voice(voice)
    about = read_manifest(folder) if folder else {"backends": embedded_backends()}
    own = str(about.get("language") or "mandarin")
    lang = lang or _find_language(own, about.get("tones"), folder or Path())
    if recorded := recorded_voice(folder):
        details = [describe_size(recorded)]
        if lang:
            synthesizer = analyser(lang, use=parse_use(use))
            trial = (
                "" if is_in_letters(synthesizer.language.writing) else facts().get("trial").text()
            )
            sample = read_text(text, encoding) if text else trial
            utterances = synthesizer.analyze(sample).utterances if text or trial else []
            details += describe_coverage(recorded, synthesizer, utterances)
        else:
            details.append(f"for its coverage, give the language file of {own} with --lang\n")
    else:  # What a backend says of its voice is the same in any language.
        language = analyser(lang or "mandarin", use=parse_use(use)).language
        backend = make_stage("backend", about["backends"][0], replace(language, voice=folder))
        about |= backend.describe() if isinstance(backend, Describes) else {}
        details = [f"{about['summary']}\n"] if "summary" in about else []
    emit(
        [
            f"credit: {about.get('credit') or 'none given'}\n",
            f"licence: {about.get('licence') or 'none given'}\n",
            f"backends: {' '.join(about['backends'])}\n",
            f"language: {about.get('language') or 'none given'}\n",
            *details,
        ]
    )


def _find_language(name: str, tones: object, voice: Path) -> str | None:
    """A voice's language: an installed one, or a file beside the voice or in the working folder.

    A voice stores only the name. Of several languages with that name, its ``tones`` pick one.
    """
    from xiangyin_plugins.toolkit.phonology import tone_system

    places = (voice.resolve().parent, Path())
    files = (str(path) for p in places for form in _LANGUAGE_FILES for path in sorted(p.glob(form)))
    named = []
    for source in chain([name] if name in languages() else [], files):
        with suppress(InputError):  # Most YAML files are no language.
            language = load_language(source)
            if language.name == name:
                if tones is None or tones == tone_system(language):
                    return source
                named.append(source)
    return next(iter(named), None)
