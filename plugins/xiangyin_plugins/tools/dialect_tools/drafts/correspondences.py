"""The conversion rules of a draft: which old classes give which sounds."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product

from xiangyin_plugins.tools.dialect_tools.drafts.induction import Facts, Rule, induce
from xiangyin_plugins.tools.dialect_tools.tables.model import Sound

_LEAST_GAIN = 3.0  # recorded etyma
PREDICTED_WEIGHT = 0.6


def _combinations(*choices: str) -> list[tuple[str, ...]]:
    """The templates that take one alternative of each choice. ``-`` leaves the choice out."""
    picks = product(*(choice.split() for choice in choices))
    keys = ([key for part in pick for key in part.split("+") if key != "-"] for pick in picks)
    return [tuple(key if "old" in key else f"mc-{key}" for key in found) for found in keys if found]


_BY_HISTORY = (
    _combinations(
        "initial place+voicing place",
        "- tone",
        "- division rounding division+rounding rhyme-group "
        "rhyme-group+division rhyme-group+rounding",
    ),
    _combinations("rhyme-group rhyme", "- division", "- rounding", "- place initial", "- tone"),
    _combinations("tone", "- voicing initial", "- rhyme-group rhyme-group+division"),
)
# Too few rows show too little of Middle Chinese, so such a table is compared with Mandarin.
_BY_MANDARIN = (
    _combinations("old-initial", "- old-final voicing"),
    _combinations("old-final", "- old-initial tone"),
    _combinations("old-tone tone+voicing"),
)


def learn_conversion(
    facts: Sequence[Facts], sounds: Sequence[Sound], weights: Sequence[float], *, by_history: bool
) -> tuple[list[list[Rule[str | int]]], list[Sound]]:
    """Return each part's rules, the first with no condition, and the sounds that they give."""
    rules, results = [], []
    for part, templates in enumerate(_BY_HISTORY if by_history else _BY_MANDARIN):
        wanted = [sound[part] for sound in sounds]
        commonest = Counter(wanted).most_common(1)[0][0]
        start = [commonest] * len(wanted)
        learned, labels = induce(facts, wanted, start, templates, _LEAST_GAIN, weights)
        rules.append([Rule({}, commonest, ()), *learned])
        results.append(labels)
    return rules, [Sound(str(i), str(f), int(t)) for i, f, t in zip(*results, strict=True)]


def with_mandarin_in_gaps(
    sounds: Sequence[Sound],
    facts: Sequence[Facts],
    recorded: Sequence[int],
    mandarin: Sequence[Mapping[str, str]],
) -> list[Sound]:
    """Keep each Mandarin initial and final of which no ``recorded`` etymon shows the counterpart.

    ``mandarin`` has the IPA of its initials and of its finals.
    """
    keys = ("old-initial", "old-final")
    shown = {(key, facts[index][key]) for index in recorded for key in keys}
    filled = []
    for sound, known in zip(sounds, facts, strict=True):
        parts = [sound.initial, sound.final]
        for part, key in enumerate(keys):
            if known["old-final"] and (key, known[key]) not in shown:
                parts[part] = mandarin[part].get(known[key], parts[part] if known[key] else "")
        filled.append(Sound(parts[0], parts[1], sound.tone))
    return filled
