"""The Multiply page."""
