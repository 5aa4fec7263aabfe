"""What the rules for finding speakers need to know of a language."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple, Protocol

from xiangyin.files import read_yaml
from xiangyin.plugin import Node

MALE, FEMALE = "male", "female"


class Mention(NamedTuple):
    """A word for a person in the narration."""

    name: str  # as ``Grammar.fold`` spells it
    is_subject: bool
    is_addressed: bool = False
    is_pronoun: bool = False
    is_listening: bool = False
    is_heard: bool = False


class Grammar(Protocol):
    """Each text that these take is narration, and has been through ``fold``."""

    first_person: str
    somebody: str  # the name of anyone whom the text leaves nameless
    pronouns: dict[str, str]  # of the third person, with their genders

    def fold(self, text: str) -> str:
        """One spelling of the text, at the same length."""

    def fold_name(self, name: str) -> str:
        """A name that the user gave, as a mention would have it."""

    def learn_names(self, given: Iterable[str], tags: Iterable[str]) -> None:
        """Take in the ``given`` names, and find more in the sentences beside quotations."""

    def find_mentions(self, sentence: str, leads: bool = False) -> list[Mention]:
        """The people in a sentence, in order. ``leads`` says that a quotation ends it."""

    def split_sentences(self, text: str) -> list[str]:
        """The last is empty if the text ends with a full stop."""

    def has_verb(self, sentence: str) -> bool:
        """Whether it has a verb of speaking."""

    def is_tag(self, quoted: str, sentence: str) -> bool:
        """Whether the sentence after a quotation says that its subject spoke it."""

    def is_silent(self, narration: str) -> bool:
        """Whether it says that somebody gives no answer."""

    def looks_back(self, sentence: str) -> bool:
        """Whether a paragraph's first sentence tells who spoke the paragraph before."""

    def is_speech(self, before: str, quoted: str, after: str) -> bool:
        """Whether a quotation is said, and is not a term, a title, a noise or writing."""

    def guess_gender(self, name: str) -> tuple[str, bool]:
        """What a name or pronoun shows, if anything, and whether that is certain."""

    def shorten(self, name: str) -> list[str]:
        """The shorter names by which a person of this name may go."""


@cache
def read_facts(language: str) -> Node:
    return read_yaml(Path(__file__).with_name(f"{language}.yaml"))


def read_genders(node: Node) -> dict[str, str]:
    """Words listed under ``male``, ``female`` and ``any``, with their gender or none."""
    groups = node.mapping().items()
    return {word: "" if key == "any" else key for key, words in groups for word in words.words()}
