"""The rule engine behind every language file: dialect words, conversion, readings and sandhi."""

from xiangyin.plugin import Register, RegisterSection, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("conversion.rules", f"{__name__}.conversion:Conversion")
    register("words.dialect", f"{__name__}.wording:DialectWords")


@hookimpl
def register_prosody_predictors(register: Register) -> None:
    register("sandhi.rules", f"{__name__}.sandhi:Sandhi")


@hookimpl
def register_sections(register: RegisterSection) -> None:
    register("classes")
    register("conversion")
    register("dialect-words")
    register("homophones", additive=True)
    register("predicted", additive=True)
    register("readings", additive=True)
    register("sandhi")
