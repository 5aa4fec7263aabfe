"""Chinese script and pinyin."""

from xiangyin_plugins.toolkit.chinese._script import characters, simplified
from xiangyin_plugins.toolkit.chinese._spelling import (
    ERHUA,
    Parts,
    numbered,
    split,
    syllabary,
    syllabifications,
    without_sandhi,
)
from xiangyin_plugins.toolkit.chinese._variants import all_readings, common_readings
from xiangyin_plugins.toolkit.chinese._zhuyin import from_zhuyin

__all__ = [
    "ERHUA",
    "Parts",
    "all_readings",
    "characters",
    "common_readings",
    "from_zhuyin",
    "numbered",
    "simplified",
    "split",
    "syllabary",
    "syllabifications",
    "without_sandhi",
]
