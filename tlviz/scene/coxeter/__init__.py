"""Pictures of words: heaps, wiring diagrams, Coxeter graphs and graphs of reduced words."""
