"""``tts train traditional``."""

import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.cli import Credit, Licence
from xiangyin.files import Terms, write_terms
from xiangyin_plugins.toolkit.chinese import TraditionalPhrases


def train(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The tables.")],
    licence: Licence = "",
    credit: Credit = None,
) -> None:
    """Pack the installed OpenCC's tables from simplified to traditional characters."""
    import opencc

    home = Path(opencc.__file__).with_name("clib")
    characters, phrases = (_read_tables(home, name) for name in ("STCharacters", "STPhrases*"))
    TraditionalPhrases.save(output, characters, phrases)
    write_terms(output, Terms(licence, credit or ""))


def _read_tables(home: Path, pattern: str) -> dict[str, str]:
    """Each entry with its first result, if that has the same length. An earlier table wins."""
    program = shutil.which("opencc_dict", path=home / "bin")
    tables = sorted(home.glob(f"share/opencc/{pattern}.ocd2"))
    if not (program and tables):
        raise InputError(f"{home}: this build of OpenCC lacks opencc_dict or its tables")
    entries: dict[str, str] = {}
    with TemporaryDirectory() as folder:
        text = Path(folder, "table.txt")
        for table in tables:
            subprocess.run(
                [program, "-i", table, "-o", text, "-f", "ocd2", "-t", "text"], check=True
            )
            for key, first, *_ in map(str.split, text.read_text("utf-8").splitlines()):
                if len(key) == len(first):
                    entries.setdefault(key, first)
    return entries
