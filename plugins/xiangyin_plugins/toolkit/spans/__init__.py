"""Working on a reader's spans: searching their text, and acting on the tags of SSML in it."""

from xiangyin_plugins.toolkit.spans._tags import apply_ssml_tags, is_ssml_tag
from xiangyin_plugins.toolkit.spans._text import HIDDEN, SpanText

__all__ = ["HIDDEN", "SpanText", "apply_ssml_tags", "is_ssml_tag"]
