"""``tts dialect tune``."""

import json
import logging
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Encoding, Jobs, Lang, emit
from xiangyin.files import atomic_folder, read_text, write_text
from xiangyin.plugin import missing_extra
from xiangyin_plugins.toolkit.corpora import Speaker, TextGrids, Workers, analyser, read_corpus

_LANGUAGE, _REPORT, _VOICE = "language.yaml", "report.json", "voice"


def tune(
    corpus: Annotated[Path, typer.Argument(help="One speaker's words or sentences, with texts.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="For the language and a report.")
    ],
    lang: Lang = "mandarin",
    as_json: Annotated[bool, typer.Option("--json", help="Print the report as JSON.")] = False,
    adapt_voice: Annotated[
        bool, typer.Option("--adapt-voice", help="Also adapt the embedded voice to the speaker.")
    ] = False,
    steps: Annotated[
        int | None, typer.Option(min=1, help="Of --adapt-voice, as in 'voice train'.")
    ] = None,
    textgrids: TextGrids = None,
    speaker: Speaker = "",
    jobs: Jobs = 0,
    encoding: Encoding = None,
) -> None:
    """Measure a speaker's tones, sandhi, range and tempo, and write a language that has them."""
    from xiangyin_plugins.tools.dialect_tools.tuning.copying import copy_language
    from xiangyin_plugins.tools.dialect_tools.tuning.evidence import gather_evidence
    from xiangyin_plugins.tools.dialect_tools.tuning.fitting import fit_language
    from xiangyin_plugins.tools.dialect_tools.tuning.page import write_page
    from xiangyin_plugins.tools.dialect_tools.tuning.planner import find_options
    from xiangyin_plugins.tools.dialect_tools.tuning.report import Reporter
    from xiangyin_plugins.tools.dialect_tools.tuning.writing import write_language

    if steps and not adapt_voice:
        raise InputError("--steps is for --adapt-voice")
    if adapt_voice and not all(map(find_spec, ("torch", "pyworld", "scipy"))):
        raise missing_extra("train", "adapting the voice")
    synthesizer = analyser(lang)
    language = synthesizer.language
    find_options(language)  # Refuse a language that cannot be tuned before the long work.
    recordings = read_corpus(corpus, encoding, speaker, writing=language.writing)
    with atomic_folder(output, _REPORT) as folder, Workers(jobs) as workers:
        evidence = gather_evidence(recordings, synthesizer, workers, textgrids)
        fit = fit_language(evidence, language)
        root = corpus if corpus.is_dir() else corpus.parent
        report = Reporter(evidence, fit, language, root).report()
        printed = json.dumps(report, ensure_ascii=False, indent=1) + "\n"
        write_text(folder / _REPORT, printed)
        write_text(folder / "report.html", write_page(report))
        parent, copies = copy_language(language, folder)
        write_text(folder / _LANGUAGE, write_language(report, language, parent, copies))
    for warning in report["warnings"]:
        logging.getLogger("xiangyin").warning("%s", warning["text"]["en"])
    if adapt_voice:
        given = {"steps": steps, "textgrids": textgrids, "speaker": speaker, "encoding": encoding}
        _adapt_voice(corpus, output, given | {"jobs": jobs})
    lines = [entry["text"]["en"] for entry in report["changes"]] or ["nothing was changed"]
    lines += [f"next: {entry['text']['en']}" for entry in report["advice"]]
    lines += [f"wrote {output / _LANGUAGE}; the evidence is in {output / 'report.html'}"]
    emit([printed] if as_json else [f"{line}\n" for line in lines])


def _adapt_voice(corpus: Path, output: Path, options: dict[str, object]) -> None:
    """Train the voice, and only then name it, so that the language works whatever happens."""
    language = output / _LANGUAGE
    options = options | {"lang": language, "output": output / _VOICE, "start": "embedded"}
    arguments = [f"--{name}={value}" for name, value in options.items() if value]
    command = [sys.executable, "-m", "xiangyin", "voice", "train", *arguments, "--", str(corpus)]
    if status := subprocess.run(command, stdout=subprocess.DEVNULL).returncode:
        print(f"{language}: is tuned, but has no adapted voice", file=sys.stderr)
        raise typer.Exit(2 if status == 2 else 1)
    write_text(language, f"{read_text(language)}\nbackend: parametric\nvoice: ./{_VOICE}\n")
