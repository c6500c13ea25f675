"""The examples of the paper, for the menus."""

EXAMPLE_4_9 = "1-4 2-3 5-1' 6-7 2'-7' 3'-6' 4'-5'"
FIGURE_6 = "1-4 2-3 5-3' 1'-2' 4'-5'"
FIGURE_8_TOP = "1-2 3-4 5-5' 1'-2' 3'-4'"
FIGURE_10_TOP, FIGURE_10_MIDDLE = "1-2 3-5' 4-5 1'-4' 2'-3'", "1-4 2-3 5-5' 1'-2' 3'-4'"
FIGURE_8 = f"[{FIGURE_8_TOP}] * [{FIGURE_6}]"
FIGURE_10 = f"[{FIGURE_10_TOP}] * [{FIGURE_10_MIDDLE}] * [{FIGURE_6}]"

DIAGRAMS = {
    "Figure 5a, with its loop": "δ [1-2 3-4 5-1' 6-2' 3'-6' 4'-5']",
    "Figure 6, with its loop": f"δ [{FIGURE_6}]",
    "Figure 8: the top factor": FIGURE_8_TOP,
    "Figures 8 and 10: the bottom factor": FIGURE_6,
    "Figure 8: the product": FIGURE_8,
    "Figure 10: the top factor": FIGURE_10_TOP,
    "Figure 10: the middle factor": FIGURE_10_MIDDLE,
    "Figure 10: the product": FIGURE_10,
    "Figure 11: a simple diagram": "1-1' 2-2' 3-4 5-5' 6-6' 3'-4'",
    "Figure 12: a relation": "d1 d2 d1",
    "Figure 13 (Example 3.7)": "1-2 3-4 5-1' 2'-5' 3'-4'",
    "Figure 14 (Example 4.5)": "1-3' 2-4' 3-6 4-5 7-8 9-5' 1'-2' 6'-9' 7'-8'",
    "Figure 15 (Example 4.9)": EXAMPLE_4_9,
}
IDENTITY, LONGEST = "The identity (Figure 7)", "The longest element"

PRODUCTS = {
    "Relation: d₁d₁ = δd₁": "d1 d1",
    "Relation: d₁d₃ = d₃d₁": "d1 d3",
    "Relation: d₁d₂d₁ = d₁ (Figure 12)": "d1 d2 d1",
    "Figure 8": FIGURE_8,
    "Figure 10": FIGURE_10,
    "Example 3.7": "d1 d3 d2 d4 d3",
    "Example 4.9": "d2 d6 d1 d3 d2 d4 d3 d5 d4",
    "A square: (δ − d₁)²": "(δ - d1)^2",
    "A longer sum: (d₁ + d₂ + d₃)³": "(d1 + d2 + d3)^3",
}

WORDS = {
    "Example 2.2: not reduced": "s1 s2 s4 s5 s2 s6 s5",
    "Example 2.3: two classes": "s1 s2 s3 s4 s2",
    "Examples 2.4 and 2.9 (Figure 3)": "s1 s2 s3 s4 s5 s2",
    "Example 2.5: fully commutative": "s2 s1 s3 s4 s2",
    "Example 2.7 (Figure 2)": "s2 s1 s3 s2 s4 s5",
    "Group against algebra: s₁s₁": "s1 s1",
    "The longest element of S₄": "s1 s2 s1 s3 s2 s1",
    "The longest element of S₅": "s1 s2 s1 s3 s2 s1 s4 s3 s2 s1",
    "The longest element of S₆": "s1 s2 s1 s3 s2 s1 s4 s3 s2 s1 s5 s4 s3 s2 s1",
}
