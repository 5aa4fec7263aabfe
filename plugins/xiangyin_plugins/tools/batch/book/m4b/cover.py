"""A book's cover: the user's, the EPUB's own, a picture beside the book, or one that is drawn."""

import colorsys
import logging
import posixpath
import zipfile
import zlib
from pathlib import Path
from urllib.parse import unquote

import numpy as np

from xiangyin import InputError
from xiangyin.files import refusing_damage
from xiangyin_plugins.toolkit.archives import Archive
from xiangyin_plugins.tools.batch.book.m4b.ffmpeg import to_jpeg

_MOST_BYTES = 32 << 20
_SUFFIXES = (".jpg", ".jpeg", ".png")
_SIDE, _BARS = 600, 19  # of a drawn cover


def read_cover(path: Path) -> bytes:
    """The picture that the user names, as a JPEG."""
    if not (cover := to_jpeg(_read_start(path))):
        raise InputError(f"{path}: not a picture that can be read; use a JPEG or a PNG")
    return cover


def find_cover(book: Path, title: str) -> bytes:
    """A JPEG for a book whose user names none."""
    beside = (book.with_name(stem + s) for stem in (book.stem, "cover") for s in _SUFFIXES)
    try:
        if own := _unpack_cover(book):
            if cover := to_jpeg(own):
                return cover
            raise InputError(f"{book}: its cover is not a picture that can be read")
        if path := next(filter(Path.is_file, beside), None):
            return read_cover(path)
    except InputError as error:
        logging.getLogger("xiangyin").warning("%s; a plain cover is drawn", error)
    if not (cover := to_jpeg(_draw_cover(title))):
        raise InputError("--format m4b needs an ffmpeg that works; this one cannot write a JPEG")
    return cover


def _read_start(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(_MOST_BYTES)


def _unpack_cover(book: Path) -> bytes:
    """An EPUB's cover, as version 3 or 2 names it, or else the picture that is called so."""
    if not (book.is_file() and zipfile.is_zipfile(book)):
        return b""
    with refusing_damage(book), book.open("rb") as stream:
        archive = Archive(stream, str(book), "an EPUB")
        if "META-INF/container.xml" not in archive:
            return b""
        base = archive.tree("META-INF/container.xml").findall(".//rootfile")[0].attrib["full-path"]
        package = archive.tree(base)
        named = {meta.get("content") for meta in package.iterfind(".//meta[@name='cover']")}
        ranked = [
            ("cover-image" in item.get("properties", ""), item.get("id") in named, link)
            for item in package.iterfind("manifest/item")
            if item.get("media-type", "").startswith("image/") and (link := item.get("href", ""))
        ]
        ranked = [each for each in ranked if any(each[:2]) or "cover" in each[2].lower()]
        if not ranked:
            return b""
        path = posixpath.normpath(posixpath.join(posixpath.dirname(base), unquote(max(ranked)[2])))
        with zipfile.ZipFile(stream).open(path) as picture:
            return picture.read(_MOST_BYTES)


def _draw_cover(title: str) -> bytes:
    """A sound wave whose colour and shape come from the title, as a PPM. It needs no font."""
    chance = np.random.default_rng(zlib.crc32(title.encode(errors="replace")))
    hue = chance.random()
    ground, ink = (np.array(colorsys.hls_to_rgb(hue, light, 0.45)) for light in (0.25, 0.88))
    heights = np.hanning(_BARS + 2)[1:-1] * chance.uniform(0.4, 1, _BARS) * 0.28 + 0.01
    y, x = (np.mgrid[:_SIDE, :_SIDE] + 0.5) / _SIDE - 0.5
    step = 0.72 / _BARS
    bar = np.clip(np.round(x / step), -(_BARS // 2), _BARS // 2).astype(int)
    distance = np.hypot(x - bar * step, np.maximum(np.abs(y) - heights[bar + _BARS // 2], 0))
    share = np.clip((0.28 * step - distance) * _SIDE, 0, 1)[..., None]
    pixels = ground * (1 - 0.6 * y[..., None]) * (1 - share) + ink * share
    header = f"P6 {_SIDE} {_SIDE} 255\n".encode()
    return header + bytes((255 * pixels.clip(0, 1)).astype(np.uint8).tobytes())
