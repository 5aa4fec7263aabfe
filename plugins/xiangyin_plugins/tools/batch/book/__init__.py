"""``tts book``: an audio file for each chapter of a document."""
