"""The members of a ZIP archive, read within limits. Nothing is ever written to disk."""

import re
import zipfile
from collections.abc import Iterator
from typing import IO, BinaryIO
from xml.etree import ElementTree
from xml.parsers import expat

from xiangyin import InputError
from xiangyin.files import decode

_MB = 2**20
MAX_UNPACKED_BYTES = 256 * _MB  # of the members that are read, so pictures do not count
MAX_MEMBER_BYTES = 64 * _MB  # of a member that is held whole
MAX_XML_DEPTH = 100
_BLOCK = 64 * 1024  # bytes parsed at a time
_LEGACY_ENCODING = re.compile(rb"<\?xml[^>]*encoding=.(?:gb|big5)", re.IGNORECASE)
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800  # among a ZIP member's flags


class Archive:
    """A ZIP archive whose members are found by path, in any case.

    ``kind`` names the format in errors. Use the archive within ``refusing_damage``.
    """

    def __init__(self, stream: BinaryIO, name: str, kind: str) -> None:
        if not zipfile.is_zipfile(stream):
            raise InputError(f"{name}: not {kind}, or cut short: it is no ZIP archive")
        self.name = name
        self._kind = kind
        self._zip = zipfile.ZipFile(stream)
        self._room = MAX_UNPACKED_BYTES
        self._members = {
            spelling.lower(): member
            for member in self._zip.infolist()
            for spelling in _spellings(member)
        }

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._members

    def text(self, path: str) -> str:
        with self._open(path, MAX_MEMBER_BYTES) as stream:
            return decode(stream.read(), f"{self.name}: {path}", repair=True)

    def tree(self, path: str) -> ElementTree.Element:
        """A small XML member, with namespaces left out of its names."""
        *_, root = self.elements(path, 0, MAX_MEMBER_BYTES)
        return root

    def elements(
        self, path: str, depth: int, limit: int = MAX_UNPACKED_BYTES
    ) -> Iterator[ElementTree.Element]:
        """Yield an XML member's elements at ``depth``, each as it ends, to keep memory small."""
        builder = _Builder(depth)
        with self._open(path, limit) as stream:
            try:
                block = stream.read(_BLOCK).lstrip()
                if _LEGACY_ENCODING.match(block):  # Expat cannot decode these, but takes text.
                    builder.parser.Parse(self.text(path).lstrip())
                    block = b""
                while block:
                    builder.parser.Parse(block)
                    yield from builder.take()
                    block = stream.read(_BLOCK)
                builder.parser.Parse(b"", True)
            except (expat.ExpatError, InputError) as error:
                raise InputError(f"{self.name}: {path}: {error}") from None
        yield from builder.take()

    def _open(self, path: str, limit: int) -> IO[bytes]:
        """Open a member if its stated size is within the limits; ``zipfile`` never yields more."""
        if path not in self:
            raise InputError(f"{self.name}: not {self._kind}, or damaged: it lacks {path[:200]}")
        member = self._members[path.lower()]
        if member.flag_bits & _ENCRYPTED:
            raise InputError(f"{self.name}: is protected by a password")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError(f"{self.name}: {path} is compressed in a way that {self._kind} bars")
        self._room -= member.file_size
        if self._room < 0 or member.file_size > limit:
            most = MAX_UNPACKED_BYTES if self._room < 0 else limit
            raise InputError(f"{self.name}: unpacks to more than {most // _MB} MB of text")
        return self._zip.open(member)


def _spellings(member: zipfile.ZipInfo) -> Iterator[str]:
    """Yield the names that a member may have.

    Archivers often write Chinese names without the flag that says how they are encoded.
    """
    yield member.filename.replace("\\", "/")
    if not member.flag_bits & _UTF8_NAME:
        for encoding in ("utf-8", "gb18030"):
            yield member.filename.encode("cp437", "replace").decode(encoding, "replace")


class _Builder:
    """Builds elements from expat's events, refusing entities and deep nesting."""

    def __init__(self, depth: int) -> None:
        self._depth = depth
        self._open: list[ElementTree.Element] = []
        self._done: list[ElementTree.Element] = []
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.EntityDeclHandler = self._refuse_entity

    def take(self) -> list[ElementTree.Element]:
        done, self._done = self._done, []
        return done

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if len(self._open) > MAX_XML_DEPTH:  # These trees are walked by recursion.
            raise InputError(f"elements are nested more than {MAX_XML_DEPTH} deep")
        element = ElementTree.Element(_local(tag), {_local(k): v for k, v in attributes.items()})
        if len(self._open) > self._depth:
            self._open[-1].append(element)
        self._open.append(element)

    def _end(self, tag: str) -> None:
        element = self._open.pop()
        if len(self._open) == self._depth:
            self._done.append(element)

    def _text(self, text: str) -> None:
        element = self._open[-1]
        if len(element):
            element[-1].tail = (element[-1].tail or "") + text
        elif len(self._open) > self._depth:
            element.text = (element.text or "") + text

    def _refuse_entity(self, *_: object) -> None:
        raise InputError("declares an entity, which is refused")


def _local(name: str) -> str:
    return name.rpartition(":")[2]
