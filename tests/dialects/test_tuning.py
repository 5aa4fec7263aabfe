"""``tts dialect tune``, on speech by the embedded voice and on planned pitch with noise."""

import json
import shutil
import subprocess
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import Phone, Syllable, Synthesizer
from xiangyin._cli.main import run
from xiangyin.plugin import load_language, make_stage
from xiangyin_plugins.toolkit.alignment import Aligned
from xiangyin_plugins.toolkit.corpora import Recording, Transcript, draft_utterances
from xiangyin_plugins.tools.dialect_tools.tuning import command, pitch, transcription
from xiangyin_plugins.tools.dialect_tools.tuning.copying import copy_language
from xiangyin_plugins.tools.dialect_tools.tuning.evidence import Evidence, _add_tokens
from xiangyin_plugins.tools.dialect_tools.tuning.fitting import fit_language
from xiangyin_plugins.tools.dialect_tools.tuning.messages import name_rule
from xiangyin_plugins.tools.dialect_tools.tuning.report import Reporter
from xiangyin_plugins.tools.dialect_tools.tuning.rules import CONTEXT, DOMAINS, Rule, Sandhi
from xiangyin_plugins.tools.dialect_tools.tuning.scores import CONTOURS
from xiangyin_plugins.tools.dialect_tools.tuning.writing import _write_rule, write_language

TRUE = "tones: {1: 21, 2: 35, 3: 53, 4: 44}\n"
WRONG = "tones: {1: 55, 2: 41, 3: 13, 4: 21}\n"
NO_SANDHI = "sandhi: []\n"
SANDHI = "sandhi: [{if: {tone: 4}, next: {base: 1 4}, then: {contour: 13}, domain: phrase}]\n"
MORE = """大家现在正在看电视。这辆汽车特别漂亮。他要去书店买字典。上午十点开会讨论计划。
夏天不要忘记带伞。医生建议他多运动。这些树叶慢慢变黄。那位教授认真地备课。
下班以后再去看电影。外面路灯不太亮。故乡四季都很美。会议记录放在桌上。"""


def write_mandarin(path, text, options="{use: targets}"):
    stages = f"stages: {{prosody: {{pitch: {options}}}}}\n"
    path.write_text(f"extends: mandarin\n{stages}{text}", encoding="utf-8")
    return path


def is_near(contour, true):
    return all(abs(int(contour[end]) - int(true[end])) <= 1 for end in (0, -1))


def find_changes(report, code):
    return [change for change in report["changes"] if change["code"] == code]


@pytest.fixture(scope="module")
def tuned(tmp_path_factory, running_text):
    """A slow speaker's corpus, with a wrong text and a lost file, tuned from wrong tones."""
    folder = tmp_path_factory.mktemp("tuning")
    true = write_mandarin(folder / "true.yaml", TRUE + NO_SANDHI, "{use: targets, tempo: 0.7}")
    speaker = Synthesizer(true, pitch=-3, sample_rate=16_000)
    texts = [utterance.text for utterance in speaker.analyze(running_text).utterances]
    for number, text in enumerate(texts):
        speaker.speak(text).save(folder / f"{number}.wav")
    texts[3] = "这是完全另外的一句<话>。"
    rows = "".join(f"{n}.wav\t{text}\n" for n, text in enumerate([*texts, "没有录音。"]))
    (folder / "index.tsv").write_text(f"file\ttext\n{rows}", encoding="utf-8")
    wrong = write_mandarin(folder / "wrong.yaml", WRONG + NO_SANDHI)
    arguments = ["dialect", "tune", folder, "--lang", wrong, "-o", folder / "out", "-j", 1]
    assert run(list(map(str, arguments))) == 0
    return folder, json.loads((folder / "out/report.json").read_text("utf-8"))


def test_it_recovers_the_tones_and_tempo_from_speech(tuned, tmp_path):
    folder, report = tuned
    shutil.copytree(folder / "out", tmp_path / "moved")
    language = Synthesizer(tmp_path / "moved/language.yaml").language
    assert all(map(is_near, (t.contour for t in language.tones.values()), ["21", "35", "53", "44"]))
    assert not any(path.is_relative_to(folder) for path in language.files)
    assert find_changes(report, "tempo")[0]["value"] == pytest.approx(0.7, abs=0.08)
    assert {warning["tone"] for warning in report["warnings"]} >= {1, 2, 3, 4}
    first = report["tones"][0]
    assert f"# was 55; {first['count']} syllables" in language.path.read_text("utf-8")


def test_recordings_that_do_not_fit_are_named(tuned):
    left_out = {entry["file"]: entry["code"] for entry in tuned[1]["left_out"]}
    assert left_out == {"3.wav": "mismatch", "20.wav": "unusable"}
    assert "record-again" in [advice["code"] for advice in tuned[1]["advice"]]


def test_the_page_stands_alone_in_both_languages(tuned):
    page, tags, parser = (tuned[0] / "out/report.html").read_text("utf-8"), [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(page)
    plots = sum(1 + len(tone["contexts"]) for tone in tuned[1]["tones"])
    assert [tag for tag, _ in tags].count("svg") == plots
    assert not any({"src", "href"} & attributes.keys() for _, attributes in tags)
    assert all(text in page for text in tuned[1]["warnings"][0]["text"].values())


def test_too_little_changes_nothing_and_the_voice_is_named_last(tuned, tts, tmp_path, monkeypatch):
    folder, calls = tuned[0], []

    def train(arguments, **_):
        calls.append(arguments)
        assert load_language(tmp_path / "out/language.yaml").voice is None
        return subprocess.CompletedProcess(arguments, 0)

    monkeypatch.setattr(command.subprocess, "run", train)
    monkeypatch.setattr(command, "find_spec", bool)
    (tmp_path / "index.tsv").write_text(f"{folder}/7.wav\t我想喝一杯热茶。", encoding="utf-8")
    options = "--lang", folder / "wrong.yaml", "-o", tmp_path / "out", "--json", "--adapt-voice"
    result = tts("dialect", "tune", tmp_path, *options)
    report = json.loads(result.out)
    assert result.out == (tmp_path / "out/report.json").read_text("utf-8")
    assert not report["changes"] and report["advice"][0]["code"] == "too-little"
    assert {"--start=embedded", f"--output={tmp_path / 'out/voice'}"} <= set(calls[0])
    assert (tmp_path / "out/language.yaml").read_text("utf-8").endswith("voice: ./voice\n")


def test_mistakes_are_refused_and_leave_nothing(tuned, tts, tmp_path):
    folder, output = tuned[0], tmp_path / "out"
    assert tts("dialect", "tune", folder, "-l", "english", "-o", output).refused("no tones")
    assert tts("dialect", "tune", folder, "-o", output, "--steps", 5).refused("--adapt-voice")
    assert tts("dialect", "tune", folder, "-o", folder).refused("holds other files")
    soundfile.write(tmp_path / "a.wav", np.zeros(8000), 8000)
    (tmp_path / "a.txt").write_text("你好", encoding="utf-8")
    result = tts("dialect", "tune", tmp_path, "-o", output)
    assert result.status == 2 and "has no sound" in result.err and not output.exists()


def imagine(text, speaker, listener):
    """Evidence with no audio: the speaker's plan with some noise, as the listener reads it."""
    evidence, random = Evidence(), np.random.default_rng(0)
    said = speaker.analyze(text).utterances
    planned = np.array([s.pitch for utterance in said for s in utterance.syllables])
    for number, utterance in enumerate(listener.analyze(text).utterances):
        for s in utterance.syllables:
            s.pause = 0
        recording = Recording(str(number), Path(f"{number}.wav"), Transcript(utterance.text), "")
        _add_tokens(evidence, Aligned(recording, [utterance]), listener)
    noise = random.normal(0, 0.6, (len(planned), 1)) + random.normal(0, 0.4, planned.shape)
    evidence.pitch, evidence.weight = planned + noise, np.ones_like(planned)
    return evidence


@pytest.fixture
def tune_imagined(tmp_path, running_text):
    def call(true, declared, options="{use: targets}"):
        speaker = Synthesizer(write_mandarin(tmp_path / "true.yaml", true, options))
        listener = Synthesizer(write_mandarin(tmp_path / "start.yaml", declared))
        evidence = imagine(running_text + MORE, speaker, listener)
        fit = fit_language(evidence, listener.language)
        report = Reporter(evidence, fit, listener.language, Path()).report()
        lines = write_language(report, listener.language, "start.yaml", {})
        (tmp_path / "tuned.yaml").write_text("".join(lines), encoding="utf-8")
        return report, Synthesizer(tmp_path / "tuned.yaml")

    return call


def test_a_right_language_gets_only_the_range(tune_imagined):
    report, _ = tune_imagined(TRUE + SANDHI, TRUE + SANDHI, "{use: targets, range: 12}")
    assert [change["code"] for change in report["changes"]] == ["range", "tempo"]
    assert report["changes"][0]["value"] == pytest.approx(12, abs=0.8)
    assert not report["warnings"] and not report["words"]


def test_missing_sandhi_is_found(tune_imagined):
    report, tuned = tune_imagined(TRUE + SANDHI, TRUE + NO_SANDHI)
    assert not find_changes(report, "tone") and len(find_changes(report, "rule")) == 1
    contours = [tuned.analyze(word).syllables[0].contour for word in ("汽车", "世界", "课本")]
    assert is_near(contours[0], "13") and contours[1:] == [contours[0], "44"]


def test_inherited_sandhi_that_the_speaker_lacks_is_undone(tune_imagined):
    _, tuned = tune_imagined(TRUE + NO_SANDHI, WRONG)
    assert is_near(tuned.analyze("老师").syllables[0].contour, "53")  # not Mandarin's 211


def test_a_word_with_another_tone_is_listed(tune_imagined):
    report, _ = tune_imagined(TRUE + NO_SANDHI + "lexicon: {春天: chun3 tian1}", TRUE + NO_SANDHI)
    assert [(w["word"], w["char"], w["heard_tone"]) for w in report["words"]] == [("春天", "春", 3)]


def test_syllables_with_no_characters_count_as_different_words(tmp_path):
    speaker = Synthesizer(write_mandarin(tmp_path / "true.yaml", TRUE + NO_SANDHI))
    listener = Synthesizer(write_mandarin(tmp_path / "start.yaml", WRONG + NO_SANDHI))
    readings = [
        f"{onset}{rime}{tone}"
        for onset in "bmdl"
        for rime in ("a", "i", "u", "ao")
        for tone in "1234"
    ]
    drafts = [u for r in readings for u in draft_utterances(Transcript("", (r,)), listener)]
    tones = fit_language(imagine(drafts, speaker, listener), listener.language).grammar.tones
    assert all(map(is_near, tones.values(), ["21", "35", "53", "44"]))


RULES = st.builds(
    lambda tone, side, neighbours, domain, result: Rule(
        CONTEXT, tone, side=side, neighbours=tuple(neighbours), domain=domain, **result
    ),
    st.integers(1, 5),
    st.sampled_from(["next", "previous"]),
    st.sets(st.integers(1, 5), max_size=3),
    st.sampled_from(list(DOMAINS)),
    st.sampled_from([{"new_tone": 2}, {"new_tone": 3}, {"new_contour": "42"}]),
) | st.sampled_from(
    [
        Rule("inherited", 2, base=3, new_tone=3),
        Rule("inherited", 3, contour="211", new_contour="21"),
        Rule("word", 3, word="我们", char="我", new_tone=1),
    ]
)


@settings(max_examples=12, deadline=None, derandomize=True)
@given(rules=st.lists(RULES, min_size=1, max_size=5))
def test_written_rules_do_what_the_search_took_them_to(synthesizer, tmp_path_factory, rules):
    text = "我們很想買#2五本好書，你也可以去北京看看。展览馆里的老虎不在。"
    mandarin, path = synthesizer(), tmp_path_factory.mktemp("rules") / "a.yaml"
    evidence, index = imagine(text, mandarin, mandarin), {c: n for n, c in enumerate(CONTOURS)}
    sandhi = Sandhi(evidence, mandarin.language, index)
    tones = {number: tone.contour for number, tone in mandarin.language.tones.items()}
    expected = sandhi.find_contours(sandhi.run(rules, tones)[0], tones)
    changes = ({"name": name_rule(r), "count": 1, "rule": r.describe()} for r in rules)
    written = "".join(map(_write_rule, changes))
    path.write_text(f"extends: mandarin\nsandhi:\n{written}", encoding="utf-8")
    stage = make_stage("prosody", "sandhi.rules", load_language(path))
    for utterance in evidence.utterances:
        stage.predict(utterance)
    assert [token.syllable.contour for token in evidence.tokens] == [CONTOURS[n] for n in expected]


def measure(semitones, level=-20.0):
    hertz = np.nan_to_num(200 * 2 ** (np.array(semitones) / 12)).astype(np.float32)
    track = pitch.Track(hertz, np.broadcast_to(level, hertz.shape))
    syllable = Syllable("马", ipa="a", phones=[Phone("a", len(hertz) / 100)])
    return pitch.measure_syllable(syllable, track, pitch.Span(200, -5, 5))


@pytest.mark.parametrize("creak", [np.nan, -16])
def test_creak_is_low_whether_its_pitch_is_lost_or_halved(creak):
    points = measure([*np.linspace(-1, -4.5, 14), *[creak] * 10])
    assert points.is_creaky and points.pitch[-1] == pytest.approx(-6) and points.weight[-1] < 1


def test_a_slip_in_a_high_tone_is_no_creak_and_silence_is_no_rime():
    points = measure([*[4] * 10, *[-8] * 4, *[4] * 10])
    assert not points.is_creaky and np.allclose(points.pitch[points.weight > 0], 4, atol=0.01)
    slow = measure([*np.linspace(-3, 3, 20), *[np.nan] * 30], np.repeat([-20, -70], [20, 30]))
    assert slow.weight.min() > 0.9 and slow.pitch[-1] > 2.4


def test_two_voices_are_told_apart_but_tones_are_not_voices():
    hertz = [110, 215, 120, 230, 115, 205, 125, 220]
    tracks = [pitch.Track(np.full(9, float(each)), np.zeros(9)) for each in hertz]
    assert pitch.find_high_voice(tracks, [8] * 8) == [False, True] * 4
    assert not any(pitch.find_high_voice(tracks, [1] * 8))


def test_a_column_of_ipa_corrects_categories_and_gives_a_lexicon(synthesizer, tmp_path):
    """The contours are not Mandarin's, and 55 is its first tone's; but here it is the fourth's."""
    mandarin = synthesizer()
    rows = {"大树，去路，四个字": "ta⁵⁵ ʂu⁵⁵ tɕʰy⁵⁵ lu⁵⁵ sɿ⁵⁵ kɤ⁵⁵ tsɿ⁵⁵"}
    rows["高山，三天，东西风，鸡蛋"] = "kau²¹ ʂan²¹ san²¹ tʰiɛn²¹ tuŋ²¹ ɕi²¹ fəŋ²¹ tɕi⁵⁵ tan⁵⁵"
    results = []
    for text, ipa in rows.items():
        transcript = Transcript(text, tuple(f"[{each}]" for each in ipa.split()))
        recording = Recording("a", Path("a.wav"), transcript, "")
        drafts = draft_utterances(transcription.without_contours(recording).transcript, mandarin)
        results.append(Aligned(recording, mandarin.analyze(drafts).utterances))
    transcription.apply_contours(results)
    differences = [
        d for result in results for d in transcription.find_differences(result, mandarin)
    ]
    entries = transcription.find_entries(differences, [u for r in results for u in r.utterances])
    assert entries == {("鸡蛋", ("tɕi4", "tan4")): 1}
    change = {"code": "reading", "word": "鸡蛋", "heard": ["tɕi4", "tan4"], "count": 1}
    report = {"summary": {"syllables": 16, "used": 2}, "tones": [], "changes": [change]}
    lines = write_language(report, mandarin.language, "mandarin", {})
    (tmp_path / "a.yaml").write_text("".join(lines), encoding="utf-8")
    assert Synthesizer(tmp_path / "a.yaml").analyze("鸡蛋").syllables[0].tone == 4


def test_a_language_is_copied_with_all_that_it_names(tmp_path):
    own = tmp_path / "own"
    files = {
        "parent/language.yaml": "extends: lanzhou\nlexicon: ../words/a.txt\n",
        "words/a.txt": "银行 yin2 xing2\n",
        "mine/tones.yaml": "tones: {1: 44}\n",
        "mine/mine.yaml": f"extends: '{own / 'parent'}'\ninclude: [tones.yaml]\ntitle: words\n",
        "mine/private.txt": "not named",
    }
    for name, text in files.items():
        (own / name).parent.mkdir(parents=True, exist_ok=True)
        (own / name).write_text(text, encoding="utf-8")
    parent, copies = copy_language(load_language(own / "mine/mine.yaml"), tmp_path / "out")
    shutil.rmtree(own)
    copied = Synthesizer(tmp_path / "out" / parent)
    assert copied.analyze("银行").syllables[1].reading == "xing2" and len(copies) == 4
    assert copied.language.tones[1] == replace(load_language("lanzhou").tones[1], contour="44")
    assert copy_language(load_language("xiamen"), tmp_path / "none") == ("xiamen", {})
