"""Licence terms: what the package declares, and keeping off non-commercial models."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest

from xiangyin import InputError, Synthesizer, languages
from xiangyin._plugins.registry import installed
from xiangyin.files import Terms, load_model, read_terms, save_model, write_terms

MODELS = {name: entry.target for name, entry in installed().entries["model"].items()}
# Kokoro's voices are only named here; their weights are downloaded.
TRAINED = {path for path in MODELS.values() if "neural" not in path.parts}
BARRED = [name for name, path in MODELS.items() if read_terms(path).is_non_commercial]
TEXT = "今天天气很好，我们去Wi-Fi快的公园散步。"


def test_every_model_file_is_registered_and_the_right_ones_are_barred(repository):
    folders = repository / "plugins", repository / "dialects"
    files = {path.resolve() for folder in folders for path in folder.rglob("*.npz")}
    assert len(files) == len(TRAINED)
    assert BARRED == ["phrasing.combined", "phrasing.maxent-tree", "phrasing.tbl"]


def test_the_wheel_declares_and_holds_every_licence(repository, tmp_path):
    pytest.importorskip("hatchling")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=repository, check=True, capture_output=True)
    project = tomllib.loads((repository / "pyproject.toml").read_text("utf-8"))["project"]
    declared = set(project["license"].split(" AND "))
    assert {
        n for path in MODELS.values() for n in read_terms(path).licence.split(" AND ")
    } <= declared
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        held = {name.split("/")[-1] for name in wheel.namelist() if "dist-info/licenses/" in name}
    assert next(tmp_path.glob("*.whl")).stat().st_size < 25_000_000
    assert held == {"LICENSE", "NOTICE", *(f"{name}.txt" for name in declared - {"Apache-2.0"})}


def test_plugins_shows_the_terms(tts):
    assert re.search(r"phrasing.tbl +LicenseRef-CSMSC-NonCommercial +CSMSC", tts("plugins").out)
    rows = [row for row in json.loads(tts("plugins", "--json").out) if row["kind"] == "model"]
    assert len(rows) == len(MODELS) and all(row["licence"] and row["credit"] for row in rows)


@pytest.mark.parametrize("language", languages())
def test_commercial_mode_uses_no_barred_model(language):
    is_barred = any(terms.is_non_commercial for terms in Synthesizer(language).terms.values())
    assert is_barred == (language != "english")  # Its phrasing is by rule.
    free = Synthesizer(language, commercial=True)
    assert not any(terms.is_non_commercial for terms in free.terms.values())


def test_markup_that_switches_language_stays_commercial():
    ssml = '<speak><lang xml:lang="lanzhou">他在北京的大学里学习历史</lang></speak>'
    free, by_name = (
        Synthesizer(**options).labels(ssml, format="ssml")
        for options in ({"commercial": True}, {"use": {"phrasing": "maxent"}})
    )
    assert free == by_name != Synthesizer().labels(ssml, format="ssml")


@pytest.mark.parametrize("name", BARRED)
def test_a_barred_model_is_refused_by_name_and_by_path(tts, monkeypatch, name):
    monkeypatch.setenv("XIANGYIN_COMMERCIAL", "1")
    for use in (name.replace(".", "="), f"{name.replace('.', '=')}:model={MODELS[name]}"):
        assert tts("analyze", "--use", use, "你好").refused("non-commercial", name.split(".")[1])


@pytest.mark.parametrize(
    "command",
    ["serve", "align . -o x", "voice build . -o x", "voice info embedded", "voice script x"],
)
def test_each_command_takes_use_and_obeys_the_bar(tts, monkeypatch, command):
    pytest.importorskip("uvicorn")
    monkeypatch.setenv("XIANGYIN_COMMERCIAL", "1")
    assert tts(*command.split(), "--use", "phrasing=tbl").refused("'tbl'", "non-commercial")


def test_a_voice_is_barred_by_its_own_terms(tts, spoken_corpus, tmp_path):
    options = "--licence", "CC-BY-NC-4.0", "--use", "phrasing=rules", "-j", 1
    assert tts("voice", "build", spoken_corpus[0], "-o", tmp_path / "v", *options).status == 0
    assert "licence: CC-BY-NC-4.0" in tts("voice", "info", tmp_path / "v").out
    with pytest.raises(InputError, match=r"the voice .* non-commercial data \(CC-BY-NC-4.0\)"):
        Synthesizer(voice=tmp_path / "v", commercial=True)


@pytest.mark.parametrize(("phraser", "is_barred"), [("combined", True), ("rules", False)])
def test_a_pitch_model_takes_over_the_phrasers_bar(
    tts, spoken_corpus, tmp_path, phraser, is_barred
):
    options = "--method", "patterns", "--use", f"phrasing={phraser}", "--licence", "MIT", "-j", 1
    assert tts("train", "pitch", spoken_corpus[0], "-o", tmp_path / "p.npz", *options).status == 0
    terms = read_terms(tmp_path / "p.npz")
    assert terms.licence.startswith("MIT") and terms.is_non_commercial == is_barred


@pytest.mark.parametrize(
    ("terms", "is_barred"),
    [
        (Terms(), False),
        (Terms("CC-BY-NC-SA-4.0"), True),
        (Terms("NCSA"), False),
        (Terms("", "Attribution-NonCommercial 4.0 International"), True),
        (Terms("", "仅限非商业用途"), True),
        (Terms("MIT", "NC State University"), False),
    ],
)
def test_which_terms_are_non_commercial(terms, is_barred):
    assert terms.is_non_commercial == is_barred


def test_writing_terms_keeps_the_model(tmp_path):
    save_model(tmp_path / "m.npz", "toy", 1, {"size": 3}, {"weights": [1.0, 2.0]})
    assert read_terms(tmp_path / "m.npz") == Terms()
    write_terms(tmp_path / "m.npz", Terms("MIT", "乡音"))
    header, arrays = load_model(tmp_path / "m.npz", "toy", 1)
    assert (header["size"], header["credit"], arrays["weights"].tolist()) == (3, "乡音", [1, 2])


@pytest.fixture(scope="module")
def packaged(repository, tmp_path_factory):
    """Runs Python on a copy of the plugins from which the files that NOTICE bars are deleted."""
    site = tmp_path_factory.mktemp("packaged")
    root = shutil.copytree(repository / "plugins" / "xiangyin_plugins", site / "xiangyin_plugins")
    section = (repository / "NOTICE").read_text("utf-8").split("NON-COMM")[1].split("SHARE-")[0]
    for name in re.findall(r"(?m)^  (\S+npz)$", section):
        (root / name).unlink()

    def run(*arguments, commercial="1"):
        env = os.environ | {"PYTHONPATH": str(site), "XIANGYIN_COMMERCIAL": commercial}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.run(command, env=env, cwd=site, capture_output=True, encoding="utf-8")

    return run


@pytest.mark.parametrize("commercial", ["1", ""])
def test_without_the_files_it_speaks_and_refuses_them_by_name(packaged, commercial):
    def tts(*arguments):
        return packaged("-m", "xiangyin", *arguments, commercial=commercial)

    labels = tts("labels", "--lang", "lanzhou", TEXT)
    assert (labels.stdout, labels.stderr) == (
        Synthesizer("lanzhou", commercial=True).labels(TEXT),
        "",
    )
    refusal = tts("speak", "--use", "phrasing=tbl", TEXT, "-o", "a.wav")
    assert refusal.returncode == 2 and refusal.stderr.count("\n") == 1
    assert "phrasing 'tbl' needs tbl.npz" in refusal.stderr
    assert len(re.findall("not installed", tts("plugins").stdout)) == len(BARRED)


def test_without_the_files_every_command_works(packaged, spoken_corpus, tmp_path):
    (tmp_path / "a.txt").write_text(f"a\t{TEXT}", encoding="utf-8")
    for command in (
        ["speak", "--backend", "psola", TEXT, "-o", "a.wav"],
        ["batch", tmp_path / "a.txt", "-o", "batch", "-j", 2],
        ["book", tmp_path / "a.txt", "-o", "book", "-j", 1],
        ["align", spoken_corpus[0], "-o", "aligned", "-j", 1],
        ["voice", "build", spoken_corpus[0], "-o", "voice", "-j", 1],
        ["voice", "script", tmp_path / "a.txt"],
        ["dialect", "check", "xian"],
        ["train", "pauses", tmp_path / "a.txt", "-o", "pauses.npz"],
    ):
        done = packaged("-m", "xiangyin", *command)
        assert done.returncode == 0, done.stderr


def test_without_the_files_the_server_speaks(packaged):
    pytest.importorskip("fastapi")
    pytest.importorskip("httpx")
    client = """
from fastapi.testclient import TestClient
from xiangyin_plugins.tools.servers.http.app import create_app
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.workers.pool import Workers

body = {"input": "\\u4f60\\u597d", "voice": "lanzhou", "response_format": "wav"}
with Workers(Catalogue([], [], []), 1) as workers:
    client = TestClient(create_app(workers), base_url="http://127.0.0.1")
    print(client.post("/v1/audio/speech", json=body).content[:4])
"""
    assert packaged("-c", client).stdout.strip() == "b'RIFF'"
