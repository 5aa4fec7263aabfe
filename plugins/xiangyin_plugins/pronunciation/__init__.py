"""Plugins from words to sounds: readings, a dialect's rules, and English words."""
