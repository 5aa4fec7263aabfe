"""A stored file with anything changed in it still gives finite audio, or is refused in one line."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from xiangyin import InputError, Synthesizer
from xiangyin.files import save_model

NAMES = sorted(p.name for p in Path(__file__).with_name("version-1").glob("*.npz"))
LATER = [
    f"../version-1-later/{name}.npz" for name in ("phrasing-maxent", "pitch-citation", "words")
]
LATER += ["../version-1-later/pitch-targets.npz"]
LATER += ["../version-2/polyphones.npz", "../version-2/trained-voice", "../version-3/trained-voice"]
VALUES = [None, -1, 0, 10**9, 0.5, float("nan"), "", "x", [], [1], {}, {"x": 1}]
TEXT = "你好，甲行350乙老师喜欢银行。"


def changed(value, random):
    """JSON with one value somewhere in it replaced or left out."""
    if not value or not isinstance(value, dict | list) or random.random() < 0.15:
        return random.choice(VALUES)
    copy = value.copy()
    key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
    if random.random() < 0.15:
        del copy[key]
    else:
        copy[key] = changed(value[key], random)
    return copy


def unpacked(path):
    """A model's format and version, the rest of its header, and its arrays."""
    with np.load(path) as archive:
        arrays = dict(archive)
    meta = json.loads(arrays.pop("header.json"))
    return (meta.pop("format"), meta.pop("version")), meta, arrays


def damage(path, random):
    if path.suffix == ".json":
        path.write_text(json.dumps(changed(json.loads(path.read_bytes()), random)))
    elif path.suffix == ".bin":
        data = bytearray(path.read_bytes())
        for _ in range(3):
            data[random.randrange(len(data))] = random.choice([0, 1, 127, 128, 255])
        path.write_bytes(data)
    else:
        header, meta, arrays = unpacked(path)
        if arrays and random.random() < 0.5:
            name = random.choice(sorted(arrays))
            array = arrays[name]
            arrays[name] = random.choice(
                [array[1:], array[..., 1:], array.ravel(), array * np.nan, array * np.float64(1e4)]
            )
        else:
            meta = other if isinstance(other := changed(meta, random), dict) else {}
        save_model(path, *header, meta, arrays)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("name", [*NAMES, "recorded-voice", "trained-voice", *LATER])
@settings(max_examples=40)
@given(random=st.randoms())
def test_a_damaged_file(samples, options, tmp_path_factory, name, random):
    source = samples / name
    path = tmp_path_factory.mktemp("damaged") / source.name
    (shutil.copytree if source.is_dir() else shutil.copy)(source, path)
    damage(random.choice(sorted(path.iterdir())) if path.is_dir() else path, random)
    try:
        speech = Synthesizer(**options(path)).speak("你好，好" if "recorded" in name else TEXT)
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert np.isfinite(speech.samples).all()


@settings(max_examples=40)
@given(random=st.randoms())
def test_damaged_segments(samples, tmp_path_factory, random):
    path = tmp_path_factory.mktemp("damaged") / "voice"
    shutil.copytree(samples / "../version-2/recorded-voice", path)
    damage(path / random.choice(["segments.bin", "voice.json"]), random)
    try:
        speech = Synthesizer("english", voice=path).speak("stay steen")
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert np.isfinite(speech.samples).all()


def test_weights_that_overflow_get_one_line(samples, tmp_path):
    voice = shutil.copytree(samples / "trained-voice", tmp_path / "voice")
    header, meta, arrays = unpacked(voice / "model.npz")
    arrays["out_bias"] = np.full_like(arrays["out_bias"], 1e4)
    save_model(voice / "model.npz", *header, meta, arrays)
    out = tmp_path / "out.wav"
    command = [sys.executable, "-m", "xiangyin", "speak", "--voice", voice, "你好", "-o", out]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and "damaged" in done.stderr
    assert not out.exists()
