"""Nothing is lost on a reload, a restart or a failure, and the page never goes dead."""

import base64
import os
import time

import pytest

expect = pytest.importorskip("playwright.sync_api").expect
TABLE = "巴 pa44\n爬 pʰa24\n把 pa53\n怕 pʰa21\n"


def test_all_outlasts_a_failed_draft_a_restart_and_a_reload(open_page, start_server):
    with start_server() as address:
        page = open_page(address=address)
        page.wait_for_menus()
        page.drop("村.txt", TABLE + "疤 pi44\n")
        expect(page.locator("#language")).to_have_value("draft:村")
        page.drop("bad.txt", "hello world\n")
        expect(page.locator("#draft-status")).to_contain_text("the table, line 1")
        assert "疤" in page.download("#get-draft").read_text("utf-8")
        page.speak("巴，疤")
        page.correct(0, "pʰa2", scope="word")
        page.correct(1, level="3")
    page.click("#speak")
    expect(page.locator("#error")).to_contain_text("The server cannot be reached")
    with start_server(port=int(address.rpartition(":")[2])):
        page.reload()
        expect(page.locator(".ipa")).to_have_text(["[pʰa]", "[pi]"])
        assert page.input_value("#text") == "巴，疤#3" and page.evaluate("plays") == 0
        page.click("#undo")
        expect(page.locator("#text")).to_have_value("巴，疤")
        page.click("nav [href='#publish']")
        page.once("dialog", lambda dialog: dialog.accept())
        page.click("#forget")
        expect(page.locator("#language option", has_text="村")).to_have_count(0)
        page.click("nav [href='#listen']")
        expect(page.locator(".pane h2")).not_to_contain_text("村")


def test_each_table_is_drafted_as_it_now_is_and_with_its_own_fields(page, tmp_path):
    """The server never answers, since only what the page sends is at stake."""
    page.route("**/dialect", lambda route: None)

    def draft(act):
        with page.expect_request("**/dialect") as request:
            act()
        body = request.value.post_data_json
        return body | {key: base64.b64decode(body[key]).decode() for key in ("table", "words")}

    table, words = tmp_path / "first.txt", tmp_path / "words.txt"
    table.write_text(TABLE, "utf-8")
    words.write_text("爸爸 pa44 pa21\n", "utf-8")
    page.click("#drafting summary")
    page.set_input_files("#words-file", words)
    page.fill("#tones", "1=阴平:44")
    page.select_option("#spelling", "cantonese")
    page.set_input_files("#table-file", table)
    first = draft(lambda: page.click("#learn"))
    assert (first["tones"], first["spelling"], first["words"][0]) == (
        "1=阴平:44",
        "cantonese",
        "爸",
    )

    table.write_text(TABLE + "疤 pi44\n", "utf-8")
    os.utime(table, (time.time() + 5,) * 2)
    with page.expect_file_chooser() as chooser:
        page.click("#learn")
    expect(page.locator("#draft-status")).to_contain_text("has changed on disk")
    again = draft(lambda: chooser.value.set_files(table))
    assert "疤" in again["table"] and again["tones"] == first["tones"]

    second = draft(lambda: page.drop("second.txt", "妈 ma44\n"))  # while that is being learned
    assert second["table"] == "妈 ma44\n"
    assert (second["tones"], second["spelling"], second["words"]) == ("", "", "")


def test_a_wrong_key_or_a_cancel_only_asks_again(open_page, start_server):
    from xiangyin_plugins.tools.servers.http.access import Policy

    answers, asked = ["密码", None, "wrong", "钥匙 1"], []

    def answer(dialog):
        asked.append(dialog.message)
        given = answers.pop(0)
        dialog.accept(given) if given else dialog.dismiss()

    with start_server(Policy(key="钥匙 1")) as address:
        page = open_page(address=address, on_dialog=answer)
        expect(page.locator("#error")).to_contain_text("without its API key")
        page.speak("好")
        assert not answers and asked[1].startswith("That key is wrong")


@pytest.mark.parametrize(
    "answer", [{"status": 500, "body": "Internal Server Error"}, {"body": '{"analysis": {"te'}]
)
def test_an_answer_that_is_cut_off_or_not_ours_is_explained(open_page, answer):
    page = open_page("zh")
    page.route("**/sentences", lambda route: route.fulfill(**answer))
    page.click("#speak")
    expect(page.locator("#error")).to_contain_text("连不上服务器")
