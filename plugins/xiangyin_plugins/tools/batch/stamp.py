"""Digests of everything that decides what a long job writes."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from xiangyin.cli import Settings
from xiangyin.plugin import Language, Node, Span

_SAMPLE = 4 << 20  # Only a file's size and this many bytes of it are hashed.


def settings_stamp(settings: Settings, reader: str, language: Language) -> str:
    digest = hashlib.sha256(json.dumps([version("xiangyin"), reader, settings]).encode())
    files = {*map(Path, settings["lexicon"]), *_language_files(language.source)}
    for steps in language.stages.values():
        files.update(v for step in steps for v in step.options.values() if isinstance(v, Path))
    if language.voice:
        files.update(language.voice.iterdir())
    for path in sorted(filter(Path.is_file, files)):
        with path.open("rb") as stream:
            digest.update(b"%d " % path.stat().st_size + stream.read(_SAMPLE))
    return digest.hexdigest()


def spans_stamp(spans: Iterable[Span]) -> str:
    """A digest of the text and all its markup.

    Where the spans stand is left out, since an edit to one chapter moves all those after it.
    """
    digest = hashlib.sha256()
    for span in spans:
        digest.update(ascii(replace(span, offset=0, place="")).encode())
    return digest.hexdigest()


def _language_files(node: Node) -> Iterator[Path]:
    """The YAML files behind a language, and the tables that they may name."""
    if isinstance(node.value, str):
        yield node.file
        if Path(node.value).suffix and len(node.value) < 200:
            yield node.path()
    elif node.value:
        children = node.value.values() if isinstance(node.value, dict) else node.value
        for child in children:
            yield from _language_files(child)
