"""Readers of Markdown, HTML, EPUB and DOCX. Each gives the text that a person would see."""

from xiangyin.plugin import Register, hookimpl


@hookimpl
def register_readers(register: Register) -> None:
    for name in ("markdown", "md"):
        register(name, f"{__name__}.markdown:MarkdownReader")
    for name in ("html", "htm", "xhtml"):
        register(name, f"{__name__}.html:HtmlReader")
    register("epub", f"{__name__}.epub:EpubReader")
    register("docx", f"{__name__}.docx:DocxReader")
