"""Folders of recordings with their transcripts, as alignment and voice making read them."""
