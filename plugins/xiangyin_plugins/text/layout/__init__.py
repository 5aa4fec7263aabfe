"""From a reader's spans to sentences: markup, wrapped lines, inline marks, verse, sentence ends."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_layouts(register: Register) -> None:
    register("prose", f"{__name__}.prose:ProseLayout")


@hookimpl
def register_commands(register: Register) -> None:
    register("train verse", f"{__name__}.command:train")


@hookimpl
def register_models(register: RegisterModel) -> None:
    register("layout.prose", Path(__file__).with_name("diction.npz"))
