"""Audio formats and sample rates."""
