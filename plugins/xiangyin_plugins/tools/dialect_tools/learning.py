"""From a field table to a language file that has passed its check."""

import logging
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.tools.dialect_tools.drafts.draft import Draft
from xiangyin_plugins.tools.dialect_tools.drafts.induction import Rule
from xiangyin_plugins.tools.dialect_tools.drafts.sandhi import learn_sandhi
from xiangyin_plugins.tools.dialect_tools.drafts.word_readings import WordReadings
from xiangyin_plugins.tools.dialect_tools.drafts.writing import draft_file
from xiangyin_plugins.tools.dialect_tools.history.space import Space
from xiangyin_plugins.tools.dialect_tools.scoring import Score, score_language
from xiangyin_plugins.tools.dialect_tools.tables.model import Table
from xiangyin_plugins.tools.dialect_tools.tables.words import Word
from xiangyin_plugins.tools.dialect_tools.validation import faults

_ASKED = 30  # characters
_LONG_TABLE = 1000  # rows
_TRIAL_SENTENCE = "今天是三月八号，天气很好。"


@dataclass(frozen=True, slots=True)
class Learned:
    text: str  # the language file
    report: list[str]  # lines for the user
    own: Score  # how the draft says the table's characters
    held_out: Score  # how each would have been predicted, had the table lacked it

    def to_dict(self) -> dict[str, object]:
        misses = {"misses": _misses(self.own), "irregular": _misses(self.held_out)}
        return {"draft": self.text, "report": self.report, **misses}


def _misses(score: Score) -> list[dict[str, object]]:
    return [
        {
            "char": rows[0].char,
            "said": str(said),
            "recorded": list(dict.fromkeys(str(row.sound) for row in rows)),
            "line": rows[0].record.line,
        }
        for said, rows in score.misses
    ]


def learn_language(
    table: Table,
    words: Sequence[Word],
    space: Space,
    name: str,
    *,
    exceptions_only: bool = False,
    with_sandhi: bool = True,
) -> Learned:
    """Draft a language. A draft that fails the check, or does not speak, is refused."""
    draft = Draft(table, space)
    held_out = draft.cross_validated()
    report = [f"{sum(map(len, draft.rules))} rules; cross-validated on {held_out}"]
    sandhi: list[Rule[str]] = []
    readings = WordReadings(draft, words)
    readings.add_examples()
    if words and with_sandhi:
        sandhi, accuracy = learn_sandhi(readings.with_citations(), readings.tone, table.tones)
        report.append(f"{len(sandhi)} sandhi rules; cross-validated on {accuracy}")
        if not sandhi:
            logging.getLogger("xiangyin").warning("the word list shows no regular change of tone")
    text = "".join(draft_file(draft, name, sandhi, exceptions_only))
    own = _check(text, table)
    report.append(f"the draft passes its check and speaks; the table's own {own}")
    if rare := _rare_sounds(table):
        report.append(f"rare sounds, which may be slips: {', '.join(rare)}")
    if doubtful := draft.worth_asking(_ASKED):
        report.append(f"most worth asking a speaker about: {' '.join(doubtful)}")
    return Learned(text, report, own, held_out)


def _rare_sounds(table: Table) -> list[str]:
    """The initials and finals that only one row of a long table has."""
    counts = Counter(part for row in table.rows for part in enumerate(row.sound[:2]))
    return [
        f"{row.char} {row.sound} (line {row.record.line})"
        for row in (table.rows if len(table.rows) >= _LONG_TABLE else ())
        if any(counts[part] == 1 for part in enumerate(row.sound[:2]))
    ][:_ASKED]


def _check(text: str, table: Table) -> Score:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "draft.yaml")
        path.write_text(text, "utf-8")
        try:
            synthesizer = Synthesizer(path)
            for fault in faults(synthesizer.language):
                raise InputError(fault)
            if not synthesizer.speak(_TRIAL_SENTENCE).samples.any():
                raise InputError("it is silent")
            return score_language(synthesizer, table)
        except InputError as error:
            cause = str(error).replace(str(path), path.name)
            raise InputError(f"{table.path}: its draft fails the check: {cause}") from None
