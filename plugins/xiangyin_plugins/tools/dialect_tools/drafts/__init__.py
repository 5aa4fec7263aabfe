"""Drafts a language file from a field table and a word list."""
