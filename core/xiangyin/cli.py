"""The options that commands share, for plugins that add a command."""

from xiangyin._cli.options import (
    Credit,
    Encoding,
    Jobs,
    Lang,
    Licence,
    Settings,
    Use,
    parse_use,
    speech_options,
    text_options,
)
from xiangyin._cli.output import emit, progress
from xiangyin._cli.source import Source

__all__ = [
    "Credit",
    "Encoding",
    "Jobs",
    "Lang",
    "Licence",
    "Settings",
    "Source",
    "Use",
    "emit",
    "parse_use",
    "progress",
    "speech_options",
    "text_options",
]
