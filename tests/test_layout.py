"""Imports point one way."""

import re
from collections import defaultdict
from graphlib import TopologicalSorter


def imported(folder):
    sources = (path.read_text("utf-8") for path in folder.rglob("*.py"))
    return {
        name for text in sources for name in re.findall(r"(?m)^ *(?:from|import) ([\w.]+)", text)
    }


def test_core_imports_neither_plugins_nor_dialects(repository):
    assert not [name for name in imported(repository / "core") if name.startswith("xiangyin_")]


def test_built_ins_use_only_what_is_public(repository):
    names = imported(repository / "plugins") | imported(repository / "dialects")
    assert not [name for name in names if name.startswith("xiangyin._")]


def test_plugins_import_one_another_in_one_direction(repository):
    """A plugin's folder ``training`` counts as a plugin of its own, above it."""
    needs = defaultdict(set)
    root = repository / "plugins" / "xiangyin_plugins"
    for path in root.glob("*/**/*.py"):
        own = "/".join(path.relative_to(root).parts[:-1])
        others = re.findall(r"(?m)^ *from xiangyin_plugins\.(\w+)", path.read_text("utf-8"))
        needs[own] |= set(others) - {own}
    order = list(TopologicalSorter(needs).static_order())
    assert order.index("dsp") < order.index("alignment") < order.index("units")


def test_dialects_hold_no_logic(repository):
    assert [path.name for path in (repository / "dialects").rglob("*.py")] == ["__init__.py"]
