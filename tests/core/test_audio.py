import io

import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError
from xiangyin._audio.resample import resample_chunks
from xiangyin.audio import encode_audio, read_audio, resample, stream_audio, write_audio


def tone(hertz, rate, seconds=1.0):
    return (0.5 * np.sin(2 * np.pi * hertz * np.arange(int(rate * seconds)) / rate)).astype("f4")


def peak_hertz(samples, rate):
    return np.abs(np.fft.rfft(samples)).argmax() * rate / len(samples)


@pytest.mark.parametrize("rate", [8000, 22050, 48000])
def test_resampling_keeps_a_tone_in_time(rate):
    error = resample(tone(1000, 24000), 24000, rate) - tone(1000, rate)
    assert np.abs(error[200:-200]).max() < 1e-3


def test_resampling_does_not_alias():
    assert np.abs(resample(tone(9000, 24000), 24000, 16000)[200:-200]).max() < 1e-3


@given(cuts=st.lists(st.integers(0, 2400), max_size=6), rate=st.sampled_from([8000, 44100]))
def test_resampling_does_not_depend_on_the_chunks(cuts, rate):
    whole = tone(700, 24000, 0.1)
    pieces = list(resample_chunks(np.split(whole, sorted(cuts)), 24000, rate))
    assert np.allclose(np.concatenate(pieces), resample(whole, 24000, rate), atol=1e-6)


@pytest.mark.parametrize("format", ["wav", "flac", "ogg", "opus", "mp3"])
def test_every_format_reads_back(tmp_path, format):
    path = tmp_path / f"声音.{format.upper()}"
    write_audio(path, np.array_split(tone(440, 22050), 5), 22050)
    samples, rate = read_audio(path)
    assert len(samples) / rate == pytest.approx(1, abs=0.01)
    assert samples.std() == pytest.approx(0.5 / 2**0.5, rel=0.1)
    assert peak_hertz(samples, rate) == pytest.approx(440, abs=2)


@pytest.mark.parametrize("format", ["wav", "ogg", "opus", "mp3"])
def test_a_stream_holds_all_the_audio(format):
    pieces = list(stream_audio(np.array_split(tone(440, 24000, 5), 9), 24000, format))
    samples, rate = soundfile.read(io.BytesIO(b"".join(pieces)))
    assert len(pieces) > 2
    assert len(samples) / rate == pytest.approx(5, abs=0.12)
    assert peak_hertz(samples, rate) == pytest.approx(440, abs=2)
    assert samples.std() == pytest.approx(0.5 / 2**0.5, rel=0.1)


def test_pcm_has_no_header():
    assert encode_audio([np.array([0, 1, -2], "f4")], 8000, "pcm") == b"\0\0\xff\x7f\x01\x80"


def test_a_file_that_is_not_audio_is_refused(tmp_path):
    (tmp_path / "x.wav").write_text("words")
    with pytest.raises(InputError, match=r"x\.wav: not readable audio"):
        read_audio(tmp_path / "x.wav")
