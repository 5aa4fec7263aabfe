"""Prosodic words, phrases and intonation phrases."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterModel, hookimpl


@hookimpl
def register_prosody_predictors(register: Register) -> None:
    register("phrasing.combined", f"{__name__}.combined:Combined")
    register("phrasing.maxent", f"{__name__}.maxent:MaxEnt")
    register("phrasing.maxent-tree", f"{__name__}.maxent_tree:MaxEntTree")
    register("phrasing.rules", f"{__name__}.rules:Rules")
    register("phrasing.tbl", f"{__name__}.tbl:Tbl")


@hookimpl
def register_commands(register: Register) -> None:
    register("train phrasing", f"{__name__}.command:train")
    register("train pauses", f"{__name__}.command:train_pauses")


@hookimpl
def register_models(register: RegisterModel) -> None:
    here = Path(__file__).parent
    register("phrasing.combined", here / "models/combined.npz")
    register("phrasing.maxent", here / "models/maxent.npz")
    register("phrasing.maxent-tree", here / "models/maxent-tree.npz")
    register("phrasing.tbl", here / "models/tbl.npz")
    register("phrasing.rules", here / "models/pauses.npz")
