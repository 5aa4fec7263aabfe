"""Every shipped model has a recipe that the command line accepts, and the script runs them."""

import hashlib
import importlib.util
import re
import runpy
from pathlib import Path

import pytest
import typer

from xiangyin._cli.main import _app
from xiangyin.audio import read_audio
from xiangyin.files import Terms, read_terms

FOLDER = Path(__file__).parents[2] / "recipes"
_spec = importlib.util.spec_from_file_location("rebuild", FOLDER / "rebuild.py")
rebuild = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(rebuild)

RECIPES, SOURCES = rebuild.load_recipes(), rebuild.load_sources()
PACKAGES = rebuild.FOLDERS["M"], rebuild.FOLDERS["D"]
each_recipe = pytest.mark.parametrize("recipe", RECIPES.values(), ids=RECIPES)


def test_every_shipped_model_has_one_recipe():
    files = [p for root in PACKAGES for name in ("*.npz", "learned*") for p in root.rglob(name)]
    shipped = {p.parent if p.with_name("voice.json").exists() else p for p in files}
    assert sorted(path for r in RECIPES.values() for path in r.outputs) == sorted(shipped)


@each_recipe
def test_the_command_line_accepts_it(recipe):
    for program, *words in recipe.commands:
        if program == "tts":
            command = typer.main.get_command(_app(words)).commands[words[0]].commands[words[1]]
            assert command.make_context("tts", words[2:]).params["output"]
        else:
            assert program == "python" and (FOLDER / words[0].removeprefix("$R/")).is_file()


@each_recipe
def test_it_reads_only_known_sources_and_models(recipe):
    assert set(recipe.after) <= RECIPES.keys()
    assert set(recipe.needs) <= {source.name for source in SOURCES}
    for word in (word for command in recipe.commands for word in command):
        if "/" in word and "$" not in word and word != recipe.credit:
            assert any(source.is_named_by(word) for source in SOURCES), word


@each_recipe
def test_it_gives_the_shipped_terms(recipe, repository):
    notice = (repository / "NOTICE").read_text("utf-8")
    for path in recipe.outputs:
        if path.suffix == ".yaml":  # A language file names its own sources.
            assert not recipe.licence
            continue
        if path.suffix == ".tsv":
            assert f"# {recipe.credit}\n# {recipe.licence}\n" in path.read_text("utf-8")
        else:
            assert read_terms(path) == Terms(recipe.licence, recipe.credit)
        name = next(path.relative_to(r).as_posix() for r in PACKAGES if path.is_relative_to(r))
        assert re.search(rf"  {name}\n(  \S+\n)*    {recipe.licence}\n", notice)


def test_the_manual_lists_every_source(repository):
    page = (repository / "docs" / "sources.md").read_text("utf-8")
    for source in SOURCES:
        form = "[{}]({})" if source.address.startswith("http") else "{}: {}"
        named = form.format(source.name, source.address)
        assert f"| {named} | {source.revision or 'not recorded'} |" in page


def test_a_model_comes_after_all_that_it_reads():
    def plan(*names, only=False):
        return [recipe.name for recipe in rebuild.plan_work(RECIPES, names, only)]

    order = plan("all")
    assert sorted(order) == sorted(RECIPES)
    assert all(order.index(a) < order.index(r.name) for r in RECIPES.values() for a in r.after)
    assert plan("xiamen-rules") == ["xiamen-rules", "taiwanese-dictionary"]
    assert {"maxent", "embedded", "yue-tan"} < set(plan("pauses"))
    assert plan("yue-tan", "words", only=True) == ["words", "yue-tan"]


def test_an_unknown_model_is_refused(capsys):
    assert rebuild.main(["polyphone"]) == 2
    assert "did you mean 'polyphones'" in capsys.readouterr().err


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """Runs the script on two recipes of its own, of which the second reads the first's model."""
    data, models = tmp_path / "my data", tmp_path / "my models"
    for folder in data / "text", models:
        folder.mkdir(parents=True)
    (data / "text" / "a.txt").write_text("今天天气很好，我们去公园散步。", "utf-8")
    (tmp_path / "duplicate.py").write_text("import shutil, sys; shutil.copy(*sys.argv[1:])")
    (tmp_path / "models.yaml").write_text(
        "second: {run: python $R/duplicate.py $M/first.npz $M/second.npz, after: [first]}\n"
        "first: {run: tts train pauses text/*.txt -o $M/first.npz, licence: MIT, credit: A B}\n"
    )
    checksum = hashlib.sha256((data / "text" / "a.txt").read_bytes()).hexdigest()[:16]
    (tmp_path / "sources.yaml").write_text(
        f"text: {{files: [text/*.txt], address: example.org, layout: Lines., sha256: '{checksum}'}}"
    )
    monkeypatch.setattr(rebuild, "HERE", tmp_path)
    monkeypatch.setattr(rebuild, "FOLDERS", {"M": models, "R": tmp_path})
    return lambda *words: rebuild.main([*words, "--data", str(data)]), data / "text/a.txt", models


def test_it_rebuilds_a_model_and_its_dependent(toy, capsys):
    run, _, models = toy
    assert run("first") == 0
    assert read_terms(models / "second.npz") == Terms("MIT", "A B")
    assert not capsys.readouterr().err


def test_a_model_that_reads_no_files_needs_no_data_folder(toy, tmp_path):
    *_, models = toy
    (models / "first.npz").write_text("a model")
    assert rebuild.main(["second", "--data", str(tmp_path / "absent")]) == 0
    assert (models / "second.npz").read_text() == "a model"


def test_a_dry_run_writes_nothing(toy, capsys):
    run, _, models = toy
    assert run("first", "--dry-run") == 0
    assert re.findall("# (.*)", capsys.readouterr().out) == ["first", "second"]
    assert not list(models.iterdir())


def test_a_missing_source_is_named_with_its_address(toy, capsys):
    run, text, models = toy
    text.unlink()
    assert run("first") == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert str(text.parent) in line and "example.org" in line
    assert not list(models.iterdir())


def test_another_copy_is_noted_and_a_failure_says_how_to_go_on(toy, capsys):
    run, text, models = toy
    text.write_text("")
    assert run("--sources") == 0
    assert "text: differs from ours" in capsys.readouterr().out
    assert run("first") == 2
    note, failure = capsys.readouterr().err.splitlines()
    assert "differs from ours" in note and failure.endswith("--only first second")
    assert not list(models.iterdir())


def test_cantonese_words_leave_out_phrases_and_simplified_characters(tmp_path):
    for part, words in ("chars", "國 国"), ("words", "屋企 我哋 我食 食咗"):
        rows = "".join(f"{word}\tx\n" for word in words.split())
        (tmp_path / f"jyut6ping3.{part}.dict.yaml").write_text(f"name: x\n...\n{rows}", "utf-8")
    script = runpy.run_path(str(FOLDER / "cantonese_words.py"))
    assert script["list_words"](tmp_path) == ["國", "屋企", "我哋"]


def test_the_samples_are_short_and_say_every_word(tmp_path, caplog):
    script = runpy.run_path(str(FOLDER / "samples.py"))
    script["main"](tmp_path)
    clips = [read_audio(path) for path in tmp_path.iterdir()]
    assert len(clips) == len(script["SAMPLES"]) and not caplog.records
    assert all(1 < len(samples) / rate < 10 and samples.std() > 0.02 for samples, rate in clips)
