"""Makes stress, emphasis and mood heard, in whatever pitch and timing were planned."""

from xiangyin import Syllable, Utterance
from xiangyin.plugin import Language, Node
from xiangyin_plugins.prosody.stress.facts import facts
from xiangyin_plugins.prosody.stress.rules import IN_PHRASE, IN_WORD, STRESSED

_ENDING = (1.0, 0.55, 0.25, 0.1)  # how far the mood's ending holds, from the last syllable back

Effect = tuple[float, ...]
"""Factors on pitch range and length, then semitones and dB to add."""


class Expression:
    def __init__(self, language: Language) -> None:
        self._stress, self._emphasis = (
            {int(level): _effect(node) for level, node in facts().get(name).mapping().items()}
            for name in ("stress", "emphasis")
        )
        self._accent = _effect(facts().get("accent"))
        self._moods = {
            kind: (_effect(node.get("all")), _effect(node.get("end")))
            for kind, node in facts().get("moods").mapping().items()
        }

    def predict(self, utterance: Utterance) -> None:
        syllables = utterance.syllables
        mood = self._moods.get(utterance.kind)
        for s in syllables:
            _apply(s, self._stress[s.stress])
            if s.stress == STRESSED and s.accent:
                _apply(s, self._accent, 1 if s.accent == IN_WORD | IN_PHRASE else 0.4)
            if s.style.emphasis:
                _apply(s, self._emphasis[s.style.emphasis])
            if mood:
                _apply(s, mood[0])
        for s, share in zip(reversed(syllables), _ENDING if mood else (), strict=False):
            _apply(s, self._moods[utterance.kind][1], share)


def _effect(node: Node) -> Effect:
    return tuple(item.number() for item in node.items())


def _apply(syllable: Syllable, effect: Effect, share: float = 1) -> None:
    spread, length, shift, gain = effect
    if spread != 1 or shift:
        spread, shift = spread**share, shift * share
        syllable.pitch = [point * spread + shift for point in syllable.pitch]
    syllable.phones[-1].duration *= length**share
    syllable.energy += gain * share
