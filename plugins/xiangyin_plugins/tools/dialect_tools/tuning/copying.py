"""Copies a user's own language into a tuned one's folder, so that the folder can be moved."""

import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from xiangyin import languages
from xiangyin.files import read_text, read_yaml, write_text
from xiangyin.plugin import Language, Node, load_language

FOLDER = "base"
_FOLDER_KEYS = "voice", "folder"


def copy_language(language: Language, target: Path) -> tuple[str, dict[Path, str]]:
    """Return what ``extends`` should say in ``target``, and where each copied file is from there.

    An installed language is only named. Files keep their places relative to each other.
    """
    installed = _find_installed(language)
    if name := installed.get(language.path.resolve()):
        return name, {}
    merged = {path.resolve() for path in language.files}
    links: dict[Path, dict[str, Path]] = {}  # what each YAML file names, by how it is written
    waiting = [full_path(language.path)]
    while waiting:
        file = waiting.pop()
        if file not in links:
            links[file] = dict(_find_links(read_yaml(file), "", merged))
            waiting += [path for path in links[file].values() if path.resolve() in merged]
    paths = {*links, *(path for found in links.values() for path in found.values())}
    copies = _lay_out(paths, target / FOLDER)
    for path, copy in copies.items():
        copy.parent.mkdir(parents=True, exist_ok=True)
        if path.is_dir():
            shutil.copytree(path, copy, dirs_exist_ok=True)
        else:
            shutil.copyfile(path, copy)
    for file, found in links.items():
        if absolute := sorted((w for w in found if Path(w).is_absolute()), key=len, reverse=True):
            text = read_text(file)
            for written in absolute:
                relative = os.path.relpath(copies[found[written]], copies[file].parent)
                text = text.replace(written, Path(relative).as_posix())
            write_text(copies[file], text)
    places = {path: copy.relative_to(target).as_posix() for path, copy in copies.items()}
    return places[full_path(language.path)], places


def _find_installed(language: Language) -> dict[Path, str]:
    """The installed language that has this one's name, by its file."""
    if language.name not in languages():
        return {}
    # A file of the same name in the working folder can stand in for a built-in draft.
    path = load_language(language.name).path
    return {path.resolve(): language.name} if path.is_absolute() else {}


def _find_links(node: Node, key: str, merged: set[Path]) -> Iterator[tuple[str, Path]]:
    """Yield each value that names a file. Any plugin's section may have some."""
    if isinstance(node.value, dict):
        for name, child in node.value.items():
            yield from _find_links(child, name, merged)
    elif isinstance(node.value, list):
        for child in node.value:
            yield from _find_links(child, key, merged)
    elif node.value:
        for written in {node.value, *node.value.split()}:
            path = full_path(node.file.parent / written)
            if key == "extends":
                parents = (p for p in (path, path / "language.yaml") if _is_there(p))
                yield from ((written, p) for p in parents if p.resolve() in merged)
            elif _is_there(path, key in _FOLDER_KEYS):
                yield written, path


def _lay_out(paths: set[Path], folder: Path) -> dict[Path, Path]:
    """Each path's place in a folder. On Windows, each drive gets a folder of its own."""
    drives = sorted({path.anchor for path in paths})
    places: dict[Path, Path] = {}
    for number, drive in enumerate(drives):
        own = [path for path in paths if path.anchor == drive]
        root = os.path.commonpath([path.parent for path in own])
        inside = folder / str(number) if len(drives) > 1 else folder
        places |= {path: inside / path.relative_to(root) for path in own}
    return places


def full_path(path: Path) -> Path:
    """An absolute path without ``..``. Links stay, since files are named from where they lie."""
    return Path(os.path.normpath(path.absolute()))


def _is_there(path: Path, may_be_folder: bool = False) -> bool:
    try:
        return path.is_file() or (may_be_folder and path.is_dir())
    except OSError:  # such as a name that is too long
        return False
