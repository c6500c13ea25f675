"""Sums of diagrams and their coefficients, with the trace and the projectors."""
