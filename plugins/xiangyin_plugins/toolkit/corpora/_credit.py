"""The credit line of a voice."""

from pathlib import Path

from xiangyin.files import read_text

_FILES = ("LICENSE.txt", "LICENSE", "CREDIT.txt", "COPYING")
_LONGEST = 600  # characters
_GCIN = "gcin-voice, speaker 3: Edward Der-Hua Liu, GPL-3 or LGPL-3"  # Its folder has no licence.


def credit_for(corpus: Path, given: str | None) -> str:
    """Return the ``given`` credit, or else the first paragraph of the corpus's licence."""
    if given is not None:
        return given
    folder = corpus if corpus.is_dir() else corpus.parent
    path = next((folder / name for name in _FILES if (folder / name).is_file()), None)
    if path is None:
        return _GCIN if "gcin-voice" in folder.parts else ""
    return " ".join(read_text(path).strip().split("\n\n")[0].split())[:_LONGEST]
