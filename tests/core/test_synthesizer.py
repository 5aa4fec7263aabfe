import json
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from xiangyin import InputError

TEXT = "甲乙丙，丁。戊己？"


def test_a_stream_is_the_whole_audio_in_pieces(toy):
    whole = toy().speak(TEXT)
    chunks = list(toy().stream(TEXT))
    assert len(chunks) > 2
    assert np.array_equal(np.concatenate([chunk.samples for chunk in chunks]), whole.samples)
    assert [u.text for chunk in chunks for u in chunk.utterances] == ["甲乙丙，丁。", "戊己？"]


@pytest.mark.parametrize("rate", [8000, 16000, 22050, 44100])
def test_audio_is_as_long_as_the_plan_at_any_sample_rate(toy, rate):
    speech = toy(sample_rate=rate, rate=1.3).speak(TEXT * 5)
    last = speech.utterances[-1]
    assert len(speech.samples) == pytest.approx((last.start + last.duration) * rate, abs=0.51)


def test_rate_pitch_and_volume(toy):
    plain = toy().speak("甲乙")
    changed = toy().adjusted(rate=2, pitch=3, volume=0.5).speak("甲乙")
    before, after = plain.utterances[0].syllables[0], changed.utterances[0].syllables[0]
    assert after.duration == pytest.approx(before.duration / 2)
    assert after.pitch == [point + 3 for point in before.pitch]
    assert np.abs(changed.samples).max() == pytest.approx(0.25, abs=0.01)


def test_high_volume_does_not_clip(toy):
    sizes = np.abs(toy(volume=4).speak("甲乙").samples)
    assert 0.9 < sizes.max() < 1
    asked = 4 * np.abs(toy().speak("甲乙").samples)
    assert sizes[asked < 0.8] == pytest.approx(asked[asked < 0.8], abs=1e-4)
    assert np.ptp(sizes[(asked > 1) & (asked < 1.2)]) > 0.005  # Rounded off, and not cut flat.


@pytest.mark.parametrize("control", [{"rate": 0}, {"pitch": float("nan")}, {"sample_rate": 10}])
def test_controls_out_of_range_are_refused(toy, control):
    with pytest.raises(InputError, match="must be from"):
        toy(**control)


def test_lines_are_read_only_as_they_are_needed(toy):
    lines = iter(["甲乙\n", "丙丁\n"])
    utterances = toy().utterances(lines)
    assert next(utterances).text == "甲乙"
    assert next(lines) == "丙丁\n"


def test_offsets_run_on_across_lines(toy):
    assert [s.offset for s in toy().analyze(["甲\n", " 乙\n"]).syllables] == [0, 3]


def test_what_cannot_be_read_is_skipped_with_a_warning(toy, caplog):
    analysis = toy().analyze("甲z，乙")
    assert analysis.normalized == "甲，乙"
    assert "'z' at offset 1" in caplog.text


def test_nothing_to_say_is_one_error_and_no_warning(toy, caplog):
    with pytest.raises(InputError, match=r"nothing to say.*'z'"):
        toy().speak("z。")
    assert "skipped" not in caplog.text


def test_threads_can_share_one(toy):
    synthesizer = toy()
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: synthesizer.speak(TEXT).samples.tobytes(), range(8)))
    assert len(set(results)) == 1


def test_a_dump_speaks_like_its_text(toy):
    dumped = json.dumps(toy().analyze(TEXT).to_dict())
    assert np.array_equal(toy().speak(dumped, format="json").samples, toy().speak(TEXT).samples)


def test_an_edited_dump_is_taken_up_where_it_stopped(toy):
    dumped = toy().analyze("甲乙", until="segmenter").to_dict()
    dumped["syllables"][1]["pinyin"] = "o7"
    syllables = toy().analyze(json.dumps(dumped), format="json").syllables
    assert [(s.ipa, s.contour) for s in syllables] == [("ma", "55"), ("o", "13")]


def test_an_analysis_can_be_edited_in_python_and_is_not_changed_by_speaking(toy):
    analysis = toy().analyze("甲乙")
    analysis.syllables[0].phones[-1].duration = 1.0
    assert toy(rate=2).speak(analysis).utterances[0].syllables[0].duration == pytest.approx(0.55)
    assert analysis.syllables[0].phones[-1].duration == 1.0


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda d: d.update(version=2), "newer"),
        (lambda d: d["syllables"].pop(), "2 syllables, but 1"),
        (lambda d: d["syllables"][0].update(pitch=[float("nan")]), r"syllables\[0\].pitch"),
        (lambda d: d["syllables"][0].update(pinyn="a1"), "did you mean 'pinyin'"),
        (lambda d: d["syllables"][0]["phones"][0].update(name="q"), "phone 'q'"),
        (lambda d: d["sentences"][0].update(language="/some/file.yaml"), "unknown language"),
    ],
)
def test_a_bad_dump_is_refused(toy, edit, cause):
    dumped = toy().analyze("甲乙").to_dict()
    edit(dumped)
    with pytest.raises(InputError, match=cause):
        toy().speak(json.dumps(dumped), format="json")


def test_pins_need_a_backend_with_units(toy):
    with pytest.raises(InputError, match="no units to pin"):
        toy(pins={0: "x"}).speak("甲")
