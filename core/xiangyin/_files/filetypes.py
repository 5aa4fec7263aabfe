"""Recognises binary formats by their first bytes, so that an error can name the format."""

import re

_SIGNATURES = {
    "PDF": rb"\s*%PDF-",
    "EPUB": rb"PK\x03\x04.{26}mimetype.{0,64}application/epub|PK\x03\x04.*META-INF/container",
    "OpenDocument": rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis",
    "DOCX": rb"PK\x03\x04.*word/",
    "XLSX": rb"PK\x03\x04.*xl/",
    "PPTX": rb"PK\x03\x04.*ppt/",
    "ZIP": rb"PK\x03\x04",
    "old or encrypted Office (DOC, XLS, WPS)": rb"\xd0\xcf\x11\xe0",
    "RTF": rb"\{\\rtf",
    "Kindle (MOBI, AZW)": rb".{60}BOOKMOBI",
    "DjVu": rb"AT&TFORM",
    "CHM": rb"ITSF\x03",
    "CAJ": rb"CAJ\0|KDH 2",
    "gzip": rb"\x1f\x8b\x08",
    "RAR": rb"Rar!\x1a",
    "7z": rb"7z\xbc\xaf",
    "image": rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP",
    "audio or video": rb"RIFF....(?:WAVE|AVI )|ID3[\x02-\x04]|OggS\0|fLaC[\0\x80]|\0...ftyp",
}
HEAD = 1 << 14  # bytes that are looked at


def binary_format(head: bytes) -> str:
    """The name of the format that these first bytes show; empty if they may be text."""
    found = (name for name, mark in _SIGNATURES.items() if re.match(mark, head[:HEAD], re.DOTALL))
    return next(found, "")


def looks_like_ssml(text: str) -> bool:
    """Whether a text begins as an SSML document does."""
    return bool(re.match(r"[\s\ufeff]*(<\?xml[^>]*>\s*)?<speak[\s>]", text))
