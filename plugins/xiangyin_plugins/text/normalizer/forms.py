"""What the tables of written forms share.

A form's function may decline a match by returning None. The longest form that accepts wins.
"""

import re
from collections.abc import Callable

from xiangyin_plugins.text.normalizer.doubts import Classifier

Said = tuple[str, str] | None
"""The kind of token, and its words."""

Form = tuple[str, Callable[[re.Match[str], Classifier], Said]]

NUMBER = r"(?:\d{1,3}(?:,\d{3}){1,6}(?!\d)|\d{1,3}(?: 000){1,4}(?!\d)|\d+)(?:\.\d+)?"
DASH = "[-~–—〜]"
END = r"(?![\d]|[.:/-]\d)"
HAN = "〇\u3400-\u9fff\U00020000-\U000323af"
