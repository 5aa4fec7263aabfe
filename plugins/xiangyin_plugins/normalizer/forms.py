"""The written forms that begin with a digit or a sign, and how each is said.

A form's function may decline a match by returning None. The longest form that accepts wins.
"""

import re
from collections.abc import Callable
from functools import cache

from xiangyin_plugins.normalizer.doubts import Classifier, Doubt
from xiangyin_plugins.normalizer.facts import any_of, table, words
from xiangyin_plugins.normalizer.numbers import LONGEST, digits, number

Said = tuple[str, str] | None
"""The kind of token, and its words."""

Form = tuple[re.Pattern[str], Callable[[re.Match[str], Classifier], Said]]

_NUMBER = r"(?:\d{1,3}(?:,\d{3}){1,6}(?!\d)|\d+)(?:\.\d+)?"
_DASH = "[-~–—〜]"
_END = r"(?![\d]|[.:/-]\d)"


@cache
def forms() -> list[Form]:
    simple = rf"(?:{any_of(words('lengths'))}[23²³]|{any_of(table('units'))})"
    unit = rf"{simple}(?:/{simple}){{0,2}}(?![A-Za-z])"
    part, money = any_of(table("parts")), any_of(table("currencies"))
    amount = rf"({_NUMBER})(?: ?{_DASH} ?({_NUMBER}))?"
    patterns = [
        (r"(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)(?:[日号]|T(?=\d))?", _date),
        (rf"(\d\d?)([-/])(\d\d?)\2(\d{{4}}){_END}", _date_year_last),
        (
            rf"(?:(?P<y>(?:19|20)\d\d)[-/.](?P<m>[01]\d)|(?P<n>[01]\d)/(?P<z>(?:19|20)\d\d)){_END}",
            _month,
        ),
        (rf"([12]\d{{3}}) ?(?:{_DASH}|/) ?([12]\d{{3}}|\d\d){_END}", _years),
        (r"(\d\d?):(\d\d)(?::(\d\d))?(?!\d)(?: ?(?i:([ap])\.?m\b\.?|([ap])m))?", _time),
        (r"(\d\d?)()()(?: ?(?i:([ap])\.m\.|([ap])m(?![a-z])))", _time),
        (r"\d+(?:\.\d+){2,7}", _dotted),
        (r"(?:\+\d{1,3}[ -]?)?(?:\(0\d{2,3}\) ?)?\d{2,}(?:[ -]\d{2,}){0,7}", _telephone),
        (rf"({money}) ?{amount} ?([万亿千百萬億]*)(元|块)?", _money),
        (rf"{amount} ?([万亿千]?)({part}|{unit}|{money}(?![A-Za-z\d]))", _quantity),
        (rf"({_NUMBER}) ?({_DASH}|[:/∶]) ?({_NUMBER})(?![\d]|[-:/]\d)", _pair),
        (rf"({_NUMBER})(?:[eE]|[×x*]10\^)([-+]?\d{{1,3}})(?![\dA-Za-z])", _power),
        (rf"{_NUMBER}|(?<![\w.])\.\d+", _plain),
    ]
    return [(re.compile(pattern, re.ASCII), say) for pattern, say in patterns]


def _doubt(match: re.Match[str]) -> Doubt:
    return Doubt(match.string, match.start(), match.end())


def say_date(year: str, month: str, day: str) -> Said:
    if (month and not 1 <= int(month) <= 12) or (day and not 1 <= int(day) <= 31):
        return None
    parts = (digits(year), "年"), (month and number(month), "月"), (day and number(day), "日")
    return "date", "".join(value + name for value, name in parts if value)


def _date(match: re.Match[str], _: Classifier) -> Said:
    return say_date(match[1], match[3], match[4])


def _date_year_last(match: re.Match[str], _: Classifier) -> Said:
    return say_date(match[4], match[1], match[3]) or say_date(match[4], match[3], match[1])


def _month(match: re.Match[str], _: Classifier) -> Said:
    doubt = _doubt(match)
    if doubt.counts or doubt.right.startswith(("赛季", "学年")):
        return None
    return say_date(match["y"] or match["z"], match["m"] or match["n"], "")


def _years(match: re.Match[str], _: Classifier) -> Said:
    doubt, first, last = _doubt(match), match[1], match[2]
    is_round = first.endswith("00") and last.endswith("00")
    named = doubt.right.startswith(("年", "赛季", "学年", "财年", "賽季"))
    if int(first[-len(last) :]) < int(last) < 2100 and (named or not (doubt.counts or is_round)):
        return "date", f"{digits(first)}到{digits(last)}"
    return None


def say_time(hour: str, minute: str, second: str) -> str:
    spoken = number(hour.lstrip("0") or "0", counts=True) + "点"
    for value, name in ((minute, "分"), (second, "秒")):
        if value and (int(value) or (name == "分" and int(second or 0))):
            spoken += "零" * (0 < int(value) < 10) + number(value) + name
    return spoken


def _time(match: re.Match[str], classifier: Classifier) -> Said:
    hour, minute, second, half = match[1], match[2], match[3], (match[4] or match[5] or "").lower()
    if int(hour) > 24 or int(minute or 0) > 59 or int(second or 0) > 59:
        return None
    is_plain = not (half or second or hour.startswith("0") or minute.startswith("0"))
    if is_plain and classifier.choose(_doubt(match), ("time", "score")) == "score":
        return None
    if _doubt(match).left.endswith(("午", "晚上", "凌晨", "早上")):
        half = ""
    return "time", {"a": "上午", "p": "下午", "": ""}[half] + say_time(hour, minute, second)


def _dotted(match: re.Match[str], _: Classifier) -> Said:
    parts = match[0].split(".")
    say = digits if len(parts) == 4 else _name
    return "version", "点".join(map(say, parts))


def _name(run: str) -> str:
    """Digits in a name, such as a model's."""
    return number(run) if len(run) < 3 and not run.startswith("0") else digits(run)


def _telephone(match: re.Match[str], _: Classifier) -> Said:
    groups, doubt = re.findall(r"\d+", match[0]), _doubt(match)
    lengths = tuple(map(len, groups))
    if len(groups) < 2 or sum(lengths) < 7 or re.match(r"\.\d", doubt.right):
        return None
    if (
        match[0][0] in "+(0"
        or doubt.follows("phones")
        or doubt.follows("codes")
        or (lengths in ((3, 4, 4), (3, 3, 4), (3, 4, 3)) and match[0][0] in "1489")
        or (len(groups) > 2 and (set(lengths[:-1]) == {4} or " " not in match[0]))
    ):
        return "phone", " ".join(digits(group, yao=True) for group in groups)
    return None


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


def _pair(match: re.Match[str], classifier: Classifier) -> Said:
    first, sign, last = match.groups()
    doubt = _doubt(match)
    kind = classifier.choose(doubt, _pair_classes(first, sign, last, doubt))
    if kind == "date":
        return say_date("", first, last)
    if kind == "fraction":
        return kind, f"{number(last)}分之{number(first)}"
    if kind == "digits":
        return kind, _name(first) + ("杠" if sign == "-" else " ") + _name(last)
    link = {"range": "到", "score": "比", "minus": "减"}[kind]
    counts = kind == "range" and doubt.counts
    return kind, number(first, counts) + link + number(last, counts)


def _pair_classes(first: str, sign: str, last: str, doubt: Doubt) -> list[str]:
    if sign in ":∶":
        return ["score"]
    is_whole = (first + last).isdigit() and len(first + last) < 12
    is_day = is_whole and 1 <= int(first) <= 12 and 1 <= int(last) <= 31 and len(first + last) < 5
    if is_day and sign in "-/" and "0" in (first[0], last[0]):
        return ["date"]
    if sign == "/":
        return ["fraction", *["date"] * is_day]
    if sign != "-" or doubt.right.startswith(("月", "日")):
        return ["range"]
    if doubt.right.startswith(("=", "+", "×", "*", "等于")) or doubt.left.endswith(tuple("=+×*÷")):
        return ["minus"]
    return ["range", "minus", *["score", "digits"] * is_whole, *["date"] * is_day]


def _power(match: re.Match[str], _: Classifier) -> Said:
    exponent = "负" * match[2].startswith("-") + number(match[2].lstrip("+-"))
    return "number", f"{number(match[1])}乘十的{exponent}次方"


def _plain(match: re.Match[str], classifier: Classifier) -> Said:
    written, doubt = match[0], _doubt(match)
    if not written.isdigit():
        if doubt.right.startswith(("元", "块")) and "." in written:
            written = written.rstrip("0").rstrip(".")
        return "decimal" if "." in written else "number", number(written)
    kind = classifier.choose(doubt, _integer_classes(written, doubt))
    if kind == "number":
        padded = written[0] == "0" and len(written) == 2 and doubt.left.endswith(("点", "时", "分"))
        return kind, "零" * (padded and written != "00") + number(written, doubt.counts)
    return kind, digits(written, yao=kind == "phone")


def _integer_classes(written: str, doubt: Doubt) -> list[str]:
    """What the rules leave open."""
    size, right = len(written), doubt.right
    if size > LONGEST:
        return ["phone"]
    if size == 1 or doubt.left.endswith("第") or right.startswith(("年代", "分之", "世纪", "周年")):
        return ["digits" if size == 4 and right.startswith("年代") else "number"]
    if right.startswith("年"):
        return ["digits"] if written[0] == "0" else ["number", "digits"] if size < 5 else ["number"]
    if written[0] == "0":
        return ["number" if size == 2 and right.startswith(tuple("月日号点时分秒")) else "phone"]
    if doubt.counts and not (size > 4 and doubt.follows("phones")):
        return ["number"]
    if size == 2:
        return ["phone" if doubt.left.endswith(("尾号", "码", "码是")) else "number"]
    if doubt.follows("phones") or doubt.follows("codes") or re.fullmatch(r"1[3-9]\d{9}", written):
        return ["phone"]
    if re.search(r"[A-Za-z]-?$", doubt.left) and not re.search(r"[a-z]{3}$", doubt.left):
        return ["digits"]
    return ["number", "digits", "phone"]
