"""The ``then`` of a sandhi rule."""

import re
from collections.abc import Mapping

from xiangyin.plugin import Language, Node, unknown

_ADVICE = "'then' needs a tone, or a contour of 1 to 4 digits from 1 to 5"


class Change:
    """A new tone, a new contour or both.

    Each is a single value; a table by the syllable's tone, as for a tone circle; or a list by the
    syllable's position, as for a melody that spreads over a domain. A list's last item is always
    for the last syllable, and the item before it is repeated as often as needed.
    """

    def __init__(self, node: Node, language: Language) -> None:
        self._language = language
        self._given = {key: n for key, n in node.mapping(("tone", "contour")).items() if n}
        if not self._given:
            node.fail(_ADVICE)
        tones = [str(tone) for tone in language.tones]
        for key, given in self._given.items():
            table = given.value if isinstance(given.value, dict) else {}
            for old in table.keys() - tones:
                table[old].fail(unknown("tone", old, tones))
            for item in table.values() or given.items():
                if key == "tone":
                    item.choice("tone", tones)
                elif not re.fullmatch("[1-5]{1,4}", item.text()):
                    node.fail(_ADVICE)
        self.asks_position = any(isinstance(n.value, list) for n in self._given.values())

    def result(self, facts: Mapping[str, str]) -> tuple[int, str] | None:
        """The syllable's new tone and contour, unless a table leaves it out."""
        tone, contour = self._value("tone", facts), self._value("contour", facts)
        if tone:
            return int(tone), contour or self._language.tones[int(tone)].contour
        return (int(facts["tone"]), contour) if contour else None

    def _value(self, key: str, facts: Mapping[str, str]) -> str:
        given = self._given.get(key)
        if given is None:
            return ""
        if isinstance(given.value, dict):
            return given.get(facts["tone"]).text()
        items = given.items()
        if len(items) == 1 or facts["from-end"] == "1":
            return items[-1].text()
        return items[min(int(facts["position"]), len(items) - 1) - 1].text()
