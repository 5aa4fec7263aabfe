"""The languages and voices that a server offers. A request picks among them by name alone."""

import copy
import logging
import re
import threading
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from importlib.util import find_spec
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from xiangyin import InputError, Synthesizer, languages
from xiangyin.files import embedded_backends, installed_voices, read_manifest
from xiangyin.plugin import Language, find_language, load_language, unknown

# The limits of one request, and the most requests at once.
MAX_INPUT_CHARS = 50_000
MAX_AUDIO_SECONDS = 6 * 3600
MAX_ACTIVE = 32

EMBEDDED = "embedded"
_TAG = re.compile(r"[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8})*")
_UNIT_BACKENDS = ["psola", "concat"]
_CANDIDATES = 8  # recorded units that the page offers in place of each chosen one
_KEPT = 40  # synthesizers in the cache
# Clients of OpenAI's API send one of these unless told otherwise; all mean the default.
_OPENAI_VOICES = "alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse"


class Choice(NamedTuple):
    """A language or a voice, for clients that have one list for both."""

    name: str
    title: str
    tags: tuple[str, ...]
    is_chinese: bool  # or has no tag that says what else it is


class Catalogue:
    def __init__(
        self,
        extra_languages: Sequence[str],
        extra_voices: Sequence[Path],
        lexicons: Sequence[Path],
        use: Mapping[str, str] | None = None,
    ) -> None:
        self._lexicons = list(lexicons)
        self._use = dict(use or {})
        self._sources = {Synthesizer(each, use=use).language.name: each for each in extra_languages}
        self.default = next(iter(self._sources), "mandarin")
        self._sources = {name: name for name in languages()} | self._sources
        self._folders = installed_voices() | {path.resolve().name: path for path in extra_voices}
        self.voices = {EMBEDDED: embedded_backends()}
        self._made_in: dict[str, str] = {}  # each voice's language
        for name, folder in self._folders.items():
            try:
                self._offer(name, folder)
            except InputError as error:
                if folder in extra_voices:
                    raise
                logging.getLogger("xiangyin").warning("voice %r is left out: %s", name, error)
        self._start_caches()

    def __getstate__(self) -> dict[str, object]:
        """A worker gets the names and paths, and loads its own models."""
        kept = ("_lexicons", "_use", "_sources", "_folders", "_made_in", "default", "voices")
        return {name: getattr(self, name) for name in kept}

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(state)
        self._start_caches()

    def load_default(self) -> None:
        """Load the default's models now, before the first request, and so check the settings."""
        _ = self.synthesizer().base_pitch

    def describe_languages(self) -> list[dict[str, object]]:
        described: list[dict[str, object]] = []
        for name, language in self._languages.items():
            tones = {str(number): tone.contour for number, tone in language.tones.items()}
            about = {"name": name, "title": language.title, "tags": language.tags, "tones": tones}
            described.append({**about, "default": name == self.default})
        return described

    def choices(self) -> list[Choice]:
        """What ``synthesizer`` takes as ``voice``, the default first."""
        spoken = {
            name: Choice(name, each.title, each.tags, not (each.writing.scripts and each.tags))
            for name, each in sorted(self._languages.items(), key=lambda p: p[0] != self.default)
        }
        voices = (name for name in self.voices if name != EMBEDDED)
        offered = (spoken[self._pick_language(v)]._replace(name=v, title=v) for v in voices)
        return [*spoken.values(), *offered]

    def synthesizer(
        self,
        voice: str = "",
        language: str = "",
        backend: str = "",
        candidates: bool = False,
        dialect_words: bool = False,
    ) -> Synthesizer:
        """A shared synthesizer for the names in a request.

        ``voice`` may also name the language, as clients of OpenAI's API have no other field. With
        ``candidates``, a unit selector also lists alternatives to the units that it chooses.
        """
        if voice in self._sources and voice not in self.voices:
            # A client that sends a tag with every request does not mean to undo the voice.
            is_named = language and (language in self._sources or not _TAG.fullmatch(language))
            voice, language = "", language if is_named else voice
        elif voice and voice not in self.voices:
            if voice not in _OPENAI_VOICES.split():
                raise InputError(
                    unknown("voice or language", voice, [*self._sources, *self.voices])
                )
            voice = ""
        language = language or self._pick_language(voice)
        if language not in self._sources:
            language = self._tagged(language)
        self._check_backend(voice, backend)
        source = self._sources[language]
        with self._lock:
            plain = self._cached(source, voice, backend, False, dialect_words)
            if candidates and plain.language.backend in _UNIT_BACKENDS:
                return self._cached(source, voice, backend, True, dialect_words)
            return plain

    def find_source(self, language: str) -> tuple[str, str]:
        """A language's name, and what a language file would write to extend it."""
        name = language or self.default
        name = name if name in self._sources else self._tagged(name)
        source = self._sources[name]
        return name, source if source in languages() else str(load_language(source).path.resolve())

    def with_language(self, name: str, path: Path) -> "Catalogue":
        """A catalogue for one request, in which a name stands for this language file."""
        other = copy.copy(self)
        other._sources = self._sources | {name: str(path)}
        return other

    def _start_caches(self) -> None:
        self._tagged = lru_cache(256)(self._find_tag)
        self._lock = threading.Lock()
        self._cached = lru_cache(_KEPT)(self._make)

    def _pick_language(self, voice: str) -> str:
        """The default language; or the voice's own, if that is written in other scripts."""
        own = self._made_in.get(voice, self.default)
        if own == self.default or own not in self._languages:
            return self.default
        scripts = {self._languages[name].writing.scripts for name in (own, self.default)}
        return own if len(scripts) > 1 else self.default

    def _offer(self, name: str, folder: Path) -> None:
        """List a voice, unless a package that it ``requires`` is not installed."""
        manifest = read_manifest(folder)
        if all(
            find_spec(str(package).partition(".")[0]) for package in manifest.get("requires", ())
        ):
            self.voices[name] = manifest["backends"]
            self._made_in[name] = str(manifest.get("language", ""))

    @cached_property
    def _languages(self) -> dict[str, Language]:
        loaded = {}
        for name, source in self._sources.items():
            try:
                loaded[name] = load_language(source)
            except InputError as error:
                logging.getLogger("xiangyin").warning("language %r is left out: %s", name, error)
        return loaded

    def _find_tag(self, tag: str) -> str:
        """The name of the language that has a BCP 47 tag."""
        if _TAG.fullmatch(tag):
            for name in self._sources.keys() - set(languages()):
                if tag in self.synthesizer(language=name).language.tags:
                    return name
            with suppress(InputError):
                return find_language(tag)
        raise InputError(unknown("language", tag, self._sources))

    def _check_backend(self, voice: str, backend: str) -> None:
        """Only listed backends pass, since a name can carry options, and those can name files."""
        known = self.voices[voice] if voice else {*chain.from_iterable(self.voices.values())}
        if backend and backend not in known:
            raise InputError(unknown("backend for this voice", backend, known))

    def _make(
        self, source: str, voice: str, backend: str, candidates: bool, dialect_words: bool
    ) -> Synthesizer:
        use = {"selector": f"viterbi:candidates={_CANDIDATES}"} if candidates else {}
        use |= {"words": "dialect"} if dialect_words else {}
        return Synthesizer(
            source,
            voice=self._folders.get(voice, voice or None),
            backend=backend or None,
            use=use | self._use,
            lexicon=self._lexicons,
            strict_lexicon=source == self._sources[self.default],
        )
