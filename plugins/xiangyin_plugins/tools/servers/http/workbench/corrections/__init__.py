"""Corrects a syllable: in one text by a mark, or wherever its word stands.

Nothing is taken on trust. Each reading is tried, and each changed text is analysed again.
"""
