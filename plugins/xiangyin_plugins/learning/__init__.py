"""Learning algorithms that several plugins share."""
