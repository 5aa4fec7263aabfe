"""Audio files, written chunk by chunk so that their length costs no memory."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from xiangyin._audio.encoding import FORMATS, stream_audio, writes
from xiangyin._audio.resample import Samples, resample
from xiangyin._errors import InputError, unknown
from xiangyin._files.atomic import atomic_file

_LONGEST_RECORDING = 3600  # seconds


def write_audio(
    path: Path | str, chunks: Iterable[Samples], rate: int, tags: Mapping[str, str] | None = None
) -> None:
    """Write a file in the format that its suffix names, atomically. A device or pipe gets WAV.

    ``tags`` may give a ``title``, ``album``, ``artist`` and ``tracknumber``.
    """
    target = Path(path)
    is_device = target.is_char_device() or target.is_fifo()
    format = target.suffix.lower()[1:] or ("wav" if is_device else "")
    if format not in FORMATS and not target.is_dir():
        raise InputError(f"{path}: {unknown('audio suffix', format, FORMATS)}")
    with atomic_file(path) as temporary, temporary.open("wb") as out:
        if is_device:
            out.writelines(stream_audio(chunks, rate, format))
            return
        for position, data in writes(chunks, rate, format, tags):
            out.seek(position)
            out.write(data)


def read_audio(path: Path | str, rate: int | None = None) -> tuple[Samples, int]:
    """Read any file that libsndfile knows, and return its mono samples and their rate.

    With ``rate``, the samples are converted to it.
    """
    import soundfile

    try:
        with Path(path).open("rb") as stream, soundfile.SoundFile(stream) as sound:
            file_rate = sound.samplerate
            if sound.frames > _LONGEST_RECORDING * file_rate:
                raise InputError(f"{path}: longer than an hour, or of unknown length; split it")
            samples = sound.read(dtype="float32", always_2d=True).mean(axis=1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except soundfile.LibsndfileError as error:
        raise InputError(f"{path}: not readable audio: {error.error_string}") from None
    if not len(samples) or not np.isfinite(samples).all():
        raise InputError(f"{path}: the audio is empty or has invalid samples")
    return resample(samples, file_rate, rate or file_rate), rate or file_rate
