"""Money, measures and powers."""

import re

from xiangyin_plugins.normalizer.doubts import Classifier
from xiangyin_plugins.normalizer.facts import any_of, table, words
from xiangyin_plugins.normalizer.forms import DASH, NUMBER, Form, Said
from xiangyin_plugins.normalizer.numbers import number


def forms() -> list[Form]:
    simple = rf"(?:{any_of(words('lengths'))}[23²³]|s[2²]|{any_of(table('units'))})"
    unit = rf"{simple}(?:/{simple}){{0,2}}(?![A-Za-z])"
    part, money = any_of(table("parts")), any_of(table("currencies"))
    amount = rf"({NUMBER})(?: ?{DASH} ?({NUMBER}))?"
    return [
        (rf"({money}) ?{amount} ?([万亿千百萬億]*)(元|块)?", _money),
        (rf"{amount} ?([万亿千]?)({part}|{unit}|{money}(?![A-Za-z\d]))", _quantity),
        (rf"{NUMBER}(?= ?{any_of(words('spelled-units'))}(?![A-Za-z]))", _before_letters),
        (rf"({NUMBER})w(?![A-Za-z])", _ten_thousands),
        (r"(\d{2,3})/(\d{2,3}) ?(mmHg|毫米汞柱)", _blood_pressure),
        (rf"(?:(\d+)° ?)?({NUMBER})['’′](?: ?({NUMBER})(?:[\"”″]|''|′′))?", _minutes),
        (rf"({NUMBER})(?:[eE]|[×x*]10\^)([-+]?\d{{1,3}})(?![\dA-Za-z])", _scientific),
        (rf"({NUMBER})\^([-+]?\d{{1,3}})(?![\d.])", _power),
    ]


def _amount(first: str, last: str | None) -> str:
    return "到".join(number(part, counts=True) for part in (first, last) if part)


def _money(match: re.Match[str], _: Classifier) -> Said:
    first, last = (
        re.sub(r"\.?(?<=[.\d])0*$", "", n) if n and "." in n else n for n in match.group(2, 3)
    )
    name = table("currencies")[match[1]]
    return "money", _amount(first, last) + match[4] + (
        match[5] if match[5] and name == "元" else name
    )


def _quantity(match: re.Match[str], _: Classifier) -> Said:
    first, last, scale, unit = match.groups()
    if unit in table("parts"):
        return "percent", "到".join(
            table("parts")[unit] + number(n) for n in (first, last) if n
        ) + scale
    after_letter = match.string[: match.start()][-1:].encode().isalpha()
    if len(unit) == 1 and unit.isascii() and (after_letter or (unit == "d" and len(first) == 1)):
        return None
    return "measure", _amount(first, last) + scale + say_unit(unit)


def say_unit(unit: str) -> str:
    known = table("units") | table("currencies")
    return "每".join(
        known.get(name) or table("powers")[name[-1]] + known[name[:-1]] for name in unit.split("/")
    )


def _before_letters(match: re.Match[str], _: Classifier) -> Said:
    return "measure", number(match[0], counts=True)


def _ten_thousands(match: re.Match[str], _: Classifier) -> Said:
    """The w of 10w+ is 万, unless the talk is of power."""
    near = match.string[max(match.start() - 8, 0) : match.end() + 4]
    is_power = any(word in near for word in words("power"))
    return "measure", number(match[1], counts=True) + ("瓦" if is_power else "万")


def _blood_pressure(match: re.Match[str], _: Classifier) -> Said:
    return "measure", f"{number(match[1])} {number(match[2])}{table('units')['mmHg']}"


def _minutes(match: re.Match[str], _: Classifier) -> Said:
    """Of arc or of time. A lone 3' may be a quotation's end."""
    if not (match[1] or match[3]):
        return None
    parts = zip(match.groups(), "度分秒", strict=True)
    return "measure", "".join(number(value) + name for value, name in parts if value)


def _exponent(written: str) -> str:
    return f"的{'负' * written.startswith('-')}{number(written.lstrip('+-'))}次方"


def _scientific(match: re.Match[str], _: Classifier) -> Said:
    return "number", f"{number(match[1])}乘十{_exponent(match[2])}"


def _power(match: re.Match[str], _: Classifier) -> Said:
    return "number", number(match[1]) + _exponent(match[2])
