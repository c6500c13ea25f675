"""Sums of diagrams, and their coefficients."""
