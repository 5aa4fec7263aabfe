"""Chinese script, pinyin and the history of characters."""

from xiangyin_plugins.toolkit.chinese._history import MiddleChinese, middle_chinese
from xiangyin_plugins.toolkit.chinese._script import characters, simplified
from xiangyin_plugins.toolkit.chinese._spelling import (
    ERHUA,
    Parts,
    is_pinyin,
    numbered,
    split,
    syllabary,
    syllabifications,
    without_sandhi,
)
from xiangyin_plugins.toolkit.chinese._traditional import (
    standard_forms,
    traditional,
    traditional_characters,
)
from xiangyin_plugins.toolkit.chinese._variants import all_readings, common_readings
from xiangyin_plugins.toolkit.chinese._zhuyin import from_zhuyin

__all__ = [
    "ERHUA",
    "MiddleChinese",
    "Parts",
    "all_readings",
    "characters",
    "common_readings",
    "from_zhuyin",
    "is_pinyin",
    "middle_chinese",
    "numbered",
    "simplified",
    "split",
    "standard_forms",
    "syllabary",
    "syllabifications",
    "traditional",
    "traditional_characters",
    "without_sandhi",
]
