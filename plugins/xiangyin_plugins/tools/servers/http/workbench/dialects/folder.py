"""Writes a page's changes as language files. The same ones are spoken, tuned and packaged."""

import os
import re
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import yaml

from xiangyin import InputError
from xiangyin.plugin import load_language
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Changes
from xiangyin_plugins.tools.servers.http.workbench.dialects.kept_words import write_kept
from xiangyin_plugins.tools.servers.http.workbench.dialects.plain_data import (
    read_draft,
    read_tuning,
)

_DRAFT = "-draft"
_EXTENDS = re.compile(r"^extends:.*$", re.MULTILINE)


class Written(NamedTuple):
    name: str  # that of the language that was changed, so that marks for it still hold
    path: Path


@contextmanager
def open_folder() -> Iterator[Path]:
    """A temporary folder, which no message names."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            yield Path(folder)
        except InputError as error:
            raise InputError(str(error).replace(folder + os.sep, "")) from None


@contextmanager
def open_dialect(catalogue: Catalogue, changes: Changes) -> Iterator[tuple[Catalogue, str]]:
    """A catalogue that has the changed language, and its name there."""
    if changes.is_empty:
        yield catalogue, changes.language
        return
    with open_folder() as folder:
        name, path = write_dialect(catalogue, changes, folder)
        yield catalogue.with_language(name, path), name


def write_dialect(
    catalogue: Catalogue, changes: Changes, folder: Path, about: Mapping[str, object] | None = None
) -> Written:
    """Write ``language.yaml``, and the layers under it. ``about`` has its title and the like."""
    if changes.draft:
        name = _write_draft(changes.draft, folder)
        parent = f"{name}.yaml"
        base = load_language(folder / parent)
    else:
        name, parent = catalogue.find_source(changes.language)
        base = load_language(parent)
    if changes.tuning:
        tuned, link = folder / "tuned.yaml", _dump({"extends": parent}).strip()
        tuned.write_text(_EXTENDS.sub(lambda _: link, changes.tuning, 1), "utf-8", "replace")
        read_tuning(tuned, parent)
        parent = tuned.name
    head = {"version": 1, "name": name, "title": base.title, **(about or {}), "extends": parent}
    path = folder / "language.yaml"
    path.write_text(_dump(head | write_kept(changes.kept, base, folder)), "utf-8")
    return Written(name, path)


def _write_draft(text: str, folder: Path) -> str:
    """Return its name, which is also its file's."""
    path = folder / "draft.yaml"
    path.write_text(text, "utf-8", "replace")
    given = read_draft(path).get("name").text().removesuffix(_DRAFT)
    name = (re.sub(r"\W+", "-", given)[:40].strip("-") or "table") + _DRAFT
    path.rename(folder / f"{name}.yaml")
    return name


def _dump(sections: Mapping[str, object]) -> str:
    return yaml.safe_dump(sections, allow_unicode=True, sort_keys=False, width=10_000)
