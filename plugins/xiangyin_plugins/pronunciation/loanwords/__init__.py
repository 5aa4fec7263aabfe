"""English words in the sounds of any language."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("english.nearest", f"{__name__}.nearest:NearestSounds")
