"""Encodes chapters as AAC and joins them, through the program ffmpeg.

A chapter is a bare ADTS stream. Such streams can be joined by copying, and their lengths counted
exactly, so the chapters are encoded side by side and the marks between them never drift.
"""

import re
import shutil
import subprocess
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate, pairwise
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile

import numpy as np
from numpy.typing import NDArray

from xiangyin import InputError
from xiangyin.files import atomic_file

SUFFIX = "adts"
_RATES = (16_000, 22_050, 24_000, 32_000, 44_100, 48_000)  # that every player takes
_FRAME = 1024  # samples; the encoder also puts one frame of silence first
_HEADER = 7  # bytes of an ADTS frame
_MOST_NERO_CHAPTERS = 255  # Beyond these, only the chapter track can list them all.
_PICTURES = {  # ffmpeg's readers, by how their files begin
    b"\xff\xd8": "jpeg_pipe",
    b"\x89P": "png_pipe",
    b"RI": "webp_pipe",
    b"GI": "gif",
    b"BM": "bmp_pipe",
    b"P6": "ppm_pipe",
}
_BLOCK = 1 << 20


def find_ffmpeg() -> str:
    if program := shutil.which("ffmpeg"):
        return program
    raise InputError("--format m4b needs ffmpeg, which is not on the PATH; install it, or use mp3")


def find_delay(rate: int) -> float:
    """The seconds of silence that the encoder puts before a chapter."""
    return _FRAME / _pick_rate(rate)


def encode_chapter(path: Path, chunks: Iterable[NDArray[np.float32]], rate: int) -> float:
    """Write a chapter's stream, and return its length in seconds."""
    source = ["-f", "f32le", "-ar", str(rate), "-ac", "1", "-i", "pipe:0"]
    codec = ["-c:a", "aac", "-b:a", "64k", "-ar", str(_pick_rate(rate)), "-f", "adts"]
    with atomic_file(path) as temporary:
        _run([*source, *codec, _name(temporary)], (c.astype("<f4").tobytes() for c in chunks))
        return _count_frames(temporary) * _FRAME / _pick_rate(rate)


def to_jpeg(picture: bytes) -> bytes:
    """A picture of any common format as a JPEG; empty if it cannot be read."""
    if not (kind := _PICTURES.get(picture[:2])):
        return b""
    with TemporaryDirectory() as folder, suppress(OSError):
        target = Path(folder, "cover.jpg")
        codec = ["-frames:v", "1", "-c:v", "mjpeg", "-pix_fmt", "yuvj420p", "-q:v", "2"]
        _run(["-f", kind, "-i", "pipe:0", *codec, "-f", "mjpeg", _name(target)], [picture])
        return target.read_bytes()
    return b""


def join_chapters(
    path: Path, chapters: Sequence[tuple[Path, str, float]], tags: Mapping[str, str], cover: bytes
) -> None:
    """Write the book from each chapter's stream, title and seconds. ``cover`` is a JPEG."""
    edges = [round(1000 * t) for t in accumulate((each[2] for each in chapters), initial=0.0)]
    lines = [";FFMETADATA1", *(f"{key}={_escape(text)}" for key, text in tags.items() if text)]
    for (_, title, _), (start, end) in zip(chapters, pairwise(edges), strict=True):
        lines += ["[CHAPTER]", "TIMEBASE=1/1000", f"START={start}", f"END={end}"]
        lines.append(f"title={_escape(title)}")
    flags = "+faststart" + "+disable_chpl" * (len(chapters) > _MOST_NERO_CHAPTERS)
    with TemporaryDirectory() as folder, atomic_file(path) as temporary:
        metadata, picture = Path(folder, "metadata"), Path(folder, "cover")
        metadata.write_bytes("\n".join([*lines, ""]).encode(errors="replace"))
        picture.write_bytes(cover)
        arguments = ["-f", "aac", "-i", "pipe:0", "-f", "ffmetadata", "-i", _name(metadata)]
        arguments += ["-f", "jpeg_pipe", "-i", _name(picture), "-map", "0:a", "-map", "2:v"]
        arguments += ["-map_metadata", "1", "-map_chapters", "1", "-c", "copy"]
        arguments += ["-disposition:v", "attached_pic", "-movflags", flags, "-brand", "M4B "]
        _run([*arguments, "-f", "ipod", _name(temporary)], _read_all(each[0] for each in chapters))


def _pick_rate(rate: int) -> int:
    return next((each for each in _RATES if each >= rate), _RATES[-1])


def _name(path: Path) -> str:
    """A path that ffmpeg cannot take for an option or an address."""
    return f"file:{path}"


def _escape(text: str) -> str:
    # A backslash that ends a line would join it to the next, even if escaped.
    return re.sub(r"([=;#\\])", r"\\\1", " ".join(text.split()).rstrip("\\"))


def _read_all(paths: Iterable[Path]) -> Iterator[bytes]:
    for path in paths:
        with path.open("rb") as stream:
            while block := stream.read(_BLOCK):
                yield block


def _count_frames(path: Path) -> int:
    count = 0
    with path.open("rb") as stream:
        while len(header := stream.read(_HEADER)) == _HEADER:
            size = int.from_bytes(header[3:6]) >> 5 & 0x1FFF  # 13 bits, counting the header
            stream.seek(max(size - _HEADER, 0), 1)
            count += 1
    return count


def _run(arguments: list[str], data: Iterable[bytes]) -> None:
    """Run ffmpeg with ``data`` as its input. If it fails, raise its last message."""
    command = [find_ffmpeg(), "-v", "error", "-nostdin", "-y", *arguments]
    with TemporaryFile() as messages:
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=messages, stderr=messages)
        try:
            with suppress(BrokenPipeError):  # Its status and message say why.
                for block in data:
                    process.stdin.write(block)  # type: ignore[union-attr]
        except BaseException:
            process.kill()
            raise
        finally:
            process.communicate()
        if process.returncode:
            messages.seek(0)
            said = messages.read().decode(errors="replace").strip().splitlines()
            raise OSError(f"ffmpeg failed: {said[-1] if said else f'status {process.returncode}'}")
