"""Score polyphones in everyday sentences, beside pypinyin and g2pM."""

import logging
from collections.abc import Callable
from pathlib import Path

import typer
from g2pM import G2pM
from pypinyin import Style, lazy_pinyin

from xiangyin import Synthesizer
from xiangyin.files import read_rows
from xiangyin_plugins.toolkit.chinese import numbered


def ours(options: str) -> Callable[[str, int], str]:
    synthesizer = Synthesizer(use={"reading": f"hownet:{options}"})

    def read(text: str, index: int) -> str:
        said = synthesizer.analyze(text, until="syllables").syllables
        return next(s.reading for s in said if s.offset == index)

    return read


def main(
    corpus: Path, model: Path | None = None, fresh: bool = False, misses: bool = False
) -> None:
    """CORPUS is the folder of hsk-sentences-audio, from which no text model learns."""
    logging.disable()
    texts = {cells[0]: cells[1] for _, cells in read_rows(corpus / "index.tsv")}
    labels = read_rows(Path(__file__).with_name("everyday-fresh.tsv" if fresh else "everyday.tsv"))
    rows = [(texts[name], int(index), right.split("|")) for _, (name, index, right) in labels]
    teacher, own = G2pM(), f",model={model}" if model else ""
    systems = {
        "ours": ours(f"steps=list+pos+semantics+context{own}"),
        "without semantics": ours(f"steps=list+pos+context{own}"),
        "pypinyin": lambda text, i: lazy_pinyin(text, Style.TONE, errors=list)[i],
        "g2pM": lambda text, i: teacher(text, char_split=True)[i],
    }
    for name, read in systems.items():
        wrong = [(text, i) for text, i, right in rows if numbered(read(text, i)) not in right]
        print(
            f"{name}: {1 - len(wrong) / len(rows):.1%} of {len(rows)}", *(wrong if misses else ())
        )


if __name__ == "__main__":
    typer.run(main)
