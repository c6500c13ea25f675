"""Exercises: making them from a seed, marking them, hinting at them, and printing them."""
