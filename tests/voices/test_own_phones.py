"""English words inside Chinese, with their own phones."""

import json
import re
import shutil
from fnmatch import fnmatchcase
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.formats.hts.fields import parse
from xiangyin_plugins.sound.parametric.voice import EMBEDDED
from xiangyin_plugins.toolkit.loans import OwnPhones

TEXT = "请打开Skype和printer，好吗？"
OWN, NEAREST = "parametric:own_phones=true", "parametric:own_phones=false"


def test_the_default_has_its_own_phones_but_labels_keep_the_nearest_syllables(synthesizer):
    assert "EN" not in synthesizer().labels(TEXT)
    assert "backend" in synthesizer().analyze(TEXT).utterances[0].done
    assert "backend" not in synthesizer(backend=NEAREST).analyze(TEXT).utterances[0].done


@pytest.mark.parametrize(("word", "peak"), [("manager", 0), ("computer", 1)])
def test_the_stressed_syllable_is_the_highest(synthesizer, word, peak):
    (utterance,) = synthesizer().analyze(f"这个{word}很好").utterances
    restored = OwnPhones(synthesizer().language).restore(utterance)
    assert np.argmax([np.mean(s.pitch) for s in restored.syllables if s.english]) == peak


LOUD_HISS = pytest.mark.xfail(strict=True, reason="known failure: a hiss is 1 dB above her vowels")


@pytest.mark.parametrize("voice", ["embedded", "male", pytest.param("yue-tan", marks=LOUD_HISS)])
def test_english_consonants_do_not_crackle(synthesizer, voice):
    """No hiss or burst is louder than the vowels."""
    samples = synthesizer(voice=voice).speak("我们的teacher最喜欢chocolate和notebook").samples
    rows = samples[: len(samples) // 120 * 120].reshape(-1, 120)
    is_noise = np.mean(np.diff(np.sign(rows)) != 0, 1) > 0.2
    assert rows[is_noise].std(1).max() < rows[~is_noise].std(1).max()


def test_a_lone_consonant_is_short_and_has_no_vowel(synthesizer):
    nearest, own = (synthesizer(backend=backend).speak(TEXT) for backend in (NEAREST, OWN))

    def measure(speech):
        s = next(s for s in speech.utterances[0].syllables if s.english == "S")
        late = speech.samples[int((s.end - s.duration / 3) * 24_000) : int(s.end * 24_000)]
        return s.duration, np.mean(np.diff(np.sign(late)) != 0)

    (long, voiced), (short, hissed) = measure(nearest), measure(own)
    assert short < 0.8 * long and hissed > 0.25 > voiced
    assert np.array_equal(
        *(synthesizer(**k).speak("你好").samples for k in ({}, {"backend": NEAREST}))
    )


def test_a_voice_that_speaks_no_english_keeps_the_nearest_syllables(synthesizer, tmp_path):
    voice = shutil.copytree(EMBEDDED, tmp_path / "voice")
    manifest = json.loads((voice / "voice.json").read_text("utf-8"))
    (voice / "voice.json").write_text(json.dumps(manifest | {"speaks": []}))
    for backend, like in (None, NEAREST), (OWN, None), ("psola", "psola"):
        said = Synthesizer(voice=voice, backend=backend).speak(TEXT)
        assert np.array_equal(said.samples, synthesizer(backend=like).speak(TEXT).samples)
    with pytest.raises(InputError, match="true or false"):
        Synthesizer(backend="parametric:own_phones=maybe").speak(TEXT)


def test_an_analysis_is_spoken_the_same_again(synthesizer):
    own = synthesizer(backend=OWN)
    again = own.speak(json.dumps(own.analyze(TEXT).to_dict()), format="json")
    assert np.array_equal(again.samples, own.speak(TEXT).samples)


@pytest.mark.parametrize("language", ["mandarin", "lanzhou", "xiamen"])
def test_labels_have_real_syllables_in_the_same_time(tts, language):
    plain, own = (tts("labels", TEXT, "-l", language, *more).out for more in ([], ["--own-phones"]))
    rows = [line.split() for line in own.splitlines()]
    english = [(f, row[2]) for row in rows if (f := parse(row[2]))["p3"].startswith("EN")]
    assert " ".join(f["p3"][2:] + "." * (f["p7"] == "1") for f, _ in english) == (
        "S K AY P. PHH R IH N. THH AXR."
    )
    assert {f["b4"] for f, _ in english} == {"xx"}
    assert "".join(re.search("/N2:(.)", label)[1] for _, label in english) == "1111111100"
    assert all(row[1] == following[0] for row, following in pairwise(rows))
    assert rows[-1][:2] == plain.splitlines()[-1].split()[:2]


def test_questions_ask_of_the_english_phones(tts):
    label = next(x for x in tts("labels", TEXT, "--own-phones").out.split() if "-ENAY+" in x)
    asked = re.findall(r'^QS "(.*)" \{(.*)\}', tts("questions", "--own-phones").out, re.M)
    true = {name for name, both in asked if any(fnmatchcase(label, p) for p in both.split(","))}
    assert {"C==ENAY", "C-vowel", "L-consonant_stop", "b5==4", "n2==1"} <= true
    assert "EN" not in tts("questions").out


def test_such_labels_are_read_back(tts, synthesizer):
    labels = tts("labels", TEXT, "--own-phones").out
    speech = synthesizer().speak(labels, format="lab")
    assert [s.ipa for s in speech.utterances[0].syllables if s.language] == [
        "skaɪp",
        "pʰɹɪn",
        "tʰɚ",
    ]
    again = synthesizer().export("hts", speech.utterances, mono=True, own_phones=True)
    assert "".join(again) == tts("labels", TEXT, "--own-phones", "--mono").out


def test_names_do_not_clash(tmp_path, tts):
    path = tmp_path / "a.yaml"
    path.write_text("extends: mandarin\ninitials: {s: {ipa: s, label: ENS}}", "utf-8")
    names = tts("labels", "三Skype", "-l", path, "--own-phones", "--mono", "--no-times").out.split()
    assert names[1:4] == ["ENS", "an", "ENXS"]
    english = ("labels", "Skype", "-l", "english")
    assert tts(*english, "--own-phones").out == tts(*english).out


@settings(max_examples=25)
@given(st.text("abeiklnorstxyAMS", min_size=1, max_size=9), st.sampled_from([0.5, 1, 3]))
def test_any_word_keeps_its_time_and_its_vowels(synthesizer, word, rate):
    host = synthesizer(rate=rate)
    (utterance,) = host.analyze(f"用{word}吧").utterances
    restored = OwnPhones(host.language).restore(utterance)
    assert restored.duration == pytest.approx(utterance.duration)
    assert restored.normalized == utterance.normalized
    assert all(phone.duration > 0 for s in restored.syllables for phone in s.phones)
    vowels = re.findall("[012]", " ".join(s.english for s in utterance.syllables))
    assert sum(bool(s.english) for s in restored.syllables) == len(vowels)
