"""Gives a book's speech to its characters, and lists the lines whose speaker is not stated."""

import logging
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from xiangyin import Synthesizer
from xiangyin.cli import Settings
from xiangyin.files import write_text
from xiangyin.plugin import Span
from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.toolkit.spans import SpanText
from xiangyin_plugins.tools.batch.book.cast.attribution import attribute_speech
from xiangyin_plugins.tools.batch.book.cast.castfile import NARRATOR, Cast, Part, write_cast
from xiangyin_plugins.tools.batch.book.cast.people import People
from xiangyin_plugins.tools.batch.book.cast.script import Script, give_parts
from xiangyin_plugins.tools.batch.book.cast.story import Clue, Speech
from xiangyin_plugins.tools.batch.book.cast.voices import Voices
from xiangyin_plugins.tools.batch.book.chapters import Book

log = logging.getLogger("xiangyin")

UNATTRIBUTED = "unattributed.tsv"
_MOST_DRAFTED = 60  # characters
_USUAL, _FEWEST_SPEECHES = 0.8, 20  # a share of the speeches whose gender is known, and a number
_SHOWN = 3  # lines with the default voice that are named in a warning


@dataclass(frozen=True, slots=True)
class _Line:
    chapter: int
    start: int  # in the chapter's text
    end: int
    speech: Speech


class Casting:
    def __init__(self, book: Book, synthesizer: Synthesizer, settings: Settings) -> None:
        self._book, self._synthesizer = book, synthesizer
        script = Script(synthesizer.language, settings)
        self._passages = [script.read(chapter.spans) for chapter in book.chapters]
        sizes: Counter[tuple[str, str]] = Counter()
        for span in (span for chapter in book.chapters for span in chapter.spans):
            sizes[span.voice, span.language] += len(span.text)
        # Markup around all of a book sets its narrator. Around a quotation, it overrules the cast.
        voice, language = max(sizes, key=sizes.__getitem__)
        is_narrator = sizes[voice, language] > 2 * sizes["", ""]
        self._usual = Span("", 0, voice=voice, language=language) if is_narrator else Span("", 0)

    def write_draft(self, path: Path) -> None:
        """Write a cast file with the characters who are found, and the voices that they get."""
        lines, people = self._attribute(Cast())
        counts = _count_speeches(lines)
        default, parts = self._choose_parts(Cast(), counts, people)
        written = "\n".join(passage.text for chapter in self._passages for passage in chapter)
        folded = simplified(written)
        shown = {}
        for name in list(counts)[:_MOST_DRAFTED]:
            place = -1 if name.isascii() else folded.find(name)
            own = written[place : place + len(name)] if place >= 0 else name
            shown[own.upper() if own == "i" else own] = name
        drafted = {own: parts[name] for own, name in shown.items()}
        write_cast(path, default, drafted, {own: counts[name] for own, name in shown.items()})

    def apply(self, cast: Cast, folder: Path, find_line: Callable[[int], str]) -> Book:
        """The book in its voices. ``find_line`` gives the line number of an offset, if it can."""
        lines, people = self._attribute(cast)
        counts = _count_speeches(lines)
        default, parts = self._choose_parts(cast, counts, people)
        parts |= {"": default, NARRATOR: cast.narrator}
        stretches: list[list[tuple[int, int, Part]]] = [[] for _ in self._book.chapters]
        for line in lines:
            stretches[line.chapter].append((line.start, line.end, parts[line.speech.speaker]))
        chapters = [
            replace(chapter, spans=give_parts(chapter.spans, own, cast.narrator, self._usual))
            for chapter, own in zip(self._book.chapters, stretches, strict=True)
        ]
        if not lines:
            log.warning(
                "--cast: no quoted speech is found that markup has not already given a voice"
            )
        if silent := [name for name in cast.characters if name not in counts]:
            log.warning(
                "--cast: no line is found for %s; is an alias missing?", ", ".join(silent[:8])
            )
        doubtful = [line for line in lines if _is_doubtful(line.speech, people)]
        self._list_lines(doubtful, len(lines), folder / UNATTRIBUTED, find_line)
        return replace(self._book, chapters=chapters)

    def _attribute(self, cast: Cast) -> tuple[list[_Line], People]:
        starts = {start: _strip_marks(start) for start in sorted(cast.lines, key=len, reverse=True)}
        unused = dict(cast.lines)

        def look_up(text: str) -> str:
            bare = _strip_marks(text) if starts else ""
            for start, begins in starts.items():
                if bare.startswith(begins):
                    unused.pop(start, None)
                    return cast.aliases.get(cast.lines[start].text(), NARRATOR)
            return ""

        texts = [[passage.text for passage in chapter] for chapter in self._passages]
        genders = {name: part.gender for name, part in cast.characters.items()}
        story, people = attribute_speech(texts, cast.aliases, genders, look_up)
        for start, node in unused.items():
            log.warning("%s: no speech begins with %r", node.place, start)
        lines = [
            _Line(number, passage.positions[s.start], passage.positions[s.end - 1] + 1, s)
            for number, paragraphs in enumerate(story)
            for passage, paragraph in zip(self._passages[number], paragraphs, strict=True)
            for s in paragraph.speeches
            if passage.voices.get((s.start + s.end) // 2, "") in ("", self._usual.voice)
        ]
        return lines, people

    def _choose_parts(
        self, cast: Cast, counts: dict[str, int], people: People
    ) -> tuple[Part, dict[str, Part]]:
        """The default part and each speaker's. Who speaks most chooses first."""
        narrator = cast.narrator.voice.removeprefix(NARRATOR) or self._usual.voice
        voices = Voices(self._synthesizer.language, narrator, self._synthesizer.base_pitch)
        given = [("the default", cast.default), *cast.characters.items()]
        for _, part in given:
            voices.take(part)
        if alike := [name for name, part in given if voices.sounds_as_narrator(part)]:
            log.warning("--cast: %s cannot be told from the narrator", ", ".join(alike[:8]))
        parts, usual = {}, _find_usual_gender(counts, people)
        for name in counts:
            gender = people.find_gender(name)
            part = replace(cast.characters.get(name, Part()), gender=gender)
            parts[name] = voices.complete(part, gender or usual, people.is_first_person(name))
        return voices.complete(cast.default, usual), parts

    def _list_lines(
        self, lines: list[_Line], total: int, path: Path, find_line: Callable[[int], str]
    ) -> None:
        if not lines:
            path.unlink(missing_ok=True)
            return
        sources = [SpanText(chapter.spans) for chapter in self._book.chapters]

        def describe(line: _Line) -> list[str]:
            speech, offset = line.speech, sources[line.chapter].make_blank(line.start).offset
            speaker = speech.speaker or "default"
            return [
                str(line.chapter + 1),
                find_line(offset),
                speaker,
                " ".join(speech.text.split()),
            ]

        def rows() -> Iterator[str]:
            yield "chapter\tline\tgiven to\tquotation\n"
            yield from ("\t".join(describe(line)) + "\n" for line in lines)

        write_text(path, rows())
        unknown = [line for line in lines if not line.speech.speaker]
        for chapter, number, _, text in map(describe, unknown[:_SHOWN]):
            place = f"line {number}" if number else f"chapter {chapter}"
            log.warning("%s: the default voice says %r", place, text[:40])
        message = "%d of %d quotations name no speaker (%d guessed, %d by default); see %s"
        log.warning(message, len(lines), total, len(lines) - len(unknown), len(unknown), path)


def _count_speeches(lines: list[_Line]) -> dict[str, int]:
    """The speakers, from the one who speaks most often."""
    counts = Counter(line.speech.speaker for line in lines)
    return {name: count for name, count in counts.most_common() if name not in ("", NARRATOR)}


def _find_usual_gender(counts: dict[str, int], people: People) -> str:
    """That of nearly all the book's speech, if one is: the best guess where nothing shows it."""
    genders: Counter[str] = Counter()
    for name, count in counts.items():
        genders[people.find_gender(name)] += count
    del genders[""]
    least = max(_FEWEST_SPEECHES, _USUAL * genders.total())
    return next((gender for gender, count in genders.items() if count >= least), "")


def _is_doubtful(speech: Speech, people: People) -> bool:
    is_nameless = people.is_nameless(speech.speaker) and speech.clue is not Clue.GIVEN
    return speech.clue in (Clue.TURN, Clue.NONE) or is_nameless


def _strip_marks(text: str) -> str:
    """A quotation in the form in which the cast file's lines are compared with it."""
    return "".join(char for char in text if char not in "“”‘’\"'「」『』" and not char.isspace())
