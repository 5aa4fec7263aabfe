"""Finds plugins by entry point and keeps what they register."""

import importlib
import pkgutil
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import metadata
from pathlib import Path
from typing import Any

import pluggy

from xiangyin._errors import InputError, described, log, unknown
from xiangyin._language.model import Feature, Language
from xiangyin._plugins import hookspecs

GROUP = "xiangyin"
HOOKS = {
    "reader": "register_readers",
    "layout": "register_layouts",
    "lexicon": "register_lexicon_readers",
    "normalizer": "register_normalizers",
    "segmenter": "register_segmenters",
    "g2p": "register_g2ps",
    "prosody": "register_prosody_predictors",
    "selector": "register_unit_selectors",
    "backend": "register_backends",
    "voice": "register_voice_readers",
    "exporter": "register_exporters",
    "language": "register_languages",
    "section": "register_sections",
    "feature": "register_features",
    "model": "register_models",
    "command": "register_commands",
}


@dataclass(frozen=True, slots=True)
class Entry:
    """Something that a plugin registered."""

    kind: str
    name: str
    target: Callable[..., Any] | str | Path | Feature
    plugin: str
    additive: bool = False  # of a section: whether it adds to the inherited one
    fallback: bool = False  # of a language: whether it gives way to another of its name

    def load(self) -> Callable[..., Any]:
        """The factory or command, imported now if it was registered by its dotted name."""
        if callable(self.target):
            return self.target
        try:
            loaded: Callable[..., Any] = pkgutil.resolve_name(str(self.target))
        except Exception as error:
            what = f"{self.kind} {self.name!r} of plugin {self.plugin!r}"
            raise InputError(f"{what} failed to load: {described(error)}") from error
        return loaded


class Registry:
    """Every registered name, by kind. The first plugin to take a name keeps it, bar a fallback."""

    def __init__(self) -> None:
        self.entries: dict[str, dict[str, Entry]] = {kind: {} for kind in HOOKS}
        self.origins: dict[str, str] = {}  # plugin -> its distribution and version
        self.failures: dict[str, str] = {}  # plugin -> why it did not load
        self._manager = pluggy.PluginManager(GROUP)
        self._manager.add_hookspecs(hookspecs)

    def __reduce__(self) -> tuple[Callable[[], "Registry"], tuple[()]]:
        return installed, ()  # so that a language can be sent to another process

    @property
    def features(self) -> dict[str, Feature]:
        targets = {name: entry.target for name, entry in self.entries["feature"].items()}
        return {name: target for name, target in targets.items() if isinstance(target, Feature)}

    def discover(self) -> None:
        """Load the installed plugins: this distribution's first, then the others by name."""
        origins: dict[metadata.Distribution | None, str] = {None: ""}
        points = metadata.entry_points(group=GROUP)
        for point in points:
            if point.dist and point.dist not in origins:
                origins[point.dist] = "{Name} {Version}".format_map(point.dist.metadata)

        def is_third_party(point: metadata.EntryPoint) -> bool:
            return not origins[point.dist].startswith(f"{GROUP} ")

        for point in sorted(points, key=lambda point: (is_third_party(point), point.name)):
            taken = point.name in self.origins
            name = f"{point.name} ({origins[point.dist]})" if taken else point.name
            self.origins[name] = origins[point.dist]
            try:
                self.add(point.load(), name)
            except (Exception, SystemExit) as error:  # A broken plugin must not stop the rest.
                self.failures[name] = described(error)
                log.warning("plugin %r failed to load: %s", name, self.failures[name])

    def add(self, plugin: object, name: str) -> None:
        """Call a plugin's hooks. If one fails, nothing of the plugin is kept."""
        found: list[Entry] = []

        def register(
            kind: str,
            key: str,
            target: Callable[..., Any] | str | Path | Feature = "",
            *,
            additive: bool = False,
            fallback: bool = False,
        ) -> None:
            found.append(Entry(kind, key, target, name, additive, fallback))

        try:
            self._manager.register(plugin, name)
            for caller in self._manager.get_hookcallers(plugin) or []:
                if not caller.has_spec():
                    raise InputError(unknown("hook", caller.name, HOOKS.values()))
            for kind, hook in HOOKS.items():
                getattr(self._manager.hook, hook)(register=partial(register, kind))
        finally:
            self._manager.unregister(plugin, name)
        for entry in found:
            holder = self.entries[entry.kind].setdefault(entry.name, entry)
            if holder.fallback and not entry.fallback:
                self.entries[entry.kind][entry.name] = entry
            elif holder is not entry and not entry.fallback:
                log.warning(
                    "plugin %r: the %s name %r is taken by plugin %r, which keeps it",
                    name,
                    entry.kind,
                    entry.name,
                    holder.plugin,
                )

    def get(self, kind: str, name: str, step: str = "") -> Entry | None:
        """Look a name up. Within a step, ``STEP.NAME`` comes before ``NAME``."""
        entries = self.entries[kind]
        return entries.get(f"{step}.{name}") or entries.get(name)

    def find(self, kind: str, name: str, step: str = "") -> Entry:
        """Like ``get``, but refuse an unknown name."""
        if entry := self.get(kind, name, step):
            return entry
        entries = self.entries[kind]
        for_step = [key.partition(".")[2] for key in entries if key.startswith(f"{step}.")]
        valid = for_step + [key for key in entries if "." not in key] if for_step else entries
        raise InputError(unknown(step or kind, name, valid))


_lock = threading.Lock()
_installed: list[Registry] = []


def installed() -> Registry:
    """The registry of installed plugins, made on first use."""
    with _lock:
        if not _installed:
            _installed.append(with_plugins([]))
        return _installed[0]


def registry_of(language: Language | None) -> Registry:
    """The plugins that a language was read with."""
    return (language and language._registry) or installed()


def make_stage(kind: str, name: str, language: Language, /, **options: object) -> Any:
    """Make a stage for a language, from the plugins of the synthesizer that it belongs to.

    This is how one plugin uses another. A step's plugin may be named ``STEP.NAME``.
    """
    step, _, use = name.partition(".") if "." in name else ("", "", name)
    return registry_of(language).find(kind, use, step).load()(language, **options)


def with_plugins(extra: list[object]) -> Registry:
    """A new registry of the installed plugins and of ``extra`` ones."""
    registry = Registry()
    registry.add(importlib.import_module("xiangyin._plugins.builtin"), "core")
    registry.discover()
    for index, plugin in enumerate(extra, 1):
        registry.add(plugin, getattr(plugin, "__name__", f"{type(plugin).__name__} {index}"))
    return registry
