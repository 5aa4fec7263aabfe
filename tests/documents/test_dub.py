import numpy as np
import pytest
import soundfile


@pytest.fixture
def dub(tts, tmp_path):
    """Dub cues of (start, end, text), and give the result and the times at which there is sound."""

    def call(*cues):
        blocks = (f"00:00:{a:06.3f} --> 00:00:{b:06.3f}\n{text}\n\n" for a, b, text in cues)
        (tmp_path / "a.srt").write_text("".join(blocks), encoding="utf-8")
        result = tts("dub", tmp_path / "a.srt", "-o", tmp_path / "a.wav")
        if result.status:
            return result, None, None
        samples, rate = soundfile.read(tmp_path / "a.wav")
        return result, np.flatnonzero(np.abs(samples) > 0.01) / rate, len(samples) / rate

    return call


def test_each_cue_starts_at_its_time(dub):
    result, sound, length = dub((5, 8, "明天见"), (1, 3, "你好"), (3.5, 4, "♪"))
    onsets = sound[np.diff(sound, prepend=-1) > 0.5]
    assert onsets == pytest.approx([1, 5], abs=0.05) and length == pytest.approx(8)
    assert "2 of 2 cues fit" in result.err


def test_a_cue_is_sped_up_just_enough(dub, synthesizer):
    text = "我们明天一起去公园散步"
    syllables = synthesizer().analyze(text).syllables
    room = round(0.8 * (syllables[-1].end - syllables[0].start), 3)
    result, sound, _ = dub((1, 1 + room, text))
    assert 1 + 0.9 * room < sound[-1] < 1 + room + 0.03 and "does not fit" not in result.err


def test_one_that_cannot_fit_is_reported_and_delays_no_other(dub):
    result, sound, _ = dub((0, 0.5, "我们明天一起去公园散步"), (1, 2, "好"), (6, 7, "你好"))
    assert result.status == 0 and "a.srt:1: the cue '我们明天" in result.err
    assert sound[0] < 0.1  # It is still spoken.
    assert sound[sound > 4][0] == pytest.approx(6, abs=0.05)


@pytest.mark.parametrize(
    ("cue", "cause"),
    [
        ((2, 1, "好"), "line 1: the cue ends"),
        ((1, 2, "好{@nope}好"), "line 1"),
        ((1, 2, "♪"), "nothing"),
    ],
)
def test_a_mistake_leaves_no_file(dub, tmp_path, cue, cause):
    result = dub(cue)[0]
    assert result.status == 2 and cause in result.err and not (tmp_path / "a.wav").exists()


def test_a_lyric_with_two_times_is_sung_twice(tts, tmp_path):
    (tmp_path / "a.lrc").write_text("[offset:500]\n[00:01.50][00:04.50]你好\n", encoding="utf-8")
    assert tts("dub", tmp_path / "a.lrc", "-o", tmp_path / "a.wav").status == 0
    samples, rate = soundfile.read(tmp_path / "a.wav")
    sound = np.flatnonzero(np.abs(samples) > 0.01) / rate
    assert sound[np.diff(sound, prepend=-1) > 0.5] == pytest.approx([1, 4], abs=0.05)
