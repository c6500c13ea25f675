"""Sums of diagrams and their coefficients; the trace, projectors, link states and braids."""
