"""Speak a file of sentences, and have two models rate the sound."""

import logging
from pathlib import Path

import typer
from judges import Judges

from xiangyin import Synthesizer
from xiangyin.cli import Settings, speech_options
from xiangyin.files import read_text


@speech_options
def main(sentences: Path, settings: Settings, first: int | None = None) -> None:
    """Takes the options of `tts speak`."""
    logging.disable()
    synthesizer, texts = Synthesizer(**settings), read_text(sentences).strip().split("\n")[:first]
    clips = (synthesizer.speak(text).samples for text in texts)
    print(Judges().summary(clips, synthesizer.sample_rate))


if __name__ == "__main__":
    typer.run(main)
