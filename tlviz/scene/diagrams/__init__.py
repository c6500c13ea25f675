"""Pictures of one diagram, and of each step from it to its factorization."""
