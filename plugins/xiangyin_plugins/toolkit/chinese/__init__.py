"""Chinese script, pinyin and the history of characters."""

from xiangyin_plugins.toolkit.chinese._history import MiddleChinese, middle_chinese
from xiangyin_plugins.toolkit.chinese._phrases import TraditionalPhrases
from xiangyin_plugins.toolkit.chinese._script import characters, simplified
from xiangyin_plugins.toolkit.chinese._spelling import (
    Parts,
    is_pinyin,
    numbered,
    split,
    syllabifications,
    without_sandhi,
)
from xiangyin_plugins.toolkit.chinese._syllabary import ERHUA, syllabary
from xiangyin_plugins.toolkit.chinese._traditional import (
    standard_forms,
    traditional,
    traditional_characters,
)
from xiangyin_plugins.toolkit.chinese._variants import all_readings, common_readings
from xiangyin_plugins.toolkit.chinese._zhuyin import ZHUYIN, from_zhuyin, zhuyin_syllables

__all__ = [
    "ERHUA",
    "ZHUYIN",
    "MiddleChinese",
    "Parts",
    "TraditionalPhrases",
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
    "zhuyin_syllables",
]
