"""Gives each phone of a draft its label and classes, from its IPA."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from xiangyin.files import read_yaml
from xiangyin.plugin import Node
from xiangyin_plugins.toolkit.phonology import Segment, coda, ipa_segments, is_checked

_RESERVED = ("sil", "pau", "xx", "null", "Null", "NULL")
_LONGEST_LABEL = 12
_HIGH, _LOW = 0.8, 0.2  # vowel heights


@cache
def _facts() -> Node:
    return read_yaml(Path(__file__).with_name("phones.yaml"))


def labels(phones: Iterable[str], taken: set[str]) -> dict[str, str]:
    """Give each phone a name in ASCII that is not yet ``taken``, and add the names to that."""
    table, found = _facts().get("labels"), dict[str, str]()
    for ipa in phones:
        letters = unicodedata.normalize("NFD", ipa).replace("c\u0327", "ç")
        stem = "".join(table.get(c).text(c if c.isascii() else "") for c in letters)
        stem = label = stem[:_LONGEST_LABEL] or "X"
        number = 1
        while label in taken or label in _RESERVED:
            number += 1
            label = f"{stem}{number}"
        taken.add(found.setdefault(ipa, label))
    return found


def initial_classes(ipa: str) -> list[str]:
    sounds = ipa_segments(ipa)
    sound = next((s for s in reversed(sounds) if not s.is_vocalic), sounds[0])
    classes = [_facts().get("manners").get(sound.manner).text(sound.manner)]
    is_sibilant = sound.place == "alveolar" and sound.manner in ("affricate", "fricative")
    place = "dental" if is_sibilant else sound.place
    classes += _facts().get("places").get(place).words() or place.split()
    if sound.voiced:
        classes.append("voiced")
    if classes[0] in ("stop", "affricate"):
        classes.append("aspirated" if sound.aspirated else "unaspirated")
    return classes


def final_classes(ipa: str) -> list[str]:
    sounds = ipa_segments(ipa)
    vowels = [sound for sound in sounds if sound.is_vocalic]
    if not vowels:
        return ["syllabic", *(["checked"] if is_checked(ipa) else [])]
    height = min(vowel.height for vowel in vowels)
    medial = _glide(vowels[0])
    classes = [f"medial-{medial}" if medial else "open"]
    classes.append("high" if height > _HIGH else "low" if height < _LOW else "mid")
    ending = _glide(sounds[-1]) if len(vowels) > 1 and sounds[-1].is_vocalic else ""
    marks = {
        "simple": len(sounds) == 1,
        "apical": vowels[0].apical,
        "nasalized": any(vowel.nasalized for vowel in vowels),
        "checked": is_checked(ipa),
        "coda-u" if ending == "u" else "coda-i": bool(ending),
        _facts().get("codas").get(coda(ipa)).text(): True,
    }
    return classes + [name for name, holds in marks.items() if holds and name]


def _glide(vowel: Segment) -> str:
    """Which of i, u and v (for y) a close vowel counts as; empty for any other."""
    if vowel.height < _HIGH or vowel.apical:
        return ""
    if vowel.backness > 0.5:
        return "u"
    return "v" if vowel.rounding else "i"
