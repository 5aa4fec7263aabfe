"""The language and voice that SSML asks for. Only installed ones can be named, never a path."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from xiangyin import InputError, languages
from xiangyin.files import installed_voices, read_manifest
from xiangyin.plugin import Language, Span, find_language, unknown
from xiangyin_plugins.formats.ssml.events import Event

Warn = Callable[[Event, str], None]
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,8}")


def in_language(state: Span, event: Event, tag: str, default: Language, warn: Warn) -> Span:
    """Switch to the language with this tag. ``default`` is the synthesizer's.

    Text in a language that is not installed is read in the present one.
    """
    if tag == default.name or tag in default.tags:
        return replace(state, language="")
    try:
        name = find_language(tag[:100], default)
    except InputError as error:
        if not _LANGUAGE_TAG.fullmatch(tag):
            event.fail(str(error))
        warn(event, f"no installed language has the tag {tag!r}; its text is read as it comes")
        return state
    # Every document must declare a language; "zh-CN" there does not undo the choice of a dialect.
    if event.value == "speak" and name in default.ancestors and tag != name:
        return state
    return replace(state, language=name)


def in_voice(state: Span, event: Event, default: Language, warn: Warn) -> Span:
    """Take the first of a ``voice`` element's names that is a language or a voice.

    Failing that, take a voice of its ``gender``.
    """
    voices, spoken = ["embedded", *installed_voices(default)], languages(default)
    if tags := event.attributes.get("languages", "").split():
        state = in_language(state, event, tags[0].partition(":")[0], default, warn)
    names = event.attributes.get("name", "").split()
    for name in names:
        if name in voices:
            return replace(state, voice=name)
        if name == default.name or name in spoken:
            return replace(state, language=name)
    gender = event.attributes.get("gender", "").lower()
    if gender and (found := _of_gender(gender, state.voice, default)) is not None:
        return replace(state, voice=found)
    if names:
        warn(event, f"the voice stays as it is: {unknown('voice', names[0], voices + spoken)}")
    elif gender:
        warn(event, f"the voice stays as it is: none has the gender {gender!r}")
    elif {"age", "variant"} & event.attributes.keys():
        warn(event, "the voice stays as it is: voices are chosen by name or by gender")
    return state


def _of_gender(gender: str, present: str, default: Language) -> str | None:
    """The name of a voice of this gender; empty for the synthesizer's own.

    The present one stays if it will do. Next come those of its kind, in its language if there is
    one, and last any that needs no extra.
    """
    folders = {"": default.voice, "embedded": None, **installed_voices(default)}
    manifests = {name: _manifest(folder) for name, folder in folders.items()}
    now = manifests[present]

    def unlikeness(name: str) -> list[bool]:
        kind, language = (manifests[name].get(k) != now.get(k) for k in ("format", "language"))
        return [name != present, name != "", kind, kind and "requires" in manifests[name], language]

    fitting = [name for name, manifest in manifests.items() if manifest.get("gender") == gender]
    return min(fitting, key=unlikeness, default=None)


def _manifest(folder: Path | None) -> dict[str, Any]:
    """A voice's manifest; empty if it is damaged, since that voice may not be wanted."""
    with suppress(InputError):
        return read_manifest(folder)
    return {}
