"""The dialog that corrects a syllable."""

import pytest

expect = pytest.importorskip("playwright.sync_api").expect


def test_a_reading_and_then_a_break_leave_the_text_whole(page):
    page.speak("我心里没数儿啊")
    page.correct(4, "shu4")
    page.correct(4, level="2")
    assert page.input_value("#text") == "我心里没数儿{shu4 r5}#2啊"
    page.speak("银行{yin2 hang2}")
    page.correct(0, level="2")
    assert page.input_value("#text") == "银{yin2}#2行{hang2}"
    assert page.sounds() == ["[in]", "[xɑŋ]"]


def test_known_readings_are_heard_and_picked_in_the_dialects_notation(page):
    page.select_option("#language", "shanghai")
    page.speak("铺")
    page.open_syllable(0)
    assert page.get_attribute("#reading", "placeholder") == "pʰu1"
    page.click("#known .choice[value=pʰu1]")
    page.wait_for_plays(2)
    page.click("#other-tones .choice[value=pʰu5]")
    page.wait_for_plays(3)
    page.apply()
    assert page.sounds() == ["[pʰu]"] and page.inner_text(".tone") == "5"


def test_a_mistyped_reading_is_refused_in_the_dialog_and_a_correction_is_undone(page):
    page.speak("银行")
    page.open_syllable(1)
    page.fill("#reading", "hang9")
    page.click("#apply")
    expect(page.locator("#editor-error")).to_contain_text("'hang9' is not a reading")
    assert page.input_value("#text") == "银行" and page.locator(".syllable").count() == 2
    page.fill("#reading", "形")
    page.apply()
    assert page.input_value("#text") == "银行{xing2}"
    page.click("#undo")
    expect(page.locator(".pinyin").last).to_have_text("hang2")
    assert page.input_value("#text") == "银行" and page.is_hidden("#undo")


def test_the_dialog_works_or_says_why_after_an_edit_in_ssml_and_in_a_number(page):
    page.speak("银行")
    page.fill("#text", "去银行")
    page.correct(1, "xing2")
    assert page.input_value("#text") == "去银行{xing2}"
    page.fill("#text", "别的")
    page.open_syllable(0)
    expect(page.locator("#editor-limit")).to_contain_text("since it was spoken")
    page.click("#cancel")

    page.speak("有35个")
    page.open_syllable(2)
    expect(page.locator("#editor-limit")).to_contain_text("part of “35”")
    page.fill("#reading", "si4")
    page.apply()
    assert page.input_value("#text") == "有三十{si4}五个"

    page.speak("<speak>银行</speak>")
    page.open_syllable(1)
    expect(page.locator("#editor-limit")).to_contain_text("SSML takes no marks")
    page.fill("#reading", "xing2")
    page.apply()
    assert page.input_value("#text") == "<speak>银行</speak>" and page.sounds()[1] == "[ɕiŋ]"


def test_a_correction_leaves_the_other_pane_as_it_was(page):
    page.select_option("#language", "cantonese")
    page.select_option("#compare", "mandarin")
    page.speak("银行")
    page.correct(0, "ngan2")
    page.correct(1, "haang4")
    assert page.sounds(1) == ["[in]", "[xɑŋ]"]
    page.correct(1, "xing2", pane=1)
    assert (page.sounds(0)[1], page.sounds(1)[1]) == ("[haŋ]", "[ɕiŋ]")


def test_pinyin_that_was_picked_in_mandarin_is_not_taken_for_ipa_later(page):
    page.speak("铺")
    page.correct(0, "pu1")
    page.select_option("#compare", "shanghai")
    page.click("#speak")
    expect(page.locator(".ipa")).to_have_text(["[pʰu]", "[pʰu]"])
    assert page.input_value("#text") == "铺{pu1 @mandarin}"
    page.click("#undo")
    expect(page.locator("#text")).to_have_value("铺")


def test_in_a_long_text_only_the_corrected_sentence_is_played(page):
    page.speak("今天天气很好。" * 5 + "银行。再见。")
    before = page.evaluate("plays")
    page.evaluate("window.first = document.querySelector('.sentence')")
    page.correct(31, "xing2")
    assert page.evaluate("plays") == before + 1 and page.evaluate("played.at(-1) < played[0]")
    assert page.evaluate("first.isConnected") and page.locator(".sentence").count() == 7
    expect(page.locator(".syllable").nth(31)).to_be_focused()
    page.correct(32, level="2")
    assert page.input_value("#text").endswith("银行{xing2}。再#2见。")


def test_a_kept_word_holds_in_other_texts_and_can_be_compared_and_undone(page):
    page.select_option("#language", "lanzhou")
    page.speak("银行")
    page.correct(1, "xing2", scope="word")
    assert page.input_value("#text") == "银行"
    page.select_option("#compare", "before")
    page.speak("他在銀行")
    changed, original = page.sounds(0), page.sounds(1)
    assert changed[:3] == original[:3] and changed[3].startswith("[ɕ") and original[3][1] == "x"
    page.click("#undo")
    expect(page.locator(".pane").first.locator(".ipa")).to_have_text(original)
