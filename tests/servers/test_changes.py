"""The server speaks a page's changes to a language, and trusts none of them."""

import base64
import io
import socket
import zipfile

import pytest

from xiangyin import InputError

pytest.importorskip("fastapi")
pytest.importorskip("httpx")
import anyio
import httpx

from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.workbench.commands import Runner
from xiangyin_plugins.tools.servers.http.workbench.requests import PackageRequest
from xiangyin_plugins.tools.servers.http.workbench.sittings import pack_dialect

HEAD = "extends: mandarin\n"


def post(server, route, **body):
    return httpx.post(f"{server}/{route}", json=body, timeout=120)


@pytest.mark.parametrize("layer", ["draft", "tuning"])
@pytest.mark.parametrize(
    "text",
    [
        HEAD + "include: own.yaml",
        HEAD + "lexicon: own.txt",
        HEAD + "dictionary: own.txt",
        HEAD + "voice: own",
        HEAD + "backend: {use: parametric, model: own}",
        HEAD + "stages: {prosody: {pitch: {use: learned}}}",
        HEAD + "stages: {prosody: {pitch: {use: targets, model: own.npz}}}",
        HEAD + "<<: {wording: {tables: own.tsv}}",
        HEAD + "name: ../own",
        HEAD
        + "sandhi: [&a {if: {char: "
        + "字" * 1000
        + "}, then: {tone: 1}}"
        + ", *a" * 200
        + "]",
        HEAD + '"extends": own.yaml',
        "{extends: own.yaml}",
        "tones: {1: 44}",
    ],
    ids=lambda text: text.removeprefix(HEAD)[:40],
)
def test_only_plain_data_is_spoken(server, layer, text):
    refused = post(server, "sentences", input="好", **{layer: text})
    assert refused.status_code == 400 and f"did not make the {layer}" in refused.text
    assert "tmp" not in refused.text


def test_a_tuning_extends_the_chosen_language_whatever_it_says(server, workers_temporary_folder):
    tuning = "extends: own.yaml\ntones: {1: 24}\n"
    spoken = post(server, "sentences", input="猪", language="lanzhou", tuning=tuning).json()
    assert [(s["ipa"], s["contour"]) for s in spoken["analysis"]["syllables"]] == [("pfu", "24")]
    assert not list(workers_temporary_folder.iterdir())


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("sentences", {"input": "好", "kept": [{"word": "好\n坏", "readings": ["a1"]}]}),
        ("sentences", {"input": "好", "language": "own.yaml", "kept": [{"word": "好"}]}),
        ("dialect", {"table": "", "spelling": "own.txt"}),
        ("dialect", {"table": "", "spelling_file": base64.b64encode(b"xform/a/aa/").decode()}),
        ("workbench/pitch", {"samples": "AAAA"}),
        ("workbench/pitch", {"samples": "A" * 2_000_000}),
        ("workbench/tuning", {"takes": [{"text": "好\t", "samples": "AAA="}]}),
        ("workbench/tuning", {"takes": [{"text": "好", "samples": "AAA="}] * 501}),
        ("workbench/package", {"name": "../own"}),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_requests(server, route, body):
    assert post(server, route, **body).status_code == 400


def test_one_upload_of_recordings_at_a_time_and_within_its_limit(server):
    def begin(size):
        connection = socket.create_connection(("127.0.0.1", httpx.URL(server).port), timeout=60)
        head = f"Host: localhost\r\nContent-Length: {size}\r\nExpect: 100-continue"
        connection.sendall(f"POST /workbench/tuning HTTP/1.1\r\n{head}\r\n\r\n".encode())
        return connection

    with begin(65 << 20) as too_large:
        assert b" 413 " in too_large.recv(100)
    with begin(60 << 20) as first:
        assert b" 100 " in first.recv(100)
        assert post(server, "workbench/tuning", takes=[]).status_code == 503


def test_a_package_has_the_servers_own_files_only_if_it_shares_them(tmp_path):
    (own := tmp_path / "own.yaml").write_text(HEAD + "lexicon: words.txt\n")
    (tmp_path / "words.txt").write_text("银行 yin2 xing2\n", "utf-8")
    (other := tmp_path / "other.txt").write_text("not for sharing")
    catalogue = Catalogue([str(own)], [], [])
    request = PackageRequest(language="own", name="valley", title=str(other), credit=str(other))
    with pytest.raises(InputError, match="--share-languages"):
        anyio.run(pack_dialect, Runner(120), catalogue, request, False)
    packed = zipfile.ZipFile(
        io.BytesIO(anyio.run(pack_dialect, Runner(120), catalogue, request, True))
    )
    names = {name.partition("xiangyin_valley/")[2] for name in packed.namelist()}
    assert names == {"", "__init__.py", "language.yaml", "base/own.yaml", "base/words.txt"}
