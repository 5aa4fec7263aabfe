"""The corpus and the dictionary that the Montreal Forced Aligner reads."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

import yaml

from xiangyin.files import write_text
from xiangyin_plugins.formats.datasets.model import Dataset, Example, Tool
from xiangyin_plugins.toolkit.corpora import Recording

_MARK = re.compile(r"_?(?<![0-9])[0-9]+$")  # a tone or a stress


def place_by_speaker(recordings: Sequence[Recording]) -> list[Example]:
    """A folder for each speaker. Where the corpus names none, each of its folders is one.

    A file keeps its own name where it can, so that ``--textgrids`` finds what MFA writes.
    """
    folders = [_name_folder(r.speaker or r.path.resolve().parent.name) for r in recordings]
    stems = Counter((f, r.path.stem.lower()) for f, r in zip(folders, recordings, strict=True))
    examples = []
    for folder, r in zip(folders, recordings, strict=True):
        is_unique = stems[folder, r.path.stem.lower()] == 1 and folder == r.path.parent.name
        name = r.path.stem if is_unique else r.name
        examples.append(Example(r, folder, f"corpus/{folder}/{name}.wav"))
    return examples


def write_mfa(dataset: Dataset, folder: Path) -> None:
    """Write a transcript beside each recording, the dictionary, and the groups of phones.

    MFA would pick among a word's pronunciations by ear, and cannot hear tones. So each has a
    spelling of its own: the commonest is the bare word, and the others end in _2, _3 and so on.
    """
    said = [[(_spell(word), phones) for word, phones in e.words] for e in dataset.examples]
    variants: Counter[str] = Counter()
    entries = {}
    for (word, phones), _ in Counter(pair for words in said for pair in words).most_common():
        variants[word] += 1
        entries[word, phones] = word if variants[word] == 1 else f"{word}_{variants[word]}"
    for example, words in zip(dataset.examples, said, strict=True):
        line = " ".join(entries[pair] for pair in words)
        write_text((folder / example.audio).with_suffix(".lab"), line + "\n")
    lines = sorted(f"{spelling}\t{phones}\n" for (_, phones), spelling in entries.items())
    write_text(folder / "dictionary.txt", lines)
    # The tones of a phone share one tree, so that a rare one is learned from the others.
    groups = defaultdict(list)
    for name in sorted({name for _, phones in entries for name in phones.split()}):
        groups[_MARK.sub("", name)].append(name)
    write_text(folder / "phone_groups.yaml", yaml.safe_dump(list(groups.values())))


def _spell(word: str) -> str:
    """A word as MFA will leave it: in lower case, and with nothing at which it would split."""
    plain = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", word).lower())
    # It also takes three modifier letters for quotation marks, and drops the dot of a Turkish i.
    kept = (c for c in plain if unicodedata.category(c)[0] in "LMN" and c not in "ʻʿʼ\u0307")
    return "".join(kept) or "word"


def _name_folder(speaker: str) -> str:
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]|^[. ]|[. ]$', "_", speaker)[:80] or "speaker"


TOOL = Tool(
    name="mfa", sample_rate=16_000, is_synthesizer=False, place=place_by_speaker, write=write_mfa
)
