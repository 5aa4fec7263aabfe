"""The neural backend's CPU beside one plain run of its model, and how true its timings are."""

import logging
import tempfile
import time
from pathlib import Path

import numpy as np
import onnxruntime
import typer

from xiangyin import Speech, Synthesizer
from xiangyin.cli import Settings, speech_options
from xiangyin.files import read_text
from xiangyin.plugin import pitch_track
from xiangyin_plugins.sound.neural.alphabet import Alphabet
from xiangyin_plugins.sound.neural.files import model_files, read_styles
from xiangyin_plugins.sound.neural.graph import RATE, read_vocabulary
from xiangyin_plugins.sound.neural.script import windows
from xiangyin_plugins.toolkit.alignment import Aligner
from xiangyin_plugins.toolkit.corpora import Workers, analyser, read_corpus
from xiangyin_plugins.toolkit.dsp import frame_times, track_pitch


def plain_run(speeches: list[Speech], alphabet: Alphabet) -> tuple[float, float]:
    """CPU seconds and seconds of audio, for the whole graph on one thread and the same tokens."""
    graph, tokenizer = model_files(None, False)
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(graph, options)
    vocabulary, styles = read_vocabulary(tokenizer), read_styles("zf_xiaoxiao", None)
    start, samples = time.process_time(), 0
    for speech in speeches:
        tokens = " ".join(w.tokens for u in speech.utterances for w in windows(u, alphabet))
        feed = {
            "input_ids": np.array([[0, *map(vocabulary.get, tokens), 0]]),
            "style": styles[len(tokens) - 1][None],
            "speed": np.ones(1, np.float32),
        }
        samples += session.run(None, feed)[0].size
    return time.process_time() - start, samples / RATE


def timing_errors(speeches: list[Speech], language: str) -> list[float]:
    """Seconds from each syllable's planned start to where the aligner finds it."""
    with tempfile.TemporaryDirectory() as folder, Workers(1) as workers:
        for number, speech in enumerate(speeches):
            speech.save(f"{folder}/{number}.wav")
            text = "".join(utterance.text for utterance in speech.utterances)
            Path(f"{folder}/{number}.txt").write_text(text, "utf-8")
        aligned = list(Aligner(analyser(language), workers).align(read_corpus(Path(folder))))
    errors = []
    for one in aligned:
        found, planned = (
            [s.start for utterance in each.utterances for s in utterance.syllables]
            for each in (one, speeches[int(one.recording.name)])
        )
        if len(found) == len(planned):
            errors += list(np.subtract(found, planned))
    return errors


def pitch_errors(speech: Speech, base: float) -> np.ndarray:
    hertz, utterance = track_pitch(speech.samples, base), speech.utterances[0]
    times = frame_times(len(hertz))
    voiced = (hertz > 0) & (times < utterance.duration)
    return 12 * np.log2(hertz[voiced] / base) - pitch_track(utterance, times[voiced])


@speech_options
def main(sentences: Path, settings: Settings, first: int = 30, plain: bool = True) -> None:
    """Takes the options of `tts speak`; give --backend neural:threads=1."""
    logging.disable()
    synthesizer = Synthesizer(**settings)
    synthesizer.speak("你好")
    cpu, clock = time.process_time(), time.perf_counter()
    speeches = [synthesizer.speak(text) for text in read_text(sentences).split()[:first]]
    cpu, clock = time.process_time() - cpu, time.perf_counter() - clock
    print(f"ours: {cpu:.0f} s of CPU, {clock:.0f} by the clock, for", end=" ")
    print(f"{sum(speech.duration for speech in speeches):.0f} s of audio")
    if plain:
        cpu, seconds = plain_run(speeches, Alphabet(synthesizer.language))
        print(f"plain: {cpu:.0f} s of CPU for {seconds:.0f} s of audio")
    errors = 1000 * np.array(timing_errors(speeches, synthesizer.language.name))
    print(f"starts: {np.median(np.abs(errors)):.0f} ms off, {np.median(errors):+.0f} with the sign")
    misses = np.concatenate([pitch_errors(speech, synthesizer.base_pitch) for speech in speeches])
    print(f"pitch: {np.median(np.abs(misses)):.2f} semitones off")


if __name__ == "__main__":
    typer.run(main)
