import numpy as np
import pytest

from xiangyin import Synthesizer

INLINE = "道S0琼斯#2股S0票#1指S0数S1#2创S0纪录S2。\n"
COLUMNS = "道 11001\n琼 22000\n斯 33000\n股 11001\n票 22000\n"
COLUMNS += "指 31011\n数 42010\n创 11101\n纪 22100\n录 33100\n"


def stresses(synthesizer, text):
    return [s.stress for s in synthesizer.analyze(text).syllables]


def test_word_stress(synthesizer):
    assert stresses(synthesizer(), "桌子") == [2, 0]
    assert stresses(synthesizer(), "蝴蝶") == [2, 1]
    assert stresses(synthesizer(), "老虎") == stresses(synthesizer(), "开会") == [1, 2]


@pytest.mark.parametrize(
    ("text", "char"),
    [("谁#1拿了#1钥匙#4", "谁"), ("他#1跑得#1快#4", "快"), ("鲜红的#1太阳#4", "红")],
)
def test_phrase_stress(synthesizer, text, char):
    syllables = synthesizer().analyze(text).syllables
    assert [s.char for s in syllables if s.stress == 2 and s.accent == 3] == [char]


def test_both_formats_in_and_out(tts):
    assert tts("stress", "--from", "stress", INLINE).out == INLINE
    assert tts("stress", "--from", "stress", "--columns", INLINE).out == COLUMNS
    assert tts("stress", "--from", "stress-columns", COLUMNS).out == INLINE.replace("。", "")
    assert tts("stress", "--from", "stress-columns", "道 11001\n琼 22").refused("line 2")


def test_tbl_learns_from_labels(tts, tmp_path):
    (tmp_path / "labels.txt").write_text(
        "我们S1#1喜欢#1音乐。\n他们S1#1学习#1历史。\n", encoding="utf-8"
    )
    assert (
        "if 0:POS=r->STRESS=1"
        in tts("train", "stress", tmp_path / "labels.txt", "-o", tmp_path / "m").out
    )
    marked = tts("stress", "--use", f"stress=tbl:model={tmp_path / 'm'}", "你们#1参加#1比赛#4").out
    assert marked.replace("S0", "").startswith("你们S1")
    assert tts("stress", "--use", "stress=tbl", "好").refused("tts train stress")


def test_emphasis_is_wider_longer_and_louder(synthesizer):
    plain, marked = (synthesizer().analyze(t).syllables[2] for t in ("我要大的", "我要{*}大{*}的"))
    assert np.ptp(marked.pitch) > 1.3 * np.ptp(plain.pitch)
    assert marked.duration > 1.15 * plain.duration and marked.energy > plain.energy + 2


def test_stress_is_heard():
    flat = Synthesizer(use={"stress": "none"}).analyze("他跑得快").syllables[-1]
    stressed = Synthesizer().analyze("他跑得快").syllables[-1]
    assert np.ptp(stressed.pitch) > 1.05 * np.ptp(flat.pitch)
    assert stressed.energy > flat.energy + 0.5


@pytest.mark.parametrize("name", ["mandarin", "lanzhou"])
def test_four_moods_have_four_melodies(synthesizer, name):
    texts = {"d": "他关门。", "q": "他关门？", "i": "请关门。", "e": "他关门！"}
    said = {kind: synthesizer(name).analyze(text).utterances[0] for kind, text in texts.items()}
    assert all(utterance.kind == kind for kind, utterance in said.items())
    end = {kind: np.mean(utterance.syllables[-1].pitch) for kind, utterance in said.items()}
    assert end["q"] > end["d"] + 3
    assert np.mean(said["e"].syllables[0].pitch) > np.mean(said["d"].syllables[0].pitch) + 1
    assert said["i"].syllables[-1].duration < 0.9 * said["d"].syllables[-1].duration


def test_moods_without_punctuation(synthesizer):
    kinds = [
        synthesizer().analyze(t).utterances[0].kind
        for t in ("你去吗", "别动！", "别人来了", "我们走吧")
    ]
    assert kinds == ["q", "i", "d", "i"]
