"""A set of exercises as LaTeX: the sheet, its answer key, or one after the other."""

from tlviz.engine.coxeter.types import A
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import WORKSHEET
from tlviz.practice import pictures
from tlviz.practice.exercises import VALUE_KINDS, Exercise, ExerciseSet
from tlviz.practice.hints import hints
from tlviz.practice.sets import NamedSet
from tlviz.render.tikz import picture, plain, prose
from tlviz.scene.shapes import Scene, beside, formula


def worksheet(
    exercises: ExerciseSet | NamedSet, count: int, has_sheet: bool = True, has_key: bool = True
) -> str:
    if count < 1:
        raise InputError("A worksheet needs at least 1 exercise.")
    WORKSHEET.check(count)
    chosen = [exercises.exercise(number) for number in range(1, count + 1)]
    kind = exercises.kind if ":" not in exercises.kind else "composed"
    name = f"Set ``{plain(exercises.name)}'', level {exercises.level}, {kind}."
    name += f" Type {exercises.family.name}." * (exercises.family != A)
    parts = []
    if has_sheet:
        items = [_item(exercise.question, _given(exercise)) for exercise in chosen]
        blank = r"\hfill Name: \rule{5cm}{0.4pt}"
        parts.append(_section("Temperley--Lieb diagrams: exercises", f"{name} {blank}", items))
    if has_key:
        parts.append(_section("Answer key", name, [*map(_solved, chosen)]))
    body = "\n\\clearpage\n".join(parts)
    return rf"""\documentclass[11pt]{{article}}
\usepackage[margin=2cm]{{geometry}}
\usepackage{{tikz}}
\setlength{{\parindent}}{{0pt}}
\begin{{document}}
{body}
\end{{document}}
"""


def _section(title: str, line: str, items: list[str]) -> str:
    heading = rf"\section*{{{title}}}"
    return "\n".join([heading, line, r"\begin{enumerate}", *items, r"\end{enumerate}"])


def _solved(exercise: Exercise) -> str:
    text, draw = hints(exercise)[-1]
    return _item(text, draw() if draw else None)


def _given(exercise: Exercise) -> Scene:
    """What the student works on."""
    empty = pictures.plain(Drawing(exercise.type))
    match exercise.kind:
        case "shade":
            return pictures.shading(exercise.diagrams[0], ())
        case "factor":
            return pictures.plain(Drawing.of(exercise.diagrams[0]))
        case kind if kind in VALUE_KINDS:
            return pictures.given(exercise)
        case "draw":
            return empty
        case "multiply":
            return beside([pictures.stack(exercise, False), formula("=", 36), empty], gap=10)
    return Scene(400, 160)  # room to write in


def _item(text: str, scene: Scene | None) -> str:
    drawn = picture(scene, 440, 0.42 * scene.height) if scene else ""
    return (
        f"\\item \\begin{{minipage}}[t]{{\\linewidth}}\\raggedright {prose(text)}\n"
        f"\\begin{{center}}\n{drawn}\n\\end{{center}}\\end{{minipage}}\\medskip"
    )
