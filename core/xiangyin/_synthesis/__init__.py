"""Runs a language's stages on a text: from ``Synthesizer`` down to samples."""
