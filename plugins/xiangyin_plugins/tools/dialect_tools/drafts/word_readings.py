"""Finds which of a draft's readings each word of a word list has."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from xiangyin_plugins.toolkit.chinese import simplified
from xiangyin_plugins.toolkit.phonology import ipa_distance, is_checked
from xiangyin_plugins.tools.dialect_tools.drafts.draft import Draft
from xiangyin_plugins.tools.dialect_tools.drafts.listing import Item
from xiangyin_plugins.tools.dialect_tools.tables.model import Sound
from xiangyin_plugins.tools.dialect_tools.tables.words import Spoken, Word

_WRONG_TONE = 0.7  # on the scale of ``ipa_distance``
_FARTHEST = 1.0  # A reading that is further from the list's is another word's.
_CLEAR_SHARE = 0.75  # of a contour's syllables, that must have one tone for it to stand for that
_LONGEST_EXAMPLE = 4


class WordReadings:
    """Matches a list's syllables with a draft's. The two may differ in notation and in contours."""

    def __init__(self, draft: Draft, words: Sequence[Word]) -> None:
        self._draft, self._words = draft, words
        self._phones = [sorted({str(item.sound[part]) for item in draft.items}) for part in (0, 1)]
        self._items: dict[str, list[Item]] = defaultdict(list)
        for item in draft.items:
            self._items[simplified(item.char)].append(item)
        syllables = [syllable for word in words for syllable in word.syllables]
        self._predicted = draft.sounds_of([s.char for s in syllables if s.char])
        votes: dict[tuple[str, bool], Counter[int]] = defaultdict(Counter)
        for s in syllables:
            if len(tones := {sound.tone for sound in self._sounds(s)}) == 1:
                votes[s.citation or s.contour, is_checked(s.final)].update(tones)
        self._tones = {
            key: seen.most_common(1)[0][0]
            for key, seen in votes.items()
            if key[0] and max(seen.values()) >= _CLEAR_SHARE * seen.total()
        }

    def tone(self, syllable: Spoken) -> int:
        """The syllable's tone category before sandhi, or 0 if it cannot be told."""
        stated, sounds = self._stated_tone(syllable), self._sounds(syllable)
        if not sounds or (stated and syllable.citation):
            return stated
        return min(sounds, key=lambda sound: self._misfit(syllable, sound)).tone

    def with_citations(self) -> list[Word]:
        """The words, where the list gives no citation tone, with the contour that it has alone."""
        alone: dict[int, Counter[str]] = defaultdict(Counter)
        for first, *others in (word.syllables for word in self._words):
            if first.contour and not others:
                alone[self.tone(first)][first.contour] += 1
        usual = {tone: seen.most_common(1)[0][0] for tone, seen in alone.items()}

        def filled(s: Spoken) -> Spoken:
            return s if s.citation else s._replace(citation=usual.get(self.tone(s), ""))

        return [w._replace(syllables=tuple(map(filled, w.syllables))) for w in self._words]

    def add_examples(self) -> None:
        """Make each word an example of the reading that it has, where a character has several.

        A reading that the draft lacks is added, as a lesser one if the character has another.
        """
        for word in self._words:
            text = word.text
            for index, s in enumerate(word.syllables):
                if (
                    "□" in text
                    or len(text) > _LONGEST_EXAMPLE
                    or not (item := self._item(s, len(text) > 1))
                ):
                    continue
                rivals = self._items[simplified(s.char)]
                example = f"{text[:index]}~{text[index + 1 :]}"
                has_choice = len(rivals) > 1 or item.is_lesser
                is_taken = any(example in rival.examples for rival in rivals)
                if has_choice and not is_taken:
                    item.examples.append(example)

    def _item(self, syllable: Spoken, is_in_word: bool) -> Item | None:
        """The draft's item for a syllable. There is none if the predicted reading fits."""
        items = self._items[simplified(syllable.char)]
        sounds = self._sounds(syllable)
        if sounds and min(self._misfit(syllable, sound) for sound in sounds) < _FARTHEST:
            return min(
                items, key=lambda i: (self._misfit(syllable, i.sound), i.is_lesser), default=None
            )
        initial, final = (
            min(phones, key=lambda ipa: ipa_distance(own, ipa))
            for own, phones in zip(syllable[1:3], self._phones, strict=True)
        )
        sound = Sound(initial, final, self._stated_tone(syllable))
        if not sound.tone or self._misfit(syllable, sound) >= _FARTHEST:
            return None
        if sounds and not is_in_word:  # The list has written a synonym's character for the word.
            return None
        items.append(Item(syllable.char, sound, is_lesser=bool(sounds)))
        self._draft.items.append(items[-1])
        return items[-1]

    def _sounds(self, syllable: Spoken) -> list[Sound]:
        items = self._items.get(simplified(syllable.char), [])
        is_recorded = any(not item.is_lesser for item in items)
        predicted = [] if is_recorded else self._predicted.get(syllable.char, [])
        return [*(item.sound for item in items), *predicted]

    def _stated_tone(self, syllable: Spoken) -> int:
        return self._tones.get(
            (syllable.citation or syllable.contour, is_checked(syllable.final)), 0
        )

    def _misfit(self, syllable: Spoken, sound: Sound) -> float:
        distance = ipa_distance(syllable.initial + syllable.final, sound.initial + sound.final)
        return distance + _WRONG_TONE * (self._stated_tone(syllable) not in (0, sound.tone))
