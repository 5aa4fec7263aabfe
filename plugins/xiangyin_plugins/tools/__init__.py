"""Plugins that add commands for long work, dialect authors and the web."""
