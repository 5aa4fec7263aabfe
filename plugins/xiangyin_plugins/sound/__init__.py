"""Plugins that make audio, and the voices that they make it from."""
