"""Imports point one way."""

import re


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
