"""The Knots page."""
