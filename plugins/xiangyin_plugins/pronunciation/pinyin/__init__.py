"""Mandarin readings from pypinyin, their colloquial forms, and pinyin as initials and finals."""

from pathlib import Path

from xiangyin.plugin import Feature, Register, RegisterFeature, RegisterModel, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("reading.pypinyin", f"{__name__}.reader:PypinyinReader")
    register("colloquial.lists", f"{__name__}.colloquial:Colloquial")
    register("affixes.nouns", f"{__name__}.affixes:Affixes")
    register("syllables.pinyin", f"{__name__}.syllables:PinyinSyllables")
    register("syllables.citation", f"{__name__}.citation:CitationSyllables")


@hookimpl
def register_commands(register: Register) -> None:
    register("train traditional", f"{__name__}.command:train")


@hookimpl
def register_models(register: RegisterModel) -> None:
    register("syllables.citation", Path(__file__).parents[2] / "toolkit/chinese/traditional.npz")


@hookimpl
def register_features(register: RegisterFeature) -> None:
    register("character", Feature(meaning="the one that a romanized syllable stands for"))
    register("erhua", Feature(values=(False, True), meaning="whether 儿 is fused into it"))
    register("doubled", Feature(values=(False, True), meaning="whether it is the second of 盆盆"))
