from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.notation import laws
from tests.notation.laws import REFUSED, outcome
from tests.notation.spelling import SOUP, STRANDS, factors, framed, spelt_diagrams
from tests.strategies import diagrams, elements, words
from tlviz import Element, delta
from tlviz.engine.coxeter.types import as_type
from tlviz.notation import writer
from tlviz.notation.echo import echo
from tlviz.notation.reader import read_diagram, read_element, read_expression, read_word


@given(diagrams(), st.sampled_from(["tlviz", "SageMath", "GAP", "LaTeX"]))
def test_every_form_of_a_diagram_reads_back(diagram, form):
    text = writer.forms(diagram)[form]
    assert read_diagram(text).diagram == diagram
    assert read_element(text) == diagram
    assert read_expression(text).stack() == [diagram]


@given(st.integers(1, 5).flatmap(lambda k: st.lists(diagrams(k, k), min_size=1, max_size=4)))
def test_a_stack_reads_back(stack):
    assert read_expression(writer.stack_text(stack)).stack() == stack


@given(words(14), st.sampled_from("ds"))
def test_every_form_of_a_word_reads_back(word, letter):
    assert read_word(writer.word_text(word, letter), 14) == (word, as_type(14))
    assert not word or read_word(writer.typeset_word(word, letter), 14) == (word, as_type(14))


@given(elements())
def test_an_element_reads_back(element):
    assert read_element(writer.element_text(element), element.strands) == element


@settings(max_examples=600)
@given(framed(factors()))
def test_every_spelling_has_its_value(spelt):
    text, value = spelt
    diagram, loops, *_ = read_diagram(text, STRANDS)
    assert read_element(text, STRANDS) == value == delta**loops * diagram
    said = echo(read_expression(text, STRANDS))
    assert not said or read_element(said.formula + said.rest.partition(".")[0]) == value


# Each changes a text t and its value x. A second operand e has the value y.
CHANGES = [
    ("-{t}", lambda x, y: -x),
    ("- {t}", lambda x, y: -x),
    ("3 {t}", lambda x, y: 3 * x),
    ("3*{t}", lambda x, y: 3 * x),
    ("δ {t}", lambda x, y: delta * x),
    ("[3] {t}", lambda x, y: (delta**2 - 1) * x),
    ("{t} * 3", lambda x, y: 3 * x),
    ("1 - {t}", lambda x, y: 1 - x),
    ("{t} - 1", lambda x, y: x - 1),
    ("({t})^3", lambda x, y: x**3),
    ("{t} + {e}", lambda x, y: x + y),
    ("{t} - {e}", lambda x, y: x - y),
    ("{t}\n- {e}", lambda x, y: x - y),
    ("{t} * {e}", lambda x, y: x * y),
    ("{e} * {t}", lambda x, y: y * x),
    ("{t} {e}", lambda x, y: x * y),
]


def value_as_diagram(text, strands):
    diagram, loops, *_ = read_diagram(text, strands)
    return delta**loops * Element(diagram)


@settings(max_examples=400)
@given(framed(factors()), factors().filter(lambda spelt: "from,to" not in spelt[0]))
def test_nothing_that_is_added_is_ignored(first, second):
    (t, x), (e, y) = first, second
    for pattern, change in CHANGES:
        text = pattern.format(t=t, e=e)
        for read in read_element, value_as_diagram:
            assert outcome(read, text, STRANDS) in (REFUSED, change(x, y)), text


@given(spelt_diagrams(2, 6))
def test_a_power_is_never_ignored_and_brackets_always_let_a_change_through(spelt):
    text, x = spelt
    assert outcome(read_element, text + "^3") in (REFUSED, x**3)
    if not text.startswith("from"):
        assert read_element(f"1 - 2δ [{text}]^2") == 1 - 2 * delta * x**2


@settings(max_examples=1500)
@given(st.text(max_size=30) | SOUP | framed(factors()).map(lambda spelt: spelt[0]))
@example("\ud800")
def test_any_text_is_refused_or_read_in_one_way(text):
    laws.check_the_fast_path_agrees_with_the_grammar(text)
    laws.check_what_is_said_is_what_was_read(text)


@settings(max_examples=500)
@given(factors(), st.integers(0, 60), st.integers(0, 2), SOUP.map(lambda text: text[:2]))
def test_the_fast_path_agrees_with_the_grammar_after_a_slip(spelt, place, lost, slip):
    text = spelt[0]
    laws.check_the_fast_path_agrees_with_the_grammar(text[:place] + slip + text[place + lost :])
