"""Standard output that is a file, and standard input that only claims to be one."""

import io
import os
import subprocess
import sys

import pytest

from xiangyin import TextStream
from xiangyin._cli.source import open_source
from xiangyin.audio import encode_audio, stream_audio


@pytest.mark.parametrize("mode", ["wb", "ab"])
def test_a_redirected_wav_has_its_length_if_the_file_can_be_rewritten(synthesizer, tmp_path, mode):
    if mode == "ab" and sys.platform == "win32":
        pytest.skip("a child process does not inherit the appending there")
    with (tmp_path / "out.wav").open(mode, buffering=0) as out:
        out.write(b"before")
        command = [sys.executable, "-m", "xiangyin", "speak", "你好", "-o", "-"]
        subprocess.run(command, stdout=out, check=True)
        out.write(b"after")
    audio = [synthesizer().speak("你好").samples], 24_000, "wav"
    expected = encode_audio(*audio) if mode == "wb" else b"".join(stream_audio(*audio))
    assert (tmp_path / "out.wav").read_bytes() == b"before" + expected + b"after"


def test_a_pipe_that_claims_to_seek_still_streams(monkeypatch):
    class WindowsPipe(io.TextIOWrapper):
        def seekable(self):
            return True

    reading, writing = os.pipe()
    os.close(writing)
    with WindowsPipe(os.fdopen(reading, "rb")) as pipe:
        monkeypatch.setattr(sys, "stdin", pipe)
        assert isinstance(open_source(None, None, None, None).text, TextStream)
