"""Prosodic words, phrases and intonation phrases."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_prosody_predictors(register: Register) -> None:
    register("phrasing.combined", f"{__name__}.combined:Combined")
    register("phrasing.maxent-tree", f"{__name__}.maxent_tree:MaxEntTree")
    register("phrasing.rules", f"{__name__}.rules:Rules")
    register("phrasing.tbl", f"{__name__}.tbl:Tbl")


@hookimpl
def register_commands(register: Register) -> None:
    register("train phrasing", f"{__name__}.command:train")
    register("train pauses", f"{__name__}.command:train_pauses")
