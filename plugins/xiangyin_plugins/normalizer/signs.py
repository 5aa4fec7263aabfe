"""Symbols, whose words depend on their neighbours."""

import re
import unicodedata

from xiangyin.plugin import Token
from xiangyin_plugins.normalizer.facts import any_of, table, words
from xiangyin_plugins.normalizer.numbers import number

_SILENT = ("Cf", "Cc", "Mn", "Me")
_DECORATION = "*_`#^|\\~"
_PER = "[人个只件张份次天日月年周秒分斤克吨米升台套位晚小公千平立度股桶]"


def sign_token(text: str, start: int, previous: str) -> Token:
    """The token at ``start``, which is no letter or digit. ``previous`` is the last one's kind."""
    char = text[start]
    left, right = text[max(start - 8, 0) : start].rstrip(), text[start + 1 : start + 24].lstrip()
    if (pair := text[start : start + 2]) in table("symbols") and len(pair) == 2:
        return Token(pair, table("symbols")[pair], "symbol")
    if (spoken := _in_context(char, left, right, previous)) is not None:
        return Token(char, spoken, "symbol")
    if char in table("symbols"):
        return Token(char, table("symbols")[char], "symbol")
    category = unicodedata.category(char)
    if category in ("No", "Nl") and (spoken := _numeral(char)):
        return Token(char, spoken, "digits")
    if category in _SILENT or char in _DECORATION:
        return Token(char, " " if char in "\t|" else "", "markup")
    if category[0] in "PZ" or char in "─━～":
        return Token(char, char)
    return Token(char, "", "skipped")


def _in_context(char: str, left: str, right: str, previous: str) -> str | None:
    before_number = bool(re.match(rf"\d|{any_of(table('currencies'))}\d", right))
    after_term = bool(re.search(r"[\dA-Za-z)]$", left))
    if char in "-−–—~〜":
        return _dash(char, left, right, previous, before_number)
    if char in "*x" and before_number and re.search(r"[\d)]$", left):
        return "乘"
    if char == "/":
        per = re.match(_PER, right) and re.search(r"\d ?[^\d\s]{0,4}$", left)
        return "每" if per else "除以" if before_number and after_term else None
    if char == "+" and before_number and not after_term and previous != "measure":
        return "正" if not left or left[-1] in "为是:(,=" else "加"
    if char in "<>" and not (before_number or (after_term and re.match("[A-Za-z]", right))):
        return ""
    return {
        "#": "号" if left[-1:].isdigit() else None,
        ":": "比" if before_number and left[-1:].isdigit() else None,
    }.get(char)


def _dash(char: str, left: str, right: str, previous: str, before_number: bool) -> str | None:
    after_amount = previous in ("date", "time", "measure", "money", "percent")
    after_amount = after_amount or bool(re.search(r"\d ?[^\x00-\x7f，。；：、]{1,2}$", left))
    is_linked = left.endswith(("到", "至", "和", "或", "为", "是", *words("models")))
    if char in "-−" and right.startswith(tuple(table("parts").values())):
        return "负"
    if after_amount and not is_linked and (before_number or re.match(r"-\d", right)):
        return "到"
    if re.search("(?:周|星期)[一二三四五六]$", left) and re.match("周|星期", right):
        return "到"
    if char not in "-−" or not before_number:
        is_formula = char in "-−" and re.search(r"[\d)]$", left) and right.startswith("(")
        return "减" if is_formula else "" if char == "-" and left[-1:].encode().isalpha() else None
    if re.search(r"[\d)]$", left):
        return "减" if re.search(r"[=+×*÷)]", left + right) else "杠"
    if re.match(r"[\d.]+ ?(?:℃|°|摄氏度|度)", right):
        return "" if left.endswith("零下") else "零下"
    is_model = left[-1:].encode().isalpha() or left.endswith(words("models"))
    return "" if is_model and not re.match(r"[\d.]+%", right) else "负"


def _numeral(char: str) -> str:
    """Such as ③, Ⅳ and ½."""
    parts = unicodedata.normalize("NFKC", char).split("\u2044")
    if len(parts) == 2 and all(part.isdigit() for part in parts):
        return f"{number(parts[1])}分之{number(parts[0])}"
    value = unicodedata.numeric(char, -1)
    return number(str(int(value))) if value >= 0 and value == int(value) else ""
