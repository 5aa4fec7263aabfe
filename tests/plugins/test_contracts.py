"""What a plugin may register, and how one that breaks its contract is told."""

import itertools
from types import SimpleNamespace

import numpy as np
import pytest

from xiangyin import InputError, Synthesizer, Unit
from xiangyin.plugin import hookimpl, make_stage

RATE = 16_000


def plugin(**hooks):
    """A plugin from what each of its hooks is to register."""

    def hook(arguments):
        name, target, *options = (*arguments, {})
        return hookimpl(lambda self, register: register(name, *target, **options[0]))

    return type("Plugin", (), {f"register_{kind}": hook(each) for kind, each in hooks.items()})()


def speaking_with(chunks, **attributes):
    def backend(language):
        def render(utterance):
            return chunks(round(utterance.duration * RATE))

        return SimpleNamespace(**{"sample_rate": RATE, "render": render} | attributes)

    return Synthesizer(backend="mine", plugins=[plugin(backends=("mine", [backend]))])


@pytest.mark.parametrize(
    ("chunks", "phrase"),
    [
        (lambda n: [np.zeros((n, 1))], r"float64 of shape \(\d+, 1\)"),
        (lambda n: [np.zeros((2, n))], r"shape \(2, \d+\)"),
        (lambda n: [np.zeros(n, np.int16)], "int16"),
        (lambda n: [0.0] * n, r"shape \(\)"),
        (lambda n: np.zeros(n), "must yield arrays, but returned ndarray"),
        (lambda n: None, "returned NoneType"),
        (lambda n: [np.zeros(n // 2)], "must last utterance.duration"),
        (lambda n: [], "gave 0.00 s"),
        (lambda n: [np.zeros(n), np.zeros(RATE)], "must last utterance.duration"),
        (lambda n: itertools.repeat(np.zeros(100)), "must last utterance.duration"),
        (lambda n: [np.full(n, np.nan)], "not numbers"),
    ],
)
def test_a_broken_backend_is_named(chunks, phrase):
    with pytest.raises(InputError, match=f"backend 'mine'.*{phrase}"):
        speaking_with(chunks).speak("你好")


@pytest.mark.parametrize(
    "attribute",
    [{"sample_rate": 0}, {"sample_rate": "16k"}, {"base_pitch": -1}, {"render": None}],
    ids=str,
)
def test_a_backend_without_its_members_is_named(attribute):
    with pytest.raises(InputError, match=f"backend 'mine'.*{next(iter(attribute))}"):
        speaking_with(lambda n: [np.zeros(n)], **attribute).speak("你好")


@pytest.mark.parametrize("error", [-200, 200])
def test_a_frame_more_or_less_is_evened_out(error):
    speech = speaking_with(lambda n: [np.zeros(n + error)]).speak("你好")
    assert len(speech.samples) == round(speech.utterances[0].duration * RATE)


def test_a_selector_that_leaves_a_syllable_out_is_named():
    def select(utterance):
        utterance.units = [Unit(first=0, count=1, source="rendered")]

    lazy = plugin(unit_selectors=("lazy", [lambda language: SimpleNamespace(select=select)]))
    with pytest.raises(InputError, match=r"selector 'lazy'.*each of the 2 syllables"):
        Synthesizer(backend="psola", use={"selector": "lazy"}, plugins=[lazy]).speak("你好")


@pytest.mark.parametrize(("additive", "words"), [(False, ["呢"]), (True, ["吧", "呢"])])
def test_a_plugin_adds_a_section(tmp_path, additive, words):
    (tmp_path / "a.yaml").write_text("extends: mandarin\nparticles: [吧]", encoding="utf-8")
    (tmp_path / "b.yaml").write_text("extends: a.yaml\nparticles: [呢]", encoding="utf-8")
    adding = plugin(sections=("particles", [], {"additive": additive}))
    language = Synthesizer(tmp_path / "b.yaml", plugins=[adding]).language
    assert language.source.get("particles").words() == words
    with pytest.raises(InputError, match=r"b\.yaml:2: unknown key 'particles'"):
        Synthesizer(tmp_path / "b.yaml")


def test_one_plugin_makes_the_stage_of_another(synthesizer):
    mandarin = synthesizer()
    (utterance,) = mandarin.analyze("你好").utterances
    backend = make_stage("backend", "parametric", mandarin.language, sharpness=1.0)
    assert sum(map(len, backend.render(utterance))) == round(utterance.duration * 24_000)
    with pytest.raises(InputError, match="unknown pitch 'flat'"):
        make_stage("prosody", "pitch.flat", mandarin.language)
