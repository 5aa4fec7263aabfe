"""The options of the commands that read a corpus."""

from pathlib import Path
from typing import Annotated

import typer

Speaker = Annotated[
    str,
    typer.Option(metavar="NAME", help="Of a corpus with several: an id, a folder's name, or all."),
]
TextGrids = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Your own times, if not beside the recordings.")
]
