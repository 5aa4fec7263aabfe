"""Speaking, playing and downloading."""

import re
import struct

import pytest
import soundfile

expect = pytest.importorskip("playwright.sync_api").expect


def test_two_dialects_side_by_side_with_downloads(page):
    page.select_option("#language", "lanzhou")
    page.select_option("#compare", "mandarin")
    page.speak("雨水。主要。")
    lanzhou, mandarin = page.locator(".pane").all()
    assert lanzhou.bounding_box()["y"] == mandarin.bounding_box()["y"]
    assert lanzhou.locator(".syllable").first.inner_text().split("\n")[-2:] == ["3 → 2", "51"]
    assert lanzhou.locator(".ipa").nth(2).inner_text() == "[pfu]"
    assert mandarin.locator("canvas").count() == page.evaluate("plays") == 2
    with page.expect_download() as audio:
        lanzhou.locator(".audio").click()
    assert soundfile.info(audio.value.path()).duration > 1
    with page.expect_download() as labels:
        lanzhou.locator(".labels").click()
    assert "-pf+u=" in labels.value.path().read_text()


def test_sound_starts_before_the_rest_is_made(page):
    page.fill("#text", "今天天气很好。" * 300)
    page.evaluate("""() => {
        const panes = document.getElementById("panes");
        new MutationObserver(() => plays && document.getElementById("stop").click())
            .observe(panes, {childList: true, subtree: true});
    }""")
    page.click("#speak")
    expect(page.locator("#status")).to_have_text("Stopped.")
    assert 0 < page.evaluate("plays") < 300


def test_corrections_by_keyboard(page):
    page.speak("𠮷银行")
    page.locator(".syllable").last.focus()
    page.keyboard.press("Enter")
    page.keyboard.type("xing2")
    page.keyboard.press("Enter")
    expect(page.locator(".pinyin").last).to_have_text("xing2")
    expect(page.locator(".syllable").last).to_be_focused()
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Enter")
    page.select_option("#edge", "/")
    page.select_option("#break", "2")
    page.press("#apply", "Enter")
    expect(page.locator("#text")).to_have_value("𠮷银{/}#2行{xing2}")
    expect(page.locator(".break").nth(-2)).to_have_text("#2")


def test_another_unit_can_be_picked(page):
    page.select_option("#voice", "small")
    page.speak("天")
    choice = page.locator("td select")
    other = choice.locator("option").nth(1).get_attribute("value")
    assert other != choice.input_value() and "/" in page.locator("td").last.inner_text()
    choice.select_option(other)
    expect(page.locator("td").nth(1)).to_have_text("pinned")
    assert choice.input_value() == other and page.evaluate("plays") == 2


def test_text_stays_text(page):
    page.speak('好<img src=x onerror="window.ran=1"><b>好</b>☃')
    page.fill("#text", '<speak><emphasis level="&lt;b&gt;x">好</emphasis></speak>')
    assert page.locator("main img, main b").count() == 0
    page.click("#speak")
    expect(page.locator("#error")).to_contain_text("<b>x")
    assert page.locator("main b").count() == 0 and page.evaluate("window.ran") is None


def test_chinese_at_a_phones_width(page):
    page.set_viewport_size({"width": 360, "height": 700})
    page.select_option("#compare", "lanzhou")
    page.select_option("#backend", "concat")
    page.speak("春天像个小姑娘，花枝招展的笑着。")
    page.click("#translate")
    expect(page.locator("#speak")).to_have_text("朗读")
    expect(page.locator(".play").first).to_have_text("播放")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_dropped_table_is_heard_and_downloaded(page):
    page.evaluate(
        """(text) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "某地.txt"));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }""",
        "巴 pa44\n爬 pʰa24\n把 pa53\n怕 pʰa21\n疤 pi44\n<b> pa44\n",
    )
    expect(page.locator("#draft-result .warning").first).to_contain_text("'<b>'")
    page.locator("#draft-result summary").click()
    expect(page.locator("#draft-result table")).to_contain_text("pi 1")
    page.speak("疤")
    assert page.locator(".ipa").inner_text() == "[pi]" and page.evaluate("plays") == 1
    with page.expect_download() as draft:
        page.click("#get-draft")
    assert draft.value.suggested_filename == "某地.yaml"
    assert "p i 1: 疤" in draft.value.path().read_text("utf-8")


def test_speak_waits_for_the_languages(browser, server):
    page, held = browser.new_page(locale="en"), []
    page.route("**/v1/languages", lambda route: held.append(route))
    page.goto(server)
    page.click("#speak")
    expect(page.locator("#status")).to_have_text("Speaking…")
    held[0].continue_()
    expect(page.locator("#status")).to_have_text("Done.")
    assert page.locator(".syllable").count() > 5
    page.close()


def test_english_syllables_show_their_phones_and_no_tone(page):
    page.select_option("#language", "english")
    page.speak("Strong coffee.")
    first = page.locator(".syllable").first
    assert first.inner_text().split("\n") == ["Strong", "S T R AO NG", "[ˈstɹɔŋ]"]


def test_an_english_word_is_corrected_from_any_of_its_syllables(page):
    page.select_option("#language", "english")
    page.speak("A tomato.")
    page.locator(".syllable").nth(2).click()
    page.fill("#reading", "T AH0 M AA1 T OW2")
    page.click("#apply")
    expect(page.locator("#text")).to_have_value("A tomato{T AH0 M AA1 T OW2}.")  # not cut in two
    expect(page.locator(".ipa").nth(2)).to_have_text("[ˈmɑ]")


def test_each_sentence_plays_alone_under_a_marker_with_stop_in_reach(page):
    page.set_viewport_size({"width": 360, "height": 600})
    page.speak("好。" * 7 + "今天的天气真是非常非常好。")
    before, last = page.evaluate("plays"), page.locator(".sentence").last
    last.get_by_role("button", name="Play this sentence").click()
    expect(last.locator(".sounding")).to_be_visible()
    expect(last.locator(".marker")).to_be_visible()
    expect(page.locator("#position")).to_have_text("Sentence 8 of 8")
    assert page.evaluate("plays") == before + 1 and page.evaluate("scrollY") > 1000
    expect(page.locator("#stop")).to_be_in_viewport(ratio=1)
    page.click("#stop")
    expect(page.locator(".playing")).to_have_count(0)


def test_a_panes_play_goes_on_with_its_own_sentences(page):
    """The first pane's text is held back, and arrives only after the second's Play."""
    held = []
    page.select_option("#language", "lanzhou")
    page.select_option("#compare", "mandarin")
    is_first = lambda route: route.request.post_data_json["language"] == "lanzhou"  # noqa: E731
    page.route("**/sentences", lambda r: held.append(r) if is_first(r) else r.continue_())
    page.fill("#text", "一。二。三。")
    page.click("#speak")
    expect(page.locator(".sentence")).to_have_count(3)
    page.locator(".play").last.click()
    held[0].continue_()
    page.wait_until_done()
    assert page.locator(".sentence").count() == 6 and page.evaluate("plays") == 3


def test_a_long_download_shows_progress_and_declares_its_length(page):
    page.speak('<speak>好<break time="35s"/>好</speak>')
    page.evaluate("""() => {
        const status = document.getElementById("status");
        window.shown = [];
        const observer = new MutationObserver(() => shown.push(status.textContent));
        observer.observe(status, {childList: true});
    }""")
    path = page.download(".audio")
    data = path.read_bytes()
    assert struct.unpack_from("<I", data, 4) == (len(data) - 8,)
    assert struct.unpack_from("<I", data, 40) == (len(data) - 44,)
    assert 35 < soundfile.info(path).duration < 40
    assert any(re.match(r"Downloading: [0-9.]+ MB", text) for text in page.evaluate("shown"))


def test_every_control_has_a_name(page):
    page.speak("好")
    page.click("#drafting summary")
    expect(page.get_by_role("slider", name="Rate")).to_be_visible()
    lines = page.locator("body").aria_snapshot().splitlines()
    controls = r"\s*- (button|slider|combobox|textbox|checkbox|img|link)(:|$)"
    assert len(lines) > 30 and not [line for line in lines if re.match(controls, line)]
