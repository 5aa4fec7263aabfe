"""Voice folders and language files that a cast names, made known to a synthesizer as a plugin.

Markup can name only what is installed, and so each gets a name for the length of the run.
"""

from dataclasses import dataclass, field
from pathlib import Path

from xiangyin.plugin import RegisterLanguage, RegisterModel, hookimpl


@dataclass(eq=False)
class Guests:
    voices: dict[str, str] = field(default_factory=dict)  # their paths, as are the next
    languages: dict[str, str] = field(default_factory=dict)

    def add_voice(self, folder: Path) -> str:
        return _add(self.voices, folder)

    def add_language(self, file: Path) -> str:
        return _add(self.languages, file)

    def as_plugins(self) -> list[object]:
        return [self] if self.voices or self.languages else []

    @hookimpl
    def register_models(self, register: RegisterModel) -> None:
        for name, folder in self.voices.items():
            register(f"voice.{name}", Path(folder))

    @hookimpl
    def register_languages(self, register: RegisterLanguage) -> None:
        for name, file in self.languages.items():
            path = Path(file)
            register(name, path / "language.yaml" if path.is_dir() else path)


def _add(named: dict[str, str], path: Path) -> str:
    """The name of a path, which is a new one unless the path is already there."""
    place = str(path.resolve())
    new = f"cast-{len(named) + 1}-{path.resolve().name.replace('.', '-')}"
    name = next((name for name, other in named.items() if other == place), new)
    named[name] = place
    return name
