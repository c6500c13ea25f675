"""The Factor page."""
