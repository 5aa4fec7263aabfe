"""The ``parametric`` backend, the shipped voices, and ``tts voice train`` and ``derive``."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_backends(register: Register) -> None:
    register("parametric", f"{__name__}.backend:Parametric")


@hookimpl
def register_commands(register: Register) -> None:
    register("voice train", f"{__name__}.training.command:train")
    register("voice derive", f"{__name__}.deriving:derive")


@hookimpl
def register_models(register: RegisterModel) -> None:
    here = Path(__file__).parent
    register("voice.embedded", here / "embedded")
    register("voice.male", here / "male")
    register("voice.yue-tan", here / "yue-tan")
