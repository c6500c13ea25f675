"""`tlviz worksheet`."""

from argparse import Namespace
from os.path import realpath

from tlviz.cli.outputs import save
from tlviz.engine.errors import InputError, listing
from tlviz.engine.families import FAMILIES
from tlviz.notation.letter import in_latex
from tlviz.practice.kinds import KINDS, MIXED
from tlviz.practice.seeds import ExerciseSet
from tlviz.practice.sets import USUAL_COUNT, NamedSet
from tlviz.practice.worksheet import worksheet as sheet


def worksheet(options: Namespace) -> None:
    exercises = _chosen(options)
    count = exercises.length or (USUAL_COUNT if options.count is None else options.count)
    files = {options.output: sheet(exercises, count, has_key=options.key is None)}
    if options.key is not None:
        if realpath(options.key) == realpath(options.output):
            raise InputError("The answer key needs a file of its own.")
        files[options.key] = sheet(exercises, count, has_sheet=False)
    save({name: in_latex(text, options.letter).encode() for name, text in files.items()})


def _chosen(options: Namespace) -> ExerciseSet | NamedSet:
    if options.seed is None:
        if options.set is None:
            raise InputError("Give the set a name, as in --set week3.")
        family = FAMILIES[options.type]
        return NamedSet.of(
            options.set.strip(), options.level, options.kind, options.count, options.own, family
        )
    if options.type != "A":
        raise InputError("A seed has type A. For another type, use --set.")
    kinds = (MIXED, *KINDS)
    if options.own or options.kind not in (None, *kinds):
        raise InputError(f"A seed's kinds are {listing(kinds)}. To compose a sheet, use --set.")
    return ExerciseSet(options.seed.strip(), options.level, options.kind or MIXED)
