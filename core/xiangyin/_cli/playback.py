"""Plays speech while the rest of it is being made."""

import queue
import threading
from collections.abc import Iterable, Iterator

from xiangyin._audio.encoding import stream_audio
from xiangyin._audio.resample import Samples, resample_chunks
from xiangyin._errors import InputError

_AHEAD = 16  # chunks
_BLOCK_BYTES = 4096  # Short writes let Ctrl-C through.


def play(chunks: Iterable[Samples], rate: int) -> None:
    try:
        import sounddevice
    except (ImportError, OSError):  # The second means that PortAudio is missing.
        raise InputError(
            'to play aloud, run pip install ".[play]" in the Xiangyin folder (Linux also needs '
            "libportaudio2); or write a file with -o out.wav"
        ) from None
    try:
        device_rate = int(sounddevice.query_devices(kind="output")["default_samplerate"])
        with sounddevice.RawOutputStream(device_rate, channels=1, dtype="int16") as device:
            audio = stream_audio(resample_chunks(chunks, rate, device_rate), device_rate, "pcm")
            for data in _made_ahead(audio):
                for start in range(0, len(data), _BLOCK_BYTES):
                    device.write(data[start : start + _BLOCK_BYTES])
    except sounddevice.PortAudioError as error:
        raise InputError(f"cannot play aloud ({error}); write a file with -o out.wav") from None


def _made_ahead(items: Iterable[bytes]) -> Iterator[bytes]:
    """Yield the items while another thread makes them. Its error is raised here, in order."""
    ready: queue.Queue[bytes | Exception | None] = queue.Queue(_AHEAD)

    def make() -> None:
        try:
            for item in items:
                ready.put(item)
        except Exception as error:
            ready.put(error)
        ready.put(None)

    threading.Thread(target=make, daemon=True).start()
    for item in iter(ready.get, None):
        if isinstance(item, Exception):
            raise item
        yield item
