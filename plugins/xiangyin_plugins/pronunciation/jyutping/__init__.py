"""Cantonese readings in Jyutping, from the library ToJyutping."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("syllables.tojyutping", f"{__name__}.reader:JyutpingSyllables")
