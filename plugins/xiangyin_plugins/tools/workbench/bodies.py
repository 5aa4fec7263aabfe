"""The bodies of responses, made piece by piece so that the work can stop between two pieces."""

import base64
import json
from collections.abc import Iterator
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from xiangyin import Analysis, InputError, Synthesizer, Utterance
from xiangyin.audio import encode_audio, stream_audio
from xiangyin_plugins.tools.workbench import picture
from xiangyin_plugins.tools.workbench.catalogue import MAX_AUDIO_SECONDS
from xiangyin_plugins.tools.workbench.requests import LabelsRequest, SpeechRequest, TextRequest

_PCM_RATE = 24_000  # OpenAI's
# Audio this short is sent whole, with its length in the header. FLAC needs the length most.
_WHOLE_SECONDS = {"wav": 30, "flac": 900, "mp3": 30}
_MAX_PAGE_SECONDS = 600


def speech(synthesizer: Synthesizer, request: SpeechRequest) -> Iterator[bytes]:
    """Yield the encoded audio: whole if it is short, and else as a stream.

    Empty pieces mark the places where the work can stop.
    """
    format = request.response_format
    if format == "pcm":
        synthesizer = synthesizer.adjusted(sample_rate=_PCM_RATE)
    rate = synthesizer.sample_rate
    if request.can_fail_late:  # Once audio has gone out, an error can only cut it off.
        for utterance in synthesizer.utterances(request.text(synthesizer), format=request.format):
            _check_length(utterance)
            yield b""
    chunks = _chunks(synthesizer, request)
    held, room = [], _WHOLE_SECONDS.get(format, 0) * rate
    for chunk in chunks:
        held.append(chunk)
        room -= len(chunk)
        if room < 0:
            yield from stream_audio(chain(held, chunks), rate, format)
            return
        yield b""
    yield encode_audio(held, rate, format)


def as_events(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Audio as the server-sent events of OpenAI's API. There are no tokens to count."""
    for piece in pieces:
        if piece:
            yield _event({"type": "speech.audio.delta", "audio": _base64(piece)})
        else:
            yield b""
    usage = {"input_tokens": 0, "output_tokens": 0, "total_tokens": 0}
    yield _event({"type": "speech.audio.done", "usage": usage})


def analysis(synthesizer: Synthesizer, request: TextRequest) -> Iterator[bytes]:
    utterances, text = [], request.text(synthesizer)
    for utterance in synthesizer.utterances(text, format=request.format):
        utterances.append(utterance)
        yield b""
    shown = text if isinstance(text, str) else "".join(span.text for span in text)
    yield _json(Analysis(shown, utterances).to_dict())


def labels(synthesizer: Synthesizer, request: LabelsRequest) -> Iterator[bytes]:
    pieces = []
    for piece in synthesizer.export(
        "hts",
        request.text(synthesizer),
        format=request.format,
        mono=request.mono,
        times=request.times,
    ):
        pieces.append(piece)
        yield b""
    yield "".join(pieces).encode()


def page_sentences(synthesizer: Synthesizer, request: TextRequest) -> Iterator[bytes]:
    """Yield a JSON line for each sentence, with its analysis, audio and picture.

    An error after the first line is sent as the last line, since the status has gone out.
    """
    begun = False
    try:
        for sentence in picture.sentences(
            synthesizer, request.text(synthesizer), request.format, _MAX_PAGE_SECONDS
        ):
            utterance = sentence.utterance
            record = {
                "analysis": Analysis(utterance.text, [utterance]).to_dict(),
                "sample_rate": sentence.sample_rate,
                "audio": _base64(encode_audio([sentence.samples], sentence.sample_rate, "pcm")),
                "pitch": sentence.pitch.round(1).tolist(),
                "spectrogram": _base64(sentence.spectrogram().tobytes()),
                "step": picture.STEP,
                "rows": picture.ROWS,
                "top_hz": picture.TOP_HZ,
            }
            begun = True
            yield _json(record) + b"\n"
    except InputError as error:
        if not begun:
            raise
        yield _json({"error": {"message": str(error)}}) + b"\n"


def _chunks(synthesizer: Synthesizer, request: TextRequest) -> Iterator[NDArray[np.float32]]:
    for chunk in synthesizer.stream(request.text(synthesizer), format=request.format):
        for utterance in chunk.utterances:
            _check_length(utterance)
        yield chunk.samples


def _check_length(utterance: Utterance) -> None:
    if utterance.start + utterance.duration > MAX_AUDIO_SECONDS:
        raise InputError(f"the audio would pass {MAX_AUDIO_SECONDS // 3600} hours; send less text")


def _event(record: object) -> bytes:
    return b"data: " + _json(record) + b"\n\n"


def _json(record: object) -> bytes:
    return json.dumps(record, ensure_ascii=False).encode(errors="replace")


def _base64(data: bytes) -> str:
    return base64.b64encode(data).decode()
