"""Words in Latin letters: their English phonemes, and the Mandarin syllables nearest to those."""
