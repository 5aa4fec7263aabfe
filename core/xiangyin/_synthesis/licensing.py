"""Replaces or refuses stages whose model is barred by its licence, or is not installed."""

import zipfile
from dataclasses import replace
from pathlib import Path

from xiangyin._errors import InputError
from xiangyin._files.terms import Terms, read_terms
from xiangyin._language.model import Language, Step
from xiangyin._plugins.registry import Registry


def permitted(language: Language, registry: Registry, commercial: bool) -> Language:
    """The language, with each barred stage replaced by its ``commercial-use``, or else refused."""
    if commercial and language.voice:
        objection = _commercial_objection(language.voice)
        if objection:
            raise InputError(f"the voice {language.voice} {objection}")
    stages = {
        kind: tuple(_permitted(step, registry, commercial) for step in steps)
        for kind, steps in language.stages.items()
    }
    return replace(language, stages=stages)


def model_terms(language: Language, registry: Registry) -> dict[str, Terms]:
    """The terms of each step's model, by the step's name."""
    paths = {
        step.step: step.options.get("model") or _shipped_model(step, registry)
        for steps in language.stages.values()
        for step in steps
    }
    return {step: read_terms(path) for step, path in paths.items() if isinstance(path, Path)}


def _shipped_model(step: Step, registry: Registry) -> Path | None:
    entry = registry.get("model", step.use, step.step)
    return Path(str(entry.target)) if entry else None


def _permitted(step: Step, registry: Registry, commercial: bool) -> Step:
    given = step.options.get("model")
    shipped = _shipped_model(step, registry)
    objection = ""
    if isinstance(given, Path):
        # A model that cannot be opened is left to its stage, which knows what it expects.
        if commercial and zipfile.is_zipfile(given):
            objection = _commercial_objection(given)
    elif shipped and not shipped.exists():
        objection = f"needs {shipped.name}, which this installation leaves out (see tts plugins)"
    elif shipped and commercial:
        objection = _commercial_objection(shipped)
    if not objection:
        return step
    if step.commercial_use and not given:
        substitute = Step(step.step, step.commercial_use, place=step.place)
        return _permitted(substitute, registry, commercial)
    place = f"{step.place}: " if step.place else ""
    raise InputError(f"{place}{step.step} {step.use!r} {objection}")


def _commercial_objection(path: Path) -> str:
    """Why commercial mode refuses a model or voice, to end a message; empty if it does not."""
    terms = read_terms(path)
    if not terms.is_non_commercial:
        return ""
    stated = terms.licence or terms.credit[:80]
    return f"was learned from non-commercial data ({stated}), and commercial mode is on"
