"""What the word-based phrasers know of each juncture between two words."""

from collections.abc import Iterator, Mapping

from xiangyin_plugins.prosody.phrasing import ngrams
from xiangyin_plugins.prosody.phrasing.rules import pause_odds, prosodic_words
from xiangyin_plugins.prosody.phrasing.syntax import PUNCTUATED, adjacent_degrees
from xiangyin_plugins.prosody.phrasing.tokens import Token

_ODDS = (-9, -6, -4, -2, 0)  # log odds of a pause
_DISTANCES = (0, 2, 3, 4, 6, 9)  # syllables


def juncture_facts(words: list[Token]) -> Iterator[Mapping[str, str]]:
    """Yield the facts of the juncture after each word. Stored models are keyed by their names.

    - ``POS``, ``LENGTH`` and ``WORD`` are of the word (``0:``), the one before (``-1:``) and the
      next (``1:``). Punctuation and the sentence's ends count as a word with the tag w.
    - ``0:GUESS`` is whether the rules end a prosodic word here.
    - ``0:DEGREE`` is the adjacent degree, and ``-1:DEGREE`` and ``1:DEGREE`` its neighbours'.
    - ``0:AD`` grades the odds that text has punctuation here.
    - ``0:SINCE`` and ``0:UNTIL`` grade the syllables since the last punctuation and until the next.
    """
    guesses, odds = prosodic_words(words), pause_odds(words, ngrams.load_pauses(ngrams.SHIPPED))
    degrees = [PUNCTUATED, *adjacent_degrees(words), PUNCTUATED]
    until = [0] * len(words)
    for index in range(len(words) - 2, -1, -1):
        until[index] = 0 if words[index].pause else until[index + 1] + len(words[index + 1].text)
    since = 0
    for index, word in enumerate(words):
        before = words[index - 1] if since else None
        after = words[index + 1] if until[index] else None
        since += len(word.text)
        facts = {
            "0:GUESS": str(guesses[index]),
            "0:AD": str(sum(odds[index] > edge for edge in _ODDS)),
            "0:SINCE": str(max(edge for edge in _DISTANCES if edge <= since)),
            "0:UNTIL": str(max(edge for edge in _DISTANCES if edge <= until[index])),
        }
        for offset, other in ((-1, before), (0, word), (1, after)):
            facts[f"{offset}:DEGREE"] = str(degrees[index + 1 + offset])
            facts[f"{offset}:POS"] = other.pos if other else "w"
            facts[f"{offset}:LENGTH"] = str(len(other.text) if other else 0)
            facts[f"{offset}:WORD"] = other.text if other else ""
        if after is None:
            facts["1:WORD"] = word.last.punctuation[:1]
        if word.pause:
            since = 0
        yield facts
