"""The ``chinese`` normalizer: finds each non-standard word by the longest match, and says it."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

from xiangyin.plugin import Language, Token
from xiangyin_plugins.normalizer import amounts, codes, dates, plain
from xiangyin_plugins.normalizer.doubts import SHIPPED, Classifier
from xiangyin_plugins.normalizer.english import latin_token
from xiangyin_plugins.normalizer.forms import Said
from xiangyin_plugins.normalizer.markup import markup_tokens, opening_tokens
from xiangyin_plugins.normalizer.numbers import number
from xiangyin_plugins.normalizer.say_as import said_as
from xiangyin_plugins.normalizer.signs import sign_token

_HAN = "〇\u3400-\u9fff\U00020000-\U000323af"
_ORDINARY = re.compile(f"[{_HAN}，。、；！？“”‘’《》「」『』【】…]+")
_LATIN = re.compile(r"(?:[A-Za-zÀ-ÖØ-öø-ǜ][\u0300-\u036f]{0,2})+(?:['’][a-z]{1,2}(?![a-z]))?")
_ROMAN = {"II": "2", "III": "3", "IV": "4", "VII": "7", "VIII": "8"}
_SPACE = re.compile(r"\s+")
_NO_GAP = re.compile(
    rf"(?<=[{_HAN}])\s+(?=[{_HAN}])|(?<=[A-Za-z,.])\s+(?=[A-Za-z])|(?<=\d)\s+(?=\d)"
)
_KEPT = "，；！？"  # Folded, these would be taken for parts of numbers and addresses.


class ChineseNormalizer:
    """Without ``pinyin``, for a language that has other readings, Latin letters are skipped."""

    def __init__(self, language: Language, model: Path = SHIPPED, pinyin: bool = True) -> None:
        self._classifier = Classifier(model)
        self._pinyin = pinyin

    def normalize(self, text: str, say_as: str = "") -> Iterator[Token]:
        if _ORDINARY.fullmatch(text):
            yield Token(text, text)
            return
        folded = "".join(map(_fold, text))
        position, last = 0, None
        for token in (say_as and said_as(folded, say_as)) or self._tokens(folded):
            written = text[position : position + len(token.text)]
            position += len(written)
            if token.readings and not self._pinyin:
                token = Token(written, "", "skipped")
            if last and last.kind == token.kind == "skipped":
                last.text += written
                continue
            if last:
                yield last
            is_punctuation = token.kind == "text" and not any(map(str.isalnum, token.spoken))
            keeps = is_punctuation and token.spoken == token.text
            last = replace(token, text=written, spoken=written if keeps else token.spoken)
        if last:
            yield last

    def _tokens(self, text: str) -> Iterator[Token]:
        tokens, position, previous = opening_tokens(text), 0, ""
        while True:
            for token in tokens:
                position += len(token.text)
                previous = previous if token.text.isspace() else token.kind
                yield token
            if position >= len(text):
                return
            tokens = self._next(text, position, previous)

    def _next(self, text: str, start: int, previous: str) -> list[Token]:
        if run := _ORDINARY.match(text, start):
            return [Token(run[0], run[0])]
        if gap := _SPACE.match(text, start):
            return [Token(gap[0], " " if _NO_GAP.match(text, start) else "", "markup")]
        if tokens := markup_tokens(text, start):
            return tokens
        matches = [
            (match, say) for pattern, say in _forms() if (match := pattern.match(text, start))
        ]
        for match, say in sorted(matches, key=lambda found: -found[0].end()):
            if said := say(match, self._classifier):
                return [Token(match[0], said[1], said[0])]
        word = _LATIN.match(text, start)
        if word and word[0] in _ROMAN:
            return [Token(word[0], number(_ROMAN[word[0]]), "digits")]
        if word and not (word[0] == "x" and re.match(r"\dx\d", text[max(start - 1, 0) :])):
            return [latin_token(word[0])]
        if text[start] == "々" and start and text[start - 1] >= "\u3400":
            return [Token("々", text[start - 1])]
        return [sign_token(text, start, previous)]


@cache
def _forms() -> list[tuple[re.Pattern[str], Callable[[re.Match[str], Classifier], Said]]]:
    """Of two that are equally long, the earlier wins."""
    listed = (form for module in (dates, codes, amounts, plain) for form in module.forms())
    return [(re.compile(pattern, re.ASCII), say) for pattern, say in listed]


@lru_cache(4096)
def _fold(char: str) -> str:
    """Full-width forms, other scripts' digits and compatibility ideographs, as the usual ones."""
    if char.isdecimal():
        return str(unicodedata.decimal(char))
    usual = unicodedata.normalize("NFKC", char)
    is_numeral = unicodedata.category(char) in ("No", "Nl")
    return char if len(usual) != 1 or is_numeral or char in _KEPT else usual
