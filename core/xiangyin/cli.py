"""The options that commands share, for plugins that add a command."""

from xiangyin._cli.options import Encoding, Lang, Settings, speech_options, text_options
from xiangyin._cli.output import emit, progress
from xiangyin._cli.source import Source

__all__ = [
    "Encoding",
    "Lang",
    "Settings",
    "Source",
    "emit",
    "progress",
    "speech_options",
    "text_options",
]
