"""The public names for projectors, link states and knots. `tlviz` loads this when one is named."""

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Rational

from tlviz.engine.algebra.element import Arithmetic, Element
from tlviz.engine.algebra.polynomial import ONE, Polynomial, delta
from tlviz.engine.algebra.projector import projector
from tlviz.engine.coxeter.types import as_type, check_same_type, checked_strands
from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.errors import InputError, whole_number
from tlviz.engine.knots import bracket
from tlviz.engine.knots.braid import Braid
from tlviz.engine.limits import ENGINE
from tlviz.engine.link_states.module import Module, Powers
from tlviz.notation.braids import read_braid
from tlviz.notation.values import read_value


def jones_wenzl(n: int, strands: int | None = None) -> Element:
    """The projector on n strands, with vertical ones added on its right up to `strands`.

    >>> jones_wenzl(3).trace()
    delta**3 - 2*delta
    """
    n = whole_number(n, "The number of strands")
    return projector(n, n if strands is None else checked_strands(strands), Arithmetic())


def jones(braid: str | Iterable[int], strands: int | None = None) -> dict[float, int]:
    """The Jones polynomial of a braid's closure, as the coefficient of each power of t.

    >>> jones([1, 1, 1]), jones("Hopf link")
    ({1: 1, 3: 1, 4: -1}, {0.5: -1, 2.5: -1})
    """
    if isinstance(braid, str):
        return bracket.jones(read_braid(braid, strands))
    return bracket.jones(Braid.checked(braid, strands))


@dataclass(frozen=True)
class LinkModule:
    """The link states on so many nodes, with so many through strands.

    >>> LinkModule(4, 0).gram, LinkModule(4, 0).rank(1)
    ([[delta**2, delta], [delta, delta**2]], 1)
    """

    strands: int
    through: int

    def __post_init__(self) -> None:
        Module.checked(self.strands, self.through)

    @property
    def _module(self) -> Module:
        return Module.checked(self.strands, self.through)

    @property
    def dimension(self) -> int:
        return self._module.dimension

    @property
    def states(self) -> list[str]:
        """In the order of the matrices' rows and columns."""
        return [*map(str, self._module.states)]

    def matrix(self, diagram: Diagram) -> list[list[Polynomial]]:
        """Each column says what the diagram makes of one state."""
        if not isinstance(diagram, Diagram):
            raise InputError("A matrix is that of a Diagram, such as read('d1', strands).")
        check_same_type(diagram.type, as_type(self.strands))
        return _polynomials(self._module.matrix(diagram))

    @property
    def gram(self) -> list[list[Polynomial]]:
        return _polynomials(self._module.gram())

    @property
    def determinant(self) -> Polynomial:
        return self._module.determinant

    def rank(self, delta: str | int | Rational) -> int:
        """That of the Gram matrix, exactly, at a value such as 1 or "2cos(pi/5)"."""
        if not isinstance(delta, str | Rational) or isinstance(delta, bool):
            raise InputError("Give δ exactly: as an int, a Fraction, or text such as 'sqrt(2)'.")
        if isinstance(delta, Rational):
            ENGINE.check_digits(max(abs(int(delta.numerator)), int(delta.denominator)))
        return self._module.rank(read_value(str(delta)))


def _polynomials(powers: Powers) -> list[list[Polynomial]]:
    values = {n: ONE * 0 if n is None else delta**n for n in set().union(*powers)}
    return [[values[n] for n in row] for row in powers]
