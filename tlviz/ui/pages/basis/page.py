"""The Basis page: a question about all the diagrams of a type at once."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Self

from tlviz.engine.basis.query import Comparison, Query, Values
from tlviz.engine.basis.statistics import generator_name, statistic, statistic_names
from tlviz.engine.diagrams.types import CoxeterType, as_type
from tlviz.engine.errors import InputError
from tlviz.engine.limits import PAGE, LimitError
from tlviz.notation.conditions import condition_text, read_condition, read_statistics
from tlviz.notation.numbers import whole
from tlviz.scene.basis.statistics import explanation
from tlviz.ui.fields import STALE, Fields, Pairs
from tlviz.ui.html import render
from tlviz.ui.page import Page, Stepped, unknown
from tlviz.ui.pages.basis import conditions
from tlviz.ui.pages.basis.cells import add_cells
from tlviz.ui.pages.basis.counts import add_counts, add_growth
from tlviz.ui.pages.basis.products import add_products
from tlviz.ui.pages.basis.tasks import RULES, BasisWork
from tlviz.ui.pages.basis.wall import Listing, add_wall, indexed_listing, sorted_listing
from tlviz.ui.pages.basis.window import Corner
from tlviz.ui.sizes import RESIZES, link_type, resized, size_pair
from tlviz.ui.view import Screen, View

STEPS = ("Diagrams", "Count", "As the size grows", "Products", "Cells")
DIAGRAMS, COUNT, GROWTH, PRODUCTS, CELLS = range(len(STEPS))
UNSORTED = "none"


@dataclass(frozen=True)
class Basis(Stepped):
    """Its steps are ways to look at the chosen diagrams."""

    route = "basis"
    plots = ("diagram",)
    purpose = "Choose among all the diagrams, and count them."
    dialogs = ("statistics",)
    task_rules = RULES

    type: CoxeterType
    where: tuple[Comparison, ...] = ()
    by: tuple[str, ...] = ()  # the statistics to count by
    picked: Values = ()  # their values in the bar or the cell of a table that was tapped
    sort: str = "length"
    is_descending: bool = False
    step: int = field(default=0, compare=False)
    until: int = field(default=0, compare=False)
    page: int = field(default=1, compare=False)  # of the wall
    corner: Corner = field(default=(1, 1), compare=False)  # of a table
    cell: int | None = field(default=None, compare=False)  # its number of propagating edges
    generator: int = field(default=0, compare=False)  # that acts on the cells, unless it is 0
    shows_heaps: bool = field(default=False, compare=False)
    hides_word: bool = field(default=False, compare=False)

    @classmethod
    def from_link(cls, link: Fields) -> Self:
        type = link_type(link) or as_type(4)
        where = read_condition(link.text("where", ""))
        page = cls(type, where if where or type.family.is_finite else (conditions.SHORT,))
        page = page._counted_by(link.text("count", "")).with_steps(link)
        page = page._picking(link.items("pick"))
        return replace(
            page._sorted_by(link.text("sort", "length")),
            page=link.page_number("page"),
            corner=(link.page_number("down"), link.page_number("across")),
            cell=link.number("cell", 0, type.strands) if "cell" in link else None,
            generator=link.number("generator", 0, type.strands - 1, default=0),
            shows_heaps="show" in link and bool(link.choice("show", ["heaps"])),
            hides_word="hide" in link and bool(link.choice("hide", ["word"])),
        )

    def pairs(self) -> Pairs:
        yield from [size_pair(self.type), ("where", condition_text(self.where))]
        yield from [("count", ",".join(self.by)), ("pick", ",".join(map(str, self.picked)))]
        sort = f"-{self.sort}" if self.is_descending else self.sort
        yield "sort", None if sort == "length" else sort
        for name, number in zip(("page", "down", "across"), (self.page, *self.corner), strict=True):
            yield name, number if number > 1 else None
        yield from [("cell", self.cell), ("generator", self.generator or None)]
        yield "show", "heaps" if self.shows_heaps else None
        yield "hide", "word" if self.hides_word else None
        yield from self.step_pairs()

    @property
    def steps(self) -> tuple[str, ...]:
        return STEPS if self.type.family.has_link_states else STEPS[:CELLS]

    @property
    def query(self) -> Query:
        return Query(self.type, self.where, PAGE)

    @property
    def counted_by(self) -> tuple[str, ...]:
        """The statistics that this step counts by."""
        return {COUNT: self.by or ("length",), GROWTH: self.by[:1]}.get(self.step, ())

    @property
    def picked_condition(self) -> tuple[Comparison, ...]:
        pairs = zip(self.counted_by, self.picked, strict=False) if self.step == COUNT else ()
        return tuple(Comparison(name, "=", value) for name, value in pairs)

    @property
    def _shown(self) -> Query:
        """For the diagrams on the wall."""
        return self.query._replace(where=self.where + self.picked_condition)

    @property
    def _sort_statistic(self) -> str:
        """Most conditions need the diagrams to be listed, which puts the shortest first."""
        return "length" if self.sort == UNSORTED else self.sort

    @property
    def offered(self) -> list[str]:
        """The statistics in a menu. Any other that was typed in a link joins them."""
        return [*dict.fromkeys([*statistic_names(self.type), *self.by, self._sort_statistic])]

    def work(self) -> BasisWork:
        return BasisWork(self._shown, self.counted_by)

    def outside_lesson(self) -> Self:
        return replace(self, until=0, hides_word=False)

    def at_step(self, step: int) -> Self:
        page = super().at_step(step)
        return page if page.step == self.step else replace(page, page=1, corner=(1, 1))

    def with_display_of(self, other: Page) -> Self:
        page = super().with_display_of(other)
        if page == other:
            return page
        page = replace(page, page=1, corner=(1, 1))
        is_alike = isinstance(other, Basis) and other.type == page.type
        return page if is_alike else replace(page, cell=None, generator=0)

    def after(self, name: str, action: Fields) -> Self:
        match name:
            case "step":
                return self.stepped(action)
            case "page":
                return replace(self, page=action.page_number("value"))
            case "down":
                return replace(self, corner=(action.page_number("value"), self.corner[1]))
            case "across":
                return replace(self, corner=(self.corner[0], action.page_number("value")))
            case "cell":
                cell = action.number("value", 0, self.type.strands)
                return replace(self, cell=cell, corner=(1, 1))
            case "point":
                return replace(self, generator=action.number("key", 0, self.type.strands - 1))
            case "pictures":
                return replace(self, shows_heaps=bool(action.number("heaps", 0, 1)))
            case "pick":
                return self._after_pick(action)
        return self._edited(name, action).with_display_of(self)

    def _after_pick(self, action: Fields) -> Self:
        """A tap on a count shows its diagrams. Among the counts by size, it also sets the size."""
        page, values = self, [*action.texts("first"), *action.texts("second")]
        if "strands" in action:
            type = self.type.family.on(action.number("strands", 1, PAGE.strands.most))
            page = replace(self, type=type, by=self.by[:1]).with_display_of(self)
            page = page.at_step(COUNT if values else DIAGRAMS)
        if len(values) != len(page.counted_by):
            raise InputError(STALE)
        return replace(page._picking(values), page=1)

    def _edited(self, name: str, action: Fields) -> Self:
        match name:
            case "type":
                return replace(self, where=read_condition(action.text("text")))
            case _ if name in conditions.EDITS:
                return replace(self, where=conditions.edited(self.query, name, action))
            case _ if name in RESIZES:
                type = resized(name, action, self.type)
                return replace(self, type=type, where=conditions.carried(self.query, type))
            case "count":
                by = list(self.counted_by)
                place = action.number("place", 0, min(1, len(by)))
                by[place : place + 1] = [action.choice("value", ["", *self.offered])]
                return self._counted_by(",".join(filter(None, by)) if by[0] else "")
            case "sort":
                return self._sorted_by(action.choice("value", [UNSORTED, *self.offered]))
            case "reverse":
                return replace(
                    self, sort=self._sort_statistic, is_descending=not self.is_descending
                )
        raise unknown(name)

    def _counted_by(self, text: str) -> Self:
        return replace(self, by=read_statistics(text) if text else (), picked=())

    def _sorted_by(self, text: str) -> Self:
        name = text.removeprefix("-")
        sort = UNSORTED if text == UNSORTED else statistic(name).name
        return replace(self, sort=sort, is_descending=name != text)

    def _picking(self, values: list[str]) -> Self:
        if len(values) not in (0, len(self.by) or 1):
            raise InputError("Pick one value for each statistic that is counted by.")
        return replace(self, picked=tuple(whole(v, 0, 10**30, "A picked value") for v in values))

    @classmethod
    def dialog(cls, name: str, page: Page, action: Fields) -> str:
        """The statistics to choose from, each with its picture. Or one alone."""
        if not isinstance(page := page.canvas_page(), Basis):
            raise unknown(name)
        generators = [*map(generator_name, page.type.graph.generators)]
        names = [name for name in statistic_names(page.type) if name not in generators[1:]]
        if is_alone := "statistic" in action:
            names = [action.text("statistic")]
        cards = [page._explained(name) for name in names]
        return render("basis/statistics", cards=cards, generators=generators, is_alone=is_alone)

    def _explained(self, name: str) -> dict[str, object]:
        own = statistic(name)
        shown, example, scene = explanation(own.name, self.type.family)
        here = Comparison(shown, "=", statistic(shown).of(example))
        return {"statistic": own, "here": here, "picture": scene}

    def view(self, screen: Screen) -> View:
        query, by, view = self.query, self.counted_by, View()
        unsorted = self._unsorted() if self.step == DIAGRAMS else None
        sort = self._sort_statistic
        if not unsorted:
            query.candidates.check([*query.names, *by])
        total = (unsorted or sorted_listing(query)).total
        view.values |= {"total": total, "is_unsorted": bool(unsorted), "table": None, "cards": None}
        view.values |= {"text": condition_text(self.where), "signs": conditions.SIGNS}
        view.values["remarks"] = query.remarks([*by, sort])
        if self.step == DIAGRAMS:
            listing = unsorted or sorted_listing(query, sort, self.is_descending)
            add_wall(view, listing, self.page, self.shows_heaps, shape=2.6)
        elif self.step == COUNT:
            add_counts(view, query, by, self.picked, self.corner, screen)
            if self.picked:
                add_wall(view, sorted_listing(self._shown), self.page, self.shows_heaps, shape=1.4)
            else:
                view.values["explained"] = [self._explained(name) for name in dict.fromkeys(by)]
        elif self.step == GROWTH:
            add_growth(view, query, by, self.corner)
        elif self.step == CELLS:
            add_cells(view, query, self.cell, self.corner, self.generator, screen)
        elif total:
            add_products(view, query, self.corner)
        return view

    def _unsorted(self) -> Listing | None:
        """The diagrams by their index, if that is asked for, or if there are too many to sort."""
        if not (listing := indexed_listing(self.query)) or self.sort == UNSORTED:
            return listing
        try:
            self.query.candidates.check(self.query.names)
        except LimitError:
            if self.sort == "length" and not self.is_descending:
                return listing
        return None
