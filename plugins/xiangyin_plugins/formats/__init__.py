"""Plugins that read and write files: documents, subtitles, SSML, labels and timings."""
