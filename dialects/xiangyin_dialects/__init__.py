"""The built-in languages: one folder each, with a ``language.yaml``."""

from pathlib import Path

from xiangyin.plugin import RegisterLanguage, hookimpl


@hookimpl
def register_languages(register: RegisterLanguage) -> None:
    for path in sorted(Path(__file__).parent.glob("*/language.yaml")):
        register(path.parent.name.replace("_", "-"), path)
