"""The cast file, which gives characters their voices and dialects."""

import json
from dataclasses import dataclass, field
from pathlib import Path

from xiangyin import InputError, languages
from xiangyin.files import check_header, installed_voices, read_manifest, read_yaml, write_text
from xiangyin.plugin import Node, find_language, load_language, unknown
from xiangyin_plugins.tools.batch.book.cast.grammar import FEMALE, MALE
from xiangyin_plugins.tools.batch.book.guests import Guests

FORMAT, VERSION = "xiangyin-cast", 1
NARRATOR = "narrator"
_KEYS = ("format", "version", NARRATOR, "default", "characters", "lines")
_SOUND_KEYS = ("voice", "dialect", "language", "lang", "pitch", "rate")
_HEAD = """\
# Who has which voice. Edit this, and run the same command again.
# A character takes voice, dialect, pitch (semitones), rate, gender and aliases: [other, names].
"""


@dataclass(frozen=True, slots=True)
class Part:
    """How someone sounds. An empty voice is still to be chosen."""

    voice: str = ""
    language: str = ""
    pitch: float | None = None  # semitones
    rate: float = 1.0
    gender: str = ""


@dataclass(slots=True)
class Cast:
    narrator: Part = Part()
    default: Part = Part()
    characters: dict[str, Part] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)  # every name, with its character
    lines: dict[str, Node] = field(default_factory=dict)  # speakers, by how a quotation begins
    guests: Guests = field(default_factory=Guests)


def read_cast(path: Path) -> Cast:
    root = read_yaml(path)
    if not root:
        root.fail("the cast file is empty")
    _check_colons(root)
    version = root.get("version")
    if not version.text("1").isdecimal():
        version.fail(f"the version must be a whole number, such as {VERSION}")
    header = {"format": root.get("format").text(FORMAT), "version": int(version.text("1")[:9])}
    check_header(header, path, FORMAT, VERSION)
    root.mapping(_KEYS)
    cast = Cast()
    cast.narrator = _read_part(root.get(NARRATOR), cast.guests)
    cast.default = _read_part(root.get("default"), cast.guests)
    for name, node in _check_colons(root.get("characters")).items():
        cast.characters[name] = _read_part(node, cast.guests, "gender", "aliases")
        listed = node.get("aliases").items() if isinstance(node.value, dict) else []
        for alias in [name, *(alias for item in listed for alias in _split_names(item.text()))]:
            if not alias.strip() or alias == NARRATOR:
                node.fail(f"{alias!r} is no character's name; the narrator has a key at the top")
            if cast.aliases.setdefault(alias, name) != name:
                node.fail(f"{alias!r} is a name of both {cast.aliases[alias]!r} and {name!r}")
    cast.lines = _check_colons(root.get("lines"))
    for start, node in cast.lines.items():
        if not any(map(str.isalnum, start)):
            node.fail("a line is named by its first words")
        node.choice("character", [*cast.aliases, NARRATOR])
    return cast


def write_cast(path: Path, default: Part, parts: dict[str, Part], counts: dict[str, int]) -> None:
    """Write a draft, with each character's number of quotations in a comment."""
    lines = [
        _HEAD,
        f"format: {FORMAT}\nversion: {VERSION}\ndefault: {_show(default)}\ncharacters:\n",
    ]
    for name, part in parts.items():
        lines.append(f"  {_quote(name)}: {_show(part)}  # {counts[name]}\n")
    write_text(path, lines)


def _show(part: Part) -> str:
    values = {"voice": _quote(part.voice), "pitch": part.pitch, "gender": part.gender}
    return "{" + ", ".join(f"{key}: {value}" for key, value in values.items() if value) + "}"


def _quote(name: str) -> str:
    is_plain = all(char.isalnum() or char in " -·" for char in name) and name.lower() != "null"
    return name if is_plain else json.dumps(name, ensure_ascii=False)


def _check_colons(node: Node) -> dict[str, Node]:
    """A mapping, or a refusal that names the usual slip of a Chinese keyboard."""
    for text in [node.value] if isinstance(node.value, str) else node.mapping():
        if ("：" in text or ":" in text) and (text == node.value or not node.get(text)):
            place = node if text == node.value else node.get(text)
            place.fail(f"{text[:30]!r}: write each colon as ': ', in ASCII and with a space")
    return node.mapping()


def _split_names(text: str) -> list[str]:
    """YAML parts a list only at ASCII commas, and only between brackets."""
    names = text.translate(str.maketrans("，、；;", ",,,,")).split(",")
    parted = ([name.strip()] if name.isascii() else name.split() for name in names)
    return [name for each in parted for name in each if name]


def _read_part(node: Node, guests: Guests, *more_keys: str) -> Part:
    """Read a mapping, or the short form: a voice, a dialect or both."""
    if not isinstance(node.value, dict):
        part = {}
        for name in filter(None, (w for each in node.words() for w in _split_names(each))):
            if name not in (known := [*_list_voices(), *languages()]):
                node.fail(unknown("voice or dialect", name, known))
            part["language" if name in languages() else "voice"] = name
        return Part(part.get("voice", ""), part.get("language", ""))
    _check_colons(node)
    node.mapping((*_SOUND_KEYS, *more_keys))
    dialect = node.get("dialect") or node.get("language") or node.get("lang")
    pitch, gender = node.get("pitch"), node.get("gender")
    return Part(
        _read_voice(node.get("voice"), guests),
        _read_language(dialect, guests),
        pitch.number(0, -24, 24) if pitch else None,
        node.get("rate").number(1, 0.25, 4),
        gender.choice("gender", (MALE, FEMALE)) if gender else "",
    )


def _list_voices() -> list[str]:
    return [NARRATOR, "embedded", *installed_voices()]


def _read_voice(node: Node, guests: Guests) -> str:
    name = node.text()
    if not name or name in _list_voices():
        return name
    if not node.path().is_dir():
        hint = "; give it as the dialect" * (name in languages())
        node.fail(
            unknown("voice", name, _list_voices()) if not hint else f"{name!r} is no voice{hint}"
        )
    try:
        read_manifest(node.path())
    except InputError as error:
        node.fail(str(error))
    return guests.add_voice(node.path())


def _read_language(node: Node, guests: Guests) -> str:
    name = node.text()
    try:
        if not name or name in languages() or not node.path().exists():
            return name and find_language(name)
        load_language(node.path())
    except InputError as error:
        node.fail(str(error))
    return guests.add_language(node.path())
