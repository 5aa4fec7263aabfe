"""Writes one syllable's marks into its text."""

import re

from xiangyin import InputError, Synthesizer
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.chinese import ERHUA
from xiangyin_plugins.toolkit.notation import MarkedText, list_own_names
from xiangyin_plugins.tools.servers.http.workbench.corrections.notation import Notation
from xiangyin_plugins.tools.servers.http.workbench.corrections.target import (
    Stretch,
    Target,
    find_target,
)
from xiangyin_plugins.tools.servers.http.workbench.requests import CorrectionRequest

_NO_PLACE = "a mark cannot stand here without changing what is said"

Place = tuple[int, int]  # a syllable's offset, and which of those at that offset it is


def find_tag(language: Language) -> str:
    """The name that limits a mark to the language; empty if a mark cannot have that name."""
    return language.name if re.fullmatch(r"[\w-]{1,64}", language.name) else ""


class Marker:
    """A number, or any token that is spoken as other characters, is written out where need be."""

    def __init__(
        self,
        synthesizer: Synthesizer,
        notation: Notation,
        request: CorrectionRequest,
        target: Target,
    ) -> None:
        self._synthesizer, self._notation = synthesizer, notation
        self._request, self._target = request, target
        self._writing = notation.language.writing
        self._names = list_own_names(synthesizer.language)
        self._written_out = target.write_out(request.input) if request.format == "text" else None

    def describe(self) -> dict[str, object]:
        """The marks that it has, and those that it can take."""
        marked, token = self._parse(self._request.input), self._target.token
        stretch, can_write_out = self._locate(marked, self._target), bool(self._written_out)
        return {
            "reading": marked.reading(stretch.start) if stretch and stretch.takes_reading else "",
            "edge": marked.edge(stretch.end) if stretch else "",
            "level": marked.level(stretch.end) if stretch else "",
            "is_ssml": self._request.format == "ssml",
            "takes_break": can_write_out or bool(stretch),
            "takes_reading": can_write_out or bool(stretch and stretch.takes_reading),
            "written_out": [token[0].written, "".join(s.char for s in token)] * can_write_out,
        }

    def clear(self) -> tuple[str, Place]:
        """The text with the request's breaks, and without a reading for the syllable."""
        request = self._request
        if self.describe()["reading"] or request.edge is not None or request.level is not None:
            return self.edit("", "")
        return request.input, (request.offset, request.nth)

    def edit(self, reading: str | None, only: str) -> tuple[str, Place]:
        """The text with the request's breaks, and the reading; and where the syllable now is."""
        request, target, marked = self._request, self._target, self._parse(self._request.input)
        nth = request.nth
        if self._written_out and (reading or not self._locate(marked, target)):
            text, offset = self._written_out
            target, marked, nth = self._find(text, offset), self._parse(text), 0
        stretch = self._locate(marked, target)
        if not stretch or (reading and not stretch.takes_reading):
            raise InputError(_NO_PLACE)
        if reading is not None and stretch.takes_reading:
            has_suffix = not self._writing.has_spaces and stretch.end - stretch.start > 1
            readings = [reading, *[ERHUA] * has_suffix] if reading else []
            marked.set_readings(stretch.start, stretch.end, readings, only)
        if request.edge is not None:
            marked.set_edge(stretch.end, request.edge)
        if request.level is not None:
            marked.set_level(stretch.end, request.level)
        self._restore_others(marked, target, stretch.start, only)
        return str(marked), (self._parse(str(marked)).offset(stretch.start), nth)

    def _restore_others(self, marked: MarkedText, target: Target, place: int, only: str) -> None:
        """Refuse marks that changed the words, and write anew any given reading that they changed.

        The readings in one pair of braces are taken in one notation, so a new one can tip the rest.
        """
        text = str(marked)
        before, after = (
            target.utterance,
            self._find(text, self._parse(text).offset(place)).utterance,
        )
        moves_end = "4" in (self._request.level, self.describe()["level"])  # of the sentence
        if before.normalized != after.normalized and not moves_end:
            raise InputError(_NO_PLACE)
        if self._writing.has_spaces or len(before.syllables) != len(after.syllables):
            return
        for old, new in zip(before.syllables, after.syllables, strict=True):
            is_given = old.reading_fixed and new.reading_fixed and old is not target.syllable
            if is_given and (old.ipa, old.base_tone) != (new.ipa, new.base_tone):
                start = marked.place(old.offset)
                marked.set_readings(start, start + 1, [self._notation.write_syllable(old)], only)

    def _locate(self, marked: MarkedText, target: Target) -> Stretch | None:
        return target.locate(marked, self._writing) if self._request.format == "text" else None

    def _parse(self, text: str) -> MarkedText:
        return MarkedText(text, self._writing, self._names)

    def _find(self, text: str, offset: int) -> Target:
        return find_target(self._synthesizer, text, "text", offset, 0)
