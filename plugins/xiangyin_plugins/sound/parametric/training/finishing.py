"""From a trained network to a voice's folder."""

import random
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from xiangyin import InputError, Synthesizer
from xiangyin_plugins.sound.parametric.backend import Parametric
from xiangyin_plugins.sound.parametric.timbre import amplify
from xiangyin_plugins.sound.parametric.training.corpora import Corpus
from xiangyin_plugins.sound.parametric.training.dataset import Dataset
from xiangyin_plugins.sound.parametric.voice import Recorded, Voice, save_voice
from xiangyin_plugins.toolkit.corpora import draft_utterances
from xiangyin_plugins.toolkit.dsp import LOUDNESS, speech_level
from xiangyin_plugins.toolkit.phonology import is_mixed

_SAMPLE = 40  # transcripts that are spoken to measure the loudness


def heard_phones(datasets: Sequence[Dataset], start: Voice | None) -> dict[str, Recorded]:
    """The phones that a network has heard: the first dataset's by name, and others by their IPA."""
    phones = datasets[0].recorded_phones()
    known = {phone.ipa for phone in phones.values()}
    others = [dataset.recorded_phones() for dataset in datasets[1:]]
    for more in (*others, start.phones if start else {}):
        for phone in more.values():
            if phone.ipa not in known:
                known.add(phone.ipa)
                phones[f"[{phone.ipa}]"] = replace(phone, name=f"[{phone.ipa}]")
    return phones


def finish_voice(folder: Path, voice: Voice, about: Mapping[str, object], corpus: Corpus) -> None:
    """Save a voice, with the gain that brings its reading of a corpus's text to ``LOUDNESS``."""
    save_voice(folder, voice, about)
    reader = Synthesizer(corpus.synthesizer.language.path)
    backend, levels = Parametric(replace(reader.language, voice=folder)), []
    for recording in random.Random(0).sample(
        corpus.recordings, min(len(corpus.recordings), _SAMPLE)
    ):
        with suppress(InputError):  # The aligner has reported a faulty transcript.
            planned = reader.analyze(draft_utterances(recording.transcript, reader)).utterances
            own = (u for u in planned if not is_mixed(u, reader.language))
            levels += [speech_level(np.concatenate(list(backend.render(u)))) for u in own]
    if levels:
        louder = amplify(voice.network, LOUDNESS - float(np.median(levels)))
        save_voice(folder, replace(voice, network=louder), about)
