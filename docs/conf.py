"""The manual as a site. Its root is the repository's, so that links are the same in both."""

import pkgutil
from importlib.metadata import version as installed_version
from pathlib import Path

from xiangyin_plugins import toolkit

DOCS = Path(__file__).parent
SECTIONS = {
    "Use": "commands marks romanization documents audiobooks long-work python workbench http "
    "clients",
    "Languages": "dialects english dialect-tutorial dialect-tutorial.zh field-tables tuning "
    "language-files rules dictionaries counting wording language-tutorial letters",
    "Sound and training": "voices recorded-voices melody neural corpora labels phonemes "
    "training-elsewhere",
    "Plugins": "plugin-tutorial plugins stages utterance toolkit reference",
    "About": "figures limits sources papers",
}

project = "Xiangyin"
release = installed_version("xiangyin")
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
root_doc = "README"
include_patterns = ["*.md", "docs/*.md", "docs/reference/*.rst"]
exclude_patterns = [".*", "build", "tests"]
smartquotes = False  # It would turn the -- of flags and of Tâi-lô into dashes.
myst_heading_anchors = 4
suppress_warnings = ["misc.highlighting_failure"]  # A block such as csv is shown plain.

autodoc_default_options = {"members": True, "undoc-members": True}
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
python_maximum_signature_line_length = 100
add_module_names = False

html_theme = "furo"
html_title = f"Xiangyin {release}"
html_extra_path = ["index.html"]
html_show_copyright = False
html_copy_source = False


def write_toctree(pages, caption=""):
    options = [":hidden:", *([f":caption: {caption}"] if caption else [])]
    return "\n".join(["", "```{toctree}", *options, *pages, "```", ""])


def list_contents():
    """The sidebar. A page that no section names comes last."""
    sections = {caption: names.split() for caption, names in SECTIONS.items()}
    listed = {name for names in sections.values() for name in names}
    sections["About"] += sorted({page.stem for page in DOCS.glob("*.md")} - listed)
    pages = {caption: [f"docs/{name}" for name in names] for caption, names in sections.items()}
    pages["About"] += ["CHANGELOG", "CONTRIBUTING", "中文说明 <README.zh>"]
    return "".join(write_toctree(names, caption) for caption, names in pages.items())


def list_toolkit():
    names = [package.name for package in pkgutil.iter_modules(toolkit.__path__)]
    return "".join(
        f"\n{name}\n{'-' * len(name)}\n\n.. automodule:: {toolkit.__name__}.{name}\n"
        for name in names
    )


def complete_page(app, name, source):
    """Add what only the site needs, so that the pages stay plain Markdown."""
    if name == root_doc:
        source[0] += list_contents()
    elif name == "docs/reference":
        pages = ("xiangyin", "plugin", "helpers", "toolkit")
        source[0] += write_toctree(f"reference/{page}" for page in pages)
    elif name == "docs/reference/toolkit":
        source[0] += list_toolkit()


def setup(app):
    app.connect("source-read", complete_page)
