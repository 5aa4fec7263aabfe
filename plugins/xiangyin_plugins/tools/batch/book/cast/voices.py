"""Chooses voices for those whom the cast file gives none."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from xiangyin.files import embedded_backends, installed_voices, read_manifest
from xiangyin.plugin import Language
from xiangyin_plugins.tools.batch.book.cast.castfile import NARRATOR, Part
from xiangyin_plugins.tools.batch.book.cast.grammar import FEMALE, MALE

_SHIFTS = (0.0, 2.5, -2.5, 4.5)  # semitones, by which several people share a voice
_OTHER_GENDER = {MALE: -6.0, FEMALE: 6.0}  # for a voice that has to stand in
_HIGHEST_MALE = 165  # Hz, for a voice that does not state its gender
_FIRST_PERSON = 1.5  # semitones: the narrator's own lines, a little apart from the narration


class Voices:
    """Deals out the shipped voices that are of the narrator's kind, each at a few pitches."""

    def __init__(self, language: Language, narrator: str, base_pitch: float) -> None:
        """``narrator`` is the voice that markup or the cast gives the narration, if any."""
        shipped = Path(__file__).parents[4]  # the folder of the built-in plugins
        voices = installed_voices(language)
        manifests = {n: read_manifest(f) for n, f in voices.items() if f.is_relative_to(shipped)}
        manifests["embedded"] = {"backends": embedded_backends()}
        own = next((name for name, folder in voices.items() if folder == language.voice), "")
        named = narrator or own
        self._narrator = narrator = named or ("" if language.voice else "embedded")
        backends = manifests.get(named, {}).get("backends", [language.backend])
        backend = language.backend if language.backend in backends else backends[0]
        others = {
            name: manifest
            for name, manifest in manifests.items()
            # A backend's default voice is known only by its pitch.
            if name != narrator and manifest.get("base_pitch") != base_pitch
        }
        alike = {n: m for n, m in others.items() if backend in m["backends"]}
        alike = alike or {n: m for n, m in others.items() if "requires" not in m}
        names = (language.name, *language.ancestors)
        native = {n: m for n, m in alike.items() if "requires" not in m or m["language"] in names}
        self._genders = {name: _find_gender(m) for name, m in (native or alike).items()}
        self._taken: Counter[tuple[str, float]] = Counter()

    def sounds_as_narrator(self, part: Part) -> bool:
        return part.voice == self._narrator != "" and not (part.pitch or part.language)

    def take(self, part: Part) -> None:
        """Note a voice that the user has given out."""
        self._taken[part.voice, part.pitch or 0.0] += 1

    def complete(self, part: Part, gender: str, is_first_person: bool = False) -> Part:
        """The part with the least used voice that suits. The first to be asked for is the best."""
        if part.voice:
            return part
        if is_first_person:
            voice, pitch = NARRATOR, _FIRST_PERSON
        else:
            choices = list(self._list_choices(gender))
            # Once all are taken, the lesser characters share, and the first keep their own.
            free = [choice for choice in choices if not self._taken[choice]]
            voice, pitch = free[0] if free else min(choices[:0:-1], key=self._taken.__getitem__)
        chosen = replace(part, voice=voice, pitch=pitch if part.pitch is None else part.pitch)
        self.take(chosen)
        return chosen

    def _list_choices(self, gender: str) -> Iterator[tuple[str, float]]:
        suited = [name for name, own in self._genders.items() if gender in ("", own)]
        base = 0.0 if suited else _OTHER_GENDER[gender]
        for shift in _SHIFTS:
            step = shift if suited else shift * base / 12
            yield from ((name, base + step) for name in suited or self._genders)


def _find_gender(manifest: dict[str, Any]) -> str:
    is_low = manifest.get("base_pitch", _HIGHEST_MALE) < _HIGHEST_MALE
    return str(manifest.get("gender") or (MALE if is_low else FEMALE))
