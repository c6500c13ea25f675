"""`factor`, `multiply` and `word`: each input's answer, as JSON fields or for a person."""

import json
from argparse import Namespace
from collections.abc import Callable
from itertools import groupby

from tlviz.cli.inputs import file_text, one_input
from tlviz.cli.outputs import say, say_parsed, show
from tlviz.engine.algebra.element import Element, in_monomial_basis
from tlviz.engine.algebra.quotient import as_ratio
from tlviz.engine.coxeter.group import group_element
from tlviz.engine.coxeter.word import BAR, Word
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.family import Family
from tlviz.engine.errors import InputError
from tlviz.notation.expression import Expression
from tlviz.notation.letter import in_text
from tlviz.notation.reader import Parsed, read_diagram, read_expression, read_word
from tlviz.notation.writer import diagram_text, element_text, scale_text, word_text

Answerer = Callable[[str, Namespace, Parsed], str]

WIDEST_HEAP = 40  # columns that a wide terminal can show
TALLEST_HEAP = 100


def answer_all(output_for: Callable[[str, str], str], wanted: str, options: Namespace) -> int:
    """Show the output for each input. `output_for` takes its text, and what starts its remarks."""
    if options.batch is None:
        show(output_for(one_input(options), ""))
        return 0
    from tlviz.notation.containers.table import read_table  # which one input starts without

    table, status, number = read_table(file_text(options.batch), wanted), 0, 0
    if table.remark:
        say(table.remark)
    for number, text, fault in table.records:
        try:
            if fault:
                raise InputError(fault)
            output = output_for(text, f"line {number}: ")
        except InputError as error:
            status = 2
            fields = {"line": number, "error": str(error)}
            output = json.dumps(fields) if options.json else f"line {number}: {error}"
        show(output, end="\n" if options.json else "\n\n")
    if not number:
        say("This batch has no inputs.")
    return status


def answer_and_echo(answer: Answerer, wanted: str, options: Namespace) -> int:
    def output_for(text: str, where: str) -> str:
        parsed: list[Expression] = []
        output = answer(text, options, parsed)
        # JSON says what was read, but not what was left out.
        if not options.json or any(expression.source.remarks for expression in parsed):
            say_parsed(parsed, options.letter, where)
        return output if options.json else in_text(output, options.letter)

    return answer_all(output_for, wanted, options)


def factor_answer(text: str, options: Namespace, parsed: Parsed) -> str:
    diagram, loops, _, twos = read_diagram(text, options.strands, parsed=parsed)
    found = factor(diagram)
    if options.json:
        fields = {"strands": diagram.strands, "edges": diagram.edges, "loops": loops}
        fields |= {"word": found.word, "rows": found.rows, "arrows": found.arrows}
        fields |= {"type": str(diagram.type), "diagram": diagram_text(diagram), "twos": twos}
        return json.dumps(fields)
    word = " · ".join(map(word_text, found.rows)) or "id"
    return table(
        {
            "strands": diagram.strands,
            "diagram": diagram_text(diagram),
            "factors": f"{scale_text(loops, twos)} {word}".strip(),
            "heap": _heap_text(found.rows, diagram.type.family),
        }
    )


def multiply_answer(text: str, options: Namespace, parsed: Parsed) -> str:
    from tlviz.engine.algebra.arithmetic import first_difference  # which `factor` starts without

    sides = read_expression(text, options.strands, parsed=parsed).sides(options.delta)
    is_equation = len(sides) > 1
    mismatch = first_difference(sides) if is_equation else None
    if options.json:
        fields = {"strands": sides[0].strands, "terms": _terms(sides[-1])}
        fields["type"] = str(sides[0].type)
        if options.delta:
            fields["delta"] = options.delta.name
        if is_equation:
            fields["equal"] = mismatch is None
            fields["difference"] = _terms(mismatch[1]) if mismatch else []
        return json.dumps(fields)
    if options.latex:
        return _latex(mismatch[1] if mismatch else sides[0], is_difference=bool(mismatch))
    if not is_equation:
        return element_text(sides[0])
    if mismatch is None:
        return table({"equal": "yes", "value": element_text(sides[0])})
    place, difference = mismatch
    return table(
        {
            "equal": f"no, at equals sign {place + 1}" if len(sides) > 2 else "no",
            "left": element_text(sides[place]),
            "right": element_text(sides[place + 1]),
            "difference": element_text(difference),
        }
    )


def _latex(element: Element, is_difference: bool) -> str:
    from tlviz.notation.formula import of_element  # which the other forms start without
    from tlviz.render.latex import display

    if is_difference:
        say("The equation does not hold. This is its left side less its right.")
    return display(of_element(element))


def _terms(element: Element) -> list[dict[str, object]]:
    terms = []
    for word, diagram, coefficient in in_monomial_basis(element.terms):
        numerator, denominator = as_ratio(coefficient)
        term: dict[str, object] = {"edges": diagram.edges, "word": word}
        term |= {"coefficient": numerator.coefficients, "denominator": denominator.coefficients}
        if not diagram.type.family.is_default:
            term["diagram"] = diagram_text(diagram)
        terms.append(term)
    return terms


def word_answer(text: str, options: Namespace, parsed: Parsed) -> str:
    word, type = read_word(text, options.strands, parsed=parsed)
    w = group_element(word, type.graph)
    fields: dict[str, object] = {"permutation": w.one_line}
    if w.one_line is None:
        reduced = w.reduced_word
        fields = {"type": str(type), "word": reduced if options.json else word_text(reduced, "s")}
    length = w.length
    fields |= {
        "length": length,
        "reduced": length == len(w.word),
        "fully_commutative": w.is_fully_commutative,
        "reduced_word_count": w.word_count(),
        "class_count": w.class_count(),
    }
    if options.json:
        return json.dumps(fields)
    return table({name.replace("_", " "): _readable(value) for name, value in fields.items()})


def _readable(value: object) -> str:
    match value:
        case None:
            return "not counted: past the limit on counting"
        case bool():
            return "yes" if value else "no"
        case str():
            return value
        case tuple():
            return " ".join(map(str, value))
    return f"{value:,}"


def table(fields: dict[str, object]) -> str:
    width = max(map(len, fields)) + 2
    indent = "\n" + " " * width
    return "\n".join(name.ljust(width) + str(v).replace("\n", indent) for name, v in fields.items())


def _heap_text(rows: tuple[Word, ...], family: Family) -> str:
    """The heap in brackets. Two blocks overlap if their letters do not commute.

    A generator with no cup is a narrow block, which fits between the columns on either side.

    >>> from tlviz.engine.families import FAMILIES
    >>> print(_heap_text(((2,), (1, 3)), FAMILIES["A"]))
       [ s2 ]
    [ s1 ][ s3 ]
    >>> print(_heap_text(((3,), (0, 2, 4)), FAMILIES["E"]))
          [  s3  ]
    [  s2  ][s0][  s4  ]
    """
    if not rows:
        return "empty"
    used = set().union(*rows)
    left, right = min(map(family.column, used)), max(map(family.column, used))
    if right - left >= WIDEST_HEAP or len(rows) > TALLEST_HEAP:
        return f"too large to draw: {len(rows):,} rows over {right - left + 1:,} columns"
    has_narrow = not all(map(family.has_cup, used))
    half = max(4 if BAR in used or has_narrow else 3, (len(str(right)) + 4) // 2)  # of a block
    spacing = half + 2 if has_narrow else half
    lines = []
    for row in rows:
        line = ""
        for column, group in groupby(sorted(row, key=family.column), family.column):
            letters = tuple(group)
            names, start = word_text(letters, "s").replace(" s", ","), (column - left) * spacing
            if family.has_cup(letters[0]):
                line = line.ljust(start) + f"[{names:^{2 * half - 2}}]"
            else:
                line = line.ljust(start + half - 2) + f"[{names}]"
        lines.append(line)
    return "\n".join(lines)
