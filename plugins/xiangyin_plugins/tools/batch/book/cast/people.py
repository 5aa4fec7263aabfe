"""The people of a book: their names, which of those mean one person, and their genders."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from xiangyin_plugins.tools.batch.book.cast.grammar import FEMALE, MALE, Grammar
from xiangyin_plugins.tools.batch.book.cast.story import Paragraph, find_tags, is_chinese

_NAME_VOTES = 1.5  # what a given name counts for, in pronouns
_LEAD = 4  # times as many mentions as any other, for one of several to own a short name


class People:
    """Knows the names of a whole book, and teaches them to the grammars.

    Args:
        grammars: the Chinese one and the English one.
        aliases: each name that the user gave, with the character whom it means.
        genders: those that the user gave.
    """

    def __init__(
        self,
        chapters: Sequence[Sequence[Paragraph]],
        grammars: tuple[Grammar, Grammar],
        aliases: Mapping[str, str],
        genders: Mapping[str, str],
    ) -> None:
        self._grammars = grammars
        self._given = {self._fold(alias): name for alias, name in aliases.items()}
        self._genders = {name: gender for name, gender in genders.items() if gender}
        for grammar in grammars:
            tags = (tag for chapter in chapters for tag in find_tags(chapter, grammar))
            shorter = (short for name in self._given for short in self._shorten(name))
            given = [*self._given, *(short for short in shorter if len(short) > 1)]
            grammar.learn_names(given, tags)
        counts, votes = _count_mentions(each for chapter in chapters for each in chapter)
        self._usual = self._join_names({*counts, *self._given}, counts)
        self._votes: dict[str, Counter[str]] = defaultdict(Counter)
        for name, found in votes.items():
            self._votes[self.identify(name)] += found

    def identify(self, name: str) -> str:
        """The character whom a name in the text means."""
        return self._given.get(name) or self._usual.get(name, name)

    def find_gender(self, name: str) -> str:
        """By the user's word, a title, the pronouns that follow the name, or the name itself."""
        if name not in self._genders:
            guess, is_sure = self._pick_grammar(name).guess_gender(self._fold(name))
            votes = self._votes[name]
            lead = votes[MALE] - votes[FEMALE] + _NAME_VOTES * ((guess == MALE) - (guess == FEMALE))
            self._genders[name] = guess if is_sure or not lead else MALE if lead > 0 else FEMALE
        return self._genders[name]

    def is_first_person(self, name: str) -> bool:
        """Whether the name is "I", or has that among its aliases."""
        return name in [self.identify(grammar.first_person) for grammar in self._grammars]

    def is_known(self, name: str) -> bool:
        """Whether the narration or the user has the name, and not only speech."""
        return name in self._usual

    def is_nameless(self, name: str) -> bool:
        return any(name in (*grammar.pronouns, grammar.somebody) for grammar in self._grammars)

    def _join_names(self, names: set[str], counts: Counter[str]) -> dict[str, str]:
        """Each name, with that of its person: the user's, or else the fullest that is not rare.

        A short name goes with the full one that it is from, unless several people could have it.
        """
        owners = defaultdict(set)
        for name in names:
            for short in self._shorten(name):
                owners[short].add(name)
        full: dict[str, str] = {}
        totals = counts.copy()
        for short in sorted(owners.keys() & names, key=lambda name: (-len(name), name)):
            rivals = {full.get(name, name) for name in owners[short]}
            first, *others = sorted(rivals, key=lambda name: (-totals[name], name))
            if not others or totals[first] >= _LEAD * max(totals[others[0]], 1):
                full[short] = first
                totals[first] += counts[short]

        def rank(name: str) -> tuple[bool, bool, int, int, str]:
            is_rare = _LEAD * counts[name] < totals[full.get(name, name)]
            return name not in self._given, is_rare, -len(name) * (not is_rare), -counts[name], name

        best: dict[str, str] = {}
        for name in sorted(names, key=rank):
            best.setdefault(full.get(name, name), self._given.get(name, name))
        return {name: best[full.get(name, name)] for name in names}

    def _pick_grammar(self, name: str) -> Grammar:
        return self._grammars[not is_chinese(name)]

    def _fold(self, name: str) -> str:
        grammar = self._pick_grammar(name)
        return grammar.fold_name(name) or name

    def _shorten(self, name: str) -> list[str]:
        return list(filter(None, self._pick_grammar(name).shorten(name)))


def _count_mentions(
    paragraphs: Iterable[Paragraph],
) -> tuple[Counter[str], dict[str, Counter[str]]]:
    """How often each name stands, and the genders of the pronouns that take it up as a subject."""
    counts: Counter[str] = Counter()
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for paragraph in paragraphs:
        grammar, subject = paragraph.grammar, ""
        for narration in paragraph.narration:
            for sentence in grammar.split_sentences(narration):
                for mention in grammar.find_mentions(sentence):
                    if not mention.is_pronoun:
                        counts[mention.name] += 1
                        subject = mention.name if mention.is_subject else ""
                    elif subject and mention.is_subject and not mention.is_heard:
                        votes[subject][grammar.guess_gender(mention.name)[0]] += 1
                        subject = ""
    return counts, votes
