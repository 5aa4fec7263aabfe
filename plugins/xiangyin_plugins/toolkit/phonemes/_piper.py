"""What a dataset for Piper and the backend that plays the trained voice must agree on."""

from collections.abc import Iterable

TABLE_MARK = "§"
"""Never written. A voice whose table has it, with our id, was trained on our symbols."""

LANGUAGE_PREFIX = "xiangyin/"
"""Stands before the language's name in ``espeak.voice``, the one text that Piper's trainer copies
into a voice's settings."""

_PAD, _BEGIN, _END = "_", "^", "$"


def frame_for_piper(symbols: Iterable[str]) -> list[str]:
    """The symbols as Piper's models take them: between ^ and $, with _ after all but the last."""
    return [*(each for symbol in (_BEGIN, *symbols) for each in (symbol, _PAD)), _END]
