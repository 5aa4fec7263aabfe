"""Copies a language file into a folder, with the files that it names."""

import json
import os
import shutil
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from xiangyin import languages
from xiangyin.files import read_text, read_yaml, write_text
from xiangyin.plugin import Node, gives_way

_PATH_OPTIONS = ("model", "folder")
_OUTSIDE = "base"  # the folder for what does not lie beside the file


def gather_language(path: Path, folder: Path) -> None:
    """Write ``folder/language.yaml``. Installed languages and voices are still named."""
    _Gatherer(folder).copy_language(path, folder / "language.yaml")


class _Gatherer:
    def __init__(self, folder: Path) -> None:
        self._folder = folder.resolve()
        self._copies: dict[Path, Path] = {}

    def copy_language(self, source: Path, target: Path) -> None:
        self._copies[source.resolve()] = target = target.resolve()
        root, lines = read_yaml(source), read_text(source).split("\n")
        for node, is_language in _find_paths(root):
            named = node.path()
            named = named / "language.yaml" if is_language and named.is_dir() else named
            if not named.exists():
                continue
            copy = self._copy(named, target.parent / node.text(), is_language)
            if copy != (target.parent / node.text()).resolve():
                _rename(lines, node, Path(os.path.relpath(copy, target.parent)).as_posix())
        target.parent.mkdir(parents=True, exist_ok=True)
        write_text(target, "\n".join(lines))

    def _copy(self, source: Path, wanted: Path, is_language: bool) -> Path:
        if source.resolve() in self._copies:
            return self._copies[source.resolve()]
        others = (self._folder / f"{_OUTSIDE}{n or ''}" / source.name for n in count())
        target = wanted.resolve() if wanted.name == source.name else next(others)
        while not target.is_relative_to(self._folder) or target in self._copies.values():
            target = next(others)
        self._copies[source.resolve()] = target
        target.parent.mkdir(parents=True, exist_ok=True)
        if is_language:
            self.copy_language(source, target)
        elif source.is_dir():
            shutil.copytree(source, target, dirs_exist_ok=True)
        else:
            shutil.copyfile(source, target)
        return target


def _find_paths(root: Node) -> Iterator[tuple[Node, bool]]:
    """The values that may be paths, and whether each is a language file's.

    Only these keys count. Any other value that happens to be a path must not bring its file along.
    """
    parent = root.get("extends")
    is_installed = parent.text() in languages() and not gives_way(parent.text())
    is_file = parent.path().is_file() or (parent.path() / "language.yaml").is_file()
    if parent and is_file and not is_installed:
        yield parent, True
    yield from ((item, True) for item in root.get("include").items())
    stages = root.get("stages").mapping()
    steps = [root.get("backend"), *stages.values()]
    for chain in (stages[kind] for kind in ("g2p", "prosody") if kind in stages):
        steps += chain.value.values() if isinstance(chain.value, dict) else chain.items()
    places = [
        *(root.get(key) for key in ("voice", "lexicon", "dictionary")),
        root.get("wording").get("tables"),
        root.get("spacing").get("lists"),
        *(root.get("spelling").get(key) for key in ("exceptions", "letters")),
        *(s.get(key) for s in steps if isinstance(s.value, dict) for key in _PATH_OPTIONS),
    ]
    items = (item for place in places for item in place.items())
    yield from ((item, False) for item in items if item and isinstance(item.value, str))


def _rename(lines: list[str], node: Node, new: str) -> None:
    """Change a path where it is written, so that the file keeps its comments."""
    old = node.text()
    for index in range(node.line - 1, len(lines)):
        for written in (json.dumps(old, ensure_ascii=False), json.dumps(old), f"'{old}'", old):
            head, found, tail = lines[index].rpartition(written)
            if found:
                lines[index] = head + json.dumps(new, ensure_ascii=False) + tail
                return
    node.fail("move this file beside the language file, and name it without a folder")
