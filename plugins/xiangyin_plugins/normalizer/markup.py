"""Markdown, list marks and addresses on the web."""

import re
from collections.abc import Iterator

from xiangyin.plugin import Token
from xiangyin_plugins.normalizer.english import latin_token
from xiangyin_plugins.normalizer.facts import table
from xiangyin_plugins.normalizer.numbers import digits, number

_OPENING = re.compile(
    r"\s*(?:(?:#{1,6}|>+|[-*+](?= +[^\d ]| +\d+\D)|\[[ x]\]) +|[•·●○■◆▪] *|[-=*_| :]{3,}$)+"
)
_ITEM = re.compile(r"\s*(\d{1,3})[.)、](?!\d) *(?=\S)")
_INLINE = re.compile(
    r"\]\((?:[a-z]+:|[./#])[^()\s]{0,500}\)|!?\[(?=[^\]]{0,200}\]\((?:[a-z]+:|[./#]))|\*{2,}|~~|`+"
    r"|</?(?:br|p|b|i|u|em|strong|span|div|a|li|ul|ol|h[1-6])(?: [^<>]{0,200})?/?>|&nbsp;"
)
_ADDRESS = re.compile(
    r"(?i:(?:https?|ftp)://|www\.)[!#-&*-;=?-Z_a-z~]{0,500}[\w/]"
    r"|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,5}"
    r"|(?:[\w-]{1,63}\.){1,5}(?:com|cn|org|net|edu|gov|io|tw|hk)\b(?:/[\w./?=&%-]{0,500})?",
    re.ASCII,
)


def opening_tokens(text: str) -> list[Token]:
    """The bullets, heading marks and item number at the start of a line."""
    tokens = []
    if mark := _OPENING.match(text):
        tokens.append(Token(mark[0], "", "markup"))
    if item := _ITEM.match(text, mark.end() if mark else 0):
        tokens.append(Token(item[0], number(item[1]) + "、", "digits"))
    return tokens


def markup_tokens(text: str, start: int) -> list[Token]:
    if mark := _INLINE.match(text, start):
        return [Token(mark[0], "", "markup")]
    address = _ADDRESS.match(text, start)
    return list(_address(address[0])) if address else []


def _address(address: str) -> Iterator[Token]:
    for piece in re.findall(r"[A-Za-z]+|[0-9]+|.", address):
        if piece.isalpha():
            yield latin_token(piece)
        elif piece.isdigit():
            yield Token(piece, digits(piece, yao=True), "phone")
        else:
            yield Token(piece, table("address").get(piece, " "), "address")
