"""The report's sentences, in English and in Chinese."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from xiangyin.files import read_yaml
from xiangyin.plugin import Node
from xiangyin_plugins.tools.dialect_tools.tuning.rules import INHERITED, Rule

LOCALES = "en", "zh"
Entry = dict[str, Any]


@cache
def _messages() -> Node:
    return read_yaml(Path(__file__).with_suffix(".yaml"))


def word_message(section: str, code: str, values: Mapping[str, object]) -> dict[str, str]:
    """A message by locale. A value that is a table by locale gives each its own."""
    templates = _messages().require(section).require(code).items()
    return {
        locale: template.text().format_map({k: _show(v, locale) for k, v in values.items()})
        for locale, template in zip(LOCALES, templates, strict=True)
    }


def make_entry(section: str, code: str, **values: object) -> Entry:
    """An entry of the report: its code, its values, and what they say as ``text``."""
    return {"code": code, **values, "text": word_message(section, code, values)}


def name_rule(rule: Rule) -> dict[str, str]:
    either = word_message("rule", "or", {})
    neighbours = {locale: either[locale].join(map(str, rule.neighbours)) for locale in LOCALES}
    if rule.word:
        parts = ["word"]
    elif rule.contour:
        parts = ["both" if rule.base else "contour"]
    else:
        parts = ["base" if rule.base else "tone"]
    if rule.side:
        parts += [rule.side if rule.neighbours else "any", f"in-{rule.domain}"]
    if rule.kind == INHERITED and rule.new_tone == (rule.base or rule.tone):
        parts.append("unchanged")
    else:
        parts.append("new-tone" if rule.new_tone else "new-contour")
    said = [word_message("rule", p, rule._asdict() | {"neighbours": neighbours}) for p in parts]
    return {locale: "".join(part[locale] for part in said) for locale in LOCALES}


def _show(value: object, locale: str) -> object:
    if isinstance(value, dict):
        return value.get(locale)
    if isinstance(value, list):
        return " ".join("+".join(map(str, v)) if isinstance(v, list) else str(v) for v in value)
    return value
