"""``report.html``: the report as one page in English and Chinese, with no script and no link."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape

from xiangyin_plugins.tools.dialect_tools.tuning.messages import Entry, word_message

_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; max-width: 62rem; margin: auto; padding: 1rem; }
[lang=zh] { display: block; }
h1, h2, h3 { line-height: 1.25; }
h2 [lang=zh], h3 [lang=zh] { display: inline; margin-left: 0.8em; }
li { margin-bottom: 0.4em; }
.plots { display: flex; flex-wrap: wrap; gap: 0.6rem; }
figure { margin: 0; width: 7.2rem; font-size: 0.8rem; text-align: center; }
figure:first-child { font-weight: bold; }
svg line { stroke: #8884; }
svg text { font-size: 9px; font-weight: normal; fill: #888; }
polyline { fill: none; stroke-width: 2.5; }
polygon { fill: #d4501e30; }
.declared { stroke: #3b78c2; stroke-dasharray: 4 3; }
.measured { stroke: #d4501e; }
td { padding: 0.3em 1em 0.3em 0; vertical-align: top; overflow-wrap: anywhere; }
"""
_LEFT, _WIDTH, _MIDDLE, _LEVEL = 14, 90, 56, 18  # pixels


def write_page(report: Entry) -> Iterator[str]:
    title = word_message("page", "title", report)
    yield '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n'
    yield '<meta name="viewport" content="width=device-width">\n'
    yield '<meta name="color-scheme" content="light dark">\n'
    yield f"<title>{escape(title['en'])}</title>\n<style>{_STYLE}</style>\n"
    yield f"<h1>{_show(title)}</h1>\n<p>{_say('summary', report['summary'])}</p>\n"
    for section in ("warnings", "changes", "advice"):
        if report[section]:
            items = "".join(f"<li>{_show(entry['text'])}</li>\n" for entry in report[section])
            yield f"<h2>{_say(section)}</h2>\n<ul>\n{items}</ul>\n"
        elif section == "changes":
            yield f"<h2>{_say(section)}</h2>\n<p>{_say('unchanged')}</p>\n"
    yield f"<h2>{_say('tones')}</h2>\n<p>{_say('legend')}</p>\n"
    for tone in report["tones"]:
        plots = [
            _plot(tone, _say("own")),
            *(_plot(c, _say(c["code"], c)) for c in tone["contexts"]),
        ]
        yield f'<h3>{_say("tone", tone)}</h3>\n<div class="plots">\n{"".join(plots)}</div>\n'
    yield _tabulate("words", map(_describe_word, report["words"]))
    files = ([escape(entry["file"]), _show(entry["text"])] for entry in report["left_out"])
    yield _tabulate("left_out", files)
    yield "</html>\n"


def _describe_word(entry: Entry) -> list[str]:
    places = (f"{escape(place['file'])} {place['start']} s" for place in entry["places"])
    return [f"{escape(entry['word'])} ×{entry['count']}", _show(entry["text"]), "<br>".join(places)]


def _tabulate(heading: str, rows: Iterable[Sequence[str]]) -> str:
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>\n" for row in rows)
    return f"<h2>{_say(heading)}</h2>\n<table>\n{body}</table>\n" if body else ""


def _plot(entry: Entry, caption: str) -> str:
    """A contour as declared and as measured, on Chao's five levels."""
    declared = [int(digit) for digit in entry["declared"]]
    parts = [
        f'<line x1="{_LEFT}" x2="{_LEFT + _WIDTH}" y1="{_height(n)}" y2="{_height(n)}"/>'
        f'<text x="3" y="{_height(n) + 3}">{n}</text>'
        for n in range(1, 6)
    ]
    if entry["count"]:
        band = " ".join(_trace(entry["high"]) + _trace(entry["low"])[::-1])
        parts.append(f'<polygon points="{band}"/>')
        parts.append(f'<polyline class="measured" points="{" ".join(_trace(entry["levels"]))}"/>')
    line = " ".join(_trace(declared * 2 if len(declared) == 1 else declared))
    parts.append(f'<polyline class="declared" points="{line}"/>')
    values = f"{entry['declared']} → {entry['measured'] or '?'} (n = {entry['count']})"
    picture = f'<svg viewBox="0 0 110 112" role="img" aria-label="{values}">{"".join(parts)}</svg>'
    return f"<figure>{picture}<figcaption>{caption}{values}</figcaption></figure>\n"


def _trace(levels: Sequence[float]) -> list[str]:
    step = _WIDTH / (len(levels) - 1)
    return [f"{_LEFT + n * step:.0f},{_height(level)}" for n, level in enumerate(levels)]


def _height(level: float) -> int:
    return round(_MIDDLE - _LEVEL * (min(max(level, 0), 6) - 3))


def _say(code: str, values: Mapping[str, object] | None = None) -> str:
    return _show(word_message("page", code, values or {}))


def _show(text: Mapping[str, str]) -> str:
    return f'{escape(text["en"])} <span lang="zh">{escape(text["zh"])}</span>'
