def test_each_text_in_a_format(tts, synthesizer, tmp_path):
    (tmp_path / "list.tsv").write_text("a\t<ol><li>你好</ol>", encoding="utf-8")
    assert (
        tts("batch", tmp_path / "list.tsv", "-o", tmp_path, "--from", "html", "--no-audio").status
        == 0
    )
    assert (tmp_path / "a.lab").read_text("utf-8") == synthesizer().labels("1. 你好")


def test_rows_that_name_files(tts, synthesizer, epub, tmp_path):
    (tmp_path / "list.tsv").write_text("a\ta.epub\nb\tnone.md", encoding="utf-8")
    for text in ("你好", "再见"):  # An edited file is made again.
        (tmp_path / "a.epub").write_bytes(epub(text))
        result = tts("batch", tmp_path / "list.tsv", "-o", tmp_path, "--files", "--no-audio")
        assert result.status == 2 and "list.tsv:2" in result.err and "none.md" in result.err
        assert (tmp_path / "a.lab").read_text("utf-8") == synthesizer().labels(text)


def test_a_clip_for_each_cue(tts, tmp_path):
    (tmp_path / "a.lrc").write_text("[00:01]你好\n[00:02]……\n[00:03]再见", encoding="utf-8")
    assert tts("batch", tmp_path / "a.lrc", "-o", tmp_path / "out", "-j", 2).status == 0
    assert sorted(path.name for path in tmp_path.glob("out/*.wav")) == ["0001.wav", "0002.wav"]
