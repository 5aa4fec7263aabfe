"""Writes rime.tsv and hkcancor.tsv, the two lists that Cantonese's dictionary is built from.

Usage: python recipes/cantonese_words.py RIME_FOLDER HKCANCOR_FILE OUTPUT_FOLDER
"""

import re
import sys
from pathlib import Path

import ToJyutping

from xiangyin.files import read_text, write_text
from xiangyin_plugins.toolkit.chinese import traditional

# An input method lists phrases too. These begin with a pronoun or a copula, or have a particle.
_PHRASE = re.compile("^[我你佢喺係][^們國哋地]|.咗|..[我你佢到去吓嘅啦呀啊喇㗎喎呢嗎]$")
_TRAINING_LINES = 8801  # of HKCanCor, with its header; the rest is kept for measuring


def list_words(rime: Path) -> list[str]:
    """The words of rime-cantonese, without its phrases and its simplified characters."""
    texts = (read_text(rime / f"jyut6ping3.{part}.dict.yaml") for part in ("chars", "words"))
    entries = (line.split("\t")[0] for text in texts for line in text.split("\n"))
    words = {word for entry in entries if not _PHRASE.search(entry) for word in entry.split()}
    return sorted(w for w in words if not w.isascii() and (len(w) > 1 or traditional(w) == w))


def main(rime: Path, hkcancor: Path, output: Path) -> None:
    rows = (f"{word}\t{ToJyutping.get_jyutping_text(word)}\n" for word in list_words(rime))
    write_text(output / "rime.tsv", "".join(rows))
    lines = read_text(hkcancor).split("\n")[:_TRAINING_LINES]
    write_text(output / "hkcancor.tsv", "\n".join(lines) + "\n")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*map(Path, sys.argv[1:]))
