"""Finds the faults of a language file that loading it does not show, by asking each stage."""

from collections.abc import Iterator
from dataclasses import replace

from xiangyin.plugin import Language, make_stage


def faults(language: Language) -> Iterator[str]:
    """What the G2P and prosody steps find, and the phones that the embedded voice cannot say."""
    stages = [
        make_stage(kind, f"{step.step}.{step.use}", language, **step.options)
        for kind in ("g2p", "prosody")
        for step in language.stages[kind]
    ]
    stages.append(make_stage("backend", "parametric", replace(language, voice=None)))
    for stage in stages:
        if hasattr(stage, "faults"):
            yield from stage.faults()
