"""Coxeter types, and the words and heaps of their groups."""
