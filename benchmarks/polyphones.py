"""Score readings on rows of a sentence with ▁字▁ and its pinyin, through the whole pipeline."""

import logging
from collections import Counter
from pathlib import Path

import typer

from xiangyin import Synthesizer
from xiangyin.cli import Settings, speech_options
from xiangyin.files import read_text
from xiangyin_plugins.toolkit.chinese import numbered


@speech_options
def main(tables: list[Path], settings: Settings, misses: bool = False) -> None:
    """Takes the options of `tts speak`, such as --use reading=hownet:steps=list+pos."""
    logging.disable()
    synthesizer = Synthesizer(**settings)
    for table in tables:
        rows = [line.split("\t") for line in read_text(table).strip().split("\n")]
        right, deciders = 0, Counter()
        for marked, wanted in rows:
            offset = marked.index("▁")
            syllables = synthesizer.analyze(marked.replace("▁", ""), until="syllables").syllables
            found = next((s for s in syllables if s.offset == offset), None)
            said = found.reading if found else "r5"  # An erhua 儿 has no entry.
            right += said == numbered(wanted)
            deciders[
                found.notes[0].split(": ")[1].split(" (")[0] if found and found.notes else ""
            ] += 1
            if misses and said != numbered(wanted):
                print(marked[max(offset - 6, 0) : offset + 8], wanted, found and found.notes[-1:])
        print(f"{table.name}: {100 * right / len(rows):.2f}% of {len(rows)}", dict(deciders))


if __name__ == "__main__":
    typer.run(main)
