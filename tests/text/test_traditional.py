"""The packed tables convert as OpenCC's own do."""

from xiangyin_plugins.toolkit.chinese import TraditionalPhrases, traditional


def test_words_decide_a_character():
    assert traditional("面条和见面，皇后在后面理发。") == "麵條和見面，皇后在後面理髮。"


def test_the_longest_phrase_wins_and_a_regular_one_shields_its_characters(tmp_path):
    phrases = {"头发": "頭髮", "头发现": "頭發現", "出头": "出頭"}
    TraditionalPhrases.save(tmp_path / "t.npz", {"发": "發", "头": "頭", "现": "現"}, phrases)
    convert = TraditionalPhrases(tmp_path / "t.npz").convert
    assert convert("头发\n头发现 出头发=") == "頭髮\n頭發現 出頭發="


def test_an_undecodable_byte_stays_as_it_is():
    assert traditional("面条\udcff?") == "麵條\udcff?"
