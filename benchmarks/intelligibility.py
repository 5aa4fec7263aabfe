"""Speak a file of sentences and count what a recogniser gets wrong."""

import json
from pathlib import Path

import numpy as np
import typer
from recogniser import Recogniser, bare, errors

from xiangyin import Synthesizer
from xiangyin.cli import Settings, speech_options
from xiangyin.files import read_text


@speech_options
def main(sentences: Path, settings: Settings, first: int | None = None) -> None:
    """Print each misheard sentence, then the totals. Takes the options of `tts speak`."""
    measure(Synthesizer(**settings), read_text(sentences).strip().split("\n")[:first])


def measure(synthesizer: Synthesizer, texts: list[str]) -> None:
    recogniser = Recogniser()
    counts, seconds, syllables, joins = [], 0.0, 0, 0
    for text in texts:
        speech = synthesizer.speak(text)
        seconds += speech.duration
        syllables += sum(len(utterance.syllables) for utterance in speech.utterances)
        joins += sum(len(utterance.units[1:]) for utterance in speech.utterances)
        said, heard = bare(text), recogniser.hear(speech.samples, speech.sample_rate)
        counts.append((len(said), *errors(said, heard)))
        if said != heard:
            print(counts[-1][2], said, heard[:60], sep="\t", flush=True)
    table = np.array(counts)
    length, wrong_chars, wrong_syllables = table.sum(axis=0)
    draws = table[np.random.default_rng(0).integers(len(table), size=(2000, len(table)))].sum(
        axis=1
    )
    totals = {
        "syllable_error": round(100 * wrong_syllables / length, 2),
        "syllable_error_95": np.percentile(100 * draws[:, 2] / draws[:, 0], [2.5, 97.5])
        .round(1)
        .tolist(),
        "character_error": round(100 * wrong_chars / length, 2),
        "syllables_per_second": round(syllables / seconds, 2),
        "joins_per_sentence": round(joins / len(table), 1),
        "sentences": len(table),
    }
    print(json.dumps(totals))


if __name__ == "__main__":
    typer.run(main)
