"""What the page shows and plays of each sentence."""

from collections.abc import Iterator

from xiangyin import Analysis, InputError, Synthesizer
from xiangyin.audio import encode_audio
from xiangyin.plugin import Span
from xiangyin_plugins.toolkit.notation import find_marks
from xiangyin_plugins.toolkit.pictures import picture_sentences
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.bodies import encode_base64, encode_json
from xiangyin_plugins.tools.servers.http.workbench.requests import PageRequest

_MAX_SECONDS = 600


def describe_sentences(catalogue: Catalogue, request: PageRequest) -> Iterator[bytes]:
    """Yield a JSON line for each sentence, with its analysis, audio and picture.

    An error after the first line is sent as the last line, since the status has gone out.
    """
    synthesizer, begun = request.synthesizer(catalogue, candidates=True), False
    try:
        for sentence in picture_sentences(
            synthesizer, _skip_to_start(request, synthesizer), request.format, _MAX_SECONDS
        ):
            utterance = sentence.utterance
            record = {
                "analysis": Analysis(utterance.text, [utterance]).to_dict(),
                "sample_rate": sentence.sample_rate,
                "audio": encode_base64(
                    encode_audio([sentence.samples], sentence.sample_rate, "pcm")
                ),
                "pitch": sentence.pitch.round(1).tolist(),
                "spectrogram": encode_base64(sentence.spectrogram().tobytes()),
                "base_pitch": synthesizer.base_pitch,
                "step": sentence.STEP,
                "rows": sentence.ROWS,
                "top_hz": sentence.TOP_HZ,
            }
            begun = True
            yield encode_json(record) + b"\n"
    except InputError as error:
        if not begun:
            raise
        yield encode_json({"error": {"message": str(error)}}) + b"\n"


def _skip_to_start(request: PageRequest, synthesizer: Synthesizer) -> str | list[Span]:
    """The text from ``start`` on; or all of it, if something before that reaches beyond."""
    start, marks = request.start, find_marks(request.input[: request.start])
    reaches = any(mark.switch is not None or mark.sign == "*" for mark in marks)
    reaches |= "<" in request.input[:start]  # as a tag may
    if not 0 < start < len(request.input) or reaches or request.pins or request.format != "text":
        return request.text(synthesizer)
    spans = synthesizer.read(request.input, format="text")
    return [
        span.cut(start - span.offset, len(span.text))
        for span in spans
        if span.offset + len(span.text) > start
    ]
