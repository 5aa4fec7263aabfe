"""The rule engine behind every language file: conversion, readings and sandhi."""

from xiangyin.plugin import Register, RegisterSection, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("conversion.rules", f"{__name__}.conversion:Conversion")


@hookimpl
def register_prosody_predictors(register: Register) -> None:
    register("sandhi.rules", f"{__name__}.sandhi:Sandhi")


@hookimpl
def register_sections(register: RegisterSection) -> None:
    register("classes")
    register("conversion")
    register("readings", additive=True)
    register("sandhi")
