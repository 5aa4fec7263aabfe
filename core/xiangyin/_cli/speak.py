"""``tts speak``."""

from __future__ import annotations

import io
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xiangyin._cli.explain import describe
from xiangyin._cli.options import Settings, speech_options, text_options
from xiangyin._cli.source import Source
from xiangyin._cli.streams import can_rewrite
from xiangyin._cli.timings import timings_writer
from xiangyin._errors import InputError
from xiangyin._synthesis.synthesizer import Synthesizer

if TYPE_CHECKING:
    from xiangyin._audio.resample import Samples


@speech_options
@text_options
def speak(
    source: Source,
    settings: Settings,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help=".wav, .flac, .ogg, .opus or .mp3; - streams WAV. Without it, the speech plays.",
        ),
    ] = None,
    timings: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Also write .json, .srt, .vtt, .lrc or .TextGrid."),
    ] = None,
    explain: Annotated[
        bool, typer.Option("--explain", help="Say on standard error what decided what.")
    ] = False,
) -> None:
    """Speak a text, to a file or aloud."""
    synthesizer = Synthesizer(**settings)
    with source.naming_errors(), ExitStack() as stack:
        record = stack.enter_context(timings_writer(synthesizer, timings)) if timings else None

        def chunks() -> Iterator[Samples]:
            for chunk in synthesizer.stream(source.text, format=source.format):
                for utterance in chunk.utterances:
                    if explain:
                        sys.stderr.write(describe(utterance, explain=True))
                    if record:
                        record(utterance)
                yield chunk.samples

        _deliver(chunks(), synthesizer.sample_rate, output)


def _deliver(chunks: Iterable[Samples], rate: int, output: Path | None) -> None:
    """Play the audio, write it to a file, or stream it to standard output for ``-``."""
    from xiangyin._audio.encoding import stream_audio, writes
    from xiangyin._audio.files import write_audio
    from xiangyin._cli.playback import play

    if output is None:
        play(chunks, rate)
    elif str(output) != "-":
        write_audio(output, chunks, rate)
    elif sys.stdout.isatty():
        raise InputError("-o - would print audio on the terminal; pipe it, or name a file")
    elif can_rewrite(sys.stdout):
        out, start = sys.stdout.buffer, sys.stdout.buffer.tell()
        for position, data in writes(chunks, rate, "wav"):
            out.seek(start + position)
            out.write(data)
        out.seek(0, io.SEEK_END)
    else:
        for data in stream_audio(chunks, rate, "wav"):
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()
