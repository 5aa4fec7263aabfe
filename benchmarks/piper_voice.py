"""An English Piper voice through our phonemes: the words heard, its level, cost and timings."""

import tempfile
import time
from pathlib import Path

import numpy as np
import typer
from english_speech import SENTENCES, judge, write

from xiangyin import Speech, Synthesizer
from xiangyin.audio import resample
from xiangyin_plugins.toolkit.alignment import Aligner
from xiangyin_plugins.toolkit.corpora import Workers, analyser, read_corpus
from xiangyin_plugins.toolkit.dsp import RATE, speech_level


def main(
    voice: Path,
    first: int | None = None,
    output: Path | None = typer.Option(None, help="Write the sound, for another judge."),  # noqa: B008
) -> None:
    texts = SENTENCES.read_text("utf-8").splitlines()[:first]
    synthesizer = Synthesizer("english", voice=voice, backend="piper:threads=1")
    synthesizer.speak("Hello")
    cpu = time.process_time()
    speeches = [synthesizer.speak(text) for text in texts]
    cpu = time.process_time() - cpu
    print(f"{cpu / sum(s.duration for s in speeches):.2f} s of CPU for a second of audio")
    levels = [speech_level(resample(s.samples, s.sample_rate, RATE)) for s in speeches]
    print(f"level: {np.mean(levels):.1f} dB")
    errors = 1000 * np.array(measure_starts(texts, speeches))
    print(f"starts: {np.median(np.abs(errors)):.0f} ms off, {np.median(errors):+.0f} with the sign")
    sounds = ((speech.samples, speech.sample_rate) for speech in speeches)
    if output:
        write(texts, sounds, output)
    else:
        judge(texts, sounds)


def measure_starts(texts: list[str], speeches: list[Speech]) -> list[float]:
    """Seconds from each syllable's stated start to where the aligner finds it."""
    english = analyser("english")
    with tempfile.TemporaryDirectory() as folder, Workers(1) as workers:
        for number, (text, speech) in enumerate(zip(texts, speeches, strict=True)):
            speech.save(f"{folder}/{number}.wav")
            Path(f"{folder}/{number}.txt").write_text(text, "utf-8")
        recordings = read_corpus(Path(folder), writing=english.language.writing)
        aligned = list(Aligner(english, workers).align(recordings))
    errors = []
    for one in aligned:
        found, stated = (
            [s.start for utterance in each.utterances for s in utterance.syllables]
            for each in (one, speeches[int(one.recording.name)])
        )
        if len(found) == len(stated):
            errors += list(np.subtract(found, stated))
    return errors


if __name__ == "__main__":
    typer.run(main)
