from pathlib import Path

import pytest

USES = {
    "normalizer.npz": "normalizer=chinese",
    "pauses.npz": "phrasing=rules",
    "phrasing-combined.npz": "phrasing=combined",
    "phrasing-maxent.npz": "phrasing=maxent",
    "phrasing-maxent-tree.npz": "phrasing=maxent-tree",
    "phrasing-tbl.npz": "phrasing=tbl",
    "pitch-citation.npz": "pitch=learned",
    "pitch-patterns.npz": "pitch=patterns",
    "pitch-rnn.npz": "pitch=rnn",
    "pitch-targets.npz": "pitch=targets",
    "polyphones.npz": "reading=hownet",
    "stress.npz": "stress=tbl",
    "words.npz": "segmenter=jieba",
}


@pytest.fixture(scope="session")
def samples():
    """Files as version 1 of each format has them. They are never made again."""
    return Path(__file__).with_name("version-1")


@pytest.fixture(scope="session")
def options():
    """The options of ``Synthesizer`` that use a sample, or a copy that has its name."""

    def using(path):
        if path.is_dir():
            return {"voice": path}
        step, name = USES[path.name].split("=")
        return {"use": {step: f"{name}:model={path}"}}

    return using
