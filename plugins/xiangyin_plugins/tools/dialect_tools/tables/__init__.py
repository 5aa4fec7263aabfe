"""Reads field tables and word lists as they are published."""
