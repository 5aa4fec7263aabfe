"""SubRip and WebVTT subtitles."""

import html
from collections.abc import Iterable, Iterator

from xiangyin import Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.formats.timings.written import Stretch, written_words


class Srt:
    """Writes a cue for each sentence, cut at its strongest breaks to ``width`` characters."""

    def __init__(self, language: Language, width: int = 24) -> None:
        self._width = width

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        for number, (start, end, text) in enumerate(self._cues(utterances), 1):
            yield f"{number}\n{_clock(start, ',')} --> {_clock(end, ',')}\n{text}\n\n"

    def _cues(self, utterances: Iterable[Utterance]) -> Iterator[tuple[float, float, str]]:
        for utterance in utterances:
            words = written_words(utterance)
            first = 0
            while first < len(words):
                end = self._cut(words, first)
                text = " ".join("".join(word.text for word in words[first:end]).split())
                yield words[first].start, words[end - 1].end, text.replace("-->", "→")
                first = end

    def _cut(self, words: list[Stretch], first: int) -> int:
        """Return the end of the cue that starts at the word ``first``.

        It is the last of the strongest breaks that fit. Breaks in the first quarter of the width
        have no strength, so that no cue is a stub.
        """
        length, best_strength, best_end = 0, 0, first + 1
        for index in range(first, len(words)):
            length += len(words[index].text)
            if length > self._width:
                return best_end
            strength = words[index].break_after if 4 * length > self._width else 0
            if strength >= best_strength:
                best_strength, best_end = strength, index + 1
        return len(words)


class WebVtt(Srt):
    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        yield "WEBVTT\n\n"
        for start, end, text in self._cues(utterances):
            yield f"{_clock(start, '.')} --> {_clock(end, '.')}\n{html.escape(text, False)}\n\n"


def _clock(seconds: float, point: str) -> str:
    whole, milliseconds = divmod(round(seconds * 1000), 1000)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{point}{milliseconds:03}"
