import re
from fnmatch import fnmatchcase
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError
from xiangyin_plugins.formats.hts.fields import FIELDS, parse, reference

TEXT = "春天像个小姑娘，她一块儿住在水边吗？请关门。"
TEXTS = st.lists(
    st.sampled_from(
        [
            *[
                "春天",
                "小姑娘",
                "的",
                "了",
                "我们",
                "玩儿",
                "图书馆",
                "爱",
                "12",
                "OK",
                "，",
                "。",
                "？",
                "#1",
                "#2",
                "#3",
            ]
        ]
    ),
    max_size=14,
)


def rows(labels):
    return [parse(line.split()[-1]) for line in labels.splitlines()]


def test_figure_3(synthesizer):
    text = "春天#1像{/}个#1小{+}姑娘#3，花枝{+}招展{/}的#1笑着#4"
    found = [row for row in rows(synthesizer("lanzhou").labels(text)) if row["p7"] == "1"]
    places = [tuple(int(row[f"b{n}"]) for n in range(6, 12)) for row in found]
    assert places[0] == (1, 2, 1, 2, 1, 7) and places[2] == (1, 1, 1, 2, 3, 5)
    assert places[4:8] == [
        (1, 3, 1, 3, 5, 3),
        (2, 2, 2, 2, 6, 2),
        (3, 1, 3, 1, 7, 1),
        (1, 4, 1, 5, 1, 7),
    ]
    pause = next(row for row in rows(synthesizer("lanzhou").labels(text)) if row["p3"] == "pau")
    assert [pause[key] for key in ("p6", "a1", "b1", "c1")] == ["x", "nj", "xx", "h"]


@pytest.mark.parametrize("sound", ["parametric", "concat"])
def test_times_match_the_audio(synthesizer, sound):
    own = synthesizer(backend=sound, rate=1.2)
    times = np.array([line.split()[:2] for line in own.labels(TEXT).splitlines()], int)
    assert times[0, 0] == 0 and (times[1:, 0] == times[:-1, 1]).all() and not (times % 50_000).any()
    assert times[-1, 1] / 1e7 == pytest.approx(own.speak(TEXT).duration)


def test_forms(tts, tmp_path):
    assert tts("labels", "--mono", "--no-times", "-l", "lanzhou", "出，泥").out.split() == [
        "sil",
        "pfh",
        "u",
        "pau",
        "nj",
        "i",
        "sil",
    ]
    mlf = tts("labels", "--mono", "--no-times", "--mlf", "啊\n饿").out
    assert mlf == '#!MLF!#\n"*/0001.lab"\nsil\na\nsil\n.\n"*/0002.lab"\nsil\ne\nsil\n.\n'
    assert [
        row["m1"]
        for row in rows(tts("labels", "好。好？快走！好！").out)
        if row["p3"] in ("ao", "ou")
    ] == list("dqie")


@pytest.mark.parametrize(
    "text",
    [
        "000001\t你好#2哪儿#1行#4。\n\tni2 hao3 nar3 hang2",
        "你好#2哪儿#1行#4。\tni2 hao3 nar3 hang2",
        "SSB0001.wav\t你 ni2 好 hao3 哪儿 nar3 行 hang2",
    ],
)
def test_given_pinyin_and_marks(tts, text):
    finals = [row for row in rows(tts("labels", text).out) if row["p7"] == "1"]
    assert [(r["p3"], r["b3"], r["b4"]) for r in finals] == [
        ("i", "3", "2"),
        ("ao", "3", "3"),
        ("aR", "3", "3"),
        ("ang", "2", "2"),
    ]
    assert "#" not in text or [row["b11"] for row in finals] == ["2", "1", "2", "1"]


def test_pinyin_that_does_not_fit_is_refused(tts):
    assert tts("labels", "好\thao3\n你好\tni3").refused("line 2", "2 syllables")


@given(TEXTS)
def test_the_layers_agree(synthesizer, pieces):
    for utterance in synthesizer().analyze("好" + "".join(pieces)).utterances:
        labels = "".join(synthesizer().exporter("hts").export([utterance]))
        finals = [
            {k: int(v) if v.isdigit() else v for k, v in r.items()}
            for r in rows(labels)
            if r["p7"] == "1"
        ]
        for row in finals:
            assert row["b6"] + row["b7"] - 1 == row["e2"] and row["b8"] + row["b9"] - 1 == row["h1"]
            assert (
                row["b10"] + row["b11"] - 1 == row["k2"] and row["e3"] + row["e4"] - 1 == row["h2"]
            )
            assert row["h3"] + row["h4"] - 1 == row["k4"] and row["k5"] + row["k6"] - 1 == row["m5"]
        counts = [
            len(finals),
            *(sum(row[key] == 1 for row in finals) for key in ("b6", "b8", "b10")),
        ]
        assert counts == [finals[0][key] for key in ("m2", "m3", "m4", "m5")]
        for before, after in pairwise(finals):
            assert all(
                before[f"b{n}"] == after[f"a{n}"] and before[f"c{n}"] == after[f"b{n}"]
                for n in range(1, 6)
            )
            assert after["b6"] > 1 or (before["e2"], before["f2"]) == (after["d2"], after["e2"])
            assert after["b8"] > 1 or (before["h1"], before["i1"]) == (after["g1"], after["h1"])
            assert after["b10"] > 1 or (before["k2"], before["l2"]) == (after["j2"], after["k2"])


@given(TEXTS, st.sampled_from(["mandarin", "lanzhou"]))
def test_labels_read_back_as_themselves(synthesizer, pieces, name):
    labels = synthesizer(name).labels("好" + "".join(pieces))
    assert synthesizer(name).labels(labels, format="lab") == labels


def test_speech_from_labels(tts, synthesizer, tmp_path):
    own = synthesizer("lanzhou")
    tts("labels", "-l", "lanzhou", TEXT, "-o", tmp_path / "a.lab")
    assert (
        tts("speak", "-l", "lanzhou", "-f", tmp_path / "a.lab", "-o", tmp_path / "a.wav").status
        == 0
    )
    again = own.speak((tmp_path / "a.lab").read_text(), format="lab")
    assert again.duration == own.speak(TEXT).duration
    contours = [
        [s.contour for s in a.syllables]
        for a in (own.analyze(TEXT), own.analyze(own.labels(TEXT, times=False), format="lab"))
    ]
    assert contours[0] == contours[1]
    assert tts("speak", "-f", tmp_path / "a.lab", "-o", tmp_path / "b.wav").refused(
        "a.lab: line 2", "--lang"
    )


@given(st.data())
def test_damaged_labels_are_spoken_or_refused(synthesizer, data):
    pieces = re.split(r"(\w+)", synthesizer().labels("你好，他"))
    for index in data.draw(st.lists(st.integers(0, len(pieces) - 1), max_size=4)):
        pieces[index] = data.draw(
            st.sampled_from(["", "xx", "0", "9" * 20, "sil", "a", "b", "\n", "[2]"])
        )
    try:
        assert np.isfinite(synthesizer().speak("".join(pieces), format="lab").samples).all()
    except InputError as error:
        assert "\n" not in str(error)


def test_the_reference_page_is_current(repository):
    assert len(FIELDS) == 63
    assert "".join(reference()) in (repository / "docs" / "labels.md").read_text("utf-8")


@pytest.mark.parametrize("name", ["mandarin", "lanzhou", "cantonese"])
def test_nnmnkwii_makes_true_features(tts, request, tmp_path, name):
    hts = pytest.importorskip("nnmnkwii.io.hts")
    merlin = pytest.importorskip("nnmnkwii.frontend.merlin")
    run = request.getfixturevalue(name) if name == "cantonese" else tts
    run("labels", "--lang", name, "今天我們學習，你去唔去？", "-o", tmp_path / "a.lab")
    run("questions", "--lang", name, "--numeric", "-o", tmp_path / "q.hed")
    labels = hts.load(str(tmp_path / "a.lab"))
    binary, numeric = hts.load_question_set(str(tmp_path / "q.hed"))
    features = merlin.linguistic_features(labels, binary, numeric, add_frame_features=False)
    asked = re.findall(
        r'^QS "(\S+)" \{(\S+)\}$', (tmp_path / "q.hed").read_text("ascii"), re.MULTILINE
    )
    assert len(asked) == len(binary) == len(dict(asked)) > 1000 and len(numeric) > 20
    places = {"LL": "p1", "L": "p2", "C": "p3", "R": "p4", "RR": "p5"}
    for label, row in zip(labels.contexts, features, strict=True):
        fields = parse(label)
        for (question, patterns), answer in zip(asked, row, strict=False):
            assert answer == any(fnmatchcase(label, p) for p in patterns.split(",")), question
            key, equals, value = question.partition("==")
            assert not equals or answer == (fields[places.get(key, key)] == value), question
        true = [int(fields[key]) if fields[key].isdigit() else -1 for key, _ in numeric.values()]
        assert row[len(binary) :].tolist() == true
    frames = merlin.linguistic_features(
        labels, binary, numeric, add_frame_features=True, subphone_features="coarse_coding"
    )
    assert frames.shape == (labels.end_times[-1] // 50_000, features.shape[1] + 4)
