"""A new dialect's package, from the templates beside this file."""

import re
from pathlib import Path

from xiangyin import InputError, Synthesizer, languages
from xiangyin.files import atomic_folder, write_text
from xiangyin.plugin import gives_way, load_language
from xiangyin_plugins.tools.dialect_tools.gathering import gather_language

_TEMPLATES = Path(__file__).with_name("templates")  # Those in a subfolder replace their namesakes.
_FILES = {
    "pyproject.toml": "pyproject.toml",
    "README.md": "README.md",
    "init.py": "MODULE/__init__.py",
    "language.yaml": "MODULE/language.yaml",
    "test.py": "tests/test_MODULE.py",
}


def scaffold(name: str, in_letters: bool = False, language: Path | None = None) -> Path:
    """Write the package under the current folder, and return its folder.

    A ``language`` file takes the place of the sample.
    """
    if not re.fullmatch(r"[a-z][a-z0-9]*([_-][a-z0-9]+)*", name) or len(name) > 40:
        raise InputError(f"a name is lower-case letters, digits and hyphens, not {name[:50]!r}")
    target, module = Path(f"xiangyin-{name}"), f"xiangyin_{name.replace('-', '_')}"
    given = Synthesizer(language).language if language else None
    is_parent = given and name in given.ancestors and name in languages()
    if name in ("plugins", "dialects") or is_parent or _is_taken(name, module if given else ""):
        raise InputError(f"the name {name!r} is taken")
    if target.exists():
        raise InputError(f"{target}: exists already")
    with atomic_folder(target, "pyproject.toml") as folder:
        for template, place in _FILES.items():
            kinds = ["from"] * bool(given) + ["letters"] * in_letters + [""]
            source = next(p for k in kinds if (p := _TEMPLATES / k / f"{template}.txt").is_file())
            text = source.read_text("utf-8")
            path = folder / place.replace("MODULE", module)
            path.parent.mkdir(exist_ok=True)
            write_text(path, text.replace("MODULE", module).replace("NAME", name))
        if given:
            gather_language(given.path, folder / module)
    return target


def _is_taken(name: str, module: str) -> bool:
    """Whether a language has the name, other than an earlier version of ``module``."""
    if name not in languages() or gives_way(name):
        return False
    return load_language(name).path.parent.name != module
