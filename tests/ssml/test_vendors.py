"""SSML as Azure's and PaddleSpeech's users paste it."""

import pytest

from xiangyin import Style

AZURE = 'xmlns:mstts="https://www.w3.org/2001/mstts"'


def style(synthesizer, attributes, root="", voice="embedded"):
    inner = f'<voice name="{voice}"><prosody {attributes}>好</prosody></voice>'
    spans = synthesizer().read(f"<speak {root}>{inner}</speak>", format="ssml")
    return next(span.style for span in spans if span.text)


@pytest.mark.parametrize("root", ["", AZURE])
@pytest.mark.parametrize("zero", ["0%", "0.00%", "+0%", "-0%"])
def test_zero_percent_is_no_change(synthesizer, root, zero):
    attributes = " ".join(f'{key}="{zero}"' for key in ("rate", "pitch", "volume", "range"))
    assert style(synthesizer, attributes, root) == Style()


@pytest.mark.parametrize("sign", [{"root": AZURE}, {"voice": "zh-CN-XiaoxiaoNeural"}])
def test_azures_percentages_are_changes(synthesizer, sign):
    unsigned = 'rate="20%" volume="50%" contour="(0%,10%) (100%, 30%)"'
    signed = 'rate="+20%" volume="+50%" contour="(0%,+10%) (100%, +30%)"'
    found, expected = style(synthesizer, unsigned, **sign), style(synthesizer, signed)
    assert (found.rate, found.volume, found.melody) == (1.2, expected.volume, expected.melody)
    assert style(synthesizer, 'pitch="100%"', **sign).pitch == 12


def test_the_w3cs_percentages_are_shares(synthesizer):
    found = style(
        synthesizer, 'rate="80%" pitch="100%"', 'xmlns="http://www.w3.org/2001/10/synthesis"'
    )
    assert (found.rate, found.pitch) == (0.8, 0)


def test_paddlespeechs_pinyin(tts):
    document = (
        "<speak>前浪<say-as pinyin='dao3'>倒</say-as>在"
        "<say-as pinyin='tu3 zui1'>土堆</say-as></speak>"
    )
    result = tts("analyze", "--json", document)  # An argument that begins so needs no --ssml.
    assert '"dao3"' in result.out and '"zui1"' in result.out and '"前浪倒在土堆"' in result.out
