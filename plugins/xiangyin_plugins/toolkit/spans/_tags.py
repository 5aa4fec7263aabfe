"""Tags of SSML in text of other formats."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

from xiangyin.plugin import Language, Role, Span, make_stage

_OWN = ("speak", "voice", "lang", "prosody", "emphasis", "break", "phoneme", "say-as")
_SHARED = {"sub": "alias", "mark": "name"}  # with HTML, whose elements lack these attributes
_VENDORS = ("mstts:", "amazon:", "google:")


def is_ssml_tag(name: str, attributes: Mapping[str, str]) -> bool:
    """Whether an element is one of SSML's, and none of HTML's."""
    return name in _OWN or name.startswith(_VENDORS) or _SHARED.get(name) in attributes


def apply_ssml_tags(spans: Iterable[Span], language: Language) -> Iterator[Span]:
    """The spans with any tags of SSML taken out of their text, and put into their fields.

    The reader ``ssml`` does the work. It is loaded only for a text that may have a tag.
    """
    remaining = iter(spans)
    for span in remaining:
        if span.role == Role.MARKED and ("<" in span.text or "```" in span.text):
            yield from make_stage("reader", "ssml", language).apply_tags(chain([span], remaining))
            return
        yield span
