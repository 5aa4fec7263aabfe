"""Who speaks, in Chinese: the subject of the clause beside a quotation, or of one before it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.tools.batch.book.cast.chinese_names import NameFinder, find_surname
from xiangyin_plugins.tools.batch.book.cast.grammar import Mention, read_facts, read_genders
from xiangyin_plugins.tools.batch.book.cast.words import Words, tag_words

_CLAUSE = re.compile(r"[\w·•・、]+(?: [A-Za-z]+)?")
_STOP = re.compile(r"[。！？!?]+|(?<![A-Za-z0-9])\.(?!\.)")
_FINISHED = re.compile(r"[。！？!?…—～~，,.、；;：:-][’』」”）)\s]{0,4}$")
_LABEL = re.compile(r"([\w·]{1,8})[：:]")  # as in a play
_LONGEST_LEAD = 20  # characters before a subject in its clause


class Chinese:
    def __init__(self) -> None:
        facts = read_facts("chinese")
        self._lists = {
            key: Words(node.words())
            for key, node in facts.mapping().items()
            if isinstance(node.value, str)
        }
        self._verbs = Words([*facts.get("verbs").words(), *facts.get("not-verbs").words()])
        self._predicates = Words([*facts.get("verbs").words(), *facts.get("predicates").words()])
        self._is_old_style = False  # whether the book says 曰
        self._noises = set(facts.get("noises").text())
        self._surnames = Words("".join(facts.get("surnames").words()))
        self._given = {c: g for row, g in read_genders(facts.get("given")).items() for c in row}
        self.pronouns = read_genders(facts.get("pronouns"))
        self._genders = read_genders(facts.get("people"))
        self._people = Words(self._genders)
        self.first_person = facts.get("first-person").text()
        self.somebody = facts.get("somebody").words()[0]
        self._common = [*self.pronouns, self.first_person, *facts.get("not-pronouns").words()]
        self._names = Words(self._common)
        self._lists |= {"predicates": self._predicates, "surnames": self._surnames}
        self._lists |= {"people": self._people, "pronouns": self._names}

    def fold(self, text: str) -> str:
        return simplified(text)

    def fold_name(self, name: str) -> str:
        return simplified("".join(name.split()))

    def split_sentences(self, text: str) -> list[str]:
        return _STOP.split(text)

    def has_verb(self, sentence: str) -> bool:
        if any(verb in self._lists["verbs"] for verb in self._verbs.find_all(sentence)):
            return True
        last = sentence.rstrip("：:，, ")
        return last[-1:] in self._lists["final-verbs"] and len(last) < 6

    def is_tag(self, quoted: str, sentence: str) -> bool:
        return self.has_verb(sentence)

    def is_silent(self, narration: str) -> bool:
        return any(self._lists["silence"].find_all(narration))

    def looks_back(self, sentence: str) -> bool:
        verb = self._verbs.match_end(sentence.rstrip("着了"))
        return verb in self._lists["verbs"] or any(self._lists["finishing"].find_all(sentence[:12]))

    def is_speech(self, before: str, quoted: str, after: str) -> bool:
        letters = set(filter(str.isalnum, quoted))
        lead, ending = before.rstrip("：:，,—- "), before.rstrip()[-1:]
        last_clause = "".join(_CLAUSE.findall(lead[-_LONGEST_LEAD:])[-1:]) * lead[-1:].isalnum()
        is_written = self._lists["citing"].match_end(lead) or self._lists["writings"].match(
            last_clause
        )
        if is_written or (letters and letters <= self._noises):
            return False
        is_finished = bool(_FINISHED.search(quoted[-6:]))
        if not is_finished and (after.startswith(("、", "的", "地", "一声")) or ending == "、"):
            return False
        if ending in ("：", ":"):
            return True
        if ending.isalnum():  # within a clause
            is_said = self._lists["direct"].match_end(lead) and self.has_verb(lead[-8:])
            is_whole = is_finished and not after.startswith(("的", "这", "之类"))
            is_whole &= bool(_STOP.search(quoted[-3:])) or not after[:1].isalnum()
            return bool(is_said and not after[:1].isalnum()) or is_whole
        if is_finished or not (before + after).strip("。 "):
            return True
        if after[:1].isalnum():  # “你好”他说, against “朋友”这个词
            mentions = self.find_mentions(after[:_LONGEST_LEAD])
            first = self.split_sentences(after)[0].partition("，")[0]
            return bool(mentions) and after.startswith(mentions[0].name) and self.has_verb(first)
        return self.has_verb(self.split_sentences(after)[0][:20]) or self.has_verb(lead[-2:])

    def guess_gender(self, name: str) -> tuple[str, bool]:
        if name in self.pronouns:
            return self.pronouns[name], True
        if title := self._people.match_end(name):
            return self._genders[title], bool(self._genders[title])
        return next(filter(None, map(self._given.get, reversed(name[1:]))), ""), False

    def shorten(self, name: str) -> list[str]:
        """A given name, even of one character as in 操曰; a part of a foreign name; an office."""
        if len(parts := re.split("[·•・]", name)) > 1:
            return [parts[0], parts[-1]]
        surname = find_surname(name, self._lists)
        if title := self._people.match_end(name):
            return [title] if title != name and not self._genders[title] else []
        return [name[len(surname) :]] if surname else []

    def find_mentions(self, sentence: str, leads: bool = False) -> list[Mention]:
        clauses = _CLAUSE.findall(sentence)
        mentions = []
        for number, clause in enumerate(clauses, 1):
            found = list(self._find_people(clause))
            subject = self._pick_subject(clause, found, leads and number == len(clauses))
            for start, end, name in found:
                is_addressed = bool(self._lists["addressing"].match_end(clause[:start]))
                is_listening = bool(self._lists["hearing"].match(clause, end))
                is_heard = bool(self._lists["hearing"].match_end(clause[:start]))
                roles = is_addressed, name in self.pronouns, is_listening, is_heard
                mentions.append(Mention(name, start == subject, *roles))
        return mentions

    def _find_people(self, clause: str) -> Iterator[tuple[int, int, str]]:
        """Yield the start, end and name of each. 他的母亲 is one, and is 母亲."""
        start = 0
        while start < len(clause):
            name = self._match_person(clause, start)
            end = start + (len(name) or 1)
            if not name and (word := self._lists["somebody"].match(clause, start)):
                if self.has_verb(clause[start + len(word) :]):
                    yield start, start + len(word), self.somebody
            elif name and name not in self._lists["not-pronouns"]:
                is_owner = clause[end : end + 1] == "的"
                is_pronoun = name in self.pronouns or name == self.first_person
                if (is_owner or is_pronoun) and (kin := self._people.match(clause, end + is_owner)):
                    end += is_owner + len(kin)
                    name = kin if is_pronoun else clause[start:end]
                yield start, end, name
            start = end

    def _match_person(self, clause: str, start: int) -> str:
        name = self._names.match(clause, start)
        if len(name) == 1 and name not in self._common:  # as 操, which is also in other words
            name = name if start == 0 and self._is_short_subject(clause) else ""
        first = clause[start]
        has_prefix = first in self._surnames or first in self._lists["prefixes"]
        title = has_prefix and self._people.match(clause, start + 1)
        noun = self._people.match(clause, start)
        if len(noun) == 1 and (start or not self._predicates.match(clause, 1)):
            noun = ""
        return max(name, first + title if title else "", noun, key=len)

    def _is_short_subject(self, clause: str) -> bool:
        """Whether a clause's first character stands alone, and is not that of 后人."""
        if self._predicates.match(clause, 1) or not self._is_old_style:
            return bool(self._predicates.match(clause, 1))
        word, tag = tag_words(clause[:2])[0]
        return len(word) == 1 or tag.startswith(("nr", "x"))

    def _pick_subject(self, clause: str, found: list[tuple[int, int, str]], leads: bool) -> int:
        """Where the clause's subject starts, or -1. Before a quotation, it is who is heard."""
        for start, _, _ in found if leads else ():
            if self._lists["hearing"].match_end(clause[:start]):
                return start
        if not found or found[0][0] > _LONGEST_LEAD:
            return -1
        start, end, _ = found[0]
        before = clause[self._skip_openers(clause, start) : start]
        if not before or found[0][2] == self.somebody:
            return start
        if any(self._lists["addressing"].find_all(before)):
            return -1
        if any(self._lists["hearing"].find_all(before)):
            return start if "声" in clause[end:] or self.has_verb(clause[end:]) else -1
        if before.endswith("的"):  # 站在门口的张三说, against 拉住身边的张三
            if end == len(clause) or clause[end] == "的":
                return -1
            has_predicate = self._predicates.match(clause, end) or self.has_verb(clause[end:])
            return start if has_predicate or tag_words(clause[end:])[0][1][0] in "vd" else -1
        if end == len(clause) or before[-1] in "着了过和与" or self._predicates.match_end(before):
            return -1
        is_verb = [tag[0] in "vp" for _, tag in tag_words(before)]
        has_predicate = self._predicates.match(clause, end) not in ("", "的")
        return -1 if is_verb[-1] or (any(is_verb) and not has_predicate) else start

    def _skip_openers(self, clause: str, limit: int) -> int:
        position = 0
        while (word := self._lists["openers"].match(clause, position)) and position < limit:
            position += len(word)
        return min(position, limit)

    def _find_objects(self, clause: str) -> Iterator[str]:
        """The rest of a clause from each one who is addressed, heard or described."""
        is_owned = self._lists["pronouns"].match(clause)
        for start in range(1, len(clause)):
            if clause[start - 1] == "的" and not is_owned:
                yield clause[start:]
            elif clause[start] in self._surnames or clause[start] in self._lists["prefixes"]:
                keys = "addressing", "hearing"
                if any(self._lists[key].match_end(clause[:start]) for key in keys):
                    yield clause[start:]

    def learn_names(self, given: Iterable[str], tags: Iterable[str]) -> None:
        clauses: Counter[str] = Counter()
        firsts: Counter[str] = Counter()
        labels = set()
        for tag in tags:
            if label := _LABEL.fullmatch(tag.strip()):
                labels.add(label[1])
            for number, clause in enumerate(_CLAUSE.findall(tag)):
                bare = clause[self._skip_openers(clause, len(clause)) :][:_LONGEST_LEAD]
                clauses[bare] += 1
                firsts[bare] += not number
                clauses.update(self._find_objects(clause[: 2 * _LONGEST_LEAD]))
        del clauses[""]
        names = set(given).difference(self._common)
        found = NameFinder(self._lists, names).find(clauses, firsts, labels)
        self._names = Words([*self._common, *names, *found])
        endings = Counter(clause[-1] for clause in clauses.elements())
        self._is_old_style = endings["曰"] > endings["说"] + endings["道"]
