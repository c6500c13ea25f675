"""One row of the table in docs/speed.md."""

from typing import NamedTuple


class Row(NamedTuple):
    """A figure beside its baseline. The target is the largest ratio allowed, if there is one."""

    title: str
    measured: float
    baseline: float
    unit: str
    target: float | None

    @property
    def is_missed(self):
        return self.target is not None and self.measured > self.target * self.baseline

    def __str__(self):
        target = "" if self.target is None else f"≤ {self.target:g}×"
        if self.is_missed:
            target += " MISSED"
        figures = [f"{value:,.1f} {self.unit}" for value in (self.measured, self.baseline)]
        ratio = f"{self.measured / self.baseline:.2f}×"
        return f"| {' | '.join([self.title, *figures, ratio, target])} |"
