"""Finding voices. A voice is a folder with a ``voice.json``; the rest belongs to its backend.

Another tool's voice is a file that a plugin can describe, or a folder with one such file.
"""

import json
import os
from pathlib import Path
from typing import Any

from xiangyin._errors import InputError, unknown
from xiangyin._files.store import refusing_damage
from xiangyin._language.model import Language
from xiangyin._plugins.registry import Registry, installed, registry_of

EMBEDDED = "embedded"
MANIFEST = "voice.json"


def installed_voices(beside: Language | None = None) -> dict[str, Path]:
    """The voices that have names, but for the embedded one.

    They are those that plugins ship, and those in the folders of ``XIANGYIN_VOICES``, or else in
    ``~/.xiangyin/voices``. ``beside`` adds the plugins of that language's synthesizer.
    """
    return named_voices(registry_of(beside))


def named_voices(registry: Registry) -> dict[str, Path]:
    return _shipped_voices(registry) | _users_voices()


def embedded_backends() -> list[str]:
    """The backends that can speak the embedded voice, best first."""
    return list(read_manifest(None)["backends"])


def _shipped_voices(registry: Registry) -> dict[str, Path]:
    """The models that plugins register as ``voice.NAME``."""
    models = registry.entries["model"]
    folders = {
        name.removeprefix("voice."): Path(str(entry.target))
        for name, entry in models.items()
        if name.startswith("voice.") and name != f"voice.{EMBEDDED}"
    }
    return {name: folder for name, folder in folders.items() if folder.is_dir()}


def _users_voices() -> dict[str, Path]:
    folders = os.environ.get("XIANGYIN_VOICES") or str(Path.home() / ".xiangyin" / "voices")
    voices: dict[str, Path] = {}
    for folder in filter(None, folders.split(os.pathsep)):
        for name in (MANIFEST, *(f"[!.]*.{suffix}" for suffix in installed().entries["voice"])):
            for path in sorted(Path(folder).glob(f"[!.]*/{name}")):
                voices.setdefault(path.parent.name, path.parent)
    return voices


def find_foreign_files(path: Path) -> list[Path]:
    """The files that a voice reader takes: ``path`` itself, or those in that folder."""
    files = sorted(path.glob("[!.]*")) if path.is_dir() else [path]
    return [file for file in files if file.suffix[1:] in installed().entries["voice"]]


def find_voice(voice: str | Path, base: Path = Path()) -> Path | None:
    """The folder of a voice given by name or by a path from ``base``; None for the embedded one.

    A user's own voice, by either, comes before a shipped one of the same name.
    """
    return locate_voice(voice, base, installed())


def locate_voice(voice: str | Path, base: Path, registry: Registry) -> Path | None:
    if voice == EMBEDDED:
        return None
    is_at_hand = (base / voice / MANIFEST).is_file() or find_foreign_files(base / voice)
    named = _users_voices() if is_at_hand else named_voices(registry)
    if isinstance(voice, str) and voice in named:
        return named[voice]
    if (base / voice).exists():
        return base / voice
    if is_at_hand:
        raise InputError(f"{voice}: no such voice file")
    if len(Path(voice).parts) > 1:
        raise InputError(f"{voice}: no such voice folder")
    raise InputError(unknown("voice", str(voice), [EMBEDDED, *named]))


def read_manifest(folder: Path | None) -> dict[str, Any]:
    """A voice's ``voice.json``, whose ``backends`` lists those that can speak it, best first.

    None stands for the embedded voice.
    """
    folder = folder or Path(str(installed().find("model", f"voice.{EMBEDDED}").target))
    path = folder / MANIFEST
    if not path.is_file():
        return _describe_foreign(folder)
    with refusing_damage(path):
        manifest: dict[str, Any] = json.loads(path.read_bytes())
        backends = manifest["backends"]
        if not (isinstance(backends, list) and all(isinstance(name, str) for name in backends)):
            raise ValueError("'backends' is not a list of names")
        if not backends:
            raise ValueError("'backends' is empty")
    return manifest


def _describe_foreign(path: Path) -> dict[str, Any]:
    files = find_foreign_files(path)
    if not files:
        raise InputError(f"{path}: not a voice: it has no {MANIFEST}")
    if len(files) > 1:
        raise InputError(f"{path}: has {len(files)} voices; name one, such as {files[0]}")
    return dict(installed().find("voice", files[0].suffix[1:]).load()(files[0]))
