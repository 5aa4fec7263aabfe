import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from xiangyin import InputError


@pytest.fixture
def analyze(synthesizer):
    def call(body, language="mandarin", attributes=""):
        return synthesizer(language).analyze(f"<speak{attributes}>{body}</speak>", format="ssml")

    return call


def mean_pitch(analysis):
    return np.mean([point for syllable in analysis.syllables for point in syllable.pitch])


def length(analysis):
    return analysis.syllables[-1].end - analysis.syllables[0].start


def test_a_full_document(synthesizer):
    document = """
    <?xml version="1.0" encoding="GB2312"?>
    <speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="zh-CN">
      <metadata>不读</metadata>
      <p><s>今天
            天气</s><s><!-- 注 --><![CDATA[很]]>&#x597D;</s></p>
      <p>再见</p>
    </speak>"""
    analysis = synthesizer().analyze(document, format="ssml")
    assert [u.text for u in analysis.utterances] == ["今天天气", "很好", "再见"]
    assert "".join(document[s.offset] for s in analysis.syllables) == "今天天气很&再见"
    assert analysis.syllables[5].pause > analysis.syllables[3].pause + 0.2


def test_breaks(analyze):
    body = '<break time="1s"/>你好<break time="750ms"/>朋友。'
    body += '<break time="2s"/>好，<break strength="none"/>吧'
    analysis = analyze(body)
    assert analysis.syllables[0].start == pytest.approx(1)
    assert [analysis.syllables[n].pause for n in (1, 3, 4)] == pytest.approx([0.75, 2, 0])


@pytest.mark.parametrize(
    ("rate", "factor"), [("50%", 2), ("+100%", 0.5), ("x-slow", 2), ("2", 0.5)]
)
def test_rate(analyze, rate, factor):
    changed = analyze(f'<prosody rate="{rate}">今天天气</prosody>')
    assert length(changed) / length(analyze("今天天气")) == pytest.approx(factor, rel=0.04)


@pytest.mark.parametrize(("pitch", "shift"), [("+2st", 3), ("-50%", -11), ("low", -3)])
def test_pitch_changes_add_to_the_outer_one_and_labels_do_not(analyze, pitch, shift):
    changed = analyze(f'<prosody pitch="+1st"><prosody pitch="{pitch}">今天</prosody></prosody>')
    assert mean_pitch(changed) - mean_pitch(analyze("今天")) == pytest.approx(shift)


def test_pitch_in_hertz(analyze, synthesizer):
    changed = analyze(f'<prosody pitch="{2 * synthesizer().base_pitch:.2f}Hz">今天</prosody>')
    assert mean_pitch(changed) - mean_pitch(analyze("今天")) == pytest.approx(12, abs=0.01)


def test_volume_is_heard(synthesizer):
    def level(volume):
        ssml = f'<speak><prosody volume="{volume}">今天天气</prosody></speak>'
        return synthesizer().speak(ssml, format="ssml").samples.std()

    assert level("-6dB") / level("default") == pytest.approx(0.5, abs=0.01)
    assert level("silent") < 1e-5


def test_duration_and_contour(analyze):
    timed = analyze('<prosody duration="3s">今天。天气</prosody>')
    assert length(timed) == pytest.approx(3, abs=0.03)
    rising = analyze('<prosody contour="(0%,-4st) (100%,+4st)">今天天气</prosody>').syllables
    shifts = [
        a.pitch[0] - b.pitch[0] for a, b in zip(rising, analyze("今天天气").syllables, strict=True)
    ]
    assert shifts == sorted(shifts) and shifts[0] < -2 and shifts[-1] > 2


def test_emphasis_lengthens(analyze):
    marked = analyze('我<emphasis level="strong">今天</emphasis>去')
    plain = analyze("我今天去")
    assert length(marked) > length(plain)
    factors = [
        a.duration / b.duration for a, b in zip(marked.syllables, plain.syllables, strict=True)
    ]
    assert min(factors[1:3]) > 1.1 > max(factors[0], factors[3])


def test_say_as_sub_phoneme_and_words(analyze):
    analysis = analyze(
        '<say-as interpret-as="digits">2024</say-as><sub alias="世贸组织">WTO</sub>'
        '<phoneme alphabet="x-pinyin" ph="xíng">行</phoneme><w>长</w>'
    )
    assert analysis.normalized == "二零二四世贸组织行长"
    assert analysis.utterances[0].text == "2024WTO行长"
    assert analysis.syllables[8].reading == "xing2"


@pytest.mark.parametrize("tag", ['lang xml:lang="lanzhou"', 'voice name="nobody lanzhou"'])
def test_the_dialect_changes_mid_text(analyze, tag):
    analysis = analyze(f"水<{tag}>水</{tag.split()[0]}>水")
    assert [s.initial for s in analysis.syllables] == ["sh", "f", "sh"]


def test_the_documents_chinese_does_not_undo_a_dialect(analyze):
    analysis = analyze('水<lang xml:lang="zh-CN">水</lang>', "lanzhou", ' xml:lang="zh-CN"')
    assert [s.initial for s in analysis.syllables] == ["f", "sh"]


@pytest.mark.parametrize(
    "tag", ["x:style a='b'", "audio src='a.wav'", "lang xml:lang='en-US'", "voice name='../voice'"]
)
def test_what_is_not_supported_is_read_through_with_a_warning(analyze, caplog, tag):
    assert analyze(f"<{tag}>你好</{tag.split()[0]}>").normalized == "你好"
    assert "line 1, column 8" in caplog.text


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        ("你好", "line 1, column 1: .*<speak>"),
        ("<p>你好</p>", "root element"),
        ("<speak>\n你<s>好</speak>", "line 2, column 8: .*mismatched tag"),
        ("<speak>&lol;</speak>", "undefined entity"),
        ('<!DOCTYPE speak [<!ENTITY a "b">]><speak>&a;</speak>', "are refused"),
        ('<!DOCTYPE speak SYSTEM "speak.dtd"><speak>好</speak>', "are refused"),
        ('<speak>好<break time="soon"/></speak>', "line 1, column 9: .*500ms"),
        ('<speak>好<break time="999s"/></speak>', "0 to 60 seconds"),
        ('<speak><emphasis level="strng">好</emphasis></speak>', "did you mean 'strong'"),
        ('<speak><lang xml:lang="lanzou">好</lang></speak>', "column 8: .*'lanzhou'"),
        ('<speak><phoneme ph="qwe9">好</phoneme></speak>', "line 1, column 8"),
        ("<speak><sub>好</sub></speak>", "needs the attribute alias"),
        ("<speak>" + "<s>" * 10_000, "nested more than 100"),
        ("<speak>" + "好" * 2_000_000, "over 2,000,000 characters"),
    ],
    ids=lambda value: value[:30],
)
def test_faults_are_refused_with_their_place(synthesizer, document, cause):
    with pytest.raises(InputError, match=cause):
        synthesizer().analyze(document, format="ssml")


def test_an_error_names_the_file(tts, tmp_path):
    (tmp_path / "a.ssml").write_text("<speak>\n<s>", "utf-8")
    assert tts("analyze", "-f", tmp_path / "a.ssml").refused("a.ssml: line 2")


VALUES = st.sampled_from(
    ["", "0", "-1", "+5st", "1e9", "0%", "-100%", "0Hz", "2s", "(0%,low)", "a1"]
)
KEYS = st.sampled_from(
    [
        "rate",
        "pitch",
        "range",
        "volume",
        "duration",
        "contour",
        "time",
        "alias",
        "ph",
        "name",
        "interpret-as",
    ]
)
TAGS = st.sampled_from(
    [
        "p",
        "s",
        "w",
        "break",
        "mark",
        "prosody",
        "prosody",
        "emphasis",
        "sub",
        "phoneme",
        "say-as",
        "voice",
        "x",
    ]
)
DOCUMENTS = st.recursive(
    st.sampled_from(["好", "。", "12", " \n", "&amp;", ""]),
    lambda inner: st.builds(
        lambda tag, attributes, children: "<{0}{1}>{2}</{0}>".format(
            tag, "".join(f' {k}="{v}"' for k, v in attributes.items()), "".join(children)
        ),
        TAGS,
        st.dictionaries(KEYS, VALUES, max_size=3),
        st.lists(inner, max_size=3),
    ),
    max_leaves=8,
)


@given(body=DOCUMENTS)
def test_any_document_is_spoken_or_refused(synthesizer, body):
    try:
        speech = synthesizer().speak(f"<speak>{body}好</speak>", format="ssml")
    except InputError as error:
        assert "line " in str(error)
    else:
        assert np.isfinite(speech.samples).all()
