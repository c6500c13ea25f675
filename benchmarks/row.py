from typing import NamedTuple


class Row(NamedTuple):
    """A figure beside its baseline. With no `most`, it is reported but has no target."""

    work: str
    measured: float
    baseline: float
    unit: str
    most: float | None

    @property
    def is_missed(self):
        return self.most is not None and self.measured > self.most * self.baseline

    def __str__(self):
        target = "" if self.most is None else f"≤ {self.most:g}×{' MISSED' * self.is_missed}"
        figures = (f"{value:,.1f} {self.unit}" for value in (self.measured, self.baseline))
        ratio = f"{self.measured / self.baseline:.2f}×"
        return f"| {' | '.join([self.work, *figures, ratio, target])} |"
