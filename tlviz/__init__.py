"""Temperley–Lieb diagrams, and their factorization into simple diagrams."""
