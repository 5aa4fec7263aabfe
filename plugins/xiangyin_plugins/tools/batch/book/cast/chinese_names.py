"""Finds a Chinese book's names in the clauses beside its quotations.

A segmenter misses many names, and joins others to the verb after them. So a name is what begins a
clause, has a predicate after it, and looks like a name or often speaks.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from xiangyin_plugins.tools.batch.book.cast.words import NAME_TAGS, UNKNOWN, Words, tag_words

_LONGEST = 12  # characters
_LONGEST_NATIVE = 4
_OFTEN = 3  # times before a verb of speaking, after which any word is taken for a name
_RARELY = 6  # A name begins a sentence at least once in so many times.
_JOINERS = "·•・"


def find_surname(name: str, lists: Mapping[str, Words]) -> str:
    return lists["double-surnames"].match(name) or lists["surnames"].match(name)


class NameFinder:
    """``lists`` are those of ``chinese.yaml``, and ``given`` the names that the user gave."""

    def __init__(self, lists: Mapping[str, Words], given: set[str]) -> None:
        self._lists, self._given = lists, Words(given)
        self._predicates = lists["predicates"]
        # How often each beginning of a clause has a predicate; does so at a sentence's start;
        # and there has a short one of speaking.
        self._subjects: Counter[str] = Counter()
        self._openers: Counter[str] = Counter()
        self._speakers: Counter[str] = Counter()
        # The characters after each beginning.
        self._sequels: dict[str, Counter[str]] = defaultdict(Counter)

    def find(self, clauses: Counter[str], firsts: Counter[str], labels: set[str]) -> set[str]:
        """``clauses`` have lost their openers, and ``firsts`` are those that began a sentence.

        ``labels`` stood alone before a colon.
        """
        for clause in clauses:
            for end in range(2, min(len(clause), _LONGEST_NATIVE + 1)):
                self._sequels[clause[:end]][clause[end]] += 1
        for clause, count in clauses.items():
            for head in self._find_heads(clause):
                self._subjects[head] += count
                self._openers[head] += firsts[clause]
                self._speakers[head] += firsts[clause] * self._says(clause[len(head) :])
        names = {label for label in labels if self._is_label(label)}
        for clause in clauses:
            heads = [head for head in self._find_heads(clause) if self._is_name(head, clause)]
            if heads:
                best = max(heads, key=lambda head: (self._subjects[head], self._is_one_name(head)))
                names.add(self._trim(best))
            elif name := self._find_tagged_name(clause):
                names.add(name)
        # The old style calls 曹操 by 操 alone.
        old = {
            clause[0]
            for clause in clauses
            if clause[-1] == "曰" and self._predicates.match(clause, 1)
        }
        names |= {
            name[1]
            for name in {*names, *self._given}
            if len(name) == 2 and self._is_old_name(name, old)
        }
        return {name for name in names if not self._has_verb_in(name, names)}

    def _says(self, predicate: str) -> bool:
        verb = self._lists["verbs"].match_end(predicate)
        return bool(verb) and len(predicate) - len(verb) < 2

    def _find_heads(self, clause: str) -> Iterator[str]:
        """The beginnings of a clause that a predicate follows, or that recur."""
        if len(self._predicates.match(clause)) > 1 or self._lists["pronouns"].match(clause):
            return
        if self._given.match(clause):
            yield self._given.match(clause)
            return
        nouns = self._measure_nouns(clause)
        for end in range(1, min(len(clause), _LONGEST + 1)):
            head = clause[:end]
            is_titled = len(self._lists["people"].match_end(head)) > 1
            is_last = clause[end:] in self._lists["final-verbs"] or is_titled
            is_guess = (end == nouns and not self._is_cut_short(head)) or self._recurs(head)
            if is_last or is_guess or self._predicates.match(clause, end):
                yield head

    def _is_cut_short(self, head: str) -> bool:
        """Whether the same character always follows it, as 意 does 宋知."""
        sequels = self._sequels.get(head, Counter())
        return len(sequels) == 1 and sequels.total() > 1

    def _measure_nouns(self, clause: str) -> int:
        """The length of the nouns that open a clause, if the segmenter finds a verb after them."""
        length = 0
        for word, tag in tag_words(clause):
            if tag[0] in "vdpzil" and length > 1:
                return length
            if tag[0] not in "nx" and word not in self._lists["prefixes"]:
                break
            length += len(word)
        is_doubled = clause[1:2] == clause[2:3] and find_surname(clause, self._lists)  # 柳青青
        return 3 if is_doubled else 0

    def _recurs(self, head: str) -> bool:
        """Whether it has a name's shape, and begins clauses that go on in different ways."""
        given = head.removeprefix(surname := find_surname(head, self._lists))
        if not (surname and 0 < len(given) <= 2) or len(self._sequels.get(head, ())) < 2:
            return False
        is_longer = len(self._sequels.get(head[:-1], ())) > 1 and len(given) > 1
        return not is_longer and head[-1] not in self._lists["direct"]

    def _is_label(self, text: str) -> bool:
        """Whether the word before a colon is a name, as in a play, and no clause such as 他说."""
        is_clause = any(self._predicates.find_all(text)) or self._lists["pronouns"].match(text)
        is_phrase = len(text) > 3 and not self._is_one_name(text)
        return not (is_clause or is_phrase) and self._is_name(text, f"{text}说")

    def _is_name(self, head: str, clause: str) -> bool:
        if head in self._given:
            return True
        surname = find_surname(head, self._lists)
        if head in self._lists["things"] or any(char in "的了着地得们、" for char in head[1:]):
            return False
        if self._subjects[head] >= _OFTEN and self._subjects[head] > _RARELY * self._openers[head]:
            return False  # as 迟疑 in 张三看了看，迟疑道, which goes on from the clause before
        if len(head) == 1 or head == surname:
            is_common = head in self._predicates or head in self._lists["prefixes"]
            return clause.endswith("曰") and self._speakers[head] >= _OFTEN and not is_common
        tags = [tag for _, tag in tag_words(head)]
        is_word = len(tags) == 1 and not tags[0].startswith((*NAME_TAGS, UNKNOWN))
        if head[0] in self._predicates and not (surname or (is_word and tags[0] == "n")):
            return False
        if self._recurs(head) and not is_word and tags[-1][0] not in "fsu":
            return True
        if self._predicates.match_end(head) and not self._is_one_name(head):
            return False
        if surname and len(head) - len(surname) <= 2 and not is_word:
            return not self._predicates.match(head, len(surname)) or self._is_one_name(head)
        return self._has_name_part(head, tags, is_word) or self._speaks(head, clause, tags)

    def _has_name_part(self, head: str, tags: list[str], is_word: bool) -> bool:
        """Whether it is made as 老周, 平儿, 王老师, 指导员 or 哈利·波特 is."""
        is_pet_name = len(head) <= 3 and (head[0] in "老小阿" or head[-1] == "儿")
        if is_pet_name and (not is_word or head[1:] in self._lists["surnames"] or tags[0] == "n"):
            return True
        is_agent = head[-1] in self._lists["agents"] and tags[-1][0] in "nx" and tags[0] != "m"
        title = self._lists["people"].match_end(head) or head[-1] * is_agent
        is_short = len(head) - len(title) <= 3 or tags[0].startswith(NAME_TAGS)
        is_titled = title and is_short and not any(tag[0] in "vpdr" for tag in tags)
        return bool(is_titled or set(head[1:-1]) & set(_JOINERS))

    def _speaks(self, head: str, clause: str, tags: list[str]) -> bool:
        """Whether it is a noun that speaks here, or anything but an adverb that often does."""
        predicate = clause[len(head) :]
        if all(tag[0] in "nxe" for tag in tags) and len(head) <= 6:
            speaks = predicate[0] != "的" and any(self._lists["verbs"].find_all(predicate))
            return speaks or self._is_one_name(head)
        if len(head) > _LONGEST_NATIVE or (len(tags) == 1 and tags[0][0] in "dczailtfsr"):
            return False
        if len(tags) > 1 and not any(tag[0] in "vdprcu" for tag in tags) and self._says(predicate):
            return True
        return self._speakers[head] >= _OFTEN - bool(find_surname(head, self._lists))

    def _trim(self, head: str) -> str:
        """A name without the office before it, as in 队长赵刚, or a verb that is not listed."""
        if head in self._given or set(head) & set(_JOINERS):
            return head
        *others, (last, tag) = tag_words(head)
        rest = head.removesuffix(last)
        if len(rest) > 1 and len(last) > 1 and tag == "nr" and find_surname(last, self._lists):
            return head if find_surname(head, self._lists) and len(head) < 5 else last
        is_rare = self._subjects[head] < 2
        return rest if others and tag[0] in "vd" and len(rest) > 1 and is_rare else head

    def _has_verb_in(self, name: str, names: set[str]) -> bool:
        """Whether it is a commoner name with the start of a predicate, as 秦风迟疑 is."""
        if (
            name in self._given
            or self._lists["people"].match_end(name)
            or set(name) & set(_JOINERS)
        ):
            return False
        own, shortest = self._subjects[name], 1 + self._is_one_name(name)
        starts = (name[:end] for end in range(shortest, len(name)) if name[:end] in names)
        return any(self._subjects[start] >= own * (1 if own < 2 else 4) for start in starts)

    def _is_old_name(self, name: str, speakers: set[str]) -> bool:
        is_common = any(
            name[1] in self._lists[key] for key in ("predicates", "openers", "prefixes")
        )
        return name[1] in speakers and not is_common and bool(find_surname(name, self._lists))

    def _is_one_name(self, head: str) -> bool:
        """Whether the segmenter takes it for a name. It often takes 道 or 笑 into one."""
        (_, tag), *others = tag_words(head)
        return not others and tag.startswith(NAME_TAGS) and head[-1] not in self._predicates

    def _find_tagged_name(self, clause: str) -> str:
        """A full name that opens a clause, whatever follows it."""
        if self._given.match(clause) or not find_surname(clause, self._lists):
            return ""
        word = tag_words(clause)[0][0]
        is_name = 1 < len(word) < min(len(clause), 5) and tag_words(word)[0][1].startswith("nr")
        return word if is_name and self._is_one_name(word) and word not in self._predicates else ""
