"""The IPA as articulatory features."""
