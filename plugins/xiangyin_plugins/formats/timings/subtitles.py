"""SubRip and WebVTT subtitles, and LRC lyrics."""

import html
from collections.abc import Iterable, Iterator
from dataclasses import replace

from xiangyin import Utterance
from xiangyin.plugin import Language
from xiangyin_plugins.formats.timings.written import Stretch, written_words
from xiangyin_plugins.toolkit.phonology import language_of

_CHARACTERS, _LETTERS = 24, 42  # in a line, by default
_SILENCE = 2.0  # seconds, for which LRC clears its line


class Srt:
    """Writes a cue for each sentence, cut at its strongest breaks to ``width`` characters a line.

    A cue has one line, or up to two in a language that has spaces between its words.
    """

    def __init__(self, language: Language, width: int = 0) -> None:
        self._language, self._width = language, width

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        for number, (start, end, text) in enumerate(self._cues(utterances), 1):
            yield f"{number}\n{_clock(start, ',')} --> {_clock(end, ',')}\n{text}\n\n"

    def _cues(self, utterances: Iterable[Utterance]) -> Iterator[tuple[float, float, str]]:
        for utterance in utterances:
            words = _join_compounds(written_words(utterance, self._language))
            is_spaced = language_of(utterance, None, self._language).writing.has_spaces
            width = self._width or (_LETTERS if is_spaced else _CHARACTERS)
            first = 0
            while first < len(words):
                end = _cut(words, first, _find_room(words, first, width) if is_spaced else width)
                lines = _wrap(words[first:end], width) if is_spaced else [words[first:end]]
                text = "\n".join(map(_show, lines))
                yield words[first].start, words[end - 1].end, text.replace("-->", "→")
                first = end


def _join_compounds(words: list[Stretch]) -> list[Stretch]:
    """Make one of the words that no space divides, such as those of "well-known"."""
    joined = words[:1]
    for word in words[1:]:
        last = joined[-1]
        if last.is_spaced and word.is_spaced and not (last.text[-1:].isspace() or "—" in last.text):
            joined[-1] = replace(word, text=last.text + word.text, start=last.start)
        else:
            joined.append(word)
    return joined


def _cut(words: list[Stretch], first: int, room: int) -> int:
    """Return the end of the cue that starts at the word ``first``.

    It is the last of the strongest breaks that fit. Breaks in the first quarter of the room
    have no strength, so that no cue is a stub. Between spaces, neither have those near the end.
    """
    length, best_strength, best_end = 0, 0, first + 1
    for index in range(first, len(words)):
        length += len(words[index].text)
        if length > room:
            return best_end
        is_stub = 4 * length <= room or (words[index].is_spaced and index >= len(words) - 3)
        strength = 0 if is_stub else words[index].break_after
        if strength >= best_strength:
            best_strength, best_end = strength, index + 1
    return len(words)


def _find_room(words: list[Stretch], first: int, width: int) -> int:
    """The characters of the words from ``first`` that two lines can hold."""
    end = first
    for _ in range(2):
        start = end
        while end < len(words) and len(_show(words[start : end + 1])) <= width:
            end += 1
    return sum(len(word.text) for word in words[first:end])


def _wrap(words: list[Stretch], width: int) -> list[list[Stretch]]:
    """One line if the words fit, or else two of like length, which part at a break if they can."""
    if len(words) == 1 or len(_show(words)) <= width:
        return [words]

    def badness(index: int) -> tuple[bool, float]:
        upper, lower = len(_show(words[:index])), len(_show(words[index:]))
        return max(upper, lower) > width, abs(upper - lower) / width - words[
            index - 1
        ].break_after / 4

    middle = min(range(1, len(words)), key=badness)
    return [words[:middle], words[middle:]]


def _show(words: list[Stretch]) -> str:
    return " ".join("".join(word.text for word in words).split())


class WebVtt(Srt):
    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        yield "WEBVTT\n\n"
        for start, end, text in self._cues(utterances):
            yield f"{_clock(start, '.')} --> {_clock(end, '.')}\n{html.escape(text, False)}\n\n"


class Lrc(Srt):
    """A line is shown until the next, so an empty one marks the end and each long silence."""

    def export(self, utterances: Iterable[Utterance]) -> Iterator[str]:
        last = None
        for start, end, text in self._cues(utterances):
            if last is not None and start - last > _SILENCE:
                yield f"{_stamp(last)}\n"
            yield f"{_stamp(start)}{' '.join(text.splitlines())}\n"
            last = end
        if last is not None:
            yield f"{_stamp(last)}\n"


def _stamp(seconds: float) -> str:
    whole, hundredths = divmod(round(seconds * 100), 100)
    return f"[{whole // 60:02}:{whole % 60:02}.{hundredths:02}]"


def _clock(seconds: float, point: str) -> str:
    whole, milliseconds = divmod(round(seconds * 1000), 1000)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{point}{milliseconds:03}"
