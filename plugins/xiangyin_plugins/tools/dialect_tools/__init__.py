"""For dialect authors: ``tts dialect new``, ``check``, ``learn``, ``tune`` and ``dictionary``."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_commands(register: Register) -> None:
    for name in ("new", "check", "learn", "doubts"):
        register(f"dialect {name}", f"{__name__}.commands:{name}")
    register("dialect tune", f"{__name__}.tuning.command:tune")
    register("dialect dictionary", f"{__name__}.dictionary.command:build")
    register("dialect equivalents", f"{__name__}.dictionary.equivalents:find_equivalents")
    register("train history", f"{__name__}.history.command:train")


@hookimpl
def register_models(register: RegisterModel) -> None:
    here = Path(__file__).parent
    register("dialect.history", here / "history/model.npz")
    register("conversion.rules", here.parents[1] / "toolkit/chinese/middle-chinese.npz")
