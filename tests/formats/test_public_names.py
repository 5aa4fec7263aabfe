"""Programs written against a release keep working: what ``public.txt`` lists may only grow."""

import inspect
from dataclasses import fields, is_dataclass
from importlib import import_module
from pathlib import Path

import pytest
import typer

from xiangyin._cli.main import _app
from xiangyin._plugins import hookspecs, registry

MODULES = ["xiangyin", *(f"xiangyin.{name}" for name in ("audio", "cli", "files", "plugin"))]
TOOLKIT = ("alignment", "archives", "chinese", "corpora", "dsp", "learning", "phonology", "voices")
MODULES += [
    f"xiangyin_plugins.toolkit.{name}"
    for name in (*TOOLKIT, "dictionaries", "loans", "notation", "phonemes", "pictures", "word")
]
PINNED = Path(__file__).with_name("public.txt").read_text("utf-8").splitlines()


def arguments(name, function):
    """Each with its place, unless it can only be given by name, and a ? if it has a default."""
    yield name
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = "" if parameter.kind is parameter.KEYWORD_ONLY else f"{place}:"
        if parameter.name != "self":
            optional = "?" * (parameter.default is not parameter.empty)
            yield f"{name} {where}{parameter.name}{optional}"


def python_names():
    for module in map(import_module, MODULES):
        for name in module.__all__:
            value, full = getattr(module, name), f"{module.__name__}.{name}"
            is_made = is_dataclass(value) or name == "Synthesizer"
            yield from arguments(full, value) if inspect.isfunction(value) or is_made else [full]
            own = {f.name for f in fields(value)} if is_dataclass(value) else ()
            for key, member in vars(value).items() if inspect.isclass(value) else ():
                if inspect.isfunction(member) and key[0] != "_":
                    yield from arguments(f"{full}.{key}", member)
                elif key[0] != "_" and key not in own:
                    yield f"{full}.{key}"
    yield from (f"hooks {name}" for name in vars(hookspecs) if name.startswith("register_"))
    for kind, entries in registry.installed().entries.items():
        yield from (f"registered-{kind} {name}" for name in entries if kind != "command")


def flags(command, name="tts"):
    yield from (f"{name} {flag}" for p in command.params for flag in p.opts if flag[0] == "-")
    for word, inner in getattr(command, "commands", {}).items():
        yield from flags(inner, f"{name}-{word}")


def routes():
    from xiangyin_plugins.tools.servers.catalogue import Catalogue
    from xiangyin_plugins.tools.servers.http.app import create_app
    from xiangyin_plugins.tools.servers.workers.pool import Workers

    described = create_app(Workers(Catalogue([], [], []), 1)).openapi()
    yield from (
        f"http {verb}:{path}" for path, verbs in described["paths"].items() for verb in verbs
    )
    for name, schema in described["components"]["schemas"].items():
        yield from (f"http-{name} {key}" for key in schema["properties"] if "Request" in name)


def pinned(http):
    """A line is a name, then what it has."""
    rows = [line.split() for line in PINNED if line.startswith("http") == http]
    return {f"{row[0]} {item}" for row in rows for item in row[1:]} | {
        row[0] for row in rows if row[0].startswith("xiangyin")
    }


def test_python_and_the_command_line():
    assert {*python_names(), *flags(typer.main.get_command(_app([])))} == pinned(http=False)


def test_http():
    pytest.importorskip("fastapi")
    assert set(routes()) == pinned(http=True)
