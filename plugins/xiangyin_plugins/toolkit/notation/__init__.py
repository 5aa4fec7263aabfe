"""How users write readings and marks, and end sentences, in texts and in lexicons alike."""

from xiangyin_plugins.toolkit.notation._editing import MarkedText
from xiangyin_plugins.toolkit.notation._marks import (
    Mark,
    find_marks,
    find_read_text,
    list_own_names,
)
from xiangyin_plugins.toolkit.notation._readings import READING
from xiangyin_plugins.toolkit.notation._stops import (
    SENTENCE_END,
    find_sentence_ends,
    skip_punctuation,
)

__all__ = [
    "READING",
    "SENTENCE_END",
    "Mark",
    "MarkedText",
    "find_marks",
    "find_read_text",
    "find_sentence_ends",
    "list_own_names",
    "skip_punctuation",
]
