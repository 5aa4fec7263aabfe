"""Language files: reading, inheritance and validation."""
