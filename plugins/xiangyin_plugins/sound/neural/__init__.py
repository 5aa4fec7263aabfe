"""The ``neural`` backend: Kokoro-82M, driven by our phones, timing and pitch."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, RegisterSection, hookimpl


@hookimpl
def register_backends(register: Register) -> None:
    register("neural", f"{__name__}.backend:Neural")


@hookimpl
def register_sections(register: RegisterSection) -> None:
    register("neural-sounds")


@hookimpl
def register_models(register: RegisterModel) -> None:
    for folder in sorted(Path(__file__).with_name("voices").iterdir()):
        register(f"voice.{folder.name}", folder)
