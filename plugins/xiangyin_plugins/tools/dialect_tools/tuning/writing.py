"""The tuned ``language.yaml``: a report's changes, each with the count behind it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

import yaml

from xiangyin.plugin import Language
from xiangyin_plugins.tools.dialect_tools.tuning.copying import full_path
from xiangyin_plugins.tools.dialect_tools.tuning.messages import Entry
from xiangyin_plugins.tools.dialect_tools.tuning.planner import PREDICTOR, find_options

_TUNED = "-tuned"


def write_language(
    report: Entry, language: Language, parent: str, copies: Mapping[Path, str]
) -> Iterator[str]:
    """Yield the file's lines. ``copies`` says where the user's own files now are."""
    summary, is_tuned = report["summary"], language.name.endswith(_TUNED)
    yield (
        f"# Tuned to {summary['syllables']} syllables in {summary['used']} recordings. "
        "report.html shows the evidence.\n"
    )
    yield "version: 1\n"
    yield f"name: {_flow(language.name if is_tuned else language.name + _TUNED)}\n"
    yield f"title: {_flow(language.title if is_tuned else language.title + ', tuned')}\n"
    yield f"extends: {_flow(parent)}\n"
    changes = defaultdict[str, list[Entry]](list)
    for change in report["changes"]:
        changes[change["code"]].append(change)
    yield "\ntones:\n" if changes["tone"] else "\n# The tones are unchanged.\n"
    yield from map(_write_tone, report["tones"])
    if changes["rule"]:
        yield "\nsandhi:\n  - inherit\n"
        yield from map(_write_rule, changes["rule"])
    if changes["reading"]:
        yield "\nlexicon:  # as the corpus's IPA has them\n"
        for change in changes["reading"]:
            readings = _flow(" ".join(f"[{reading}]" for reading in change["heard"]))
            yield f"  {change['word']}: {readings}  # said {change['count']}×\n"
    if speaker := changes["range"] + changes["tempo"]:
        yield f"\nstages:\n  prosody:\n    pitch:\n      use: {PREDICTOR}\n"
        for change in speaker:
            yield f"      {change['code']}: {change['value']}  # {change['count']} syllables\n"
        for name, value in find_options(language).items():
            if isinstance(value, Path):
                value = copies.get(full_path(value), str(full_path(value)))
            if name not in ("range", "tempo"):
                yield f"      {name}: {_flow(value)}\n"


def _write_tone(tone: Entry) -> str:
    number, declared, count = tone["tone"], tone["declared"], f"{tone['count']} syllables"
    if tone["verdict"] == "kept":
        return f"  # {number}: {declared} stays; {count}, nearest to {tone['measured']}\n"
    if tone["verdict"] == "too-few":
        return f"  # {number}: {declared} stays; {count} are too few to tell\n"
    return f"  {number}: {tone['written']}  # was {declared}; {count}\n"


def _write_rule(change: Entry) -> str:
    lines = [f"  - name: {_flow(change['name']['en'])}  # {change['count']} syllables\n"]
    lines += [f"    {key}: {_flow(_as_written(value))}\n" for key, value in change["rule"].items()]
    return "".join(lines)


def _as_written(value: object) -> object:
    """Contours without quotes, and lists as words, as people write them."""
    if isinstance(value, dict):
        return {key: int(v) if key == "contour" else _as_written(v) for key, v in value.items()}
    if isinstance(value, list):
        return " ".join(map(str, value)) if len(value) > 1 else value[0]
    return value


def _flow(value: object) -> str:
    """A value as YAML on one line."""
    text = yaml.safe_dump(
        [value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10_000
    )
    return text.strip()[1:-1]
