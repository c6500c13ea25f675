"""`tlviz worksheet`."""

from argparse import Namespace

from tlviz.cli.inputs import save
from tlviz.practice.exercises import ExerciseSet
from tlviz.practice.worksheet import worksheet as sheet


def worksheet(options: Namespace) -> None:
    exercises = ExerciseSet(options.seed.strip(), options.level, options.kind)
    save(options.output, sheet(exercises, options.count).encode())
