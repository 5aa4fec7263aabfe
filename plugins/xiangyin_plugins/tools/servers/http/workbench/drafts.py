"""Drafts a dialect from an uploaded field table. The server keeps neither of them."""

import json
from typing import Any

import anyio.to_thread

from xiangyin import InputError, languages
from xiangyin.files import decode
from xiangyin.plugin import unknown
from xiangyin_plugins.tools.servers.http.workbench.commands import Runner
from xiangyin_plugins.tools.servers.http.workbench.dialects.folder import open_folder
from xiangyin_plugins.tools.servers.http.workbench.requests import TableRequest


async def draft_dialect(runner: Runner, request: TableRequest) -> dict[str, Any]:
    """Return the JSON of ``tts dialect learn``, with its ``warnings``."""
    spellings = ["ipa", *languages()]
    if request.spelling and request.spelling not in spellings:  # It might be a path.
        raise InputError(unknown("spelling", request.spelling, spellings))
    files = await anyio.to_thread.run_sync(request.files)
    if "xform/" in decode(files.get("spelling", b""), "spelling"):  # It can fill the memory.
        raise InputError("spelling: a file with xform lines is read only by tts dialect learn")
    options = request.model_dump(include={"name", "place", "tones", "spelling"})
    flags = [f"--{k}={v}" for k, v in (options | {name: name for name in files}).items() if v]
    with open_folder() as folder:
        for name, data in files.items():
            (folder / name).write_bytes(data)
        printed, warnings = await runner.run(folder, "dialect", "learn", "--json", *flags)
    learned: dict[str, Any] = json.loads(printed)
    # Clients of the first release send a signature back. The draft itself is checked instead.
    return learned | {"warnings": warnings, "signature": "unused"}
