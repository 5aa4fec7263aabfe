"""The system's own ways to play sound, for when PortAudio is not installed."""

import shutil
import subprocess
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from importlib import import_module
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from types import ModuleType

import numpy as np

from xiangyin._audio.encoding import encode_audio, stream_audio
from xiangyin._audio.resample import Samples
from xiangyin._errors import InputError

Player = Callable[[Iterable[Samples], int], None]

_FILE = "FILE"  # in the command of a player that cannot read WAV from its standard input
_COMMANDS = (
    f"afplay {_FILE}",
    "paplay",
    f"pw-play {_FILE}",
    "aplay -q",
    "play -q -t wav -",
    "ffplay -nodisp -autoexit -loglevel fatal -f wav -i -",
    "mpv --no-video --really-quiet -",
)
_QUIET, _SILENCE = 0.003, 0.05  # an amplitude, and the seconds below it that make a pause
_ENOUGH, _LONGEST = 8, 30  # seconds in one file; the second if no pause comes


class Refusal(Exception):
    """A player has failed."""


def find_players() -> Iterator[Player]:
    """Those that this system has, the best first."""
    with suppress(ImportError):
        yield partial(_play_by_windows, import_module("winsound"))
    for name, *options in map(str.split, _COMMANDS):
        if program := shutil.which(name):
            yield partial(_play_files if _FILE in options else _play_stream, [program, *options])


def _play_stream(command: list[str], chunks: Iterable[Samples], rate: int) -> None:
    remaining = iter(chunks)
    for first in remaining:  # A mistake in the text is found before a player starts.
        _run(command, stream_audio(chain([first], remaining), rate, "wav"))


def _play_files(command: list[str], chunks: Iterable[Samples], rate: int) -> None:
    with TemporaryDirectory() as folder:
        path = Path(folder, "speech.wav")
        for wave in _split_at_pauses(chunks, rate):
            path.write_bytes(wave)
            _run([str(path) if word == _FILE else word for word in command], [])


def _play_by_windows(winsound: ModuleType, chunks: Iterable[Samples], rate: int) -> None:
    for wave in _split_at_pauses(chunks, rate):
        try:
            winsound.PlaySound(wave, winsound.SND_MEMORY | winsound.SND_NODEFAULT)
        except RuntimeError as error:
            raise Refusal(f"Windows: {error}") from None


def _split_at_pauses(chunks: Iterable[Samples], rate: int) -> Iterator[bytes]:
    """WAV files that end in silence, so that the gap before the next is not heard."""
    held: list[Samples] = []
    count, tail = 0, round(_SILENCE * rate)
    for chunk in chunks:
        held.append(chunk)
        count += len(chunk)
        # A sentence's pause usually is a chunk of its own. Else a chunk's end will do.
        end = chunk if count < _ENOUGH * rate else chunk[-tail:]
        is_pause = len(end) >= tail and count > len(end) and np.abs(end).max() < _QUIET
        if is_pause or count > _LONGEST * rate:
            yield encode_audio(held, rate, "wav")
            held, count = [], 0
    if count:
        yield encode_audio(held, rate, "wav")


def _run(command: list[str], data: Iterable[bytes]) -> None:
    """Run a player to its end, with ``data`` as its input."""
    name = Path(command[0]).stem
    with TemporaryFile() as messages:
        try:
            player = subprocess.Popen(
                command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=messages
            )
        except OSError as error:
            raise Refusal(f"{name}: {error.strerror}") from None
        try:
            try:
                _feed(player, data)
            except InputError:  # What came before a mistake in the text is still heard.
                player.communicate()
                raise
            player.communicate()
        finally:  # as after Ctrl-C
            player.kill()
            player.wait()
        messages.seek(0)
        said = messages.read().decode(errors="replace").strip().splitlines()
    # ffplay ends with status 0 even if it has played nothing.
    if player.returncode or (name == "ffplay" and any("Failed" in line for line in said)):
        raise Refusal(f"{name}: {said[-1][:100] if said else f'status {player.returncode}'}")


def _feed(player: "subprocess.Popen[bytes]", data: Iterable[bytes]) -> None:
    assert player.stdin
    for block in data:
        try:
            player.stdin.write(block)
            player.stdin.flush()
        except OSError:  # It has ended, and its status says why.
            return
