"""All the mathematics: one concept a file, immutable values, the standard library only.

Numbered results are those of Ernst, Hastings and Salmon, *Factorization of Temperley–Lieb
diagrams*, Involve 10 (2017).
"""
