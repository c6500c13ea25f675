"""Words and heaps in the Coxeter group of any graph (Section 2)."""
