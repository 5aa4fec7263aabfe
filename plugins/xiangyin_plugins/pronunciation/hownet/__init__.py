"""Chooses among a polyphone's readings.

Three steps from the thesis vote for a reading: a word list, the part of speech, and semantic
similarity in HowNet. A log-linear context model weighs their votes with the surrounding text.
"""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("reading.hownet", f"{__name__}.reader:HowNetReader")


@hookimpl
def register_commands(register: Register) -> None:
    register("train polyphones", f"{__name__}.command:train")


@hookimpl
def register_models(register: RegisterModel) -> None:
    here = Path(__file__).parent
    register("reading.hownet", here / "model.npz")
