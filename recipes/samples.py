"""Speaks the README's samples into a folder, and prints a table of them in Markdown.

Usage: python recipes/samples.py docs/samples
"""

import sys
from pathlib import Path
from typing import NamedTuple

from xiangyin import Synthesizer


class Sample(NamedTuple):
    language: str
    text: str
    voice: str | None = None


SAMPLES = [
    Sample("mandarin", "黄河从兰州穿过，河上的铁桥建于1909年。"),
    Sample("mandarin", "春天来了，山上开满了花。", "male"),
    Sample("lanzhou", "今天天气很好，我们去吃牛肉面。"),
    Sample("chengdu", "今天天气很好，我们去茶馆喝茶。"),
    Sample("cantonese", "今日天氣好好，我哋去飲茶啦。"),
    Sample("shanghai", "今朝天气老好，阿拉去外滩白相。"),
    Sample("taiwanese", "今仔日天氣真好，咱來去食飯。"),
    Sample("english", "The old bridge was built in 1909."),
]


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    print("| Hear | Text |\n|---|---|")
    for language, text, voice in SAMPLES:
        path = folder / f"{language}-{voice}.mp3" if voice else folder / f"{language}.mp3"
        # The samples are published, so they keep off the non-commercial models.
        Synthesizer(language, voice=voice, commercial=True).speak(text).save(path)
        print(f"| [{path.stem}]({path.as_posix()}) | {text} |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
