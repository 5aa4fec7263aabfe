"""What the modules of written forms, such as ``dates`` and ``amounts``, have in common.

Each has a function ``forms``, which lists pairs of a pattern and a function that says a match. The
function may decline by returning None. The longest match that is accepted wins.
"""

import re
from collections.abc import Callable

from xiangyin_plugins.text.normalizer.doubts import Classifier

Said = tuple[str, str] | None
"""The kind of token and its spoken words, or None to decline."""

Form = tuple[str, Callable[[re.Match[str], Classifier], Said]]

NUMBER = r"(?:\d{1,3}(?:,\d{3}){1,6}(?!\d)|\d{1,3}(?: 000){1,4}(?!\d)|\d+)(?:\.\d+)?"
DASH = "[-~–—〜]"
END = r"(?![\d]|[.:/-]\d)"  # The number does not go on.
HAN = "〇\u3400-\u9fff\U00020000-\U000323af"


def ends_in_letter(text: str) -> bool:
    """Whether the last character is an ASCII letter."""
    return text[-1:].isascii() and text[-1:].isalpha()
