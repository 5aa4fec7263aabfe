"""Audio files and sample rates, for plugins."""

from xiangyin._resample import resample

__all__ = ["resample"]
