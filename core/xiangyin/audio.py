"""Audio files and sample rates, for plugins."""

from xiangyin._audio.encoding import encode_audio, stream_audio
from xiangyin._audio.files import read_audio, write_audio
from xiangyin._audio.resample import resample

__all__ = ["encode_audio", "read_audio", "resample", "stream_audio", "write_audio"]
