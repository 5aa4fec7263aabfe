"""A second run remakes what an edit has changed, even if it changed only markup."""

import pytest
import soundfile


@pytest.mark.parametrize("command", ["book", "batch"])
def test_a_longer_break_is_heard(tts, tmp_path, command):
    document, out = tmp_path / "a.ssml", tmp_path / "out"
    (tmp_path / "list.tsv").write_text("a\ta.ssml", encoding="utf-8")
    source = [document] if command == "book" else [tmp_path / "list.tsv", "--files"]
    lengths = []
    for seconds in (1, 3):
        document.write_text(f'<speak>你好<break time="{seconds}s"/>再见</speak>', encoding="utf-8")
        assert tts(command, *source, "-o", out, "--format", "wav", "-j", 1).status == 0
        lengths.append(soundfile.info(next(out.glob("*.wav"))).duration)
    assert lengths[1] - lengths[0] == pytest.approx(2)
