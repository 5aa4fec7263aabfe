import os
import subprocess
import sys

import pytest

from xiangyin import InputError, Synthesizer
from xiangyin.plugin import hookimpl

GOOD = """
from xiangyin.plugin import hookimpl

def greet(name: str) -> None:
    "Say hello."
    print("hello", name)

@hookimpl
def register_commands(register):
    register("greet", greet)
"""
BROKEN = {
    "missing": "import a_module_that_is_not_there",
    "misspelt": GOOD.replace("register_commands", "register_comands"),
    "raising": GOOD + "    raise RuntimeError('out of order')",
}


@pytest.fixture(scope="module")
def with_strangers(tmp_path_factory):
    """Run ``tts`` where a distribution with one good and three broken plugins is installed."""
    site = tmp_path_factory.mktemp("site")
    info = site / "strangers-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: strangers\nVersion: 1.0\n")
    plugins = {"good": GOOD, **BROKEN}
    points = "".join(f"{name} = stranger_{name}\n" for name in plugins)
    (info / "entry_points.txt").write_text(f"[xiangyin]\n{points}")
    for name, source in plugins.items():
        (site / f"stranger_{name}.py").write_text(source)
    return lambda *arguments: subprocess.run(
        [sys.executable, "-m", "xiangyin", *arguments],
        env={**os.environ, "PYTHONPATH": str(site)},
        capture_output=True,
        encoding="utf-8",
    )


def test_broken_plugins_are_named_and_the_rest_work(with_strangers):
    result = with_strangers("greet", "you")
    assert (result.returncode, result.stdout) == (0, "hello you\n")
    warnings = result.stderr.splitlines()
    assert [line.split("'")[1] for line in warnings] == list(BROKEN)
    assert "did you mean 'register_commands'" in warnings[1]


def test_the_listing_shows_origins_and_failures(with_strangers):
    rows = [line.split() for line in with_strangers("plugins").stdout.splitlines()]
    assert ["good", "strangers", "1.0", "command", "greet"] in rows
    assert [row[0] for row in rows if "FAILED" in row] == list(BROKEN)


class Careless:
    @hookimpl
    def register_segmenters(self, register):
        register("jieba", "a_module_that_is_not_there:Segmenter")
        register("lazy", "a_module_that_is_not_there:Segmenter")


def test_a_stranger_cannot_take_a_name_over(caplog):
    assert Synthesizer(plugins=[Careless()]).analyze("你好").normalized == "你好"
    assert "'jieba' is taken" in caplog.text


def test_a_factory_that_cannot_be_imported_is_named_when_used():
    with pytest.raises(InputError, match="segmenter 'lazy' of plugin 'Careless 1' failed to load"):
        Synthesizer(plugins=[Careless()], use={"segmenter": "lazy"})
