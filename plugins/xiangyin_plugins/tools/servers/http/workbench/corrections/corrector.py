"""What the dialog for a syllable offers, and what its choices make of the text or the language."""

from collections.abc import Iterator

from xiangyin import InputError, Syllable
from xiangyin.plugin import is_ideographic
from xiangyin_plugins.toolkit.chinese import ERHUA
from xiangyin_plugins.toolkit.notation import MarkedText
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.bodies import encode_json
from xiangyin_plugins.tools.servers.http.workbench.corrections import choices, keeping
from xiangyin_plugins.tools.servers.http.workbench.corrections.marking import Marker, find_tag
from xiangyin_plugins.tools.servers.http.workbench.corrections.notation import Notation
from xiangyin_plugins.tools.servers.http.workbench.corrections.target import find_target
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Kept
from xiangyin_plugins.tools.servers.http.workbench.dialects.folder import open_dialect
from xiangyin_plugins.tools.servers.http.workbench.requests import CorrectionRequest, LimitRequest


def describe_syllable(catalogue: Catalogue, request: CorrectionRequest) -> Iterator[bytes]:
    with open_dialect(catalogue, request.changes) as (changed, name):
        yield encode_json(_Corrector(changed, name, request).describe())


def correct_syllable(catalogue: Catalogue, request: CorrectionRequest) -> Iterator[bytes]:
    """Yield the new ``text``, a ``sample`` to hear, and the entry to be ``kept``, if any."""
    with open_dialect(catalogue, request.changes) as (changed, name):
        yield encode_json(_Corrector(changed, name, request).correct(catalogue))


def limit_marks(catalogue: Catalogue, request: LimitRequest) -> Iterator[bytes]:
    """Yield the ``text`` with some readings limited to the language that they were chosen in."""
    language = request.synthesizer(catalogue).language
    marked = MarkedText(request.input, language.writing)
    marked.limit(request.readings, find_tag(language))
    yield encode_json({"text": str(marked)})


class _Corrector:
    def __init__(self, catalogue: Catalogue, name: str, request: CorrectionRequest) -> None:
        synthesizer = catalogue.synthesizer(language=name, dialect_words=request.dialect_words)
        self._request, self._language = request, synthesizer.language
        self._target = find_target(
            synthesizer, request.input, request.format, request.offset, request.nth
        )
        # After {@lanzhou}, a stretch is read by that language, whichever reads the rest.
        self._is_guest = self._target.language != self._language.name
        reader = self._target.language if self._is_guest else name
        self._notation = Notation(catalogue.synthesizer(language=reader))
        self._has_words = self._notation.language.writing.has_spaces  # A reading is a word's.
        self._marker = Marker(synthesizer, self._notation, request, self._target)

    def describe(self) -> dict[str, object]:
        word, s, notation = self._target.word, self._target.syllable, self._notation
        described = {"word": word.text, "notation": notation.kind, "scopes": self._list_scopes()}
        if self._has_words:
            sounds = {"present": " ".join(s.reading for s in word.syllables)}
        else:
            sounds = {"present": notation.write_syllable(s) if is_ideographic(s.char) else ""}
        lists = {"readings": choices.list_readings, "tones": choices.list_tones}
        listed = {
            key: find(notation, s) if sounds["present"] else [] for key, find in lists.items()
        }
        return described | sounds | listed | self._marker.describe()

    def correct(self, catalogue: Catalogue) -> dict[str, object]:
        """``catalogue`` is the server's own, without the page's changes."""
        request, reading, said = self._request, self._request.reading, list[Syllable]()
        if reading:
            written = self._target.word.text if self._has_words else self._target.syllable.char
            reading, said = self._notation.read(reading, written)
        heard = {"reading": reading, "sample": self._write_sample(reading)}
        if request.scope == "sample":
            return heard | {"tones": choices.list_tones(self._notation, said[0]) if said else []}
        if reading and request.scope != "text":
            text, kept = self._keep(catalogue, reading, said)
            return heard | {"text": text, "kept": kept.model_dump()}
        # Marks are plain in a language that others build on, until another one reads the text.
        is_plain = not (self._language.ancestors or request.is_compared)
        only = "" if is_plain or self._is_guest else find_tag(self._language)
        text, _ = self._marker.edit(reading, only)
        return heard | {"text": text, "is_plain": is_plain and not self._is_guest}

    def _keep(self, catalogue: Catalogue, reading: str, said: list[Syllable]) -> tuple[str, Kept]:
        """Find an entry with which the language says the syllable so, with no mark on it."""
        request, notation = self._request, self._notation
        if request.scope not in self._list_scopes():
            raise InputError("this reading can be corrected only in the text")
        text, place = self._marker.clear()
        for entry in keeping.propose_entries(notation, self._target, reading, said, request.scope):
            others = [k for k in request.kept if (k.word, k.pinyin) != (entry.word, entry.pinyin)]
            changes = request.changes.model_copy(update={"kept": [*others, entry]})
            with open_dialect(catalogue, changes) as (changed, name):
                tried = changed.synthesizer(language=name, dialect_words=request.dialect_words)
                found = find_target(tried, text, request.format, *place)
            if keeping.sounds_alike(notation, found, said):
                return text, entry
        raise InputError("another rule decides this word here, so correct it in this text alone")

    def _list_scopes(self) -> list[str]:
        return [] if self._is_guest else keeping.list_scopes(self._notation, self._target)

    def _write_sample(self, reading: str | None) -> str:
        """The word alone, with the reading."""
        target, pieces = self._target, []
        if reading and not self._has_words:
            for s in target.word.syllables:
                own = reading if s is target.syllable else self._notation.write_syllable(s)
                pieces += [_mark(s.char, own), _mark(s.suffix, ERHUA)]
        switch = f"{{@{target.language}}}" if self._is_guest else ""
        return switch + ("".join(pieces) or _mark(target.word.text, reading))


def _mark(text: str, reading: str | None) -> str:
    return f"{text}{{{reading}}}" if text and reading else text
