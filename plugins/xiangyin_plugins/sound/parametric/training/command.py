"""``tts voice train``."""

from __future__ import annotations

import hashlib
import shutil
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Encoding, Jobs, Lang, Licence, Use, parse_use
from xiangyin.files import Terms, atomic_folder, find_voice, read_manifest, read_terms
from xiangyin.plugin import missing_extra
from xiangyin_plugins.toolkit.corpora import Speaker, TextGrids, analyser, credit_for, read_corpus

if TYPE_CHECKING:
    from xiangyin_plugins.sound.parametric.training.corpora import Corpus
    from xiangyin_plugins.sound.parametric.voice import Voice

_FEWEST_STEPS, _MOST_STEPS = 1500, 20_000  # by default; between them, one for each second of speech


def train(
    corpus: Annotated[Path, typer.Argument(help="A folder of recordings and transcripts.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The new voice.")],
    lang: Lang = "mandarin",
    steps: Annotated[
        int | None, typer.Option(min=1, help="By default one for each second of speech.")
    ] = None,
    start: Annotated[
        str | None,
        typer.Option(metavar="VOICE", help="Begin from this trained voice, and keep its terms."),
    ] = None,
    borrow: Annotated[
        list[str] | None,
        typer.Option(metavar="LANG=CORPUS", help="Learn sounds from other speakers too."),
    ] = None,
    textgrids: TextGrids = None,
    speaker: Speaker = "",
    credit: Credit = None,
    jobs: Jobs = 0,
    encoding: Encoding = None,
    licence: Licence = "",
    use: Use = None,
    also: Annotated[
        list[str] | None,
        typer.Option(metavar="DIR=LANG=CORPUS", help="Make a voice of this speaker too."),
    ] = None,
    likeness: Annotated[
        float, typer.Option(min=0, max=1, help="How far such a voice takes that speaker's timbre.")
    ] = 1.0,
) -> None:
    """Train a parametric voice on one speaker's recordings. Run it again to resume."""
    if not all(map(find_spec, ("torch", "pyworld"))):
        raise missing_extra("train", "training a voice")
    from xiangyin_plugins.sound.parametric.training.corpora import Corpus, load_speakers, stamp
    from xiangyin_plugins.sound.parametric.training.finishing import finish_voice, heard_phones
    from xiangyin_plugins.sound.parametric.training.speakers import Speakers
    from xiangyin_plugins.sound.parametric.training.trainer import train_networks
    from xiangyin_plugins.sound.parametric.voice import Voice
    from xiangyin_plugins.toolkit.dsp import STEP

    synthesizer = analyser(lang, use=parse_use(use))
    recordings = read_corpus(corpus, encoding, speaker, writing=synthesizer.language.writing)
    others = [_split(choice, "--also", "DIR=LANG=CORPUS") for choice in also or ()]
    lent = [_split(choice, "--borrow", "LANG=CORPUS") for choice in borrow or ()]
    outputs = [output, *(Path(folder) for folder, _, _ in others)]
    if len({path.resolve() for path in outputs}) < len(outputs):
        raise InputError("each voice needs a folder of its own")
    corpora = [
        Corpus(corpus, recordings, synthesizer, textgrids),
        *(_read(language, path, encoding, is_lent=False) for _, language, path in others),
        *(_read(language, path, encoding, is_lent=True) for language, path in lent),
    ]
    begun, inherited, speaks = _starting_point(start) if start else (None, Terms(), [])
    languages = [each.synthesizer.language for each in corpora]
    credits = [credit_for(each.path, None) for each in corpora] if credit is None else [credit]
    about: dict[str, object] = {
        "credit": _joined("; ", [*credits, inherited.credit]),
        "licence": _joined(" AND ", [licence, inherited.licence]),
    }
    if speaks := sorted({*speaks, *(language.name for language in languages if language.vowels)}):
        about["speaks"] = speaks
    job = hashlib.sha256(repr([start, len(outputs), *map(stamp, corpora)]).encode()).hexdigest()[:8]
    with ExitStack() as stack:
        folders = [stack.enter_context(atomic_folder(path, "voice.json")) for path in outputs]
        work = folders[0].with_name(f"{output.resolve().name}.training-{job}")
        datasets = [dataset for each in corpora for dataset in load_speakers(each, work, jobs)]
        seconds = [round(len(dataset.frames) * STEP) for dataset in datasets]
        used = [dataset.recordings for dataset in datasets]
        steps = steps or min(max(seconds[0], _FEWEST_STEPS), _MOST_STEPS)
        speakers = Speakers(datasets[: len(outputs)], datasets[len(outputs) :])
        checkpoint = work / f"checkpoint-{steps}.npz"
        network = begun.network if begun else None
        networks = train_networks(speakers, network, steps, checkpoint, jobs, likeness)
        phones = heard_phones(datasets, begun)
        for n, (folder, network) in enumerate(zip(folders, networks, strict=True)):
            facts = {"language": languages[n].name, "recordings": used[n], "seconds": seconds[n]}
            voice = Voice(datasets[n].base_pitch, phones, network)
            finish_voice(folder, voice, about | facts | {"steps": steps}, corpora[0])
    del datasets, speakers  # Windows cannot remove a file that is mapped.
    shutil.rmtree(work)
    for path, count, each in zip(outputs, used, corpora, strict=False):
        print(f"{path}: trained on {count} of {len(each.recordings)} recordings", file=sys.stderr)


def _split(choice: str, flag: str, form: str) -> list[str]:
    parts = choice.split("=", form.count("="))
    if len(parts) <= form.count("=") or not all(parts):
        raise InputError(f"{flag} takes {form}, not {choice!r}")
    return parts


def _read(language: str, path: str, encoding: str | None, is_lent: bool) -> Corpus:
    from xiangyin_plugins.sound.parametric.training.corpora import Corpus

    synthesizer, speaker = analyser(language), "all" if is_lent else ""
    recordings = read_corpus(Path(path), encoding, speaker, writing=synthesizer.language.writing)
    return Corpus(Path(path), recordings, synthesizer, is_lent=is_lent)


def _starting_point(name: str) -> tuple[Voice, Terms, list[str]]:
    """A voice, its terms, and the languages of consonants and vowels that it has learned."""
    from xiangyin_plugins.sound.parametric.voice import EMBEDDED, load_voice

    folder = find_voice(name) or EMBEDDED
    voice = load_voice(folder)
    if voice.has_knots:
        raise InputError(f"{folder}: a voice of format version 1 speaks, but cannot be trained on")
    return voice, read_terms(folder), read_manifest(folder).get("speaks", [])


def _joined(separator: str, parts: Sequence[str]) -> str:
    """Join credits or licences, each once."""
    items = (item for part in parts for item in part.split(separator) if item)
    return separator.join(dict.fromkeys(items))
