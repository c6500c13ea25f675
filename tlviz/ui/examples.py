"""The examples of the paper, for the menus."""

EXAMPLE_4_9 = "1-4 2-3 5-1' 6-7 2'-7' 3'-6' 4'-5'"
FIGURE_6 = "1-4 2-3 5-3' 1'-2' 4'-5'"
FIGURE_8_TOP = "1-2 3-4 5-5' 1'-2' 3'-4'"
FIGURE_10_TOP, FIGURE_10_MIDDLE = "1-2 3-5' 4-5 1'-4' 2'-3'", "1-4 2-3 5-5' 1'-2' 3'-4'"
FIGURE_8 = f"[{FIGURE_8_TOP}] * [{FIGURE_6}]"
FIGURE_10 = f"[{FIGURE_10_TOP}] * [{FIGURE_10_MIDDLE}] * [{FIGURE_6}]"
EXAMPLE_2_3 = "s1 s2 s3 s4 s2"

DIAGRAMS = {
    "A simple diagram, d₃ (Figure 11)": "1-1' 2-2' 3-4 5-5' 6-6' 3'-4'",
    "Two cups over two caps (Figure 8, top)": FIGURE_8_TOP,
    "Nested cups (Figures 8 and 10, bottom)": FIGURE_6,
    "Nested caps (Figure 10, top)": FIGURE_10_TOP,
    "Nested cups beside a vertical edge (Figure 10, middle)": FIGURE_10_MIDDLE,
    "Five factors in three rows (Figure 13)": "1-2 3-4 5-1' 2'-5' 3'-4'",
    "Nine factors in five rows (Figure 15)": EXAMPLE_4_9,
    "A checkerboard on nine strands (Figure 14)": "1-3' 2-4' 3-6 4-5 7-8 9-5' 1'-2' 6'-9' 7'-8'",
    "A word that collapses, d₁d₂d₁ (Figure 12)": "d1 d2 d1",
    "Six strands and a loop (Figure 5a)": "δ [1-2 3-4 5-1' 6-2' 3'-6' 4'-5']",
    "Five strands and a loop (Figure 6)": f"δ [{FIGURE_6}]",
    "A product of two diagrams (Figure 8)": FIGURE_8,
    "A product of three diagrams (Figure 10)": FIGURE_10,
}
IDENTITY, LONGEST = "The identity (Figure 7)", "The longest element"

PRODUCTS = {
    "Relation: d₁d₁ = δd₁": "d1 d1",
    "Relation: d₁d₃ = d₃d₁": "d1 d3",
    "Relation: d₁d₂d₁ = d₁ (Figure 12)": "d1 d2 d1",
    "Two diagrams close a loop (Figure 8)": FIGURE_8,
    "Three diagrams close three loops (Figure 10)": FIGURE_10,
    "Five simple diagrams (Example 3.7)": "d1 d3 d2 d4 d3",
    "Nine simple diagrams (Example 4.9)": "d2 d6 d1 d3 d2 d4 d3 d5 d4",
    "A square: (δ − d₁)²": "(δ - d1)^2",
    "A longer sum: (d₁ + d₂ + d₃)³": "(d1 + d2 + d3)^3",
    "A projector, built step by step: JW(4)": "JW(4)",
    "A cup kills a projector: d₂ JW(3)": "d2 JW(3)",
    "A trace: tr(JW(3))": "tr(JW(3))",
}

WORDS = {
    "Not reduced (Example 2.2)": "s1 s2 s4 s5 s2 s6 s5",
    "Two commutation classes (Example 2.3)": EXAMPLE_2_3,
    "A hidden braid (Examples 2.4 and 2.9)": "s1 s2 s3 s4 s5 s2",
    "Fully commutative (Example 2.5)": "s2 s1 s3 s4 s2",
    "A heap of six blocks (Example 2.7)": "s2 s1 s3 s2 s4 s5",
    "Group against algebra: s₁s₁": "s1 s1",
    "The longest element of S₄": "s1 s2 s1 s3 s2 s1",
    "The longest element of S₅": "s1 s2 s1 s3 s2 s1 s4 s3 s2 s1",
    "The longest element of S₆": "s1 s2 s1 s3 s2 s1 s4 s3 s2 s1 s5 s4 s3 s2 s1",
}

# For each other family, by its name: what each step of the rule needs, and each relation.
TYPED_DIAGRAMS = {
    "B": {
        "The simple diagram d₁ has dots": "B3: d1",
        "One triangle to pull": "B3: d1 d2 d1",
        "Six factors (Otis and Rivanis)": "B4: 1-2• 3-5'▲ 4-5 1'-4'• 2'-3'",
        "Three triangles": "B5: d1 d3 d5 d2 d4 d1 d3 d2 d1",
        "A lone triangle makes a bulge": "B4: 1-1'▲ 2-2' 3-4 5-3' 4'-5'",
        "A word that doubles, d₁d₂d₁d₂": "B2: d1 d2 d1 d2",
    },
    "D": {
        "The simple diagram with dots": "D4: d1'",
        "Two dots (Davis, Figure 3.2)": "D4: 1-2• 3-4 1'-2' 3'-4'•",
        "Four dots to pull": "D7: 1-2 3-4• 5-6• 7-7'• 1'-6'• 2'-5' 3'-4'",
        "A dotted loop (Davis, Figure 2.15a)": "D5: 1-2 3-3' 4-5 1'-2' 4'-5' loop•",
        "A dotted loop that makes a bulge": "D5: 1-1' 2-2' 3-4 5-3' 4'-5' loop•",
    },
    "~A": {
        "The simple diagram d₀": "~A3: d0",
        "Once round the cylinder": "~A3: d1 d2 d3 d0",
        "A spiral": "~A2: d0 d1 d2 d0 d1 d2",
        "One ring": "~A3: d1 d3 d0 d2",
        "Two rings": "~A5: d1 d3 d5 d0 d2 d4 d1 d3 d5",
    },
    "~C": {
        "Dots at both walls": "~C3: d1 d4",
        "From wall to wall (Salmon, Figure 5.7a)": "~C3: 1-2• 3-4 5-1'○▲△• 2'-3' 4'-5'○",
        "A loop that stays (Salmon, Figure 5.10)": "~C4: d1 d3 d5 d2 d4 d1 d3 d5",
        "One cup, and a chain (Salmon, Figure 5.11)": "~C4: d1 d2 d3 d4 d5 d4 d3 d2 d1",
        "A bulge at each wall": "~C5: 1-1'▲ 2-3 4-2' 5-6 7-7'△ 3'-6' 4'-5'",
    },
}
TYPED_PRODUCTS = {
    "B": {
        "Relation: d₁d₁ = δd₁": "B2: d1 d1",
        "Two dots make a triangle": "B2: d1 d2 d1",
        "Relation: d₁d₂d₁d₂ = 2d₁d₂": "B2: d1 d2 d1 d2",
        "Marks merge, and a loop leaves": (
            "B4: [1-2• 3-5'▲ 4-5 1'-2'• 3'-4'▲] * [1-2• 3-4 5-3'▲ 1'-2'• 4'-5']"
        ),
        "A cube: (d₁ + d₂)³": "B2: (d1 + d2)^3",
    },
    "D": {
        "Two dots cancel": "D4: d1' d2 d1'",
        "A dotted loop stays": "D4: d1' d1",
        "A second dotted loop is δ": "D4: d1' d1 d1'",
    },
    "~A": {
        "Relation: d₀d₁d₀ = d₀": "~A2: d0 d1 d0",
        "Windings add": "~A2: d0 d1 d2 d0",
        "A ring stays": "~A3: [1-2 3-4 1'-2' 3'-4'] * [1-4(-1) 2-3 1'-4'(-1) 2'-3']",
    },
    "~C": {
        "Relation: d₂d₃d₂d₃ = 2d₂d₃": "~C2: d2 d3 d2 d3",
        "With one cup, marks keep their order": "~C2: d1 d2 d3 d2 d1",
        "A ▲△ loop stays": "~C2: d1 d3 d2 d1 d3",
    },
}
TYPED_WORDS = {
    "B": {
        "A braid of length 4": "B2: s1 s2 s1 s2",
        "Fully commutative, unlike in type A": "B3: s2 s1 s2 s3",
        "The longest element of B₃": "B3: s1 s2 s3 s1 s2 s3 s1 s2 s3",
    },
    "D": {
        "Three generators that commute": "D4: s2 s1' s1 s3 s2",
        "The longest element of D₄": "D4: s1' s1 s3 s2 s1' s1 s3 s2 s1' s1 s3 s2",
    },
    "~A": {
        "A spiral": "~A2: s0 s1 s2 s0 s1 s2",
        "A braid across the seam": "~A3: s0 s3 s2 s0",
    },
    "~C": {
        "A zigzag": "~C2: s1 s2 s3 s2 s1 s2",
        "A braid at the right wall": "~C2: s2 s3 s2 s1 s3",
    },
}
