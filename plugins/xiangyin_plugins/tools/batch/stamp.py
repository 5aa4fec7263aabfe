"""Digests of everything that decides what a long job writes."""

import hashlib
import json
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from xiangyin.cli import Settings
from xiangyin.files import installed_voices
from xiangyin.plugin import Language, Node, Span

_MODEL_FOLDERS = ("XIANGYIN_KOKORO", "XIANGYIN_KOKORO_VOICES")
_LONGEST_PATH = 400


class Stamper:
    """Stamps a job's texts. A stamp changes with the text, the settings, and any file behind them.

    Args:
        output: the job's folder, which may lie inside a voice's and is then no part of it.
    """

    def __init__(self, settings: Settings, reader: str, language: Language, output: Path) -> None:
        self._digest = cache(lambda path: _digest(path, output.resolve()))
        self._voices = installed_voices(language)
        named: set[Path] = set()
        content = _content(language.source, named)
        paths = [*map(Path, settings["lexicon"]), *sorted(filter(os.path.isfile, named))]
        for step in (step for steps in language.stages.values() for step in steps):
            paths += [value for value in step.options.values() if isinstance(value, Path)]
        paths += [Path(os.environ[name]).expanduser() for name in _MODEL_FOLDERS if os.getenv(name)]
        paths += [language.voice] if language.voice else []
        files = list(map(self._digest, [*paths, *_packages()]))
        self._shared = _hash([reader, settings, content, files, _library_versions()])

    def stamp(self, text: str, spans: Sequence[Span]) -> str:
        """The stamp of a text, or of spans with all their markup.

        Where the spans stand is left out, since an edit to one chapter moves all those after it.
        """
        content = "".join([text, *(ascii(replace(span, offset=0, place="")) for span in spans)])
        voices = [
            self._digest(folder)
            for name, folder in sorted(self._voices.items())
            if name in content or ascii(name)[1:-1] in content  # Markup may switch to it.
        ]
        return _hash([self._shared, content, voices])[:16]


def _hash(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def _digest(path: Path, output: Path) -> str:
    """A digest of a whole file, or of all the files in a folder and their names."""
    digests = []
    for file in _files(path, output):
        with suppress(OSError), file.open("rb") as stream:  # What cannot be read decides nothing.
            digest = hashlib.file_digest(stream, "sha256").hexdigest()
            digests.append((file.relative_to(path).as_posix(), digest))
    return _hash(digests)


def _files(path: Path, output: Path) -> Iterator[Path]:
    if path.is_file():
        yield path
    for folder, folders, names in os.walk(path):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith((".", "__pycache__")) and Path(folder, name).resolve() != output
        )
        files = (Path(folder, name) for name in sorted(names) if not name.startswith("."))
        yield from filter(Path.is_file, files)


def _content(node: Node, named: set[Path]) -> object:
    """A merged language file as plain values. Each that could be a path is added to ``named``."""
    if isinstance(node.value, dict):
        return {key: _content(child, named) for key, child in node.value.items()}
    if isinstance(node.value, list):
        return [_content(child, named) for child in node.value]
    if node.value and len(node.value) < _LONGEST_PATH:
        named.add(node.path())
    return node.value


def _packages() -> Iterator[Path]:
    """Where core and the plugins are installed, with their models, voices and languages."""
    points = metadata.entry_points(group="xiangyin")
    for name in sorted({"xiangyin", *(point.module.partition(".")[0] for point in points)}):
        if spec := find_spec(name):
            yield from map(Path, spec.submodule_search_locations or filter(None, [spec.origin]))


def _library_versions() -> list[str]:
    """Those of the libraries that are always needed, several of which bring dictionaries."""
    needed = (line for line in metadata.requires("xiangyin") or [] if ";" not in line)
    versions = []
    for line in needed:
        with suppress(metadata.PackageNotFoundError):
            versions.append(metadata.version(re.split(r"[^\w.-]", line)[0]))
    return versions
