"""A set of exercises as LaTeX: the sheet, its answer key, or one after the other."""

from tlviz.engine.errors import InputError
from tlviz.engine.limits import WORKSHEET
from tlviz.practice.kinds.base import Exercise
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.sets import NamedSet
from tlviz.render.tikz import TEXT_FONTS, picture, plain, prose
from tlviz.scene.shapes import Scene

WIDEST, TALLEST = 440, 580  # points: what fits on a page, under a heading and a question


def worksheet(
    exercises: ExerciseSet | NamedSet, count: int, has_sheet: bool = True, has_key: bool = True
) -> str:
    if count < 1:
        raise InputError("A worksheet needs at least 1 exercise.")
    WORKSHEET.check(count)
    numbered = [exercises.exercise(number) for number in range(1, count + 1)]
    kind = exercises.kind if ":" not in exercises.kind else "composed"
    name = plain(f"Set “{exercises.name}”, level {exercises.level}, {kind}.")
    if not exercises.family.is_default:
        name += f" Type {exercises.family.name}."
    parts = []
    if has_sheet:
        items = [_item(exercise.question, exercise.printed()) for exercise in numbered]
        blank = r"\hspace*{\fill}\mbox{Name: \rule{5cm}{0.4pt}}"
        parts.append(_section("Temperley--Lieb diagrams: exercises", f"{name} {blank}", items))
    if has_key:
        parts.append(_section("Answer key", name, list(map(_solution, numbered))))
    body = "\n\\clearpage\n".join(parts)
    return rf"""\documentclass[11pt]{{article}}
\usepackage[margin=2cm]{{geometry}}
\usepackage{{tikz}}
{TEXT_FONTS}
\setlength{{\parindent}}{{0pt}}
\begin{{document}}
{body}
\end{{document}}
"""


def _section(title: str, line: str, items: list[str]) -> str:
    heading = rf"\section*{{{title}}}"
    line = rf"{{\raggedright {line}\par}}"
    return "\n".join([heading, line, r"\begin{enumerate}", *items, r"\end{enumerate}"])


def _solution(exercise: Exercise) -> str:
    text, draw = exercise.printed_solution()
    return _item(text, draw() if draw else None)


def _item(text: str, scene: Scene | None) -> str:
    drawn = picture(scene, WIDEST, min(TALLEST, 0.42 * scene.height)) if scene else ""
    return (
        f"\\item \\begin{{minipage}}[t]{{\\linewidth}}\\raggedright {prose(text)}\n"
        f"\\begin{{center}}\n{drawn}\n\\end{{center}}\\end{{minipage}}\\medskip"
    )
