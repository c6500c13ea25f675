import re
from random import Random

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.notation import laws, spelling
from tests.notation.laws import REFUSED, outcome
from tests.notation.spelling import TYPES
from tests.sizes import sized
from tests.strategies import diagrams, elements, words
from tlviz import Element, delta
from tlviz.engine.diagrams.types import as_type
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


def cases(family, in_type_a, in_others):
    """For each example, a random generator and the name of a type in the family."""
    rng = Random(family)
    count = in_type_a if family == "A" else in_others
    return [(rng, rng.choice(TYPES[family])) for _ in range(count)]


@pytest.mark.parametrize("family", ["B", "D", "~A", "~C"])
def test_what_is_written_in_the_other_types_reads_back(family):
    for rng, name in cases(family, 0, 12):
        diagram, other = (spelling.typed_diagram(rng, name) for _ in range(2))
        for text in writer.forms(diagram).values():
            assert read_element(text) == diagram, text
        assert read_expression(writer.stack_text([diagram, other])).stack() == [diagram, other]
        product = read_diagram(writer.stack_text([diagram, other]))
        assert read_element(writer.product_text(product)) == diagram * other
        word = spelling.random_word(rng, name)
        assert read_word(writer.typeset_word(word), diagram.type) == (word, diagram.type)


def value_as_diagram(text, strands):
    reading = read_diagram(text, strands)
    return 2**reading.twos * delta**reading.loops * Element(reading.diagram)


@pytest.mark.parametrize("family", TYPES)
def test_every_spelling_has_its_value(family):
    for rng, name in cases(family, 330, 40):
        spelt = spelling.factor(rng, name)
        text, value = spelt.framed(rng), spelt.value
        with laws.parsing_once():
            assert read_element(text, value.strands) == value, text
            assert value_as_diagram(text, value.strands) == value, text
            said = echo(read_expression(text, value.strands))
        assert not said or read_element(said.formula + said.rest.partition(".")[0]) == value, text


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


@pytest.mark.parametrize("family", TYPES)
def test_nothing_that_is_added_is_ignored(family):
    were_read = set()
    for rng, name in cases(family, sized(280, quick=60), 10):
        first, second = spelling.factor(rng, name), spelling.factor(rng, name)
        while "from,to" in second.text:
            second = spelling.factor(rng, name)
        # A type's prefix must stay in front of what is added.
        t = first.text if first.prefix else first.framed(rng)
        with laws.parsing_once():
            for pattern, change in CHANGES:
                text = first.prefix + pattern.format(t=t, e=second.text)
                for read in read_element, value_as_diagram:
                    if (value := outcome(read, text, first.value.strands)) is not REFUSED:
                        assert value == change(first.value, second.value), text
                        were_read.add(pattern)
    assert len(were_read) == len(CHANGES)


@pytest.mark.parametrize("family", TYPES)
def test_a_power_is_never_ignored_and_brackets_always_let_a_change_through(family):
    for rng, name in cases(family, 80, 10):
        if family == "A":
            spelt = spelling.plain_diagram(rng, rng.randint(2, 6))
        else:
            spelt = spelling.decorated_diagram(rng, name)
        prefix, (text, x) = spelt.prefix, spelt
        assert outcome(read_element, f"{prefix}{text}^3") in (REFUSED, x**3), text
        if not text.startswith("from"):
            assert read_element(f"{prefix}1 - 2δ [{text}]^2") == 1 - 2 * delta * x**2, text


def check_both_laws(texts):
    """For each law, the number of texts that put it to the test."""
    return (
        sum(map(laws.check_the_fast_path_agrees_with_the_grammar, texts)),
        sum(map(laws.check_what_is_said_is_what_was_read, texts)),
    )


@settings(max_examples=sized(300, quick=50))
@given(st.text(max_size=30))
@example("\ud800")
def test_any_text_is_refused_or_read_in_one_way(text):
    check_both_laws([text])


def test_any_mix_of_spellings_is_refused_or_read_in_one_way():
    rng = Random(0)
    check_both_laws([spelling.soup(rng) for _ in range(500)])


@pytest.mark.parametrize("family", TYPES)
def test_every_spelling_is_read_in_one_way(family):
    texts = {spelling.factor(rng, name).framed(rng) for rng, name in cases(family, 400, 40)}
    fast, said = check_both_laws(sorted(texts))
    assert fast >= 8
    assert said == len(texts)


@pytest.mark.parametrize("family", TYPES)
def test_a_spelling_with_a_slip_is_refused_or_read_in_one_way(family):
    pieces = spelling.PIECES if family == "A" else spelling.TYPED_PIECES
    texts = []
    for rng, name in cases(family, 500, 100):
        # Outside type A the fast path takes only words, so those need more examples.
        spell = spelling.spelt_word if family != "A" and rng.random() < 0.3 else spelling.factor
        spelt = spell(rng, name)
        texts.append(spelt.prefix + spelling.with_slip(rng, spelt.text, pieces))
    # A dot between generators is left to the test below.
    fast, said = check_both_laws([t for t in texts if not re.search(r"• *[dseU\\]", t)])
    assert fast >= 3
    assert said >= 10


@pytest.mark.xfail(strict=True, reason="the fast path multiplies, but the grammar refuses")
def test_a_dot_between_generators_is_read_in_one_way():
    laws.check_the_fast_path_agrees_with_the_grammar("B3: d2•d3")
