"""Pitch, duration, energy and pauses."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_prosody_predictors(register: Register) -> None:
    register("pitch.contours", f"{__name__}.contours:Contours")
    register("pitch.learned", f"{__name__}.opening:make_learned")
    register("pitch.patterns", f"{__name__}.patterns:Patterns")
    register("pitch.rnn", f"{__name__}.opening:make_rnn")
    register("pitch.targets", f"{__name__}.targets.predictor:Targets")


@hookimpl
def register_commands(register: Register) -> None:
    register("train pitch", f"{__name__}.command:train")


@hookimpl
def register_models(register: RegisterModel) -> None:
    here = Path(__file__).parent
    register("pitch.learned", here / "models/rnn.npz")
    register("pitch.patterns", here / "models/patterns.npz")
    register("pitch.rnn", here / "models/rnn.npz")
    register("pitch.targets", here / "models/targets.npz")
