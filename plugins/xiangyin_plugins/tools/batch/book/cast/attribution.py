"""From a book's paragraphs to who says what."""

from collections.abc import Callable, Mapping, Sequence

from xiangyin_plugins.tools.batch.book.cast.chinese import Chinese
from xiangyin_plugins.tools.batch.book.cast.english import English
from xiangyin_plugins.tools.batch.book.cast.people import People
from xiangyin_plugins.tools.batch.book.cast.speakers import find_speakers
from xiangyin_plugins.tools.batch.book.cast.story import Paragraph, drop_terms, read_paragraphs


def attribute_speech(
    chapters: Sequence[Sequence[str]],
    aliases: Mapping[str, str],
    genders: Mapping[str, str],
    look_up: Callable[[str], str],
) -> tuple[list[list[Paragraph]], People]:
    """Find the speech in each chapter's paragraphs, and its speakers.

    The other arguments are what the cast file says.
    """
    grammars = Chinese(), English()
    story = [read_paragraphs(texts, *grammars) for texts in chapters]
    people = People(story, grammars, aliases, genders)
    for paragraphs in story:
        drop_terms(paragraphs)
        find_speakers(paragraphs, people, look_up)
    return story, people
