"""``tts dialect doubts``, and packaging a language file."""

import json
import shutil

from xiangyin import Synthesizer


def test_doubts_are_the_unchecked_and_the_predicted_until_a_speaker_lists_them(tts, tmp_path):
    def doubts(language):
        listed = json.loads(tts("dialect", "doubts", language, "--count", "6", "--json").out)
        return {doubt["word"]: doubt["why"] for doubt in listed["doubts"]}

    first = doubts("shanghai")
    assert list(first.values()) == ["unchecked", "predicted"] * 3
    word, char, *others = first
    (tmp_path / "heard.txt").write_text(f"{word} {'la1 ' * len(word)}\n", "utf-8")
    own = tmp_path / "own.yaml"
    own.write_text(
        f"extends: shanghai\ndictionary: heard.txt\nreadings: {{{char}: l a 1}}", "utf-8"
    )
    assert list(doubts(str(own)))[:4] == others
    assert tts("dialect", "doubts", "english").out == ""


def test_a_language_file_is_packaged_with_what_it_names(tts, tmp_path, monkeypatch):
    files = {
        "far/language.yaml": "extends: jinan\ninclude: [tones.yaml]\n",
        "far/tones.yaml": "tones: {1: 44}\n",
        "words.txt": "银行 yin2 xing2\n",
        "near/lists/more.txt": "天 tian4\n",
        "near/mine.yaml": "extends: ../far  # the old one\n"
        f"lexicon:\n  - lists/more.txt\n  - '{tmp_path / 'old/words.txt'}'\n",
    }
    for name, text in files.items():
        (tmp_path / "old" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "old" / name).write_text(text, "utf-8")
    monkeypatch.chdir(tmp_path)
    assert tts("dialect", "new", "valley", "--from", "old/near/mine.yaml").status == 0
    shutil.rmtree("old")
    language = tmp_path / "xiangyin-valley/xiangyin_valley/language.yaml"
    said = Synthesizer(language).analyze("银行，天，山").syllables
    assert (said[1].reading, said[2].reading, said[3].contour) == ("xing2", "tian4", "44")
    assert "# the old one" in language.read_text("utf-8")


def test_a_package_cannot_take_its_parents_name_or_a_broken_file(tts, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "own.yaml").write_text("extends: cantonese\n")
    assert tts("dialect", "new", "cantonese", "--from", "own.yaml").refused("is taken")
    assert tts("dialect", "new", "valley", "--from", "none.yaml").refused("none.yaml")
    assert [path.name for path in tmp_path.iterdir()] == ["own.yaml"]
