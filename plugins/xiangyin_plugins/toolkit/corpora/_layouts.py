"""Finds the recordings of a corpus and what each says, in whichever layout it has."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from xiangyin import InputError
from xiangyin.files import read_rows, read_text
from xiangyin.plugin import Writing
from xiangyin_plugins.toolkit.chinese import from_zhuyin
from xiangyin_plugins.toolkit.corpora._ipa import has_contours, parse_ipa
from xiangyin_plugins.toolkit.corpora._kaldi import from_kaldi
from xiangyin_plugins.toolkit.corpora._recording import Recording
from xiangyin_plugins.toolkit.corpora._speakers import EVERYONE, of_speaker
from xiangyin_plugins.toolkit.corpora._transcripts import (
    CHARACTERS,
    Transcript,
    is_in_letters,
    is_readings,
    parse_transcripts,
    unsegmented,
)

_AUDIO = {".wav", ".flac", ".ogg", ".opus", ".mp3", ".aif", ".aiff", ".au", ".caf", ".w64"}
_TABLES = ("index.tsv", "index.csv", "index.txt", "metadata.tsv", "metadata.csv")
_LISTS = ("ProsodyLabeling/*.txt", "content.txt", "*/content.txt")
_READING_COLUMNS = ("pinyin", "jyutping", "reading", "readings")
_TITLE_ROWS = 5
_GCIN_SPEAKER = "3"
_AISHELL_SPEAKER = re.compile(r"SSB\d{4}(?=\d{4}$)")
_THCHS_SPEAKER = re.compile(r"[A-D]\d+(?=_\d+$)")
_PIPED = re.compile(r"[^,;\t|\"]+\|")  # the start of a row of LJSpeech


def read_corpus(
    source: Path,
    encoding: str | None = None,
    speaker: str = EVERYONE,
    *,
    writing: Writing = CHARACTERS,
) -> list[Recording]:
    """List the recordings of a corpus; ``source`` is its folder or its table.

    A recording that cannot be used has a ``fault``. If none can be, it raises ``InputError``.
    ``speaker`` keeps one speaker's recordings; "" insists that the corpus has only one.
    ``writing`` is that of the corpus's language.
    """
    if not source.exists():
        raise InputError(f"{source}: no such folder")
    tables = (
        [source] if source.is_file() else [source / n for n in _TABLES if (source / n).is_file()]
    )
    lists = [path for pattern in _LISTS for path in sorted(source.glob(pattern))]
    if source.name == "wav.scp" or (not tables and (source / "wav.scp").is_file()):
        found = list(from_kaldi(source.parent if source.is_file() else source, encoding, writing))
    elif tables:
        found = list(_from_table(tables[0], encoding, writing))
    elif lists:
        found = list(_from_lists(source, lists, encoding, writing))
    else:
        found = list(_from_files(source, encoding, writing))
    if not found or all(recording.fault for recording in found):
        cause = f"{found[0].place}: {found[0].fault}" if found else f"{source}: no recordings"
        raise InputError(f"{cause}; a corpus has an index.tsv, or a .txt beside each recording")
    return list(_uniquely_named(of_speaker(found, speaker, source)))


def _audio_files(folder: Path) -> list[Path]:
    paths = (path for path in folder.rglob("[!.]*") if path.suffix.lower() in _AUDIO)
    return sorted(path for path in paths if path.is_file())


def _from_table(table: Path, encoding: str | None, writing: Writing) -> Iterator[Recording]:
    """Read a table of file, text, and reading or IPA, with or without a header."""
    rows = _without_title(_rows(table, encoding))
    # In letters, a third column is what is said: LJSpeech's has the numbers written out.
    columns = ["file", "text", "spoken" if is_in_letters(writing) else "reading"]
    header = [cell.lower() for cell in rows[0][1]] if rows else []
    if {"text", "ipa", *_READING_COLUMNS} & set(header):
        columns = ["reading" if name in _READING_COLUMNS else name for name in header]
        columns[0] = columns[0] if "file" in columns else "file"
        rows = rows[1:]
    by_stem: dict[str, Path] = {}
    named = [(line, dict(zip(columns, cells, strict=False))) for line, cells in rows]
    contours = has_contours(row.get("ipa", "") for _, row in named)
    for line, row in named:
        path = table.parent / row.get("file", "").replace("\\", "/")
        if path.suffix.lower() not in _AUDIO:
            by_stem = by_stem or {p.stem: p for p in _audio_files(table.parent)}
            path = by_stem.get(path.name, path)
        text, readings = row.get("text", ""), row.get("reading", "")
        if is_in_letters(writing):
            text, readings = row.get("spoken") or text, ""
        elif not readings and is_readings(text):
            text, readings = "", text
        transcript = Transcript(
            text, tuple(readings.split()) if readings.isascii() or "ü" in readings else ()
        )
        if not (transcript.readings or is_in_letters(writing)):
            transcript = Transcript(text, parse_ipa(row.get("ipa", ""), contours))
        fault = "" if text or readings or transcript.readings else "the row has no text"
        yield Recording(
            path.stem, path, transcript, f"{table}:{line}", fault, row.get("speaker", "")
        )


def _without_title(rows: list[tuple[int, list[str]]]) -> list[tuple[int, list[str]]]:
    """The rows from the header on, if a few others stand above it."""
    for number, (_, cells) in enumerate(rows[:_TITLE_ROWS]):
        names = {cell.lower() for cell in cells}
        if "file" in names and names & {"text", "ipa", *_READING_COLUMNS}:
            return rows[number:]
    return rows


def _rows(table: Path, encoding: str | None) -> list[tuple[int, list[str]]]:
    """A table's rows. In LJSpeech's, the cells are split at bars, and a comma is only text."""
    lines = [(n, line.strip()) for n, line in enumerate(read_text(table, encoding).split("\n"), 1)]
    lines = [(n, line) for n, line in lines if line and not line.startswith("#")]
    if lines and _PIPED.match(lines[0][1]):
        return [(n, [cell.strip() for cell in line.split("|")]) for n, line in lines]
    return [
        (line, cells[0].split("|") if len(cells) == 1 else cells)
        for line, cells in read_rows(table, encoding)
    ]


def _from_lists(
    folder: Path, lists: list[Path], encoding: str | None, writing: Writing
) -> Iterator[Recording]:
    """Read the transcript lists of CSMSC and AISHELL-3.

    If most of a list's audio is missing, only part of the corpus was fetched, and lines without
    audio are skipped instead of reported.
    """
    audio = {path.stem: path for path in _audio_files(folder)}
    for listing in lists:
        phrased = _aishell_phrasing(listing.with_name("label_train-set.txt"), encoding)
        transcripts = list(
            parse_transcripts(read_text(listing, encoding), named=True, writing=writing)
        )
        is_partial = sum(Path(t.name).stem in audio for t in transcripts) < len(transcripts) / 2
        for transcript in transcripts:
            name, place = Path(transcript.name).stem, f"{listing}:{transcript.line}"
            transcript = transcript._replace(text=phrased.get(name, transcript.text))
            if name in audio:
                yield Recording(
                    name, audio[name], transcript, place, "", _named(_AISHELL_SPEAKER, name)
                )
            elif not is_partial:
                yield Recording(name, folder / name, transcript, place, f"no audio for {name!r}")


def _aishell_phrasing(path: Path, encoding: str | None) -> dict[str, str]:
    """Return AISHELL-3's texts by name, with its ``%`` (word) and ``$`` (phrase) as # marks."""
    lines = read_text(path, encoding).split("\n") if path.is_file() else []
    rows = [line.strip().split("|") for line in lines if line.count("|") == 2]
    return {
        name: text.rstrip("$% ").replace("%", "#1").replace("$", "#2") + "#4"
        for name, _, text in rows
    }


def _from_files(folder: Path, encoding: str | None, writing: Writing) -> Iterator[Recording]:
    """Take each transcript from a text file beside the audio, or from a name that is a reading."""
    listed: set[str] = set()
    for path in _audio_files(folder):
        beside = [p for p in map(path.with_suffix, (".txt", ".TXT", ".lab", ".trn")) if p.is_file()]
        if (thchs := path.with_name(f"{path.name}.trn")).is_file():
            if path.name not in listed:  # Its train, dev and test repeat the files of data.
                listed.add(path.name)
                yield _from_thchs(path, thchs, encoding)
        elif beside:
            yield _from_text_file(path, beside[0], encoding, writing)
        elif "\u3105" <= path.parent.name[:1] <= "\u3129":  # gcin-voice names folders in zhuyin.
            if path.stem == _GCIN_SPEAKER and (reading := from_zhuyin(path.parent.name)):
                yield Recording(reading, path, Transcript("", (reading,)), str(path))
        elif not is_in_letters(writing) and re.fullmatch("[A-Za-zü]{1,7}[0-9]", path.stem):
            yield Recording(path.stem, path, Transcript("", (path.stem.lower(),)), str(path))
        else:
            yield Recording(path.stem, path, Transcript(""), str(path), "it has no transcript")


def _from_text_file(path: Path, file: Path, encoding: str | None, writing: Writing) -> Recording:
    try:
        lines = list(parse_transcripts(read_text(file, encoding), writing=writing))
    except InputError as error:
        return Recording(path.stem, path, Transcript(""), str(path), str(error))
    text = "\n".join(line.text for line in lines)
    if file.suffix == ".lab":  # An aligner's spaces divide words, and are no pauses.
        text = unsegmented(text, writing)
    readings = tuple(reading for line in lines for reading in line.readings)
    transcript = (
        Transcript("", tuple(text.split()))
        if is_readings(text, writing)
        else Transcript(text, readings)
    )
    return Recording(path.stem, path, transcript, str(file), "" if text else "it is empty")


def _from_thchs(path: Path, file: Path, encoding: str | None) -> Recording:
    """THCHS-30 gives the words, the pinyin and the phones; or else the path of a file that does."""
    speaker = _named(_THCHS_SPEAKER, path.stem)
    try:
        lines = read_text(file, encoding).strip().split("\n")
        if lines[0].strip().endswith(".trn"):
            lines = read_text(file.parent / lines[0].strip(), encoding).strip().split("\n")
    except InputError as error:
        return Recording(path.stem, path, Transcript(""), str(file), str(error), speaker)
    text, pinyin = unsegmented(lines[0].strip()), "".join(lines[1:2])
    transcript = Transcript(text, tuple(pinyin.split()) if is_readings(pinyin) else ())
    return Recording(path.stem, path, transcript, str(file), "" if text else "it is empty", speaker)


def _named(pattern: re.Pattern[str], name: str) -> str:
    """The speaker with which a recording's name begins, if it does."""
    match = pattern.match(name)
    return match[0] if match else ""


def _uniquely_named(recordings: list[Recording]) -> Iterator[Recording]:
    taken: set[str] = set()
    for recording in recordings:
        name = stem = re.sub(r"[^\w.-]", "_", recording.name) or "_"
        count = 1
        while name.lower() in taken:
            count += 1
            name = f"{stem}_{count}"
        taken.add(name.lower())
        yield replace(recording, name=name)
