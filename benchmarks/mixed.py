"""How many of the English words in Chinese sentences a recogniser writes as they are spelled."""

import re
from pathlib import Path

import typer
from recogniser import Recogniser

from xiangyin import Synthesizer
from xiangyin.cli import Settings, speech_options
from xiangyin.files import read_text


@speech_options
def main(settings: Settings) -> None:
    """Takes the options of `tts speak`."""
    synthesizer, recogniser, found = Synthesizer(**settings), Recogniser(), []
    for text in read_text(Path(__file__).with_suffix(".txt")).splitlines():
        speech = synthesizer.speak(text)
        heard = recogniser.hear(speech.samples, speech.sample_rate)
        found += [word in heard for word in re.findall("[a-z]+", text.lower())]
    print(f"{sum(found)} of {len(found)}")


if __name__ == "__main__":
    typer.run(main)
