"""Audio files and sample rates, for plugins."""

from xiangyin._audiofile import pcm16, read_audio, stream_wav, write_audio
from xiangyin._resample import resample

__all__ = ["pcm16", "read_audio", "resample", "stream_wav", "write_audio"]
