"""Makes the three English corpora that the shipped voices learn from.

    python recipes/english_corpora.py DIR

Two Piper voices read example sentences of WordNet, and Asterisk's prompts are decoded. It needs
`pip install piper-tts huggingface_hub`, and Debian's ffmpeg, wordnet-base, asterisk-core-sounds-en
and asterisk-core-sounds-en-g722. A corpus that is there already is kept.
"""

import gzip
import random
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from huggingface_hub import hf_hub_download

from xiangyin.files import atomic_folder

_WORDNET = Path("/usr/share/wordnet")
_PROMPTS = Path("/usr/share/asterisk/sounds/en_US_f_Allison")
_PROMPT_TEXTS = Path("/usr/share/doc/asterisk-core-sounds-en/core-sounds-en.txt.gz")
_READERS = {"ljspeech": 1100, "john": 1100}  # sentences for each
_PLAIN = re.compile(r"[A-Za-z][A-Za-z' ,.?!-]+")  # with nothing that two readers would say apart
_WORDS = range(5, 13)
_NOISE = "0.5"  # Piper's default, 0.667, is hoarser.


def wordnet_sentences() -> list[str]:
    """WordNet's examples that are plain and of a middling length, in a fixed random order."""
    glosses = "".join(path.read_text("utf-8") for path in sorted(_WORDNET.glob("data.*")))
    examples = set(re.findall(r'; "([^"\n]+)"', glosses))
    kept = sorted(e for e in examples if _PLAIN.fullmatch(e) and len(e.split()) in _WORDS)
    random.Random(0).shuffle(kept)
    return [e[0].upper() + e[1:] + ("" if e[-1] in ".?!" else ".") for e in kept]


def recite(reader: str, sentences: Sequence[str], folder: Path) -> None:
    name = f"en/en_US/{reader}/medium/en_US-{reader}-medium.onnx"
    model, _ = (hf_hub_download("rhasspy/piper-voices", name + end) for end in ("", ".json"))
    command = [sys.executable, "-m", "piper", "-m", model, "-d", folder, "--noise-scale", _NOISE]
    subprocess.run(command, input="\n".join(sentences), text=True, check=True)
    clips = sorted(folder.glob("*.wav"), key=lambda path: int(path.stem))  # named by their times
    write_index(folder, zip(clips, sentences, strict=True))


def decode_prompts(folder: Path) -> None:
    rows = []
    for line in gzip.decompress(_PROMPT_TEXTS.read_bytes()).decode().splitlines():
        name, _, text = line.partition(": ")
        source, clip = _PROMPTS / f"{name}.g722", folder / f"{name.replace('/', '-')}.wav"
        if _PLAIN.fullmatch(text.strip()) and source.is_file() and not clip.exists():
            rows.append((source, clip, text.strip()))
    inputs = [word for source, _, _ in rows for word in ("-i", source)]
    outputs = [word for n, (_, clip, _) in enumerate(rows) for word in ("-map", str(n), clip)]
    subprocess.run(["ffmpeg", "-nostdin", "-v", "error", *inputs, *outputs], check=True)
    write_index(folder, ((clip, text) for _, clip, text in rows))


def write_index(folder: Path, rows: Iterable[tuple[Path, str]]) -> None:
    lines = ["file\ttext", *(f"{path.name}\t{text}" for path, text in rows)]
    (folder / "index.tsv").write_text("\n".join(lines) + "\n", "utf-8")


def main(root: Path) -> None:
    sentences = iter(wordnet_sentences())
    for reader, count in _READERS.items():
        share = [next(sentences) for _ in range(count)]
        if not (root / f"english-{reader}").exists():
            with atomic_folder(root / f"english-{reader}", "index.tsv") as folder:
                recite(reader, share, folder)
    if not (root / "english-asterisk").exists():
        with atomic_folder(root / "english-asterisk", "index.tsv") as folder:
            decode_prompts(folder)


if __name__ == "__main__":
    main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
