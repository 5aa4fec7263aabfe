"""Writes an utterance in the symbols that a voice learned: ours, or espeak-ng's for English."""

from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Protocol
from unicodedata import combining

from xiangyin import Break, InputError, LexicalStress, Stress, Syllable, Utterance, Word
from xiangyin.files import read_yaml
from xiangyin.plugin import Language, Node, load_language
from xiangyin_plugins.sound.piper.voice import ENGLISH, Voice
from xiangyin_plugins.toolkit.phonemes import TONE_LETTERS, Spelled, spell_syllables
from xiangyin_plugins.toolkit.phonology import ipa_distance, ipa_segments, language_of

_STRESSES = {"1": "ˈ", "2": "ˌ"}


class Alphabet(Protocol):
    probe: str  # a sentence in its symbols

    def spell(self, utterance: Utterance) -> list[Spelled]:
        """Each syllable in symbols that the voice knows: for each phone, or all in one."""


def choose_alphabet(voice: Voice, language: Language) -> Alphabet:
    return (EspeakEnglish if voice.accent else OwnSymbols)(voice, language)


class OwnSymbols:
    """For a voice that learned our symbols. Each that it never met gives way to the nearest."""

    def __init__(self, voice: Voice, language: Language) -> None:
        self._voice, self._language = voice, language
        self._sounds = [symbol for symbol in voice.ids if ipa_segments(symbol)]
        if not self._sounds:
            raise InputError(f"{voice.path}: its phoneme_id_map has no sounds")
        self._nearest = lru_cache(None)(self._find_nearest)
        self._told: set[str] = set()
        has_tones = any(letter in voice.ids for letter in TONE_LETTERS[0])
        self.probe = self._fit(
            _facts().get("probes").get("tones" if has_tones else "stress").text()
        )

    def spell(self, utterance: Utterance) -> list[Spelled]:
        spelled = list(spell_syllables(utterance, self._language))
        self._warn(utterance, {symbol for each in spelled for symbol in "".join(each.phones)})
        return [
            Spelled(s, tuple(self._fit(p) or self._nearest("ə") for p in phones), self._fit(gap))
            for s, phones, gap in spelled
        ]

    def _fit(self, symbols: str) -> str:
        return "".join(map(self._nearest, symbols))

    def _find_nearest(self, symbol: str) -> str:
        """The symbol itself, another that is like it, or none."""
        known = self._voice.ids
        if symbol in known:
            return symbol
        for letters in TONE_LETTERS:
            if symbol in letters:  # A neutral tone may become a full one, but not the other way.
                level = letters.index(symbol)
                order = sorted(range(len(letters)), key=lambda other: abs(other - level))
                near = (kind[other] for kind in (letters, TONE_LETTERS[0]) for other in order)
                return next((letter for letter in near if letter in known), "")
        if ipa_segments(symbol):
            return min(self._sounds, key=lambda each: ipa_distance(symbol, each))
        others = " " if symbol == "/" else _facts().get("signs").get(symbol).words()
        return next((other for other in others if other in known), "")

    def _warn(self, utterance: Utterance, symbols: set[str]) -> None:
        """Tell the user once of another language than the voice's, or else of each new sound."""
        voice, language = self._voice, self._language
        if voice.language not in ("", language.name) and language.name not in self._told:
            self._told.add(language.name)
            utterance.warn(
                f"{voice.path.name} learned {voice.language}, and may say {language.name} badly; "
                "name its language with --lang"
            )
        if new := sorted(symbols - voice.ids.keys() - self._told):
            self._told.update(new)
            changes = (
                f"{'◌' * bool(combining(c))}{c} as {self._nearest(c) or 'nothing'}" for c in new
            )
            utterance.warn(f"{voice.path.name} never learned some symbols: {', '.join(changes)}")


class EspeakEnglish:
    """For a voice that learned espeak-ng's English. It refuses any other language."""

    def __init__(self, voice: Voice, language: Language) -> None:
        self._voice, self._language = voice, language
        tables = {
            name: _read_table(node) for name, node in _facts().get("espeak").mapping().items()
        }
        is_british = not voice.accent.startswith("en-us")
        self._sounds = tables["shared"] | tables["british" if is_british else "american"]
        self._before_r = tables["british-before-r"] if is_british else None
        phones = load_language(ENGLISH, language).phones
        self._arpabet = {name: spec.ipa for name, spec in phones.items()}
        self._arpabet |= {f"{name}0": ipa for name, ipa in tables["weak"].items()}
        self.probe = self._keep_known(_facts().get("probes").get("espeak").text())

    def spell(self, utterance: Utterance) -> list[Spelled]:
        spelled, last = [], utterance.syllables[-1]
        gaps = (each.gap for each in spell_syllables(utterance, self._language))
        for word in utterance.words:
            for s, phones in zip(word.syllables, self._spell_word(word, utterance), strict=True):
                gap = next(gaps)
                if s is not last and s.break_after < Break.INTONATION:
                    # These voices learned a pause at each comma, and at no other break.
                    gap = ", " if "," in s.punctuation else " " * (s is word.syllables[-1])
                spelled.append(Spelled(s, phones, self._keep_known(gap)))
        return spelled

    def _spell_word(self, word: Word, utterance: Utterance) -> Iterator[tuple[str, ...]]:
        read = [self._read(s, utterance) for s in word.syllables]
        sounds = [sound for syllable in read for sound in syllable]
        written = (self._keep_known(self._write(sounds, place)) for place in range(len(sounds)))
        for s, syllable in zip(word.syllables, read, strict=True):
            phones = tuple(next(written) for _ in syllable)
            yield ("".join(phones),) if s.english else phones

    def _read(self, s: Syllable, utterance: Utterance) -> list[tuple[str, str]]:
        """A syllable's sounds in our IPA, each with its stress digit if it is a vowel."""
        if s.english:
            return [
                (self._arpabet.get(p) or self._arpabet[p.rstrip("012")], p[-1] * p[-1].isdigit())
                for p in s.english.split()
            ]
        reader = language_of(utterance, s, self._language)
        if ENGLISH not in (reader.name, *reader.ancestors):
            advice = "" if self._language.name == ENGLISH else "; for English, add --lang english"
            raise InputError(f"{self._voice.path.name} speaks only English, not {s.char}{advice}")
        stress = LexicalStress.NONE if s.stress == Stress.WEAK else s.lexical_stress
        specs = (self._language.phones[phone.name] for phone in s.phones)
        return [(spec.ipa, f"{stress:d}" * spec.is_final) for spec in specs]

    def _write(self, sounds: list[tuple[str, str]], place: int) -> str:
        """One sound of a word, as espeak-ng writes it there."""

        def is_vowel(at: int) -> bool:
            return at < len(sounds) and bool(sounds[at][1])

        def is_closing_r(at: int) -> bool:
            return at < len(sounds) and sounds[at][0] == "ɹ" and not is_vowel(at + 1)

        ipa, stress = sounds[place]
        written = self._sounds.get(ipa, ipa)
        if ipa == "i" and stress == "0" and sum(map(is_vowel, range(len(sounds)))) > 1:
            written = "i"  # short, as in "happy"
        elif ipa in "ɚɝ" and is_vowel(place + 1):
            written += "ɹ"
        elif self._before_r is not None and is_closing_r(place):
            written = ""
        elif self._before_r is not None and is_closing_r(place + 1):
            written = self._before_r.get(ipa, written)
        return _STRESSES.get(stress, "") + written

    def _keep_known(self, symbols: str) -> str:
        return "".join(symbol for symbol in symbols if symbol in self._voice.ids)


def _read_table(node: Node) -> dict[str, str]:
    return {key: value.text() for key, value in node.mapping().items()}


@cache
def _facts() -> Node:
    return read_yaml(Path(__file__).with_name("alphabets.yaml"))
