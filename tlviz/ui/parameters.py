"""Kinds of parameter that refuse a bad value with an `InputError`."""

import operator
from numbers import Integral
from typing import Any

import param
from param.parameterized import Comparator, Parameters, resolve_ref

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import Factorization, letter_count
from tlviz.engine.diagrams.types import CoxeterType
from tlviz.engine.errors import InputError, listing
from tlviz.engine.limits import PAGE
from tlviz.notation.reader import read_type
from tlviz.scene.diagrams.diagram import LAYERS, checked_layers

# param takes any two values of a type that it does not know for different, so two editors that
# follow each other would update each other for ever.
Comparator.equalities.update({Diagram: operator.eq, Factorization: operator.eq})


class Checked(param.Parameter):  # type: ignore[misc]
    """A parameter whose values can be checked before they are set."""

    def check(self, value: object) -> None:
        raise NotImplementedError

    def _validate(self, value: object) -> None:
        self.check(value)


def check_before_setting(parameter: param.Parameter, value: object) -> None:
    """Refuse a bad value before param acts on it. A reference is checked when it is followed."""
    if isinstance(parameter, Checked) and not (callable(value) or resolve_ref(value)):
        parameter.check(value)


class AllOrNothing:
    """A `.param` whose `update` does not stop halfway, with values set and no watcher told."""

    class _Parameters(Parameters):  # type: ignore[misc]
        def update(self, first: Any = (), /, **rest: object) -> object:
            values = dict(first, **rest)
            for name in values.keys() & self:
                check_before_setting(self[name], values[name])
            return super().update(values)

    def __get__(self, owner: param.Parameterized | None, kind: type) -> Parameters:
        if owner is None:
            return vars(param.Parameterized)["param"].__get__(None, kind)
        return self._Parameters(kind, self=owner)


class DiagramOrNone(Checked):
    """A diagram that fits a page, or None."""

    def check(self, value: object) -> None:
        if isinstance(value, Diagram):
            PAGE.strands.check(value.strands)
            PAGE.letters.check(letter_count(value))
        elif value is not None:
            raise InputError(
                f"“{self.name}” must be a Diagram or None, not of type {type(value).__name__}. Use "
                "read(text), Diagram(edges), or one of the diagrams in an element's .terms."
            )


class WholeNumber(Checked, param.Integer):  # type: ignore[misc]
    """A whole number within its bounds."""

    def check(self, value: object) -> None:
        check_whole(self.name, value, *self.bounds)


def check_whole(name: str, value: Any, low: int, high: int) -> None:
    if isinstance(value, bool) or not (isinstance(value, Integral) and low <= int(value) <= high):
        raise InputError(f"“{name}” must be a whole number from {low} to {high}.")


class TypeName(Checked, param.String):  # type: ignore[misc]
    """The name of a Coxeter type that fits a page."""

    def check(self, value: object) -> None:
        if not isinstance(value, str | CoxeterType):
            raise InputError(f"“{self.name}” must be the name of a type, such as B4.")
        read_type(str(value), PAGE)


class TrueOrFalse(Checked, param.Boolean):  # type: ignore[misc]
    """True or False."""

    def check(self, value: object) -> None:
        if not isinstance(value, bool):
            raise InputError(f"“{self.name}” must be True or False.")


class Layers(Checked, param.ListSelector):  # type: ignore[misc]
    """A list of the names of layers."""

    def check(self, value: object) -> None:
        if not (isinstance(value, list) and all(isinstance(name, str) for name in value)):
            raise InputError(f"“{self.name}” must be a list of names, from {listing(LAYERS)}.")
        checked_layers(value)
