"""Encodes audio as WAV, raw PCM or a compressed format.

An encoder yields (file position, bytes) pairs. At the end it may go back to put the length into its
header; a file takes that write, and a stream leaves it out.
"""

import io
import struct
from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from xiangyin._audio.resample import Samples, resample_chunks
from xiangyin._audio.tags import NAMES, id3_tag, info_chunk
from xiangyin._errors import InputError, unknown

Writes = Iterator[tuple[int, bytes]]

_CODECS = {
    "flac": ("FLAC", "PCM_16"),
    "ogg": ("OGG", "VORBIS"),
    "opus": ("OGG", "OPUS"),
    "mp3": ("MP3", "MPEG_LAYER_III"),
}
FORMATS = ("wav", *_CODECS, "pcm")
_RATES = {
    "opus": (8000, 12000, 16000, 24000, 48000),
    "mp3": (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000),
}
_SETTINGS: dict[str, dict[str, object]] = {
    # At a constant bit rate, players find the length of a stream that has no header.
    "mp3": {"bitrate_mode": "CONSTANT", "compression_level": 0.6},
    # 55 kbit/s. Below about 50, Opus turns to its speech coder, which takes three times the CPU.
    "opus": {"compression_level": 0.8},
}
_WAV_OPEN_ENDED = 0x7FFFF000  # the size that players take to mean "until the stream ends"
_WAV_OVERHEAD = 36  # header bytes that the RIFF size counts besides the samples
_WAV_LARGEST = 0xFFFFFFFF - _WAV_OVERHEAD
_BLOCK = 1 << 15  # libsndfile's Vorbis encoder overflows its stack on long writes.


def encode_audio(chunks: Iterable[Samples], rate: int, format: str) -> bytes:
    """Encode a whole file as wav, flac, ogg, opus, mp3 or pcm (16 bits, no header)."""
    file = io.BytesIO()
    for position, data in writes(chunks, rate, format):
        file.seek(position)
        file.write(data)
    return file.getvalue()


def stream_audio(chunks: Iterable[Samples], rate: int, format: str) -> Iterator[bytes]:
    """Like ``encode_audio``, as the chunks come; the header then cannot give the length."""
    sent = 0
    for position, data in writes(chunks, rate, format):
        if position == sent:
            sent += len(data)
            yield data


def writes(
    chunks: Iterable[Samples], rate: int, format: str, tags: Mapping[str, str] | None = None
) -> Writes:
    """Encode the chunks as (file position, bytes) pairs.

    Opus and MP3 take the next higher sample rate if they do not support ``rate``.
    """
    if format not in FORMATS:
        raise InputError(unknown("audio format", format, FORMATS))
    tags = {name: text for name, text in (tags or {}).items() if text}
    if unknown_tags := tags.keys() - NAMES:
        raise InputError(unknown("tag", min(unknown_tags), NAMES))
    if format == "mp3":
        return _with_prefix(id3_tag(tags), _compressed(chunks, rate, format, {}))
    if format in _CODECS:
        return _compressed(chunks, rate, format, tags)
    return _uncompressed(chunks, rate, format, tags)


def _with_prefix(head: bytes, body: Writes) -> Writes:
    if head:
        yield 0, head
    yield from ((len(head) + position, data) for position, data in body)


def _uncompressed(
    chunks: Iterable[Samples], rate: int, format: str, tags: Mapping[str, str]
) -> Writes:
    header = _wav_header(rate, _WAV_OPEN_ENDED) if format == "wav" else b""
    position = 0
    for chunk in chunks:
        scaled = np.multiply(chunk, 32767)
        data = np.rint(scaled.clip(-32767, 32767, out=scaled), out=scaled).astype("<i2").tobytes()
        data = data if position else header + data  # Nothing is written until there is audio.
        yield position, data
        position += len(data)
        if header and position > _WAV_LARGEST:
            raise InputError("a WAV file cannot pass 4 GB; write FLAC, Ogg or MP3")
    if header:
        if info := info_chunk(tags):
            yield max(position, len(header)), info
        yield 0, _wav_header(rate, max(position - len(header), 0), len(info))


def _wav_header(rate: int, size: int, trailing: int = 0) -> bytes:
    """The header for ``size`` bytes of 16-bit mono samples, and ``trailing`` bytes of tags."""
    riff = struct.pack("<4sI4s", b"RIFF", size + _WAV_OVERHEAD + trailing, b"WAVE")
    form = struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, rate, 2 * rate, 2, 16)
    return riff + form + struct.pack("<4sI", b"data", size)


def _compressed(
    chunks: Iterable[Samples], rate: int, format: str, tags: Mapping[str, str]
) -> Writes:
    import soundfile

    rates = _RATES.get(format, (rate,))
    new_rate = next((each for each in rates if each >= rate), rates[-1])
    container, codec = _CODECS[format]
    options = _SETTINGS.get(format, {})
    sink = _Sink()
    with soundfile.SoundFile(sink, "w", new_rate, 1, codec, format=container, **options) as out:
        for name, text in tags.items():
            setattr(out, name, text)
        for chunk in resample_chunks(chunks, rate, new_rate):
            for start in range(0, len(chunk), _BLOCK):
                out.write(chunk[start : start + _BLOCK])
            yield from sink.drain()
    yield from sink.drain()


class _Sink:
    """A file-like object that collects libsndfile's writes, for the caller to carry out.

    Writing to the file itself, libsndfile would not report a full disk.
    """

    def __init__(self) -> None:
        self._writes: list[tuple[int, bytearray]] = []
        self._position = self._size = 0

    def write(self, data: bytes) -> int:
        if self._writes and self._writes[-1][0] + len(self._writes[-1][1]) == self._position:
            self._writes[-1][1].extend(data)
        else:
            self._writes.append((self._position, bytearray(data)))
        self._position += len(data)
        self._size = max(self._size, self._position)
        return len(data)

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        origins = {io.SEEK_SET: 0, io.SEEK_CUR: self._position, io.SEEK_END: self._size}
        self._position = origins[whence] + offset
        return self._position

    def tell(self) -> int:
        return self._position

    def drain(self) -> list[tuple[int, bytes]]:
        taken, self._writes = self._writes, []
        return [(position, bytes(data)) for position, data in taken]
