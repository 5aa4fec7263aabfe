"""Mandarin readings from pypinyin, their colloquial forms, and pinyin as initials and finals."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_g2ps(register: Register) -> None:
    register("reading.pypinyin", f"{__name__}.reader:PypinyinReader")
    register("colloquial.lists", f"{__name__}.colloquial:Colloquial")
    register("syllables.pinyin", f"{__name__}.syllables:PinyinSyllables")
    register("syllables.citation", f"{__name__}.citation:CitationSyllables")
