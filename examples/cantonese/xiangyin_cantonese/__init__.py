"""Cantonese: a language file, and a G2P that owes nothing to pinyin."""

from pathlib import Path

from xiangyin.plugin import Register, RegisterLanguage, hookimpl


@hookimpl
def register_languages(register: RegisterLanguage) -> None:
    register("cantonese", Path(__file__).with_name("language.yaml"))


@hookimpl
def register_g2ps(register: Register) -> None:
    register("reading.jyutping", f"{__name__}.jyutping:Jyutping")
