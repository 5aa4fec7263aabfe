"""The workbench in a real Chromium. The tests share one browser and one server."""

import shutil

import numpy as np
import pytest
import soundfile

from xiangyin import Synthesizer

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
FAKE_MICROPHONE = ["--use-fake-ui-for-media-stream", "--use-fake-device-for-media-stream"]
COUNT_PLAYS = """
window.played = [];  // the seconds of each clip
Object.defineProperty(window, "plays", {get: () => played.length});
const start = AudioBufferSourceNode.prototype.start;
AudioBufferSourceNode.prototype.start = function (...given) {
    if (this.context instanceof AudioContext) played.push(this.buffer.duration);
    document.documentElement.dataset.plays = plays;
    start.apply(this, given);
};
"""
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


class Workbench:
    """A page, with what a user does on it."""

    def __init__(self, page, expect):
        self._page, self._expect = page, expect

    def __getattr__(self, name):
        return getattr(self._page, name)

    def wait_for_menus(self):
        self._expect(self.locator("#backend option").first).to_be_attached()

    def wait_until_done(self):
        self._expect(self.locator("#status")).to_have_attribute("data-say", "done")

    def wait_for_plays(self, count):
        self._expect(self.locator("html")).to_have_attribute("data-plays", str(count))

    def speak(self, text):
        self.fill("#text", text)
        self.press("#text", "Control+Enter")
        self.wait_until_done()

    def open_syllable(self, index, pane=0):
        with self.expect_response("**/workbench/syllable"):
            self.locator(".pane").nth(pane).locator(".syllable").nth(index).click()
        self._expect(self.locator("#notation")).not_to_have_attribute("data-say", "reading")

    def apply(self):
        with self.expect_request("**/sentences"):
            self.click("#apply")
        self.wait_until_done()

    def correct(self, index, reading=None, level=None, scope=None, pane=0):
        self.open_syllable(index, pane)
        if reading:
            self.fill("#reading", reading)
        if level:
            self.select_option("#break", level)
        if scope:
            self.check(f"[name=scope][value={scope}]")
        self.apply()

    def sounds(self, pane=0):
        return self.locator(".pane").nth(pane).locator(".ipa").all_inner_texts()

    def drop(self, name, text):
        self.evaluate(DROP, [name, text])

    def download(self, selector):
        with self.expect_download() as download:
            self.locator(selector).first.click()
        return download.value.path()


@pytest.fixture(scope="package")
def browser(tmp_path_factory):
    """Its microphone plays a word over and over, with a second's silence around it."""
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium") or shutil.which("google-chrome")):
        pytest.skip("no Chromium on the PATH")
    word, heard = Synthesizer().speak("天"), tmp_path_factory.mktemp("microphone") / "word.wav"
    samples = np.pad(0.5 * word.samples, (word.sample_rate // 2, word.sample_rate))
    hiss = np.random.default_rng(0).normal(0, 3e-4, len(samples))
    soundfile.write(heard, samples + hiss, word.sample_rate)
    flags = [*FLAGS, *FAKE_MICROPHONE, f"--use-file-for-fake-audio-capture={heard}"]
    playwright.expect.set_options(timeout=90_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def open_page(browser, server):
    """Opens a page with nothing stored. It must raise no error, and call no other host."""
    from playwright.sync_api import expect

    pages, faults = [], []

    def open_page(locale="en", address=server, on_dialog=None):
        page = browser.new_page(locale=locale)
        pages.append(page)
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: faults.append(error))
        own = (address, "data:", "blob:")
        page.on("request", lambda r: r.url.startswith(own) or faults.append(r.url))
        if on_dialog:
            page.on("dialog", on_dialog)
        page.add_init_script(COUNT_PLAYS)
        page.goto(address)
        return Workbench(page, expect)

    yield open_page
    for page in pages:
        page.close()
    assert not faults


@pytest.fixture
def page(open_page):
    page = open_page()
    page.wait_for_menus()
    return page
