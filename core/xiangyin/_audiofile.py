"""Audio files, written chunk by chunk so that their length costs no memory."""

import struct
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from xiangyin._atomic import atomic_file
from xiangyin._errors import InputError, unknown
from xiangyin._resample import Samples, resample, resample_chunks

_FORMATS = {
    ".flac": ("FLAC", "PCM_16"),
    ".ogg": ("OGG", "VORBIS"),
    ".opus": ("OGG", "OPUS"),
    ".mp3": ("MP3", "MPEG_LAYER_III"),
}
_RATES = {
    ".opus": (8000, 12000, 16000, 24000, 48000),
    ".mp3": (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000),
}
_WAV_OPEN_ENDED = 0x7FFFF000  # the size that players take to mean "until the stream ends"
_WAV_LARGEST = 0xFFFFFFFF - 36
_BLOCK = 1 << 15  # libsndfile's Vorbis encoder overflows its stack on long writes.
_LONGEST_RECORDING = 3600  # seconds


def pcm16(samples: Samples) -> bytes:
    """Signed 16-bit little-endian samples."""
    return bytes(np.rint(np.clip(samples, -1, 1) * 32767).astype("<i2").tobytes())


def stream_wav(chunks: Iterable[Samples], rate: int) -> Iterator[bytes]:
    """A WAV of unknown length. Nothing comes until there is audio."""
    header = _wav_header(rate, _WAV_OPEN_ENDED)
    for chunk in chunks:
        yield header + pcm16(chunk)
        header = b""


def write_audio(path: Path | str, chunks: Iterable[Samples], rate: int) -> None:
    """Write WAV, FLAC, Ogg Vorbis, Opus or MP3 by the suffix, atomically.

    Opus and MP3 take the next higher sample rate if they do not have this one.
    """
    suffix = Path(path).suffix.lower()
    if Path(path).is_char_device() or Path(path).is_fifo():
        suffix = suffix or ".wav"
    if suffix != ".wav" and suffix not in _FORMATS:
        raise InputError(f"{path}: {unknown('audio suffix', suffix, ['.wav', *_FORMATS])}")
    with atomic_file(path) as temporary:
        if suffix == ".wav":
            _write_wav(temporary, chunks, rate)
        else:
            _write_compressed(temporary, chunks, rate, suffix)


def read_audio(path: Path | str, rate: int | None = None) -> tuple[Samples, int]:
    """Any recording that libsndfile reads, as mono samples and their rate: ``rate`` if given."""
    import soundfile

    try:
        with Path(path).open("rb") as stream, soundfile.SoundFile(stream) as sound:
            own_rate = sound.samplerate
            if sound.frames > _LONGEST_RECORDING * own_rate:
                raise InputError(f"{path}: longer than an hour, or of unknown length; split it")
            samples = sound.read(dtype="float32", always_2d=True).mean(axis=1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except soundfile.LibsndfileError as error:
        raise InputError(f"{path}: not readable audio: {error.error_string}") from None
    if not len(samples) or not np.isfinite(samples).all():
        raise InputError(f"{path}: the audio is empty or has invalid samples")
    return resample(samples, own_rate, rate or own_rate), rate or own_rate


def _wav_header(rate: int, size: int) -> bytes:
    form = struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, 1, rate, 2 * rate, 2, 16)
    return (
        struct.pack("<4sI4s", b"RIFF", size + 36, b"WAVE")
        + form
        + struct.pack("<4sI", b"data", size)
    )


def _write_wav(path: Path, chunks: Iterable[Samples], rate: int) -> None:
    with path.open("wb") as out:
        out.write(_wav_header(rate, _WAV_OPEN_ENDED))
        size = 0
        for chunk in chunks:
            size += out.write(pcm16(chunk))
            if size > _WAV_LARGEST:
                raise InputError("a WAV file cannot pass 4 GB; write FLAC, Ogg or MP3")
        if out.seekable():
            out.seek(0)
            out.write(_wav_header(rate, size))


def _write_compressed(path: Path, chunks: Iterable[Samples], rate: int, suffix: str) -> None:
    import soundfile

    rates = _RATES.get(suffix, (rate,))
    new_rate = next((each for each in rates if each >= rate), rates[-1])
    container, codec = _FORMATS[suffix]
    try:
        with soundfile.SoundFile(path, "w", new_rate, 1, codec, format=container) as out:
            for chunk in resample_chunks(chunks, rate, new_rate):
                for start in range(0, len(chunk), _BLOCK):
                    out.write(chunk[start : start + _BLOCK])
    except (soundfile.SoundFileError, AssertionError) as error:  # It asserts on a short write.
        raise OSError(f"cannot write {container} audio: {error or 'is the disk full?'}") from None
    # Its Ogg and MP3 writers ignore a full disk; one more byte shows whether there was room.
    if path.is_file():
        with path.open("r+b", buffering=0) as probe:
            size = probe.seek(0, 2)
            probe.write(b"\0")
            probe.truncate(size)
