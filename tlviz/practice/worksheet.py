"""A set of exercises as a LaTeX sheet, with its answer key on later pages."""

from tlviz.engine.drawing import Drawing
from tlviz.engine.errors import InputError
from tlviz.engine.limits import WORKSHEET
from tlviz.practice import pictures
from tlviz.practice.exercises import Exercise, ExerciseSet
from tlviz.practice.hints import hints
from tlviz.render.tikz import picture, plain, prose
from tlviz.scene.shapes import Scene, beside, formula


def worksheet(exercises: ExerciseSet, count: int) -> str:
    if count < 1:
        raise InputError("A worksheet needs at least 1 exercise.")
    WORKSHEET.check(count)
    chosen = [exercises.exercise(number) for number in range(1, count + 1)]
    questions = "\n".join(_item(exercise.question, _given(exercise)) for exercise in chosen)
    solutions = (hints(exercise)[-1] for exercise in chosen)
    answers = "\n".join(_item(text, draw() if draw else None) for text, draw in solutions)
    name = f"Set ``{plain(exercises.seed)}'', level {exercises.level}, {exercises.kind}"
    return rf"""\documentclass[11pt]{{article}}
\usepackage[margin=2cm]{{geometry}}
\usepackage{{tikz}}
\setlength{{\parindent}}{{0pt}}
\begin{{document}}
\section*{{Temperley--Lieb diagrams: exercises}}
{name}. \hfill Name: \rule{{5cm}}{{0.4pt}}
\begin{{enumerate}}
{questions}
\end{{enumerate}}
\clearpage
\section*{{Answer key}}
{name}.
\begin{{enumerate}}
{answers}
\end{{enumerate}}
\end{{document}}
"""


def _given(exercise: Exercise) -> Scene:
    """What the student works on."""
    empty = pictures.plain(Drawing(exercise.strands))
    match exercise.kind:
        case "shade":
            return pictures.shading(exercise.diagrams[0], ())
        case "factor":
            return pictures.plain(Drawing.of(exercise.diagrams[0]))
        case "draw":
            return empty
        case "multiply":
            return beside([pictures.stack(exercise, False), formula("=", 36), empty], gap=10)
    return Scene(400, 160)  # room to write in


def _item(text: str, scene: Scene | None) -> str:
    drawn = picture(scene, 420, 0.38 * scene.height) if scene else ""
    return (
        f"\\item \\begin{{minipage}}[t]{{\\linewidth}}{prose(text)}\n"
        f"\\begin{{center}}\n{drawn}\n\\end{{center}}\\end{{minipage}}\\medskip"
    )
