"""``tts dialect tune``: fits a language's tones and sandhi to one speaker's recordings."""
