"""Makes documents as their specifications describe them."""

import io
import zipfile
from pathlib import Path

import pytest

from xiangyin_plugins.tools.batch.book import recording

CONTAINER = '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>'
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:m="m"'


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return data.getvalue()


@pytest.fixture
def samples():
    return Path(__file__).with_name("files")


@pytest.fixture
def epub():
    """From the bodies in reading order, which are stored in the opposite one."""

    def make(*bodies, contents=(), more=None):
        names = [f"第 {len(bodies) - n}.xhtml" for n in range(len(bodies))]
        links = [name.replace(" ", "%20") for name in names]
        items = "".join(f'<item id="i{n}" href="{link}"/>' for n, link in enumerate(links))
        items += '<item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/>'
        spine = "".join(f'<itemref idref="i{n}"/>' for n in range(len(bodies)))
        points = "".join(
            f"<navPoint><navLabel><text>{title}</text></navLabel>"
            f'<content src="{links[index]}#{anchor}"/></navPoint>'
            for index, anchor, title in contents
        )
        pages = {
            f"OPS/{name}": f"<html><head><title/></head><body>{body}</body></html>"
            for name, body in sorted(zip(names, bodies, strict=True))
        }
        return zipped(
            {
                "mimetype": "application/epub+zip",
                "META-INF/container.xml": CONTAINER,
                "OPS/book.opf": "<package><metadata><dc:title>河边</dc:title></metadata>"
                f"<manifest>{items}</manifest><spine>{spine}</spine></package>",
                "OPS/toc.ncx": f"<ncx><navMap>{points}</navMap></ncx>",
                **pages,
                **(more or {}),
            }
        )

    return make


@pytest.fixture
def docx():
    def make(body, numbering="", head="", styles=""):
        document = f"{head}<w:document {WORD}><w:body>{body}</w:body></w:document>"
        return zipped(
            {
                "word/document.xml": document,
                "word/numbering.xml": f"<w:numbering {WORD}>{numbering}</w:numbering>",
                "word/styles.xml": f"<w:styles {WORD}>{styles}</w:styles>",
            }
        )

    return make


@pytest.fixture
def spoken(monkeypatch):
    """The utterances of each chapter that ``tts book -j 1`` makes. No sound is made of them."""
    chapters = {}

    def analyze(synthesizer, task):
        chapters[task.path.stem] = synthesizer.analyze(task.spans).utterances
        task.path.write_bytes(b"audio")
        return 1.0

    monkeypatch.setattr(recording, "_speak", analyze)
    return chapters


@pytest.fixture
def said(synthesizer):
    """Each sentence's spoken characters, with a bar between sentences."""

    def read(text, format, **options):
        utterances = synthesizer(**options).utterances(text, format=format)
        return "|".join("".join(filter(str.isalnum, u.normalized)) for u in utterances)

    return read
