"""Predicts the characters that a field table lacks, from their history."""
