"""Diagrams, their products, and their factorizations."""
