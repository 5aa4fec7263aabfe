"""``tts voice derive``."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from xiangyin import InputError
from xiangyin.files import atomic_folder, find_voice, read_manifest

_RENEWED = "format", "version", "gender"  # keys of the manifest that saving writes again


def derive(
    voice: Annotated[str, typer.Argument(help="A trained voice, by name or folder.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The new voice.")],
    tract: Annotated[
        float, typer.Option(help="The length of its vocal tract, against that voice's.")
    ] = 1.0,
    pitch: Annotated[float, typer.Option(help="Semitones to add to its pitch.")] = 0.0,
) -> None:
    """Make another voice, such as a child's, from a trained one. It takes no training."""
    from xiangyin_plugins.sound.parametric.timbre import resize_tract
    from xiangyin_plugins.sound.parametric.voice import EMBEDDED, PITCHES, load_voice, save_voice

    source = find_voice(voice) or EMBEDDED
    old = load_voice(source)
    if old.has_knots:
        raise InputError(f"{source}: a voice of format version 1 speaks, but cannot be changed")
    if output.resolve() == source.resolve():
        raise InputError(f"{output}: the new voice needs a folder of its own")
    hertz = old.base_pitch * 2 ** (min(pitch, 100) / 12)
    if not PITCHES[0] <= hertz <= PITCHES[1]:
        raise InputError(f"--pitch {pitch:g} leaves the range of {PITCHES[0]} to {PITCHES[1]} Hz")
    new = replace(old, base_pitch=hertz, network=resize_tract(old.network, tract))
    about = {key: value for key, value in read_manifest(source).items() if key not in _RENEWED}
    with atomic_folder(output, "voice.json") as folder:
        save_voice(folder, new, about)
