"""Recorded voices: building them, selecting units, and the ``concat`` and ``psola`` backends."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_unit_selectors(register: Register) -> None:
    register("viterbi", f"{__name__}.selector:Selector")


@hookimpl
def register_backends(register: Register) -> None:
    register("concat", f"{__name__}.backend:Joiner")
    register("psola", f"{__name__}.backend:Joiner")


@hookimpl
def register_commands(register: Register) -> None:
    for name in ("build", "info"):
        register(f"voice {name}", f"{__name__}.commands:{name}")
    register("voice script", f"{__name__}.script:script")
