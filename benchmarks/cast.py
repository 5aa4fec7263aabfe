"""How often ``tts book --cast`` finds the right speaker, with no cast file.

A file has passages with a line of ``====`` between them. Before each quotation that is speech
stands its speaker in ⟦ ⟧: every name that would be right, with bars between them, or ``?`` if the
text does not say.
"""

import re
from collections import Counter
from pathlib import Path

import typer

from xiangyin.files import read_text
from xiangyin_plugins.tools.batch.book.cast.attribution import attribute_speech
from xiangyin_plugins.tools.batch.book.cast.quotations import find_quotations

_LABEL = re.compile("⟦([^⟧]*)⟧")


def judge(passage: str) -> list[tuple[str, str]]:
    """The verdict on each quotation, with a line about it."""
    marked = passage.strip().splitlines()
    texts = [_LABEL.sub("", line) for line in marked]
    (story,), _ = attribute_speech([texts], {}, {}, lambda _: "")
    verdicts = []
    for line, paragraph, quotations in zip(marked, story, find_quotations(texts), strict=True):
        wanted = {len(_LABEL.sub("", line[: m.start()])): m[1] for m in _LABEL.finditer(line)}
        found = {speech.start: speech for speech in paragraph.speeches}
        for start in sorted({*wanted, *(quotation.start for quotation in quotations)}):
            names, speech = wanted.get(start), found.get(start)
            if not (names and speech):
                verdict = "speech missed" if names else "term spoken" if speech else "term left"
            elif (speech.speaker or "?") in names.split("|"):
                verdict = "right"
            else:
                verdict = "wrong" if speech.speaker else "default"
            given = f"{speech.speaker} by {speech.clue}" if speech else ""
            verdicts.append((verdict, f"{paragraph.text[start:][:30]}  {names}: {given}"))
    return verdicts


def main(files: list[Path], show: bool = False) -> None:
    for file in files:
        verdicts = [each for passage in read_text(file).split("====") for each in judge(passage)]
        print(file.name, dict(Counter(verdict for verdict, _ in verdicts).most_common()))
        for verdict, line in verdicts if show else ():
            if verdict not in ("right", "term left"):
                print(f"  {verdict}: {line}")


if __name__ == "__main__":
    typer.run(main)
