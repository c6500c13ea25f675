"""The Coxeter families."""
