"""Who speaks, in English: the subject before a verb of speaking, or after it as in "said Tom"."""

import re
from collections.abc import Iterable

from xiangyin_plugins.tools.batch.book.cast.grammar import (
    FEMALE,
    Mention,
    read_facts,
    read_genders,
)

_TOKEN = re.compile(r"[^\W\d_]++(?:['’-][^\W\d_]++){0,3}|[,;:—(]|--")
_STOP = re.compile(r"(?<!\bMr)(?<!\bMrs)(?<!\bMs)(?<!\bDr)(?<!\bSt)(?<!\b[A-Z])[.!?]+(?!\w)")
_FINISHED = re.compile(r"[.!?…—,;:-][’'\"”)_*\s]{0,4}$")
_NO_ANSWER = re.compile(r"(?:\bno|\bnot|n['’]t) (?:answer|reply|respond|speak)")
_LONGEST_NAME = 4  # words, as is a noun phrase such as "the tall old man"
_NEAR = 6  # words from a quotation, within which its verb stands


class English:
    def __init__(self) -> None:
        facts = read_facts("english")
        self._lists = {
            key: frozenset(node.words())
            for key, node in facts.mapping().items()
            if isinstance(node.value, str)
        }
        self._verbs = self._lists["verbs"]
        self.pronouns = read_genders(facts.get("pronouns"))
        self._titles = read_genders(facts.get("titles"))
        self._people = read_genders(facts.get("people"))
        self._given = read_genders(facts.get("given"))
        self.first_person = facts.get("first-person").text()
        self.somebody = facts.get("somebody").words()[0]
        self._names: set[str] = set()

    def fold(self, text: str) -> str:
        return text

    def fold_name(self, name: str) -> str:
        """As in "Mr Darcy", "the old man" and "i"."""
        words = name.replace(".", " ").split()
        if name.lower() in (*self.pronouns, self.first_person):
            return name.lower()
        if words and (name.islower() or words[0].lower() == "the"):
            return " ".join(["the", *words[words[0].lower() in self._lists["determiners"] :]])
        return " ".join(words)

    def split_sentences(self, text: str) -> list[str]:
        return _STOP.split(text)

    def has_verb(self, sentence: str) -> bool:
        return not self._verbs.isdisjoint(_TOKEN.findall(sentence))

    def is_tag(self, quoted: str, sentence: str) -> bool:
        """A tag has its verb early, and makes a comma of the quotation's full stop."""
        words = _TOKEN.findall(sentence)[: 2 * _NEAR]
        is_new = quoted.rstrip().endswith(".") and not quoted.rstrip().endswith("..")
        return not (self._verbs.isdisjoint(words) or (is_new and words[0][0].isupper()))

    def is_silent(self, narration: str) -> bool:
        words = _TOKEN.findall(narration)
        return not self._lists["silence"].isdisjoint(words) or bool(_NO_ANSWER.search(narration))

    def looks_back(self, sentence: str) -> bool:
        words = _TOKEN.findall(sentence)
        return len(words) <= _NEAR and bool(words) and words[-1] in self._verbs

    def is_speech(self, before: str, quoted: str, after: str) -> bool:
        lead = [word for word in _TOKEN.findall(self.split_sentences(before)[-1]) if word.isalpha()]
        trail = _TOKEN.findall(self.split_sentences(after)[0])[:_NEAR]
        is_finished, is_tagged = (
            bool(_FINISHED.search(quoted[-6:])),
            not self._verbs.isdisjoint(trail),
        )
        if not (self._lists["citing"].isdisjoint(lead[-2:]) or is_tagged or lead[0] in self._verbs):
            return False
        if lead[-1:] in (["said"], ["says"]) and self._lists["writings"].intersection(lead[:3]):
            return False
        if lead and before.rstrip()[-1].isalpha():  # within a clause
            is_said = lead[-1] in self._verbs and lead[-1] not in ("called", "calls")
            is_sentence = is_finished and len(quoted.split()) > _NEAR and not _is_title(quoted)
            return bool(is_said or is_sentence) and quoted[:1].isupper()
        if lead:
            return bool(is_finished) or self.has_verb(" ".join(lead[-_NEAR:]))
        if quoted.rstrip().endswith(",") and trail and trail[0].islower() and not is_tagged:
            return trail[0] in self.pronouns or "," in quoted[:-1] or not _is_title(quoted)
        is_finished = is_finished or after.startswith(("—", "--"))
        return (
            bool(is_finished)
            or not after.strip(". ")
            or (is_tagged and self._opens_with_speaker(trail))
        )

    def _opens_with_speaker(self, words: list[str]) -> bool:
        """Whether the words after a quotation begin with its speaker or its verb."""
        first = next(filter(str.isalpha, words))
        return first in self._verbs or first in self.pronouns or first[0].isupper()

    def guess_gender(self, name: str) -> tuple[str, bool]:
        words = name.lower().split()
        sure = self.pronouns.get(name) or self._titles.get(words[0]) or self._people.get(words[-1])
        return (sure, True) if sure else (self._given.get(words[0], ""), False)

    def shorten(self, name: str) -> list[str]:
        """The first name or the surname. A woman with a title does not go by her surname."""
        words = name.split()
        title = words[0].lower() if words[0].lower() in self._titles else ""
        if len(words) < 2 or not name[0].isupper():
            return [words[1]] if len(words) == 2 and words[1].istitle() else []  # the Admiral
        if not title:
            return [words[0], words[-1]]
        shorter = [" ".join(words[1:]), words[1], " ".join(words[:2])] if len(words) > 2 else []
        if self._titles[title] == FEMALE:
            return shorter
        return [
            short for short in (*shorter, words[-1], f"{words[0]} {words[-1]}") if short != name
        ]

    def learn_names(self, given: Iterable[str], tags: Iterable[str]) -> None:
        """Words with capitals are a name if they speak or act, or begin as names do."""
        self._names = set(given)
        sentences = list(map(_TOKEN.findall, tags))
        common = {word for words in sentences for word in words if word.islower()}
        for words in sentences:
            index = 0
            while index < len(words):
                end = self._find_name_end(words, index)
                beside = {*words[max(index - 1, 0) : index], *words[end : end + 1]}
                first, following = words[index].lower(), "".join(words[end : end + 1])
                acts = following.endswith("ed") or following in self._lists["past"]
                if end > index and (
                    not self._verbs.isdisjoint(beside)
                    or first in self._given
                    or (first in self._titles and end > index + 1)
                    or (acts and first not in common and (index or end > 1 or first[-3:] != "ing"))
                ):
                    self._names.add(_join_name(words[index:end]))
                index = max(end, index + 1)

    def _find_name_end(self, words: list[str], start: int) -> int:
        end = start
        while end < min(len(words), start + _LONGEST_NAME) and words[end][0].isupper():
            bare = re.split("['’]", words[end])[0].lower()
            if bare in self._lists["not-names"] or bare in self._verbs:
                break
            end += 1
        return end

    def find_mentions(self, sentence: str, leads: bool = False) -> list[Mention]:
        words = _TOKEN.findall(sentence)
        mentions: list[Mention] = []
        index = 0
        while index < len(words):
            name, end = self._match_person(words, index)
            previous = words[index - 1].lower() if index else ","
            if name:
                is_inverted = previous in self._verbs and self._opens_clause(words, index - 1)
                is_inverted &= not any(mention.is_subject for mention in mentions)
                is_pronoun = name in self.pronouns
                is_subject = is_pronoun or is_inverted or self._opens_clause(words, index)
                is_main = previous in self._lists["conjunctions"] or previous == ";"
                if leads and previous == "by" and end + 1 == len(words):  # "addressed by Tom:"
                    is_subject = words[end] == ":"
                elif leads and not is_main and any(mention.is_subject for mention in mentions):
                    # In "Tom, as she had feared, said", only Tom is the subject of "said".
                    is_subject &= self._has_own_verb(words, end)
                is_subject |= words[end : end + 2] == [",", "who"] and previous in ("by", "to")
                is_addressed = previous in self._lists["addressing"] and not is_subject
                mentions.append(Mention(name, is_subject, is_addressed, is_pronoun))
            index = max(end, index + 1)
        return mentions

    def _opens_clause(self, words: list[str], index: int) -> bool:
        previous = words[index - 1].lower() if index else ","
        is_adverb = previous.endswith("ly") and index == 1
        is_link = any(previous in self._lists[key] for key in ("conjunctions", "subordinators"))
        return not previous[0].isalpha() or is_link or is_adverb

    def _has_own_verb(self, words: list[str], end: int) -> bool:
        """Whether a verb of speaking follows a subject, with no comma between them."""
        for word in words[end : end + 2 * _NEAR]:
            if word in self._verbs or not word[0].isalpha():
                return word in self._verbs
        return False

    def _match_person(self, words: list[str], start: int) -> tuple[str, int]:
        """The name of the person at a word, and the index after it."""
        first = words[start].lower()
        if first in self.pronouns or first == self.first_person:
            return first, start + 1
        if first in self._lists["somebody"]:
            return self.somebody, start + 1
        if first in self._lists["determiners"]:
            return self._match_noun(words, start)
        end = self._find_name_end(words, start)
        for stop in range(end, start, -1):
            name = _join_name(words[start:stop])
            if name in self._names or (first in self._titles and stop > start + 1):
                is_owner = words[stop - 1].endswith(("'s", "’s"))
                if is_owner and "".join(words[stop : stop + 1]) in self._people:
                    return f"{name}'s {words[stop]}", stop + 1
                return name, stop
        return "", start

    def _match_noun(self, words: list[str], start: int) -> tuple[str, int]:
        """A phrase such as "the old man" or "her mother". Any noun that speaks is a person."""
        for end in range(min(start + _LONGEST_NAME, len(words)), start + 1, -1):
            if (name := " ".join(["the", *words[start + 1 : end]])) in self._names:
                return name, end
        follows_verb = start > 0 and words[start - 1] in self._verbs and start < 3
        for end in range(start + 2, min(start + _LONGEST_NAME, len(words)) + 1):
            word, following = words[end - 1], "".join(words[end : end + 1])
            if not word[0].isalpha() or word in self._verbs or word in self._lists["not-names"]:
                break
            if word in self._lists["past"]:
                break
            is_last = not following.isalpha() or following in self._lists["not-names"]
            speaks = following in self._verbs and start == 0
            speaks |= follows_verb and (is_last or following.endswith(("ly", "ing")))
            if speaks or (word in self._people and following not in self._people):
                if word == "voice":
                    return self.somebody, end
                return " ".join(["the", *words[start + 1 : end]]), end
        return "", start


def _is_title(quoted: str) -> bool:
    return all(word[0].isupper() for word in _TOKEN.findall(quoted) if len(word) > 3)


def _join_name(words: list[str]) -> str:
    return re.sub("['’]s$", "", " ".join(words))
