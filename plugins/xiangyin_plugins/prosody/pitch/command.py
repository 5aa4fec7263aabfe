"""``tts train pitch``."""

from collections import defaultdict
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Encoding, Jobs, Lang, Licence, Use, emit, parse_use
from xiangyin.files import Terms, read_terms, write_terms
from xiangyin.plugin import Language, missing_extra, unknown
from xiangyin_plugins.toolkit.corpora import analyser

if TYPE_CHECKING:
    from xiangyin_plugins.prosody.pitch.observations import Observed

_METHODS = ("targets", "rnn", "learned", "patterns")
_NO_START = "none"


def train(
    corpora: Annotated[
        list[Path],
        typer.Argument(help="Recorded sentences or words; LANG=CORPUS if not in --lang."),
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The model.")],
    method: Annotated[
        str, typer.Option(help="targets; rnn, whose model learned reads too; or patterns.")
    ] = "targets",
    hold_out: Annotated[
        bool, typer.Option("--hold-out", help="Leave out what the benchmarks test on.")
    ] = False,
    lang: Lang = "mandarin",
    jobs: Jobs = 0,
    encoding: Encoding = None,
    use: Use = None,
    licence: Licence = "",
    credit: Credit = None,
    start: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="The model of targets to begin from, with its terms, in place of the shipped "
            f"one; or {_NO_START}.",
        ),
    ] = None,
) -> None:
    """Train pitch and timing, for --use pitch=METHOD:model=FILE. patterns prints its rules."""
    from xiangyin_plugins.prosody.pitch.observations import observe
    from xiangyin_plugins.prosody.pitch.targets.model import SHIPPED, read_model
    from xiangyin_plugins.prosody.pitch.targets.training import train_targets

    by_language = _group_corpora(corpora, lang)
    _check_method(method, len(by_language), start)
    prior = Path(start or SHIPPED) if method == "targets" and start != _NO_START else None
    model = read_model(prior) if prior else None
    readers = [analyser(name, use={"pitch": "contours", **parse_use(use)}) for name in by_language]
    _check_tones([reader.language for reader in readers])
    heard = []
    for reader, paths in zip(readers, by_language.values(), strict=True):
        observed = observe(paths, reader, jobs, encoding)
        kept = [one for one in observed if not (hold_out and one.held_out)]
        if not kept:
            raise InputError(f"{paths[0]}: --hold-out leaves nothing to learn from")
        heard.append((reader.language, kept))
    if method == "targets":
        train_targets(heard, model).save(output)
    else:
        _train_by_paper(method, output, *heard[0])
    # The model learns from the breaks of the phraser, so a bar to commercial use carries over.
    barred = [t.licence for reader in readers for t in reader.terms.values() if t.is_non_commercial]
    inherited = read_terms(prior) if prior else Terms()
    licences = dict.fromkeys(filter(None, [licence, inherited.licence, *barred]))
    credits = dict.fromkeys(filter(None, [credit, inherited.credit]))
    write_terms(output, Terms(" AND ".join(licences), "; ".join(credits)))


def _group_corpora(corpora: list[Path], default: str) -> dict[str, list[Path]]:
    by_language = defaultdict(list)
    for given in corpora:
        name, _, path = str(given).partition("=")
        if given.exists() or not (name and path):
            by_language[default].append(given)
        else:
            by_language[name].append(Path(path))
    for corpus in (each for paths in by_language.values() for each in paths):
        if not corpus.exists():  # Aligning those before it could take an hour.
            raise InputError(f"{corpus}: no such folder")
    return by_language


def _check_method(method: str, languages: int, start: str | None) -> None:
    if method not in _METHODS:
        raise InputError(unknown("method", method, _METHODS))
    if method != "targets" and languages > 1:
        raise InputError(f"{method} learns one language's tones; targets learns from several")
    if method != "targets" and start:
        raise InputError(f"--start is for the method targets, not {method}")
    if method in ("rnn", "learned") and not find_spec("torch"):
        raise missing_extra("train", "training the generator")


def _check_tones(languages: list[Language]) -> None:
    from xiangyin_plugins.toolkit.phonology import tone_system

    for number, language in enumerate(languages):
        for other in languages[:number]:
            if tone_system(other) == tone_system(language):
                raise InputError(
                    f"{other.name} and {language.name} have the same tones, by which a model "
                    "tells languages apart; train a model for each"
                )


def _train_by_paper(
    method: str, output: Path, language: Language, observed: list["Observed"]
) -> None:
    from xiangyin_plugins.prosody.pitch.citation import learn_forms
    from xiangyin_plugins.prosody.pitch.patterns import train_patterns

    forms = learn_forms([one for one in observed if one.is_word], language)
    sentences = [one for one in observed if not one.is_word] or observed
    if method == "patterns":
        emit(train_patterns(output, sentences, forms, language))
    else:
        from xiangyin_plugins.prosody.pitch.generator_training import train_generator

        train_generator(output, sentences, forms, language)
