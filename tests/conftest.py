"""Fixtures for all tests."""

import io
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from xiangyin import Synthesizer
from xiangyin._cli.main import run

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent


@dataclass
class Result:
    status: int
    out: str
    err: str

    def refused(self, *phrases):
        """Whether this is one line of refusal, with exit status 2, that has all the phrases."""
        one_line = self.status == 2 and self.err.count("\n") == 1
        return one_line and all(phrase in self.err for phrase in phrases)


@pytest.fixture
def tts(capsys, monkeypatch):
    """Run the real command line in this process."""

    def call(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = run([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return call


@pytest.fixture(scope="session")
def synthesizer():
    """Like ``Synthesizer``, but made once for each set of hashable arguments."""
    return cache(Synthesizer)


@pytest.fixture(scope="session")
def repository():
    return ROOT


@pytest.fixture(scope="session")
def corpora():
    """The folder of public corpora that docs/sources.md describes; without it, a test skips."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the public corpora are not beside this checkout")
    return folder
