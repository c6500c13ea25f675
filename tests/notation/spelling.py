"""Random texts with their values, which are known from how each text is made."""

from hypothesis import strategies as st

from tests.strategies import diagrams, words
from tlviz import Diagram, Element, delta
from tlviz.notation import writer

STRANDS = 4
SOUTH = ["{}'", "{}′", "-{}", "−{}", r"\bar{{{}}}", r"{}^\prime"]
# An edge, what stands between two, and what stands around all.
LAYOUTS = [
    ("{}-{}", " ", "{}"),
    ("{} → {}", ", ", "{}"),
    ("{},{}", "\n", "from,to\n{}\n"),
    ('"{}";"{}"', "\r\n", "{}"),
    ("{}–{}", " ", "[{}]"),
    ("({}, {})", "", "{}"),
    ("{{{},{}}}", "", "{}"),
    ("[{}, {}]", ", ", "[{}]"),
    ("{}: {}", ", ", "{{{}}}"),
    ("{{{}, {}}}", ", ", "T{{{}}}"),
    ("[ {}, {} ]", ",\n", "<bipartition: {}>"),
    ("({}, {})", ", ", "Diagram([{}])"),
    (r"\{{{}, {}\}}", ", ", r"\left\{{{}\right\}}"),
]
LETTERS = ["d{}", "s_{}", "e_{{{}}}", r"\sigma_{}", "U[{}]", r"\mathrm{{h}}_{}"]
FRAMES = [
    *("{}", "${}$", "{};", "d = {}", "# a note\n{}", "```\n{}\n```", "k = 4\n{}"),
    r"\begin{{equation}}\label{{a}} {} \end{{equation}}",
]


def dyck_word(diagram):
    around = [*range(1, diagram.strands + 1), *range(-diagram.strands, 0)]
    openers = {min(edge, key=around.index) for edge in diagram.edges}
    return "".join("(" if node in openers else ")" for node in around)


@st.composite
def spelt_diagrams(draw, least=STRANDS, most=STRANDS):
    diagram = draw(diagrams(least, most))
    south, (edge, between, around) = draw(st.sampled_from(SOUTH)), draw(st.sampled_from(LAYOUTS))
    edges = [
        edge.format(
            *(node if node > 0 else south.format(-node) for node in draw(st.permutations(e)))
        )
        for e in draw(st.permutations(diagram.edges))
    ]
    others = [dyck_word(diagram), *writer.forms(diagram).values()]
    laid_out = around.format(between.join(edges))
    return draw(st.sampled_from([laid_out] * 10 + others)), Element(diagram)


@st.composite
def spelt_words(draw):
    word = draw(words(STRANDS, 5).filter(bool))
    letter, between = (
        draw(st.sampled_from(LETTERS)),
        draw(st.sampled_from(["", " ", "*", " · ", ", "])),
    )
    value = delta**0
    for i in word:
        value = value * Diagram.from_word([i], STRANDS)
    return between.join(map(letter.format, word)), value


def identities():
    names = st.sampled_from(["id", "I", "𝟙", r"\mathbf{1}", r"\mathrm{id}_4"])
    return names.map(lambda name: (name, Element(Diagram.from_word([], STRANDS))))


def factors():
    """Texts that are one diagram or word."""
    return spelt_diagrams() | spelt_words() | identities()


def framed(texts):
    frames = st.sampled_from(FRAMES)
    return st.builds(lambda frame, pair: (frame.format(pair[0]), pair[1]), frames, texts)


PIECES = [
    *"0123456789'-–,;^_*+()[]{}<>=|: \n\t.δ₁²$\\#%\"eqUD",
    *("d", "s", "id", "d1", "s_2", r"\prime", "1-2", "1'-2'", "(1,2)", "[-1,-2]", "1,2\n", "()"),
    *("sage: ", "T{{", "Permutation(", "k = 3;", '{"edges":', r"\mathbf{1}", "a,b,c\n"),
]
SOUP = st.lists(st.sampled_from(PIECES), max_size=16).map("".join)
