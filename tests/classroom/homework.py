"""Hand-ins of a class whose marks are known, for tests, benchmarks and the manual's picture."""

from io import BytesIO
from random import Random
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from tlviz.classroom.files import NO_LINK, Found, found_in_text
from tlviz.engine.diagrams.columns import Columns
from tlviz.engine.diagrams.diagram import Diagram, stack_product
from tlviz.engine.diagrams.factorization import factor
from tlviz.notation.writer import drawing_text, word_text
from tlviz.practice.kinds.decide import Status, status_of
from tlviz.practice.marking import Answer
from tlviz.practice.sets import NamedSet
from tlviz.ui.pages import Class, Practice
from tlviz.ui.pages.class_.hand_ins import with_more
from tlviz.ui.pages.practice.answers import answer_link
from tlviz.ui.pages.practice.hand_in import link_of

ADDRESS = "https://maths.example/tl/practice"
WEEK_3 = NamedSet.of("week3", 2, None, 10)


def answer_to(exercise, mistake=0):
    """The right answer to an exercise of a mixed set, or one of several wrong ones."""
    if exercise.kind == "decide":
        statuses = [*Status]
        place = statuses.index(status_of(exercise.word)) + (mistake and 1 + mistake % 2)
        return Answer(statuses[place % 3].name.lower())
    if exercise.kind == "multiply":
        diagram, loops, _ = stack_product(exercise.diagrams)
        return Answer(str(loops + mistake), edges=drawing_text(diagram))
    if exercise.kind == "shade":
        regions = [*Columns.of(exercise.diagram)]
        changed = {regions[mistake % len(regions)]} if mistake else set()
        return Answer(shaded=frozenset({own for own in regions if own.is_shaded} ^ changed))
    word = [*factor(exercise.diagram).word]
    if mistake:
        del word[mistake % len(word)]
    if exercise.kind == "factor":
        return Answer(word_text(word))
    return Answer(edges=drawing_text(Diagram.from_word(word, exercise.strands)))


def hand_in(name, answers, chosen=WEEK_3):
    """Its whole address, given the answers by number."""
    work = tuple((number, answer_link(answer)) for number, answer in answers.items())
    return f"{ADDRESS}#{link_of(Practice(chosen, chosen.length + 1, kept=work), name)}"


def student(number, chosen=WEEK_3):
    """A name, the hand-in, and its marks."""
    rng, name = Random(number), f"Student {number}"
    marks = rng.choices([True, False, None], [6, 3, 1], k=chosen.length)
    answers = {
        n: answer_to(chosen.exercise(n), 0 if mark else rng.choice([1, 1, 1, 2, 2, 3, 4, 5]))
        for n, mark in enumerate(marks, 1)
        if mark is not None
    }
    return name, hand_in(name, answers, chosen), marks


def zipped(files, compression=ZIP_DEFLATED):
    with ZipFile(data := BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(ZipInfo(name), content, compression)
    return data.getvalue()


def class_link(size):
    found = [*found_in_text("week3.txt", "\n".join(student(n)[1] for n in range(1, size + 1)))]
    return Class(with_more("", [*found, Found("notes.pdf", fault=NO_LINK)])).link
