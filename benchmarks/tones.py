"""Mandarin's tones in characters and words that are said alone, by Praat's pitch of the audio."""

from collections.abc import Sequence

import numpy as np
import parselmouth
import typer

from xiangyin import Synthesizer
from xiangyin.cli import Settings, speech_options

CHARACTERS = {2: "麻来人红钱河鱼读", 3: "马好水你五走笔海", 4: "骂大去是路看四热"}
WORDS = {
    2: ["银行", "中国", "地图", "小时", "同学", "大门"],
    3: ["铅笔", "牛奶", "电脑", "中午", "大海", "门口"],
    4: ["天气", "学校", "考试", "电话", "工作", "马路"],
}


def last_tone(synthesizer: Synthesizer, text: str) -> np.ndarray:
    """The semitones of the voiced frames in the last final."""
    speech = synthesizer.speak(text)
    last = speech.utterances[-1].syllables[-1]
    pitch = parselmouth.Sound(speech.samples, speech.sample_rate).to_pitch(0.005, 90, 600)
    hertz, times = pitch.selected_array["frequency"], pitch.xs()
    inside = (times > last.end - last.phones[-1].duration) & (times < last.end) & (hertz > 0)
    return 12 * np.log2(hertz[inside] / synthesizer.base_pitch)


def shapes(synthesizer: Synthesizer, texts: dict[int, Sequence[str]]) -> tuple[float, ...]:
    """Median semitones: tone 2's rise, tone 4's fall, and tone 2's end above tone 3's low."""
    rising, low, falling = ([last_tone(synthesizer, t) for t in texts[tone]] for tone in (2, 3, 4))
    return (
        np.median([_end(line) - _end(line[::-1]) for line in rising]),
        np.median([_end(line[::-1]) - _end(line) for line in falling]),
        np.median([_end(line) for line in rising]) - np.median([line.min() for line in low]),
    )


def _end(line: np.ndarray) -> float:
    return float(np.median(line[-max(len(line) // 8, 1) :]))


@speech_options
def main(settings: Settings) -> None:
    """Takes the options of `tts speak`."""
    for name, texts in ("characters", CHARACTERS), ("words", WORDS):
        rise, fall, gap = shapes(Synthesizer(**settings), texts)
        print(f"{name}: 2 rises {rise:.1f}, 4 falls {fall:.1f}, 2 ends {gap:.1f} above 3's low")


if __name__ == "__main__":
    typer.run(main)
