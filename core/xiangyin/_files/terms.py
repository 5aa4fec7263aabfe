"""The licence and credit that a model file or a voice carries."""

import json
import os
import re
import zipfile
from dataclasses import dataclass
from pathlib import Path

from xiangyin._files.atomic import atomic_file
from xiangyin._files.store import HEADER, refusing_damage
from xiangyin._files.voices import find_foreign_files, read_manifest

_NON_COMMERCIAL = re.compile(r"\bNC\b|non\W?commercial|非商", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Terms:
    """What a model or a voice states of its own use."""

    licence: str = ""  #: an SPDX expression
    credit: str = ""  #: whose data it was learned from

    @property
    def is_non_commercial(self) -> bool:
        """Whether the licence says "NC" or "non-commercial"; or, without one, the credit does.

        A voice's credit is by default the start of its corpus's licence file.
        """
        return bool(_NON_COMMERCIAL.search(self.licence or self.credit))


def read_terms(path: Path) -> Terms:
    """The terms of a model file or a voice folder. They are empty if it states none."""
    with refusing_damage(path):
        if path.is_dir() or find_foreign_files(path):
            header = read_manifest(path)
        else:
            with zipfile.ZipFile(path) as archive:
                header = json.loads(archive.read(HEADER))
        return Terms(str(header.get("licence") or ""), str(header.get("credit") or ""))


def write_terms(path: Path, terms: Terms) -> None:
    """Put terms into a model file that ``save_model`` wrote. The rest of it stays as it is."""
    stated = {"licence": terms.licence, "credit": terms.credit}
    with (
        atomic_file(path) as temporary,
        zipfile.ZipFile(path) as old,
        zipfile.ZipFile(temporary, "w") as new,
    ):
        for member in old.infolist():
            content = old.read(member)
            if member.filename == HEADER:
                content = json.dumps(json.loads(content) | stated, ensure_ascii=False).encode()
            new.writestr(member, content)


def commercial_by_environment() -> bool:
    """Whether ``XIANGYIN_COMMERCIAL`` is set. Anything but a plain no counts, to be safe."""
    return os.environ.get("XIANGYIN_COMMERCIAL", "").lower() not in ("", "0", "no", "false", "off")
