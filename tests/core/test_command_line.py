"""``tts`` as a process: pipes, playback, and what happens when things go wrong around it."""

import json
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from xiangyin._cli.playback import play

BOOK = "今天天气很好，我们一起去公园散步吧。\n" * 20_000
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def start(*arguments, **options):
    command = [sys.executable, "-m", "xiangyin", *map(str, arguments)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(command, **pipes | options)


@pytest.fixture
def book(tmp_path_factory):
    path = tmp_path_factory.mktemp("book") / "book.txt"
    path.write_text(BOOK, encoding="utf-8")
    return path


@pytest.fixture
def speaker(monkeypatch):
    """Stands in for the sound card, and keeps what it is given."""
    device = SimpleNamespace(heard=bytearray())
    device.write = device.heard.extend

    @contextmanager
    def stream(rate, channels, dtype):
        yield device

    module = SimpleNamespace(
        query_devices=lambda kind: {"default_samplerate": 24_000},
        RawOutputStream=stream,
        PortAudioError=ConnectionError,
    )
    monkeypatch.setitem(sys.modules, "sounddevice", module)
    return device


def test_without_a_file_the_speech_plays(tts, speaker, synthesizer):
    assert tts("speak", "你好。再见。").status == 0
    heard = np.frombuffer(speaker.heard, "<i2") / 32767
    assert heard == pytest.approx(synthesizer().speak("你好。再见。").samples, abs=1e-4)


def test_the_next_sentence_is_made_while_one_plays(speaker):
    second, waits = threading.Event(), []

    def chunks():
        yield np.zeros(10, np.float32)
        second.set()
        yield np.zeros(10, np.float32)

    speaker.write = lambda data: waits.append(second.wait(30))
    play(chunks(), 24_000)
    assert waits == [True, True]


@pytest.fixture
def add_player(tmp_path, monkeypatch):
    """Leaves the system without PortAudio, and with only the players that a test adds."""
    monkeypatch.setitem(sys.modules, "sounddevice", None)
    monkeypatch.setitem(sys.modules, "winsound", None)
    cat = shutil.which("cat")
    monkeypatch.setenv("PATH", str(tmp_path))

    def add(name, script):
        heard = tmp_path / "heard"
        (tmp_path / name).write_text(f"#!/bin/sh\n{script.format(keep=f'{cat} >>{heard}')}\n")
        (tmp_path / name).chmod(0o755)
        return heard

    return add


@posix
@pytest.mark.parametrize(("name", "script"), [("aplay", "{keep}"), ("afplay", '{keep} "$1"')])
def test_without_the_library_the_system_plays(tts, add_player, synthesizer, name, script):
    heard = add_player(name, script)
    add_player("paplay", "echo 'Connection refused' >&2; exit 1")
    assert tts("speak", "你好。再见。").status == 0
    waves = heard.read_bytes().split(b"RIFF")[1:]
    samples = np.frombuffer(b"".join(wave.partition(b"data")[2][4:] for wave in waves), "<i2")
    assert samples / 32767 == pytest.approx(synthesizer().speak("你好。再见。").samples, abs=1e-4)


def test_windows_is_given_a_sentence_at_a_time(tts, add_player, monkeypatch):
    waves = []
    winsound = SimpleNamespace(SND_MEMORY=4, SND_NODEFAULT=2)
    winsound.PlaySound = lambda wave, flags: waves.append(wave)
    monkeypatch.setitem(sys.modules, "winsound", winsound)
    assert tts("speak", "你好。再见。").status == 0
    assert [wave[:4] for wave in waves] == [b"RIFF"] * 2


@posix
def test_a_player_that_fails_is_named(tts, add_player):
    add_player("paplay", "echo 'Connection refused' >&2; exit 1")
    assert tts("speak", "你好").refused("paplay: Connection refused", "-o")
    assert tts("speak", "。").refused("nothing to say")


def test_without_the_library_it_says_how_to_play(tts, add_player):
    assert tts("speak", "你好").refused("[play]", "-o")


def test_a_line_is_spoken_before_the_next_arrives(synthesizer):
    first_line = 2 * len(synthesizer().speak("你好").samples)  # bytes
    with start("speak", "-o", "-") as process:
        process.stdin.write("你好\n".encode())
        process.stdin.flush()
        assert process.stdout.read(10_000).startswith(b"RIFF")
        assert len(process.communicate("再见\n".encode())[0]) > first_line + 10_000
    assert process.returncode == 0


def test_lines_gives_one_record_for_each_line(tts):
    result = tts("analyze", "--json", "--lines", stdin="你好。再见。\n\n☃\n好\n".encode())
    counts = [len(json.loads(line)["syllables"]) for line in result.out.splitlines()]
    assert counts == [4, 0, 0, 1]


@pytest.mark.parametrize("command", [("speak", "-o", "-"), ("labels",)])
def test_a_closed_pipe_ends_it_quietly(book, command):
    with start(*command, "-f", book) as process:
        process.stdout.read(100)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 1)


@posix
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_leaves_the_old_file_and_no_other(book, tmp_path, number):
    out = tmp_path / "out.wav"
    out.write_bytes(b"old")
    with start(
        *("speak", "-f", book, "-o", out, "--timings", tmp_path / "out.srt"),
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not any(path.stat().st_size > 1000 for path in tmp_path.iterdir()):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(number)
        assert b"Traceback" not in process.communicate()[1]
    assert process.returncode == 128 + number
    assert list(tmp_path.iterdir()) == [out] and out.read_bytes() == b"old"


@posix
@pytest.mark.parametrize(
    ("command", "name"), [("speak", "a.wav"), ("speak", "a.ogg"), ("labels", "a")]
)
def test_a_full_disk_is_one_line_and_leaves_nothing(book, tmp_path, command, name):
    import resource

    def shrink():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    with start(command, "-f", book, "-o", tmp_path / name, preexec_fn=shrink) as process:
        (line,) = process.communicate()[1].decode().splitlines()
    assert process.returncode == 1 and name in line and not any(tmp_path.iterdir())


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_standard_output_is_one_line():
    with Path("/dev/full").open("wb") as full, start("labels", "你好", stdout=full) as process:
        assert process.communicate()[1] == b"tts: error: No space left on device\n"


def test_help_loads_no_model():
    program = "from xiangyin._cli.main import run; import sys; run(['--help']); print(*sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", program], encoding="utf-8").split()
    assert "speak" in printed and not {"numpy", "rjieba", "pypinyin"} & set(printed)


def test_a_warning_does_not_share_a_line_with_the_progress_bar(tts, tmp_path):
    (tmp_path / "a.txt").write_text("你好\n再见 한\n", encoding="utf-8")
    lines = tts("voice", "script", tmp_path / "a.txt").err.splitlines()
    warned = [line for line in lines if "warning" in line]
    assert warned and all(line.startswith("tts: warning: ") for line in warned)
