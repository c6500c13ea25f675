"""Coxeter graphs (Section 2.1)."""

from typing import NamedTuple

from tlviz.engine.limits import ENGINE

Bond = tuple[int, int, int]  # two generators s and t, and m(s, t), which is 3 or 4


class CoxeterGraph(NamedTuple):
    """Any graph, as a path with additions. So it stays small on a million generators.

    >>> e6 = CoxeterGraph(path=5, off_path=(0,), bonds=((0, 3, 3),))
    >>> e6.generators, e6.neighbours(3), e6.bond(0, 3), e6.bond(0, 1)
    ([0, 1, 2, 3, 4, 5], (0, 2, 4), 3, 2)
    """

    path: int = 0  # the generators 1 … path, each with a 3-bond to the next
    off_path: tuple[int, ...] = ()  # the other generators, which are numbered below 1
    bonds: tuple[Bond, ...] = ()  # further bonds, or 4-bonds in place of the path's own

    @property
    def generators(self) -> list[int]:
        return [*self.off_path, *range(1, self.path + 1)]

    def has(self, s: int) -> bool:
        return 1 <= s <= self.path or s in self.off_path

    def neighbours(self, s: int) -> tuple[int, ...]:
        """The generators that do not commute with s."""
        along = [t for t in (s - 1, s + 1) if s > 0 and 0 < t <= self.path]
        if not self.bonds:
            return tuple(along)
        before = [first for first, second, _ in self.bonds if second == s]
        after = [second for first, second, _ in self.bonds if first == s]
        return tuple(dict.fromkeys(before + along + after))

    def bond(self, s: int, t: int) -> int:
        """m(s, t), the order of st in the group."""
        if s == t:
            return 1
        for first, second, m in self.bonds:
            if {first, second} == {s, t}:
                return m
        return 3 if abs(s - t) == 1 and min(s, t) > 0 and max(s, t) <= self.path else 2

    def bonded_pairs(self) -> list[tuple[int, int]]:
        """Each edge of the graph once, with its smaller generator first."""
        return [(s, t) for s in self.generators for t in self.neighbours(s) if s < t]


ANY_PATH = CoxeterGraph(ENGINE.strands.most - 1)  # for a word of type A, of whatever size
