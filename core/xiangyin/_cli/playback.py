"""Plays speech while the rest of it is being made."""

import queue
import threading
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TypeVar

from xiangyin._audio.encoding import stream_audio
from xiangyin._audio.resample import Samples, resample_chunks
from xiangyin._cli.players import Refusal, find_players
from xiangyin._errors import InputError

_Item = TypeVar("_Item")
_AHEAD = 16  # chunks
_TRIAL = 30  # seconds of audio, within which a player that fails gives way to the next
_BLOCK_BYTES = 4096  # Short writes let Ctrl-C through.


def play(chunks: Iterable[Samples], rate: int) -> None:
    """Play through PortAudio if the extra is installed, and else through the system's player."""
    try:
        import sounddevice
    except (ImportError, OSError):  # The second means that PortAudio is missing.
        _play_by_system(_made_ahead(chunks), rate)
        return
    try:
        device_rate = int(sounddevice.query_devices(kind="output")["default_samplerate"])
        with sounddevice.RawOutputStream(device_rate, channels=1, dtype="int16") as device:
            audio = stream_audio(resample_chunks(chunks, rate, device_rate), device_rate, "pcm")
            for data in _made_ahead(audio):
                for start in range(0, len(data), _BLOCK_BYTES):
                    device.write(data[start : start + _BLOCK_BYTES])
    except sounddevice.PortAudioError as error:
        raise InputError(f"cannot play aloud ({error}); write a file with -o out.wav") from None


def _play_by_system(chunks: Iterator[Samples], rate: int) -> None:
    """Try each player in turn, since one may be installed and have no sound server to reach."""
    opening: list[Samples] = []  # what the next player would need again
    count, failure = 0, ""

    def noted() -> Iterator[Samples]:
        nonlocal count
        for chunk in chunks:
            count += len(chunk)
            if count <= _TRIAL * rate:
                opening.append(chunk)
            yield chunk

    for player in find_players():
        try:
            player(chain(list(opening), noted()), rate)
            return
        except Refusal as refusal:
            failure = failure or f"cannot play aloud ({refusal}); "
            if count > _TRIAL * rate:
                break
    raise InputError(
        f'{failure}to play aloud, run pip install ".[play]" in the Xiangyin folder (Linux also '
        "needs libportaudio2), or install a player such as paplay; or write a file with -o out.wav"
    )


def _made_ahead(items: Iterable[_Item]) -> Iterator[_Item]:
    """Yield the items while another thread makes them. Its error is raised here, in order."""
    ready: queue.Queue[_Item | Exception | None] = queue.Queue(_AHEAD)

    def make() -> None:
        try:
            for item in items:
                ready.put(item)
        except Exception as error:
            ready.put(error)
        ready.put(None)

    threading.Thread(target=make, daemon=True).start()
    while (item := ready.get()) is not None:
        if isinstance(item, Exception):
            raise item
        yield item
