"""What `tts dialect tune` finds in real speech, and how it then follows other recordings.

Each case tunes on part of a corpus, and is judged on another part as in melody.py, whose needs it
has. Run it as `python benchmarks/tuning.py CORPORA/speech [CASE...]`.
"""

import contextlib
import io
import json
import logging
import random
import tempfile
from pathlib import Path
from typing import Annotated, NamedTuple

import soxr
import typer
from melody import RATE, analyse, summarise, warp

from xiangyin import Synthesizer
from xiangyin.audio import read_audio
from xiangyin_plugins.toolkit.corpora import Recording, read_corpus
from xiangyin_plugins.tools.dialect_tools.tuning.command import tune

MANDARIN = "extends: mandarin\ntones: {1: 21, 2: 53, 3: 55, 4: 13}\nsandhi: []"
CANTONESE = "extends: cantonese\ntones: {1: 22, 2: 53, 3: 35, 4: 55, 5: 31, 6: 44}"
HOKKIEN = "extends: xiamen\ntones: {1: 22, 2: 35, 3: 55, 4: 5, 5: 53, 7: 42, 8: 2}"


class Case(NamedTuple):
    corpus: str
    start: str  # a language file
    count: int = 80  # recordings to tune on
    spoiled: bool = False  # whether some texts are made wrong


CASES = {
    "xiamen": Case("sentences-taiwanese", "extends: xiamen"),
    "hokkien-wrong": Case("sentences-taiwanese", HOKKIEN),
    "taiwanese": Case("sentences-taiwanese", "extends: taiwanese"),
    "cantonese": Case("stories-cantonese", "extends: cantonese", 40),
    "cantonese-wrong": Case("stories-cantonese", CANTONESE, 40),
    "common-voice": Case("sentences-common-voice", "extends: mandarin"),
    "common-voice-wrong": Case("sentences-common-voice", MANDARIN),
    "aishell": Case("sentences-aishell3", "extends: mandarin"),
    "aishell-wrong": Case("sentences-aishell3", MANDARIN),
    "aishell-spoiled": Case("sentences-aishell3", MANDARIN, spoiled=True),
    "words": Case("words-yue-tan", "extends: mandarin", 150),
    "words-wrong": Case("words-yue-tan", MANDARIN, 150),
    "syllables": Case("syllables-jyutnet", "extends: cantonese", 150),
    "syllables-wrong": Case("syllables-jyutnet", CANTONESE, 150),
}
SWAPPED, MISREAD = 5, 30  # of a spoiled case's recordings


def write_index(recordings: list[Recording], spoiled: bool, folder: Path) -> set[tuple[str, str]]:
    """List the texts, without any readings. Returns each file and character that was made wrong."""
    texts = [r.transcript.text for r in recordings]
    chooser, misread = random.Random(0), set()
    if spoiled:
        texts[:SWAPPED] = texts[-SWAPPED:]
        for n in range(SWAPPED, SWAPPED + MISREAD):
            place, char = chooser.randrange(len(texts[n])), chooser.choice("".join(texts))
            texts[n] = texts[n][:place] + char + texts[n][place + 1 :]
            misread.add((recordings[n].path.name, char))
    rows = (
        f"{r.path.resolve()}\t{text or ' '.join(r.transcript.readings)}\n"
        for r, text in zip(recordings, texts, strict=True)
    )
    (folder / "index.tsv").write_text("file\ttext\n" + "".join(rows), encoding="utf-8")
    return misread


def judge(languages: list[Path], recordings: list[Recording]) -> list[str]:
    theirs, results = [analyse(read_audio(r.path, RATE)[0]) for r in recordings], []
    for synthesizer in map(Synthesizer, languages):
        spoken = (synthesizer.speak(r.transcript.text) for r in recordings)
        ours = (analyse(soxr.resample(s.samples, s.sample_rate, RATE)) for s in spoken)
        results.append(summarise(list(map(warp, theirs, ours))))
    return results


def describe_spoiled(report: dict, recordings: list[Recording], misread: set) -> str:
    swapped = {recording.path.name for recording in recordings[:SWAPPED]}
    left_out = {Path(entry["file"]).name for entry in report["left_out"]}
    listed = [
        {(Path(place["file"]).name, word.get("char")) for place in word["places"]}
        for word in report["words"]
    ]
    found, right = len(misread & set().union(*listed)), sum(bool(misread & s) for s in listed)
    return (
        f"left out {len(left_out & swapped)} of {SWAPPED} swapped and {len(left_out - swapped)} "
        f"others; found {found} of {MISREAD} misread; {right} of {len(listed)} listed are those"
    )


def run_case(case: Case, corpora: Path, judged: int, folder: Path) -> None:
    recordings = read_corpus(corpora / case.corpus)
    recordings = random.Random(7).sample(recordings, len(recordings))
    known, held = recordings[: case.count], recordings[case.count :][:judged]
    misread = write_index(known, case.spoiled, folder)
    (folder / "start.yaml").write_text(case.start, encoding="utf-8")
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        tune(folder, folder / "out", str(folder / "start.yaml"), jobs=1)
    report = json.loads((folder / "out/report.json").read_text("utf-8"))
    print("  tones:", *(f"{tone['declared']}>{tone['written']}" for tone in report["tones"]))
    for change in report["changes"]:
        if change["code"] != "tone":
            print(f"  {change['text']['en']}")
    if case.spoiled:
        print(f"  {describe_spoiled(report, known, misread)}")
    elif held and held[0].transcript.text:
        before, after = judge([folder / "start.yaml", folder / "out/language.yaml"], held)
        print(f"  before: {before}\n  after: {after}")


def main(
    corpora: Path, cases: Annotated[list[str] | None, typer.Argument()] = None, judged: int = 40
) -> None:
    logging.disable()
    for name in cases or CASES:
        print(name, flush=True)
        with tempfile.TemporaryDirectory() as folder:
            run_case(CASES[name], corpora, judged, Path(folder))


if __name__ == "__main__":
    typer.run(main)
