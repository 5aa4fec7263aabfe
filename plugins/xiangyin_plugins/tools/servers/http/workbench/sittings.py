"""What a sitting with a speaker begins and ends with: its two lists, and its package."""

import io
import zipfile
from functools import partial
from pathlib import Path

import anyio.to_thread

from xiangyin import InputError, languages
from xiangyin_plugins.tools.servers.catalogue import Catalogue
from xiangyin_plugins.tools.servers.http.workbench.commands import Runner
from xiangyin_plugins.tools.servers.http.workbench.dialects.changes import Changes
from xiangyin_plugins.tools.servers.http.workbench.dialects.folder import (
    open_folder,
    write_dialect,
)
from xiangyin_plugins.tools.servers.http.workbench.requests import PackageRequest

PROMPTS = "voice", "script", "--tones", "--json", "--lang"
DOUBTS = "dialect", "doubts", "--json"


async def list_words(
    runner: Runner, catalogue: Catalogue, changes: Changes, command: tuple[str, ...]
) -> bytes:
    """Return the JSON of a command whose last argument is the language."""
    with open_folder() as folder:
        _, path = await anyio.to_thread.run_sync(write_dialect, catalogue, changes, folder)
        return (await runner.run(folder, *command, path.name)).printed


async def pack_dialect(
    runner: Runner, catalogue: Catalogue, request: PackageRequest, shares_files: bool
) -> bytes:
    """Return a ZIP of what ``tts dialect new`` makes of the very files that the page speaks."""
    is_own = not request.draft and catalogue.find_source(request.language)[1] not in languages()
    if is_own and not shares_files:
        raise InputError("this language is the server's own file; start it with --share-languages")
    about = {"name": request.name, "title": request.title or request.name}
    sources = {"sources": [request.credit]} if request.credit else {}
    with open_folder() as folder:
        write = partial(write_dialect, catalogue, request, folder, about | sources)
        _, path = await anyio.to_thread.run_sync(write)
        await runner.run(folder, "dialect", "new", "--from", path.name, "--", request.name)
        return await anyio.to_thread.run_sync(_pack, folder / f"xiangyin-{request.name}")


def _pack(package: Path) -> bytes:
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(filter(Path.is_file, package.rglob("*"))):
            archive.write(path, path.relative_to(package.parent))
    return data.getvalue()
