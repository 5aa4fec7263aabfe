"""Refuses a language file that has more than ``dialect learn`` or ``dialect tune`` would write.

Any other key might name a file or a plugin. The loader then checks the values as usual.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath

from xiangyin import InputError
from xiangyin.files import read_yaml
from xiangyin.plugin import Node

# A shape is a table of the allowed keys, where "*" is any; the one allowed text; or one of these.
_DATA = object()  # any value, in a section that knows no paths
_NUMBER = object()
_NULL = object()
Shape = Mapping[str, "Shape"] | str | object

_PHONES = {"inherit": _DATA, "*": dict.fromkeys(("ipa", "label", "classes"), _DATA)}
_DRAFT = {
    **dict.fromkeys(("version", "name", "tones", "sandhi"), _DATA),
    **dict.fromkeys(("conversion", "homophones", "predicted"), _DATA),
    "extends": "mandarin",
    "stages": {"g2p": {"colloquial": _NULL, "syllables": "citation"}},
    "erhua": _NULL,
    "initials": _PHONES,
    "finals": _PHONES,
}
_TUNING = {
    **dict.fromkeys(("version", "name", "title", "description", "sources"), _DATA),
    **dict.fromkeys(("tones", "sandhi"), _DATA),
    "stages": {"prosody": {"pitch": {"use": "targets", "*": _NUMBER}}},
}
# Each syllable of a text is tried against the rules, and each phone is built from its letters.
_COSTLY = ("sandhi", "conversion", "initials", "finals")
_MOST_SIZE = 100_000  # letters of their values


def read_draft(path: Path) -> Node:
    try:
        return _read(path, _DRAFT)
    except InputError as error:
        raise InputError(f"this server did not make the draft: {error}") from None


def read_tuning(path: Path, parent: str) -> Node:
    try:
        return _read(path, _TUNING | {"extends": parent})
    except InputError as error:
        raise InputError(f"this server did not make the tuning: {error}") from None


def _read(path: Path, shape: Shape) -> Node:
    root = read_yaml(path)
    root.require("extends")
    _check(root, shape)
    if sum(1 + len(text) for key in _COSTLY for text in _list_texts(root.get(key))) > _MOST_SIZE:
        root.fail("it has too many rules or phones")
    return root


def _check(node: Node, shape: Shape) -> None:
    if isinstance(shape, Mapping):
        for key, child in node.mapping(None if "*" in shape else shape).items():
            _check(child, shape.get(key) or shape["*"])
    elif shape is _NUMBER:
        node.number()
    elif shape is _DATA:
        if any(is_path(text) for text in _list_texts(node)):
            node.fail("a path is not allowed here")
    elif node.value != (None if shape is _NULL else shape):
        node.fail("this value is not allowed here")


def is_path(text: str) -> bool:
    """Whether a text, or a word of it, would lead out of a folder, with either kind of slash."""
    words = (text, *text.split()) if "/" in text or "\\" in text or ".." in text else ()
    return any(path.root or ".." in path.parts for path in map(PureWindowsPath, words))


def _list_texts(node: Node) -> Iterator[str]:
    """Its single values, with aliases expanded."""
    if node.value is None or isinstance(node.value, str):
        yield node.text()
        return
    for child in node.value.values() if isinstance(node.value, dict) else node.value:
        yield from _list_texts(child)
