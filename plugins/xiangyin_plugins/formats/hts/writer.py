"""Writes labels."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from xiangyin import InputError, Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.formats.hts.fields import TICKS, Field, fields_of
from xiangyin_plugins.formats.hts.measures import ABSENT, NAME
from xiangyin_plugins.formats.hts.own_phones import OwnLabels
from xiangyin_plugins.formats.hts.tiers import SILENCE, Tier, Unit, build_tiers
from xiangyin_plugins.toolkit.phonemes import name_phones


class LabelWriter:
    """Writes HTS labels. ``sil`` opens and closes a sentence, and ``pau`` is a silence inside.

    Args:
        own_phones: write English words with their own syllables, phones and stress.
        tones: in mono labels, add each syllable's tone after sandhi to its nucleus.
    """

    def __init__(
        self,
        language: Language,
        mono: bool = False,
        times: bool = True,
        own_phones: bool = False,
        tones: bool = False,
    ) -> None:
        if tones and not mono:
            raise InputError("tones are added to mono labels only; full-context ones have them")
        self._mono, self._times, self._tones = mono, times, tones
        self._own = OwnLabels(language) if own_phones else None
        fields = fields_of(language, own_phones)
        self._phone_fields = [field for field in fields if field.measure.tier is Tier.PHONE]
        # A layer is a run of fields that measure the same unit.
        self._layers = [
            (tier, step, list(layer))
            for (tier, step), layer in groupby(fields, lambda f: (f.measure.tier, f.step))
            if tier is not Tier.PHONE
        ]

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        last = [ABSENT, ABSENT]  # the two phones before the utterance
        for utterance in utterances:
            tiers = build_tiers(self._own.convert(utterance) if self._own else utterance)
            phones = [unit.item for unit in tiers[Tier.PHONE]]
            names = [*last, *(phone.name for phone in phones), ABSENT, ABSENT]
            labels = self._name(tiers) if self._mono else self._write_contexts(tiers, names)
            lines, start = [], round(utterance.start * TICKS)
            for phone, label in zip(phones, labels, strict=True):
                end = start + round(phone.duration * TICKS)
                lines.append(f"{start} {end} {label}\n" if self._times else f"{label}\n")
                start = end
            last = [ABSENT, SILENCE] if names[-3] == SILENCE else names[-4:-2]
            yield "".join(lines)

    def _name(self, tiers: list[list[Unit]]) -> Iterator[str]:
        """Yield each phone's mono label."""
        toned = (name for unit in tiers[Tier.SYLLABLE] for name in name_phones(unit.item))
        for phone in tiers[Tier.PHONE]:
            yield next(toned) if self._tones and phone.above else phone.item.name

    def _write_contexts(self, tiers: list[list[Unit]], names: list[str]) -> Iterator[str]:
        """Yield each phone's label. ``names`` has the phones, with two more at each end."""
        phones = tiers[Tier.PHONE]
        columns = [
            names[2 + f.step :] if f.measure is NAME else map(f.measure.value, phones)
            for f in self._phone_fields
        ]
        template = _join_template(self._phone_fields)
        layers = [(tier, step, _fill(layer, tiers[tier])) for tier, step, layer in self._layers]
        syllable, rest = None, ""
        for phone, values in zip(phones, zip(*columns, strict=False), strict=False):
            if not phone.above:
                rest = "".join(
                    texts[_index_from_silence(phone, tier, step)] for tier, step, texts in layers
                )
            elif phone.above[0] is not syllable:
                syllable = phone.above[0]
                rest = "".join([texts[phone.starts[tier] + step] for tier, step, texts in layers])
            yield template % values + rest


def _join_template(fields: Sequence[Field]) -> str:
    return "".join(f"{field.before}%s" for field in fields)


def _fill(layer: Sequence[Field], units: Sequence[Unit]) -> list[str]:
    """A layer's text for each unit, counted from 1, between its texts for no unit."""
    template = _join_template(layer)
    empty = template % ((ABSENT,) * len(layer))
    rows = zip(*(map(field.measure.value, units) for field in layer), strict=True)
    return [empty, *(template % row for row in rows), empty]


def _index_from_silence(silence: Unit, tier: Tier, step: int) -> int:
    """A silence is in its sentence, and otherwise stands between two units and in none."""
    if tier is Tier.SENTENCE:
        return 1
    return step and silence.starts[tier] + (step > 0)
