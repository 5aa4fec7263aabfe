"""Plugins from written text to words: the normalizer and the segmenter."""
