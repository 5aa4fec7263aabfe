"""Writes induced rules as a language file."""

import json
import re
import textwrap
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from xiangyin.plugin import Language, PhoneSpec
from xiangyin_plugins.tools.dialect_tools.induction import PARTS, Draft
from xiangyin_plugins.tools.dialect_tools.pairing import Pair
from xiangyin_plugins.tools.dialect_tools.table import CATEGORIES, NEUTRAL_TONE, commonest_value

_LETTERS = {"ʰ": "h", "\u0303": "N", "ŋ": "ng", "ȵ": "nj", "ə": "e", "ɤ": "e", "ɛ": "E", "æ": "ae",
            "ɔ": "O", "ɑ": "A", "ɯ": "W", "y": "v", "ː": "L", "ʔ": "Q"}  # fmt: skip


def draft_file(name: str, draft: Draft, pairs: Sequence[Pair], mandarin: Language) -> Iterator[str]:
    """The lines of a file that speaks the table's characters as recorded, and the rest by rule."""
    exceptions = _exceptions(draft, pairs)
    used = {part: [*draft.usual[part].values()] for part in PARTS}
    for rule in draft.rules:
        used[rule.part].append(rule.value)
    for pair in exceptions.values():
        for part in PARTS:
            used[part].append(str(getattr(pair.row, part)))
    keys = {"tone": {tone: tone for tone in used["tone"]}}
    yield "# Drafted by `tts dialect learn`. A table of characters shows no sandhi: add it below."
    yield from ("version: 1", f"name: {_quoted(name)}", "extends: mandarin")
    for part, table in (("initial", mandarin.initials), ("final", mandarin.finals)):
        keys[part] = _keys(used[part], table)
        yield from ("", f"{part}s:", "  inherit: false")
        for ipa, key in keys[part].items():
            sources = Counter(
                getattr(p.reading, part) for p in pairs if getattr(p.row, part) == ipa
            )
            sources.update(old for old, new in draft.usual[part].items() if new == ipa)
            if ipa:
                yield _phone(key, ipa, table.get(sources.most_common(1)[0][0]), table)
    yield from ("", "erhua: {finals: null}", "", "tones:")
    for tone in sorted({int(tone) for tone in used["tone"]} - {NEUTRAL_TONE}):
        contour = commonest_value([pair.row for pair in pairs], tone)
        title = CATEGORIES[tone - 1] if tone <= len(CATEGORIES) else contour
        contour = contour or (mandarin.tones[tone].contour if tone in mandarin.tones else "33")
        yield f"  {tone}: {{name: {title}, contour: {contour}}}"
    yield from ("", "conversion:", "  - name: the usual correspondences", "    then:")
    for part in PARTS:
        changes = {old or "zero": keys[part][new] for old, new in draft.usual[part].items()}
        yield from _flow(
            f"      {part}: ", {old: new for old, new in changes.items() if old != new}
        )
    for rule in draft.rules:
        tests = ", ".join(
            f"{key}: {' '.join(v or 'zero' for v in values)}" for key, values in rule.tests
        )
        yield f"  - if: {{{tests}}}"
        yield f"    then: {{{rule.part}: {keys[rule.part][rule.value]}}}  # mends {rule.gain} rows"
    yield from ("", "sandhi: []", "", "readings:")
    for key, pair in exceptions.items():
        parts = (keys[part][str(getattr(pair.row, part))] for part in PARTS)
        yield f"  {key}: {' '.join(parts).removeprefix('zero ')}"


def _exceptions(draft: Draft, pairs: Sequence[Pair]) -> dict[str, Pair]:
    """Readings for which the rules give none of the recorded forms."""
    by_key = defaultdict(list)
    for pair in pairs:
        by_key[f"{pair.char} {pair.reading.reading}"].append(pair)
    return {
        key: group[0]
        for key, group in by_key.items()
        if all(
            draft.predict(p.char, p.reading) != (p.row.initial, p.row.final, p.row.tone)
            for p in group
        )
    }


def _keys(used: Sequence[str], table: Mapping[str, PhoneSpec]) -> dict[str, str]:
    """Choose a key for each IPA string: Mandarin's if it has the sound, else similar letters."""
    known = {unicodedata.normalize("NFD", spec.ipa): key for key, spec in table.items()}
    keys = {ipa: known[ipa] for ipa in used if ipa in known} | {"": "zero"}
    for ipa in used:
        if ipa not in keys:
            key = re.sub("[^A-Za-z]", "", "".join(_LETTERS.get(c, c) for c in ipa))[:8] or "X"
            while key in keys.values() or key in ("null", "Null", "NULL", "inherit"):
                key += key[-1]
            keys[ipa] = key
    return keys


def _phone(key: str, ipa: str, like: PhoneSpec | None, table: Mapping[str, PhoneSpec]) -> str:
    """A phone's line in the file.

    Its classes are those of the Mandarin phone with the same IPA, or else those of ``like``, the
    one that it most often corresponds to.
    """
    like = next((spec for spec in table.values() if spec.ipa == ipa), like)
    classes = f", classes: {' '.join(sorted(like.classes))}" if like else ""
    return f"  {key}: {{ipa: {_quoted(unicodedata.normalize('NFC', ipa))}{classes}}}"


def _flow(head: str, table: Mapping[str, str]) -> list[str]:
    """A wrapped YAML flow mapping. No-break spaces keep each pair on one line while wrapping."""
    text = "{" + ", ".join(f"{old}:\xa0{new}" for old, new in table.items()) + "}"
    lines = textwrap.wrap(text, 100, initial_indent=head, subsequent_indent=" " * 8)
    return [line.replace("\xa0", " ") for line in lines]


def _quoted(text: str) -> str:
    if re.fullmatch(r"\w[\w\u0300-\u036f-]*", text):
        return text
    return json.dumps(text, ensure_ascii=False)
