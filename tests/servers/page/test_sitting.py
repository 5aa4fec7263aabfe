"""A sitting with a speaker: record, tune, check the words, and download the dialect."""

import base64
import json
import zipfile

import numpy as np
import pytest
import soundfile

from xiangyin import Synthesizer
from xiangyin.audio import encode_audio

expect = pytest.importorskip("playwright.sync_api").expect
SKIP_FIRST = """() => new MutationObserver((_, observer) => {
    if (document.getElementById("verdict").dataset.say !== "take_listening") return;
    observer.disconnect();
    document.getElementById("next-prompt").click();
}).observe(document.getElementById("verdict"), {childList: true})"""
SAVE_TAKES = """async ([language, takes]) => {
    const { saveTake } = await import("./page/sitting/takes.js");
    const { fromBase64 } = await import("./page/common/bytes.js");
    for (const [text, data] of takes) {
        const audio = new Int16Array(fromBase64(data).buffer);
        await saveTake(language, text, {audio, sample_rate: 24000, verdict: "good"});
    }
}"""


def unpack(archive, folder):
    with zipfile.ZipFile(archive) as opened:
        assert opened.testzip() is None
        opened.extractall(folder)
    return folder


def test_prompts_are_recorded_judged_retaken_compared_and_kept(page, tmp_path):
    prompts = [{"text": text} for text in ("花", "天", "山")]
    page.route("**/prompts", lambda route: route.fulfill(json={"prompts": prompts}))
    page.click("nav [href='#record']")
    expect(page.locator("#prompt")).to_have_text("花")
    page.evaluate(SKIP_FIRST)
    page.click("#take")
    expect(page.locator("#verdict")).to_have_text("That was the last. Go on to Tune.")
    expect(page.locator("#take-compared path.speaker")).to_have_count(1)
    for line in page.locator("#take-compared path").all():  # the speaker's and ours
        assert line.get_attribute("d").count("L") > 8
    page.click("#take-compared .speaker >> nth=0")
    page.click("#take-compared button.ours")
    page.wait_for_plays(2)

    word = Synthesizer().speak("山")
    hiss = np.random.default_rng(0).normal(0, 1, len(word.samples) + word.sample_rate)
    speech = np.pad(word.samples, word.sample_rate // 2)
    for samples, verdict in [
        (speech * 0.02 + hiss * 3e-5, "Too quiet"),
        (speech * 30, "Too loud"),
        (speech + hiss * 0.02, "The room is noisy"),
        (hiss * 1e-3, "Nothing was heard"),
    ]:
        soundfile.write(tmp_path / "take.wav", samples.clip(-1, 1), word.sample_rate)
        page.set_input_files("#take-file", tmp_path / "take.wav")
        expect(page.locator("#verdict")).to_contain_text(verdict)

    page.reload()
    expect(page.locator("#prompts .good")).to_have_count(2)  # No flawed take has replaced one.
    page.locator("#prompts button", has_text="天").click()
    expect(page.locator("#take")).to_have_text("Record again")
    page.click("#take")
    expect(page.locator("#verdict")).to_contain_text("Recorded well")
    expect(page.locator("#booth.live")).to_have_count(0)
    page.click("nav [href='#publish']")
    corpus = unpack(page.download("#get-recordings"), tmp_path) / "recordings"
    assert (corpus / "index.tsv").read_text("utf-8") == "file\ttext\n001.wav\t山\n002.wav\t天\n"
    samples, rate = soundfile.read(corpus / "001.wav")
    assert rate == 24_000 and 0.5 < len(samples) / rate < 2.5 and abs(samples).max() > 0.05


def test_a_tuned_and_checked_dialect_is_the_same_on_the_command_line(page, tts, tmp_path):
    """The speaker is our own voice, with Tianjin's tones where Jinan's are declared."""
    page.select_option("#language", "jinan")
    page.click("nav [href='#record']")
    expect(page.locator("#take")).to_be_enabled()
    speaker, takes = Synthesizer("tianjin", sample_rate=24_000), []
    for text in page.locator("#prompts button").all_inner_texts()[:48]:
        pcm = encode_audio([np.pad(speaker.speak(text).samples, 4800)], 24_000, "pcm")
        takes.append([text, base64.b64encode(pcm).decode()])
    page.evaluate(SAVE_TAKES, ["jinan", takes])

    page.click("nav [href='#tune']")
    page.click("#start-tuning")
    expect(page.locator(".tones figure").first).to_be_visible(timeout=300_000)
    assert page.locator(".tones .changed").count() >= 2
    expect(page.locator("#tuned-compared path")).to_have_count(3)
    before, after = (
        page.get_attribute(f"#tuned-compared path.{n}", "d") for n in ("before", "after")
    )
    assert before != after
    page.click("#tuned-compared button.before")
    page.click("#tuned-compared button.after")
    page.wait_for_plays(2)

    page.click("nav [href='#check']")
    expect(page.locator("#doubt-word .char")).to_be_visible()
    accepted = page.inner_text("#doubt-word .char")
    page.click("#accept")
    expect(page.locator("#doubt-word .char")).not_to_have_text(accepted)
    corrected = page.inner_text("#doubt-word .char")
    page.click("#reject")
    page.fill("#reading", "妈")
    page.click("#apply")
    expect(page.locator("#doubt-word .ipa")).to_have_text("[ma]")
    expect(page.locator("#kept tr")).to_have_count(3)

    page.click("nav [href='#listen']")
    text = f"银行的天气{accepted}，{corrected}"
    page.speak(text)
    page.correct(1, "xing2", scope="word")
    page.correct(3, "tian4")
    heard = page.download(".audio")
    page.click("nav [href='#publish']")
    page.fill("#package-name", "valley")
    package = unpack(page.download("#get-package"), tmp_path) / "xiangyin-valley"
    language, spoken = package / "xiangyin_valley/language.yaml", tmp_path / "out.wav"
    marked = page.input_value("#text")
    assert tts("speak", "--lang", str(language), marked, "-o", str(spoken)).status == 0
    assert np.array_equal(soundfile.read(spoken)[0], soundfile.read(heard)[0])
    said = json.loads(tts("analyze", "--json", "--lang", str(language), marked).out)["syllables"]
    assert (said[1]["pinyin"], said[3]["base_tone"], said[-1]["ipa"]) == ("xing2", 4, "ma")
    assert 'name = "xiangyin-valley"' in (package / "pyproject.toml").read_text("utf-8")
