"""``tts book --format m4b``: one file with chapters and a cover."""
