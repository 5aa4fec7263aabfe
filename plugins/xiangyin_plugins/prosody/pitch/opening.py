"""Makes ``rnn`` and ``learned``, which also take a model of ``targets``.

``tts train pitch`` writes such a model unless told otherwise, and scripts hand its output to these
two names.
"""

from pathlib import Path

from xiangyin import InputError
from xiangyin.plugin import Language
from xiangyin_plugins.prosody.pitch.generator import CONTRAST, SHIPPED, Learned, Rnn
from xiangyin_plugins.prosody.pitch.targets.model import Model, read_model
from xiangyin_plugins.prosody.pitch.targets.predictor import LIMITS, Targets


def make_rnn(language: Language, model: Path = SHIPPED, care: float = 1.0) -> Rnn | Targets:
    if _read_targets(model):
        return Targets(language, model, care=_clip("care", care))
    return Rnn(language, model, care)


def make_learned(
    language: Language,
    model: Path = SHIPPED,
    contrast: float = CONTRAST,
    rhythm: float = 1.0,
    care: float = 1.0,
) -> Learned | Targets:
    if stored := _read_targets(model):
        span = _clip("range", stored.find_melody(language).range * contrast / CONTRAST)
        return Targets(language, model, span, 1, _clip("rhythm", rhythm), _clip("care", care))
    return Learned(language, model, contrast, rhythm, care)


def _read_targets(path: Path) -> Model | None:
    try:
        return None if path == SHIPPED else read_model(path)
    except InputError:
        return None


def _clip(option: str, value: float) -> float:
    least, most = LIMITS[option]
    return min(max(value, least), most)
