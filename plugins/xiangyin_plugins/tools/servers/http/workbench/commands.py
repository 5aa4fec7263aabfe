"""Runs other plugins' commands for the page, each in a process of its own that can be stopped."""

import asyncio
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import anyio

from xiangyin import InputError


class Output(NamedTuple):
    printed: bytes
    warnings: list[str]


class Runner:
    """Runs one command at a time, for at most ``seconds``. The others wait."""

    def __init__(self, seconds: int) -> None:
        self._seconds, self._turn = seconds, asyncio.Lock()

    async def run(self, folder: Path, *arguments: str) -> Output:
        """Run ``tts`` in a folder. The user's mistake is raised with the command's own words."""
        command = [sys.executable, "-P", "-X", "utf8", "-m", "xiangyin", *arguments]
        async with self._turn:
            try:
                with anyio.fail_after(self._seconds):
                    result = await anyio.run_process(
                        command, stdin=subprocess.DEVNULL, check=False, cwd=folder
                    )
            except TimeoutError:
                raise InputError(f"it took more than {self._seconds} seconds") from None
        lines = result.stderr.decode(errors="replace").splitlines()
        messages = [line.split(": ", 2)[-1] for line in lines if line.startswith("tts: ")]
        if result.returncode == 2 and messages:
            raise InputError(messages[-1])
        if result.returncode:
            raise RuntimeError(f"tts {' '.join(arguments[:2])} failed: {' '.join(lines[-3:])}")
        return Output(result.stdout, messages)
