"""The paper's Sections 3 and 4, in this order: `edges`, `diagram`, `products`, `columns`,
`region_graph` and `factorization`. `family` says what the other Coxeter types must supply.
"""
