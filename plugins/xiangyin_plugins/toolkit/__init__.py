"""What several plugins need. Its packages are public, and docs/toolkit.md describes them."""
