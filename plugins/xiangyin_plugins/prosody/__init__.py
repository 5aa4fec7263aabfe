"""Plugins for breaks, stress, pitch and timing."""
