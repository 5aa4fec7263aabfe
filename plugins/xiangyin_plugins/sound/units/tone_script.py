"""A short list of words that has each tone of a language alone, and each pair of tones."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path

from xiangyin import Synthesizer, Utterance
from xiangyin.files import read_rows, read_text
from xiangyin.plugin import Language
from xiangyin_plugins.toolkit.chinese import traditional
from xiangyin_plugins.toolkit.phonology import is_mixed

VERSION = 1
_WORDS = Path(__file__).with_name("tone-words.txt")
_MOST_PROMPTS = 160  # about seven minutes, at 2.5 s a prompt
_ALONE, _PAIRED = 6, 5  # the most words for a tone, and for a pair

Tones = tuple[int, ...]


def read_words(path: Path, encoding: str | None) -> list[str]:
    """A user's words: the first cell of each row."""
    return [cells[0] for _, cells in read_rows(path, encoding)]


def everyday_words(language: Language) -> list[str]:
    """The built-in Chinese words, in the script in which the language is usually written."""
    words = re.sub("#.*", "", read_text(_WORDS)).split()
    scripts = [language.source.get(key).get("script").text() for key in ("counting", "wording")]
    return [traditional(word) for word in words] if "traditional" in scripts else words


def choose_prompts(words: Iterable[str], synthesizer: Synthesizer) -> list[Utterance]:
    """Pick as many words for each tone and pair as fit a short sitting.

    They come in rounds, each with one word of every kind. So a tone is not said several times
    running, and a sitting that is cut short still covers all.
    """
    found: dict[Tones, list[Utterance]] = defaultdict(list)
    for word in dict.fromkeys(words):
        said = synthesizer.analyze(word).utterances
        if len(said) == 1 and not (said[0].warnings or is_mixed(said[0], synthesizer.language)):
            found[find_tones(said[0])].append(said[0])
    kinds = [tones for tones in wanted_tones(synthesizer.language) if tones in found]
    prompts: list[Utterance] = []
    used = Counter[str]()
    for turn in range(_ALONE):
        due = [tones for tones in kinds if found[tones] and (len(tones) == 1 or turn < _PAIRED)]
        if turn and len(prompts) + len(due) > _MOST_PROMPTS:
            due = [tones for tones in due if len(tones) == 1]
        for tones in due:
            # Fresh characters keep one that is read another way from spoiling a whole tone.
            best = min(found[tones], key=lambda u: sum(used[s.char] for s in u.syllables))
            found[tones].remove(best)
            used.update(s.char for s in best.syllables)
            prompts.append(best)
    return prompts


def find_tones(utterance: Utterance) -> Tones:
    return tuple(syllable.base_tone for syllable in utterance.syllables)


def wanted_tones(language: Language) -> Iterator[Tones]:
    """Each tone and each pair. A neutral tone stands neither alone nor first."""
    full = [number for number, tone in language.tones.items() if not tone.neutral]
    yield from ((number,) for number in full)
    yield from product(full, language.tones)


def find_gaps(prompts: Sequence[Utterance], language: Language) -> list[Tones]:
    """The tones and pairs that the prompts lack.

    A tone that no word has at all, as one that only sandhi gives, counts once and not by its pairs.
    """
    covered = {find_tones(prompt) for prompt in prompts}
    heard = {tone for tones in covered for tone in tones}
    lacking = (tones for tones in wanted_tones(language) if tones not in covered)
    return [tones for tones in lacking if len(tones) == 1 or heard.issuperset(tones)]


def describe_prompts(prompts: Sequence[Utterance], language: Language) -> dict[str, object]:
    """The script as JSON values."""
    return {
        "version": VERSION,
        "language": language.name,
        "prompts": [
            {
                "text": prompt.text,
                "tones": list(find_tones(prompt)),
                "contours": [s.contour for s in prompt.syllables],
                "ipa": [s.ipa for s in prompt.syllables],
            }
            for prompt in prompts
        ],
        "missing": [list(tones) for tones in find_gaps(prompts, language)],
    }
