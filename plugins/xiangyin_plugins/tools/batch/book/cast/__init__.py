"""``tts book --cast``: who says each quotation, and in which voice."""
