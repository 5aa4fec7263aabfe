"""Tags for MP3 and WAV files, written here because libsndfile would use Latin-1 for an MP3's."""

import struct
from collections.abc import Mapping

_ID3_FRAMES = {"title": b"TIT2", "album": b"TALB", "artist": b"TPE1", "tracknumber": b"TRCK"}
_INFO_CHUNKS = {"title": b"INAM", "album": b"IPRD", "artist": b"IART", "tracknumber": b"ITRK"}
NAMES = tuple(_ID3_FRAMES)
_ID3_UTF16_LE = b"\1\xff\xfe"  # ID3's code for UTF-16, then the byte order mark


def id3_tag(tags: Mapping[str, str]) -> bytes:
    """ID3v2.3 in UTF-16, which Windows reads too. It goes before the audio."""
    frames = b""
    for name, text in tags.items():
        data = _ID3_UTF16_LE + text.encode("utf-16-le", "replace")
        frames += _ID3_FRAMES[name] + struct.pack(">IH", len(data), 0) + data
    size = bytes(len(frames) // 128**place % 128 for place in (3, 2, 1, 0))  # seven bits a byte
    return b"ID3\3\0\0" + size + frames if frames else b""


def info_chunk(tags: Mapping[str, str]) -> bytes:
    """A RIFF list in UTF-8. It goes after the audio."""
    chunks = b"INFO"
    for name, text in tags.items():
        data = text.encode(errors="replace") + b"\0"
        chunks += _INFO_CHUNKS[name] + struct.pack("<I", len(data)) + data
        if len(data) % 2:  # RIFF pads each chunk to an even length.
            chunks += b"\0"
    return b"LIST" + struct.pack("<I", len(chunks)) + chunks if tags else b""
