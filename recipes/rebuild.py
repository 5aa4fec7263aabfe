"""Rebuilds shipped models in this checkout, and then those that depend on them.

models.yaml has the commands, and sources.yaml what they read. See docs/sources.md.
"""

import argparse
import hashlib
import os
import shlex
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from graphlib import TopologicalSorter
from importlib.util import find_spec
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from xiangyin import InputError
from xiangyin.plugin import unknown

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
FOLDERS = {
    "M": ROOT / "plugins" / "xiangyin_plugins",
    "D": ROOT / "dialects" / "xiangyin_dialects",
    "R": HERE,
}
_PROGRAMS = {"tts": [sys.executable, "-m", "xiangyin"], "python": [sys.executable]}
_OUTPUT_FLAGS = ("-o", "--classes", "--also")
_CHECKSUM_DIGITS = 16


@dataclass(frozen=True, kw_only=True)
class Source:
    """Public data, with the keys of sources.yaml."""

    name: str
    address: str
    layout: str
    revision: str = ""
    files: Sequence[str] = ()
    module: str = ""
    sha256: str = ""

    def is_named_by(self, argument: str) -> bool:
        """Whether a command's argument, such as ``LANG=PATH``, has its file or its folder."""
        return any(
            fnmatchcase(part, pattern) or pattern.startswith(f"{part}/")
            for part in argument.split("=")
            for pattern in self.files
        )

    def find_absent(self, data: Path) -> str:
        """The first of its parts that is missing, or nothing."""
        if self.module and not find_spec(self.module):
            return f"the module {self.module}"
        return next((str(data / name) for name in self.files if not any(data.glob(name))), "")

    def is_ours(self, data: Path) -> bool:
        """Whether the copy is the one that the shipped models learned from, if that can be told."""
        return not self.sha256 or self.compute_checksum(data) == self.sha256

    def compute_checksum(self, data: Path) -> str:
        digest = hashlib.sha256()
        for path in sorted((p for name in self.files for p in data.glob(name)), key=Path.as_posix):
            digest.update(path.read_bytes())
        return digest.hexdigest()[:_CHECKSUM_DIGITS]

    @property
    def origin(self) -> str:
        return f"{self.address} ({self.revision or 'our revision was not recorded'})"


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """How a model is made, with the keys of models.yaml."""

    name: str
    run: str | Sequence[str]
    licence: str = ""
    credit: str = ""
    after: Sequence[str] = ()
    needs: Sequence[str] = ()
    commercial: bool = False

    @property
    def commands(self) -> list[list[str]]:
        """Each command's words, with their variables and wildcards as written."""
        lines = [self.run] if isinstance(self.run, str) else self.run
        *earlier, last = map(shlex.split, lines)
        terms = ["--licence", self.licence, "--credit", self.credit] if self.licence else []
        return [*earlier, last + terms]

    @property
    def outputs(self) -> list[Path]:
        words = self.commands[-1]
        named = (words[n + 1] for n, word in enumerate(words) if word in _OUTPUT_FLAGS)
        return [Path(Template(word.split("=")[0]).substitute(FOLDERS)) for word in named]

    def reads(self, source: Source) -> bool:
        words = (word for command in self.commands for word in command)
        return source.name in self.needs or any(map(source.is_named_by, words))


def load_recipes() -> dict[str, Recipe]:
    return {name: Recipe(name=name, **keys) for name, keys in _load("models.yaml").items()}


def load_sources() -> list[Source]:
    return [Source(name=name, **keys) for name, keys in _load("sources.yaml").items()]


def _load(name: str) -> dict[str, Any]:
    return dict(yaml.safe_load((HERE / name).read_text("utf-8")))


def plan_work(recipes: Mapping[str, Recipe], names: Sequence[str], only: bool) -> list[Recipe]:
    """The named recipes and, unless ``only``, their dependents, each after those that it reads."""
    wanted = set(recipes if "all" in names else names)
    if strange := sorted(wanted - set(recipes)):
        raise InputError(unknown("model", strange[0], recipes))
    order = list(TopologicalSorter({r.name: r.after for r in recipes.values()}).static_order())
    for name in order:
        if not only and wanted.intersection(recipes[name].after):
            wanted.add(name)
    return [recipes[name] for name in order if name in wanted]


def expand_words(words: Sequence[str], data: Path, scratch: Path | str) -> Iterator[str]:
    """Fill in variables and wildcards as a shell would, on any system."""
    for word in words:
        found = sorted(data.glob(word)) if "*" in word else []
        yield from (path.relative_to(data).as_posix() for path in found)
        if not found:
            yield Template(word).safe_substitute(FOLDERS, T=scratch)


def run_recipe(recipe: Recipe, data: Path) -> int:
    """Run its commands on this checkout's code and models, and return the exit status."""
    packages = [str(ROOT / name) for name in ("core", "plugins", "dialects")]
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(filter(None, [*packages, os.environ.get("PYTHONPATH")])),
        "XIANGYIN_COMMERCIAL": "1" if recipe.commercial else "",
    }
    with TemporaryDirectory() as scratch:
        folder = data if data.is_dir() else scratch  # Some models read only installed packages.
        for program, *words in recipe.commands:
            command = [*_PROGRAMS[program], *expand_words(words, data, scratch)]
            if status := subprocess.run(command, cwd=folder, env=environment).returncode:
                return status
    return 0


def rebuild_models(work: Sequence[Recipe], data: Path, dry_run: bool) -> int:
    """Every source is looked for first, so that hours of work do not end at a missing file."""
    if dry_run:
        for recipe in work:
            _show_recipe(recipe)
    sources = [source for source in load_sources() if any(r.reads(source) for r in work)]
    missing = [(source, part) for source in sources if (part := source.find_absent(data))]
    for source, part in missing:
        _report(f"{part} is missing: get it from {source.origin}. {source.layout}")
    if missing or dry_run:
        return 2 if missing else 0
    for source in sources:
        if not source.is_ours(data):
            _report(f"note: this copy of {source.name} differs from ours, so the model will too")
    for index, recipe in enumerate(work):
        _show_recipe(recipe)
        if status := run_recipe(recipe, data):
            rest = " ".join(each.name for each in work[index:])
            _report(f"{recipe.name} failed; go on with --only {rest}")
            return status
    return 0


def list_sources(data: Path) -> None:
    for source in load_sources():
        if source.find_absent(data):
            state = "missing"
        else:
            state = "present" if source.is_ours(data) else "differs from ours"
        print(f"{source.name}: {state}\n  from {source.origin}")
        print(f"  as {', '.join(source.files) or source.module}\n  {source.layout}")


def _show_recipe(recipe: Recipe) -> None:
    print(f"# {recipe.name}")
    for words in recipe.commands:
        quoted = (f'"{word}"' if " " in word else word for word in words)
        print("XIANGYIN_COMMERCIAL=1 " * recipe.commercial + " ".join(quoted), flush=True)


def _report(message: str) -> None:
    print(f"rebuild: {message}", file=sys.stderr)


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", metavar="MODEL", help="or all; with none, list them")
    parser.add_argument("--data", type=Path, metavar="DIR", help="by default ../shared/data")
    parser.add_argument("--only", action="store_true", help="leave out what depends on them")
    parser.add_argument("--dry-run", action="store_true", help="show the commands, and run none")
    parser.add_argument("--sources", action="store_true", help="list the sources, and check each")
    options = parser.parse_intermixed_args(arguments)
    data = (options.data or ROOT.parent / "shared" / "data").resolve()
    recipes = load_recipes()
    if options.sources:
        list_sources(data)
    elif not options.models:
        for recipe in recipes.values():
            print(recipe.name + (f", after {', '.join(recipe.after)}" if recipe.after else ""))
    else:
        try:
            work = plan_work(recipes, options.models, options.only)
            return rebuild_models(work, data, options.dry_run)
        except (InputError, OSError) as error:
            _report(str(error))
            return 2
    return 0


if __name__ == "__main__":
    if hasattr(sys.stdout, "reconfigure"):  # A pipe on Windows may not take Chinese otherwise.
        sys.stdout.reconfigure(encoding="utf-8")
    sys.exit(main(sys.argv[1:]))
