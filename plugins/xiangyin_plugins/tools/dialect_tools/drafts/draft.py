"""Learns a dialect's syllables from its field table."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.tools.dialect_tools.drafts.correspondences import (
    PREDICTED_WEIGHT,
    learn_conversion,
    with_mandarin_in_gaps,
)
from xiangyin_plugins.tools.dialect_tools.drafts.listing import (
    Item,
    exceptions,
    predicted_items,
    rank_items,
    recorded_items,
)
from xiangyin_plugins.tools.dialect_tools.history.pairing import pair_rows
from xiangyin_plugins.tools.dialect_tools.history.predictor import predict
from xiangyin_plugins.tools.dialect_tools.history.space import Space
from xiangyin_plugins.tools.dialect_tools.scoring import Score, score
from xiangyin_plugins.tools.dialect_tools.tables.model import Sound, Table, log

_SMALL_TABLE = 150  # etyma
_SURE = 0.6  # A prediction with this certainty is not worth a speaker's time.


class Draft:
    """What a table records of each etymon, what is predicted for the others, and the rules.

    Attributes:
        items: the recorded readings. A word list may add to them, before ``listed`` is called.
        rules: for each of initial, final and tone.
    """

    def __init__(self, table: Table, space: Space) -> None:
        self.table, self.etyma = table, space.etyma
        self.items = recorded_items(table.rows, pair_rows(table, space.etyma))
        neutral = {number for number, tone in table.tones.items() if tone.neutral}
        recorded: dict[int, list[Sound]] = defaultdict(list)
        for item in self.items:
            for index in item.etyma if item.sound.tone not in neutral else ():
                recorded[index].append(item.sound)
        if not recorded:
            raise InputError(
                f"{table.path}: has no everyday character, from which to predict others"
            )
        self._predictions = predict(space, recorded)
        self._expected = [prediction.sound for prediction in self._predictions]
        self._defaults = rank_items(self.items, self.etyma, self._expected, neutral)
        self._is_small = len(recorded) < _SMALL_TABLE
        sounds = self._with_gaps_filled(list(recorded)) if self._is_small else list(self._expected)
        for index, item in self._defaults.items():
            sounds[index] = item.sound
        self._sounds = sounds
        # Rules never see a character that has no Mandarin reading.
        self._ruled = [index for index, etymon in enumerate(self.etyma.all) if etymon.reading]
        self.rules, results = learn_conversion(
            [self.etyma.facts[index] for index in self._ruled],
            [sounds[index] for index in self._ruled],
            [1 if index in self._defaults else PREDICTED_WEIGHT for index in self._ruled],
            by_history=not self._is_small,
        )
        by_rule = dict(zip(self._ruled, results, strict=True))
        self._by_rule = [by_rule.get(index) for index in range(len(self.etyma))]

    def listed(self, exceptions_only: bool) -> tuple[list[Item], list[Item]]:
        """The items of the sections ``homophones`` and ``predicted``."""
        items = exceptions(self.items, self.etyma, self._by_rule) if exceptions_only else self.items
        covered = {index for item in items if not item.is_for_examples for index in item.etyma}
        others = {
            index: sound
            for index, sound in enumerate(self._sounds)
            if index not in covered and (self.etyma.all[index].count or not exceptions_only)
        }
        if self._is_small:  # Its predictions are no better than its rules.
            others = {index: ruled for index in others if (ruled := self._by_rule[index])}
        return items, list(predicted_items(others, self._by_rule, items, self.etyma))

    def sounds_of(self, chars: Sequence[str]) -> Mapping[str, list[Sound]]:
        """The default sounds of each character's etyma, the commonest first."""
        found = self.etyma.of_characters(chars)
        return {char: [self._sounds[index] for index in found[char]] for char in found}

    def examples(self, mended: Sequence[int], count: int) -> str:
        """The commonest characters that a rule puts right, the recorded ones first."""
        indices = [self._ruled[place] for place in mended]
        indices.sort(key=lambda index: (index not in self._defaults, -self.etyma.all[index].count))
        return "".join(dict.fromkeys(self.etyma.all[index].char for index in indices[:count]))

    def cross_validated(self) -> Score:
        """Score each recorded character by what all the others predict for it."""
        spoken: dict[str, Sound] = {}
        for item in self.items:
            for index in item.etyma[:1]:
                spoken.setdefault(item.char, self._expected[index])
        return score(spoken, self.table.rows)

    def worth_asking(self, count: int) -> list[str]:
        """The characters that are not recorded, and whose doubt would most often be heard."""
        doubts: Counter[str] = Counter()
        forms = self.etyma.of_forms()
        for index, etymon in enumerate(self.etyma.all):
            doubt = _SURE - self._predictions[index].certainty
            if index not in self._defaults and doubt > 0 and etymon.count:
                name = etymon.char + (f"({etymon.reading})" if len(forms[etymon.char]) > 1 else "")
                doubts[name] = round(doubt * etymon.count)
        return [name for name, _ in doubts.most_common(count)]

    def _with_gaps_filled(self, recorded: list[int]) -> list[Sound]:
        log.warning(
            "%s: has few characters, so Mandarin's sounds stand in for those that it does not show",
            self.table.path,
        )
        mandarin = Synthesizer("mandarin").language
        tables = [
            {k: spec.ipa for k, spec in t.items()} for t in (mandarin.initials, mandarin.finals)
        ]
        return with_mandarin_in_gaps(self._expected, self.etyma.facts, recorded, tables)
