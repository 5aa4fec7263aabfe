"""Finds who says each quotation of a chapter.

The surest clue is taken first: a tag before or after the quotation, then what the paragraph says
somebody does, and last the turns of the conversation.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import takewhile

from xiangyin_plugins.tools.batch.book.cast.grammar import Grammar, Mention
from xiangyin_plugins.tools.batch.book.cast.people import People
from xiangyin_plugins.tools.batch.book.cast.story import Clue, Paragraph, Speech, is_chinese

_RECENT = 8  # people whom a pronoun may mean
_LONGEST_GAP = 3  # paragraphs of narration that a conversation outlasts
_LONGEST_PAUSE = 8  # sentences, likewise
_SHORT = 3  # sentences
_COLONS = ("：", ":")
_CLAUSE = re.compile(r"[^，,。！!？?;；—]+")
_ENDEARMENT = re.compile(r"(?:(?:my|dear|dearest|oh)(?: \w{1,12})?)?")
_LONGEST_VOCATIVE = 30  # characters


@dataclass(slots=True)
class _Turn:
    """What one person says before another speaks."""

    speeches: list[Speech]
    addressed: str = ""  # by the narration, or by name in the speech
    acting: str = ""  # the subject of short narration just before it
    is_resumed: bool = False  # after narration
    is_unanswered: bool = False  # That narration says that no answer came.

    @property
    def speaker(self) -> str:
        return self.speeches[0].speaker


def find_speakers(
    paragraphs: Sequence[Paragraph], people: People, look_up: Callable[[str], str]
) -> None:
    """Fill in each speech's speaker. ``look_up`` gives the one that the user named, if any."""
    scene = _Scene(people, look_up)
    for index, paragraph in enumerate(paragraphs):
        scene.add(paragraph, paragraphs[index + 1] if index + 1 < len(paragraphs) else None)
    scene.end_conversation()


class _Scene:
    """Follows who is present and whose turn it is."""

    def __init__(self, people: People, look_up: Callable[[str], str]) -> None:
        self._people, self._look_up = people, look_up
        self._recent: list[str] = []  # the last subject first
        self._turns: list[_Turn] = []
        self._gap = self._pause = 0  # paragraphs and sentences since the last speech
        self._here: list[str] = []  # those whom this paragraph has named
        self._subject = ""  # the last, in this paragraph or in narration just before it
        self._narration: Paragraph | None = None  # the last paragraph, if it had no speech
        self._announced = ""  # by a paragraph that ends with a colon

    def add(self, paragraph: Paragraph, following: Paragraph | None) -> None:
        acting, self._subject = self._subject * (self._gap > 0), ""
        self._here = []
        for index, speech in enumerate(paragraph.speeches):
            self._add_speech(paragraph, index, following)
            if self._narration and not (index or speech.goes_on):
                _set_scene(self._turns[-1], self._narration, acting)
        self._narration = None if paragraph.speeches else paragraph
        grammar, rest = paragraph.grammar, paragraph.narration[-1]
        leads = rest.rstrip().endswith((*_COLONS, "，", ",", "—"))
        if not paragraph.speeches:
            self._gap += 1
            self._pause += len(grammar.split_sentences(rest)) - 1
            is_over = self._gap > _LONGEST_GAP or self._pause > _LONGEST_PAUSE
            if is_over or not any(map(str.isalnum, rest)):  # as at * * *
                self.end_conversation()
        self._follow(rest, grammar, leads, is_new_turn=False)
        self._announced = (self._subject or acting) if leads else ""

    def _add_speech(self, paragraph: Paragraph, index: int, following: Paragraph | None) -> None:
        speech, grammar = paragraph.speeches[index], paragraph.grammar
        before = paragraph.narration[index]
        is_next = index > 0 and any(map(str.isalnum, before))
        previous = self._turns[-1] if self._turns and (is_next or speech.goes_on) else None
        self._subject = self._subject if index == 0 or is_next else ""
        addressed = self._follow(before, grammar, leads=True, is_new_turn=not is_next)
        if given := self._look_up(speech.text):
            speaker, clue = given, Clue.GIVEN
        elif previous and (speech.goes_on or _interrupts(paragraph, index)):
            speaker, clue = previous.speaker, previous.speeches[0].clue
        else:
            speaker, clue = self._find_speaker(paragraph, index, following)
        called = self._find_vocative(speech, grammar)
        if clue is Clue.ACTION and speaker == called:
            speaker, clue = "", Clue.NONE
        if previous and clue is Clue.TAG and not previous.speaker and is_next:
            for earlier in previous.speeches:  # as in “走吧。”张三站起来，又说：“快点。”
                earlier.speaker, earlier.clue = speaker, Clue.ACTION
        if previous and (not speaker or speaker == previous.speaker):
            speaker, first = previous.speaker, previous.speeches[0]
            clue = clue if clue in (Clue.GIVEN, Clue.TAG) else first.clue
            previous.speeches.append(speech)
        else:
            self._turns.append(_Turn([speech]))
        speech.speaker, speech.clue = speaker, clue
        turn = self._turns[-1]
        trail = grammar.split_sentences(paragraph.narration[index + 1])[0]
        addressed = called or addressed
        turn.addressed = addressed or self._find_addressed(trail, grammar) or turn.addressed
        self._gap = self._pause = 0
        if speaker:
            self._note(speaker, is_subject=True)

    def _find_speaker(
        self, paragraph: Paragraph, index: int, following: Paragraph | None
    ) -> tuple[str, Clue]:
        grammar = paragraph.grammar
        before, after = paragraph.narration[index : index + 2]
        lead = grammar.split_sentences(before)[-1]
        trail, *later = grammar.split_sentences(after)
        is_tag = grammar.is_tag(paragraph.speeches[index].text, trail)
        is_led = any(map(str.isalnum, lead))
        if is_led and self._subject and (grammar.has_verb(lead) or lead.rstrip()[-1] in _COLONS):
            return self._subject, Clue.TAG
        if not before.strip() and not index and self._announced:
            return self._announced, Clue.TAG
        if not after.strip("。. ") and following and not following.speeches:
            opening = following.grammar.split_sentences(following.narration[0])[0]
            is_last = index + 1 == len(paragraph.speeches)
            if is_last and following.grammar is grammar and grammar.looks_back(opening):
                trail, later, is_tag = opening, [""], True
                if following.narration[0].rstrip().endswith(_COLONS):
                    trail = ""
        subject = next((m for m in grammar.find_mentions(trail) if m.is_subject), None)
        if subject and subject.is_listening:
            subject = None
        leads_on = not later and trail.rstrip().endswith(_COLONS)
        if subject and is_tag and not leads_on:
            return self._resolve(subject, grammar, not self._subject), Clue.TAG
        if self._subject:
            return self._subject, Clue.ACTION
        if subject and not (leads_on and index):
            return self._resolve(subject, grammar, True), Clue.ACTION
        return "", Clue.NONE

    def _follow(self, narration: str, grammar: Grammar, leads: bool, is_new_turn: bool) -> str:
        """Note the people in some narration. Return the one whom its last sentence addresses."""
        sentences = grammar.split_sentences(narration)
        for number, sentence in enumerate(sentences, 1):
            subject = ""
            for mention in grammar.find_mentions(sentence, leads and number == len(sentences)):
                if mention.is_pronoun and not mention.is_subject:
                    continue
                name = self._resolve(mention, grammar, is_new_turn and not self._subject)
                self._note(name, mention.is_subject)
                self._here = [*self._here[-_RECENT:], name]
                if mention.is_subject:
                    subject = self._subject = name
            self._subject = subject or self._subject
        return self._find_addressed(sentences[-1], grammar)

    def _note(self, name: str, is_subject: bool) -> None:
        if not self._people.is_nameless(name) and (is_subject or name not in self._recent[:2]):
            others = [other for other in self._recent if other != name]
            others.insert(0 if is_subject else 1, name)
            self._recent = others[:_RECENT]

    def _resolve(self, mention: Mention, grammar: Grammar, is_new_turn: bool) -> str:
        """A pronoun means the latest person that fits, or else stands for itself.

        Straight after a speech, a new turn is somebody else's if there is anybody.
        """
        if not mention.is_pronoun:
            return self._people.identify(mention.name)
        gender, find_gender = grammar.guess_gender(mention.name)[0], self._people.find_gender
        names = [name for name in self._recent if not self._people.is_first_person(name)]
        if mention.is_heard:
            names = [name for name in names if name != self._subject]
        if gender and any(find_gender(name) == gender for name in self._here if name in names):
            names = [name for name in names if name in self._here]
        last = ""
        if is_new_turn and self._turns and not self._gap:
            last = self._turns[-1].speaker or self._guess_next(len(self._turns) - 1)
            partner = self._guess_next(len(self._turns))
            names.sort(key=lambda name: (name == last, name != partner))
        near = [n for n in names[:3] if find_gender(n) in (gender, "") or not gender]
        fitting = [n for n in near if n != last or find_gender(n) == gender]
        if fitting and fitting[0] != last:
            sure = (n for n in fitting if n != last and find_gender(n) == gender)
            return next(sure, fitting[0])
        far = (name for name in names if gender and find_gender(name) == gender)
        return next(iter(fitting), next(far, self._people.identify(mention.name)))

    def _find_addressed(self, sentence: str, grammar: Grammar) -> str:
        mentions = grammar.find_mentions(sentence)
        named = (m.name for m in mentions if m.is_addressed and not m.is_pronoun)
        return self._people.identify(next(named, ""))

    def _find_vocative(self, speech: Speech, grammar: Grammar) -> str:
        """Who is called by name, in a clause that has little else."""
        for clause in _CLAUSE.findall(grammar.fold(speech.text)):
            bare = clause.strip(" .…")
            mentions = grammar.find_mentions(bare) if len(bare) < _LONGEST_VOCATIVE else []
            if mentions and not mentions[-1].is_pronoun:
                name = mentions[-1].name
                rest = bare.replace(".", "").removesuffix(name).strip().lower()
                if _ENDEARMENT.fullmatch(rest) and self._may_be_called(name):
                    return self._people.identify(name)
        return ""

    def _may_be_called(self, name: str) -> bool:
        people = self._people
        person = people.identify(name)
        is_person = person in self._recent or people.find_gender(person) or is_chinese(name)
        return bool(is_person) and people.is_known(name) and not people.is_first_person(name)

    def _guess_next(self, index: int) -> str:
        """Whose turn the one at ``index`` is, by those before it."""
        speakers: list[str] = []
        first = max(index - _RECENT, 0)
        for number, turn in enumerate(self._turns[first:index], first):
            speakers.append(turn.speaker or _alternate(speakers, self._turns[number - 1].addressed))
        return _alternate(speakers, self._turns[index - 1].addressed if index else "")

    def end_conversation(self) -> None:
        """Give out the turns that have no speaker, forwards from the known ones and then back."""
        turns, self._turns = self._turns, []
        for index, turn in enumerate(turns):
            if not turn.speaker:
                speakers = [each.speaker for each in turns[max(index - _RECENT, 0) : index]]
                guess = _alternate(speakers, turns[index - 1].addressed if index else "")
                if turn.is_unanswered and speakers and turn.acting != speakers[-1]:
                    guess = speakers[-1]
                elif turn.acting and len(turns) > 1 and (turn.acting in speakers or not guess):
                    guess = turn.acting
                following = turns[index + 1].speaker if index + 1 < len(turns) else ""
                if (
                    guess == following
                    and guess
                    and not (turn.acting or turns[index + 1].is_resumed)
                ):
                    other = _alternate(speakers, "")  # Nobody answers themselves.
                    guess = other if other != guess or len(set(speakers[-4:])) < 3 else ""
                _guess(turn, guess)
        for index in range(len(turns) - 2, -1, -1):
            if not turns[index].speaker:
                near = takewhile(lambda turn: not turn.is_resumed, turns[index + 1 : index + 3])
                answer = turns[index + 1]
                guess = _alternate([turn.speaker for turn in near][::-1], answer.addressed)
                if answer.is_resumed and turns[index].addressed == answer.speaker != "":
                    guess = answer.acting
                if not index or guess != turns[index - 1].speaker:
                    _guess(turns[index], guess)


def _set_scene(turn: _Turn, narration: Paragraph, subject: str) -> None:
    """Note what the paragraph before a turn tells of it. ``subject`` is that paragraph's last."""
    grammar, text = narration.grammar, narration.narration[0]
    turn.is_resumed = True
    if len(grammar.split_sentences(text)) <= _SHORT:
        turn.acting, turn.is_unanswered = subject, grammar.is_silent(text)
    if turn.speaker not in ("", subject):  # They may well be answering the one who has just acted.
        turn.addressed = turn.addressed or subject


def _interrupts(paragraph: Paragraph, index: int) -> bool:
    """Whether a speech goes on after the tag of the last, as in "Well," said Tom, "go on"."""
    earlier, between = map(
        paragraph.grammar.split_sentences, paragraph.narration[index - 1 : index + 1]
    )
    has_own_tag = any(map(str.isalnum, earlier[-1]))
    return len(between) == 1 and not (has_own_tag or between[0].rstrip().endswith(_COLONS))


def _alternate(speakers: list[str], addressed: str) -> str:
    """Who answers the last of these: the one spoken to, or else the one who spoke before."""
    if not speakers or addressed not in ("", speakers[-1]):
        return addressed if speakers else ""
    if not speakers[-1]:
        return speakers[-2] if len(speakers) > 1 else ""
    return next((name for name in reversed(speakers) if name != speakers[-1]), "")


def _guess(turn: _Turn, speaker: str) -> None:
    if speaker and speaker != turn.addressed:
        for speech in turn.speeches:
            speech.speaker, speech.clue = speaker, Clue.TURN
