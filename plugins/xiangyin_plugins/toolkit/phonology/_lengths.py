"""How long phones usually last."""

from functools import cache
from pathlib import Path

from xiangyin.files import read_yaml
from xiangyin.plugin import Language


def usual_lengths(language: Language) -> dict[str, float]:
    """The seconds of each of the language's phones, by its classes."""
    return {
        name: next(
            seconds
            for classes, seconds in _table("finals" if spec.is_final else "initials")
            if classes <= spec.classes
        )
        for name, spec in language.phones.items()
    }


@cache
def _table(section: str) -> list[tuple[set[str], float]]:
    entries = read_yaml(Path(__file__).with_name("lengths.yaml")).get(section).mapping()
    return [(set(classes.split()) - {"other"}, node.number()) for classes, node in entries.items()]
