"""From input text to words: marks, sentences, the lexicon."""
