"""The ``tts`` command."""
