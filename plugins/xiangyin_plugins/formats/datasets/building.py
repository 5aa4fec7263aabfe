"""From a corpus to a dataset's folder, whichever tool it is for."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from xiangyin import InputError, Synthesizer
from xiangyin.cli import progress
from xiangyin.files import atomic_folder, write_text
from xiangyin_plugins.formats.datasets import mfa, piper, vits
from xiangyin_plugins.formats.datasets.audio import Job, convert_audio
from xiangyin_plugins.formats.datasets.model import Dataset, Example, Tool
from xiangyin_plugins.formats.datasets.split import hold_out
from xiangyin_plugins.toolkit.corpora import Recording, Workers, draft_utterances
from xiangyin_plugins.toolkit.phonemes import name_phones, write_ipa

TOOLS = {tool.name: tool for tool in (piper.TOOL, vits.TOOL, mfa.TOOL)}
FORMAT, VERSION = "dataset", 1
_REPORT = "report.tsv"


def build_dataset(
    recordings: Sequence[Recording],
    synthesizer: Synthesizer,
    tool: Tool,
    output: Path,
    workers: Workers,
    sample_rate: int | None,
    held_out: int | None,
) -> str:
    """Write the folder, and return a line that sums it up."""
    home, rate = output.resolve(), sample_rate or tool.sample_rate
    if any(home in recording.path.resolve().parents for recording in recordings):
        raise InputError(f"{output}: holds recordings of the corpus; name a folder outside it")
    if held_out and not tool.is_synthesizer:
        raise InputError(f"--held-out is not for {tool.name}, which aligns every recording")
    examples = tool.place(recordings)
    # Only an earlier dataset for the same tool has this file, and so may be replaced.
    marker = f"xiangyin-{tool.name}.json"
    with atomic_folder(output, marker) as folder:
        for example in progress(examples, "reading", len(examples)):
            _transcribe(example, synthesizer)
        _convert([e for e in examples if not e.fault], tool, rate, folder, workers)
        kept = [example for example in examples if not example.fault]
        if not kept:
            first = examples[0]
            raise InputError(f"no recording can be used; {first.recording.place}: {first.fault}")
        if tool.is_synthesizer:
            hold_out(kept, held_out)
        language = synthesizer.language.name
        dataset = Dataset(examples=kept, language=language, sample_rate=rate, home=home)
        tool.write(dataset, folder)
        write_text(folder / _REPORT, _report(examples))
        about = {"format": FORMAT, "version": VERSION, "language": language, "sample_rate": rate}
        write_text(folder / marker, json.dumps(about, ensure_ascii=False, indent=1) + "\n")
    return f"{_sum_up(dataset, len(examples))} (see {output / _REPORT})"


def _transcribe(example: Example, synthesizer: Synthesizer) -> None:
    """Fill in what an example says, or its fault."""
    transcript = example.recording.transcript
    if example.recording.fault:
        example.fault = example.recording.fault
        return
    try:
        text = draft_utterances(transcript, synthesizer) if transcript.readings else transcript.text
        utterances = synthesizer.analyze(text).utterances
    except InputError as error:
        example.fault = str(error)
        return
    # If part of the text was skipped, the recording has speech that its phonemes lack.
    warnings = (warning for utterance in utterances for warning in utterance.warnings)
    example.fault = next(warnings, "") if utterances else "its text has nothing to say"
    example.text = " ".join(" ".join(u.normalized for u in utterances).split())
    example.ipa = " ".join(write_ipa(u, synthesizer.language) for u in utterances)
    example.words = [
        (word.text, " ".join(name for s in word.syllables for name in name_phones(s)))
        for utterance in utterances
        for word in utterance.words
    ]


def _convert(
    examples: Sequence[Example], tool: Tool, rate: int, folder: Path, workers: Workers
) -> None:
    jobs = (
        Job(e.recording.path, folder / e.audio, rate, len(e.ipa) if tool.is_synthesizer else None)
        for e in examples
    )
    results = progress(workers.map(convert_audio, jobs), "converting", len(examples))
    for example, result in zip(examples, results, strict=True):
        if isinstance(result, InputError):
            example.fault = str(result)
        else:
            example.seconds = result


def _report(examples: Sequence[Example]) -> Iterator[str]:
    yield "name\tstatus\tspeaker\tseconds\tcause\n"
    for e in examples:
        status = "left out" if e.fault else "held out" if e.is_held_out else "training"
        cells = e.recording.name, status, e.speaker, f"{e.seconds:.2f}", e.fault or e.note
        yield "\t".join(" ".join(cell.split()) for cell in cells) + "\n"


def _sum_up(dataset: Dataset, total: int) -> str:
    minutes = sum(example.seconds for example in dataset.training) / 60
    speakers = len(dataset.speakers)
    counts = {
        "held out": len(dataset.held_out),
        "left out": total - len(dataset.examples),
        "with a note": sum(bool(example.note) for example in dataset.examples),
    }
    training = f"{len(dataset.training)} for training ({minutes:.1f} min"
    training += f", {speakers} speakers)" if speakers > 1 else ")"
    return ", ".join([training, *(f"{count} {what}" for what, count in counts.items() if count)])
