"""The canvas as a Panel widget. Here Python holds the page's state, and the browser follows it."""

import builtins
from dataclasses import replace
from typing import Any, ClassVar, Self, cast
from uuid import uuid4

import panel
import param
from panel.util.parameters import get_params_to_inherit
from panel.widgets import WidgetBase
from param.parameterized import _syncing, batch_call_watchers, edit_constant

from tlviz.engine.diagrams.diagram import Diagram
from tlviz.engine.diagrams.factorization import factor
from tlviz.engine.diagrams.types import check_same_type, check_strands
from tlviz.engine.editing.drawing import Drawing
from tlviz.engine.errors import InputError, plural
from tlviz.engine.limits import PAGE
from tlviz.notation.reader import read_type
from tlviz.scene.diagrams import proof
from tlviz.scene.diagrams.diagram import LAYERS
from tlviz.ui import bundle
from tlviz.ui.answer import answer
from tlviz.ui.component import WithPlots
from tlviz.ui.fields import Fields
from tlviz.ui.pages import Factor
from tlviz.ui.parameters import (
    AllOrNothing,
    DiagramOrNone,
    Layers,
    TrueOrFalse,
    TypeName,
    WholeNumber,
    check_before_setting,
    check_whole,
)
from tlviz.ui.protocol import Reply, Request
from tlviz.ui.view import Screen, View

SETTINGS = ("value", "type", "strands", "layers", "step", "disabled")


class Frameless(Factor):
    """The Factor page with no header and no toolbar."""

    route = "editor"

    def view(self, screen: Screen) -> View:
        return replace(super().view(screen), template="factor/editor")


class Editor(WithPlots, WidgetBase):  # type: ignore[misc]
    """A canvas on which to draw a diagram, with its heap and its factorization.

    >>> editor = Editor(strands=3)
    >>> editor.value = Diagram.from_word([1, 2])
    >>> editor.factorization.word
    (1, 2)
    """

    value = DiagramOrNone(None, doc="The diagram, or None while the drawing is unfinished.")
    type = TypeName("A4", doc="The Coxeter type, such as B4. The edges that fit are kept.")
    strands = WholeNumber(
        5, bounds=(1, PAGE.strands.most), doc="The number of strands. The edges that fit are kept."
    )
    layers = Layers(
        [*LAYERS], objects=[*LAYERS], instantiate=True, doc="The layers that are shown."
    )
    step = WholeNumber(
        0, bounds=(0, proof.MOST_STEPS), doc="The step of the proof, or 0 for everything."
    )
    disabled = TrueOrFalse(False, doc="Whether the drawing is closed to changes from the browser.")
    factorization = param.Parameter(
        None, constant=True, allow_refs=False, doc="The factorization of the value, or None."
    )

    _esm, _importmap = bundle.guest("editor")
    _stylesheets: ClassVar[Any] = [bundle.guest_styles()]
    # These reach the browser as pictures.
    _rename: ClassVar[Any] = dict.fromkeys((*SETTINGS, "factorization"))
    _kind: builtins.type[Factor] = Frameless
    param = AllOrNothing()

    def __init__(
        self, value: Diagram | None = None, strands: int | None = None, **values: Any
    ) -> None:
        if "factorization" in values:
            raise TypeError("“factorization” follows from “value”, and cannot be given.")
        if "width" not in values:
            values.setdefault("sizing_mode", panel.config.sizing_mode or "stretch_width")
        values.setdefault("margin", (5, 10))  # as for Panel's own widgets
        if strands is not None:
            values["strands"] = strands
        super().__init__(self._kind, value=value, **values)
        if self.value and strands is not None and self.value.strands != self.strands:
            has = plural(self.value.strands, "strand")
            raise InputError(f"The diagram has {has}, not {self.strands}. Leave “strands” out.")
        # `panel.Param` shows ours before those of the layout, and leaves out the plots.
        for name in (*SETTINGS, "factorization", "plots"):
            self.param[name].precedence = -1 if name == "plots" else 0
        self._id, self._version = uuid4().hex, 0
        self._screen: list[str] | None = None  # the flags of the view that last asked
        page = self._kind(
            Drawing(read_type(str(self.type)) if "type" in values else int(self.strands))
        )
        if "type" in values:
            check_strands(page.drawing.type, None if strands is None else self.strands)
            check_same_type((self.value or page.drawing).type, page.drawing.type)
        for name in ("value", "layers", "step"):
            page = self._agreeing_with(page, name)
        self._set_page(page)
        self._shown = page, page.link, self.disabled  # as the views last heard
        self.param.watch(self._redraw, [*SETTINGS])
        if hasattr(builtins, "__IPYTHON__") and not panel.extension._loaded:
            panel.extension(inline=True)

    def clone(self, **values: Any) -> Self:
        """A new editor with the same drawing, finished or not, and then these values."""
        settings = {name: values.pop(name) for name in SETTINGS if name in values}
        inherited = get_params_to_inherit(self)
        for name in ("plots", "factorization", "layers", "type", "step"):
            inherited.pop(name, None)
        copy = self.__class__(**inherited | values)
        copy._set_page(self._page)
        copy.param.update(settings)
        return copy

    def __setattr__(self, name: str, value: object) -> None:
        """No watcher is called until all the parameters agree."""
        if name not in SETTINGS or "_page" not in vars(self):
            super().__setattr__(name, value)
            return
        # param would drop a reference that it holds before it refused the value.
        check_before_setting(self.param[name], value)
        with batch_call_watchers(self):
            super().__setattr__(name, value)
            self._set_page(self._agreeing_with(self._page, name))

    def _agreeing_with(self, page: Factor, name: str) -> Factor:
        """A page, changed to agree with one parameter."""
        match name:
            case "value" if self.value != page.drawing.diagram:
                empty = Drawing(page.drawing.type)
                return page.showing(Drawing.of(self.value) if self.value else empty)
            case "strands" if self.strands != page.drawing.strands:
                return page.showing(
                    page.drawing.resized(page.drawing.type.family.on(int(self.strands)))
                )
            case "type":
                drawing = page.drawing.resized(read_type(str(self.type)))
                return page if drawing is page.drawing else page.showing(drawing)
            case "layers":
                return replace(page, hidden=frozenset(LAYERS).difference(self.layers))
            case "step":
                check_whole("step", self.step, 0, len(page.steps) - 1)
                return replace(page, step=int(self.step))
        return page

    def _set_page(self, page: Factor) -> None:
        """Make this the page, and the parameters agree with it. They keep their references."""
        diagram, layers = page.drawing.diagram, [n for n in LAYERS if n not in page.hidden]
        wanted = {
            "value": diagram,
            "type": str(page.drawing.type),
            "strands": page.drawing.strands,
            "layers": self.layers if {*self.layers} == {*layers} else layers,
            "step": page.step,
            "factorization": factor(diagram) if diagram else None,
        }
        changes = {name: new for name, new in wanted.items() if new != getattr(self, name)}
        self._page = page
        self.param.step.bounds = 0, len(page.steps) - 1
        self.param.strands.bounds = page.drawing.type.family.least_strands, PAGE.strands.most
        # Only the names: param 2.6 would take a dict's values for its own tokens.
        with batch_call_watchers(self), edit_constant(self), _syncing(self, [*changes]):
            for name, new in changes.items():
                super().__setattr__(name, new)

    def _handle_msg(self, data: object) -> None:
        """Not in a thread: a watcher may change Bokeh's models, and a later cell must see this."""
        if not isinstance(data, dict):
            return
        self._screen = [flag for flag in ("narrow", "spread", "present") if flag in data]
        reply = self._answer(cast(Request, data))  # which `answer` checks
        page = self._page
        if "link" in reply:
            page = self._kind.from_link(Fields.of_link(reply["link"]))
        if self.disabled and page.link != self._page.link:
            page, reply = self._page, {"id": reply["id"], "problem": "This drawing is disabled."}
        # The reply goes first, since a watcher may change the page again.
        self._send_state(page, reply)
        self._set_page(page)

    def _redraw(self, *_: object) -> None:
        page = self._page
        earlier, link, was_disabled = self._shown
        if self._screen is not None and (link, was_disabled) != (page.link, self.disabled):
            reply = self._answer(cast(Request, dict.fromkeys(self._screen, "")) | {"do": "show"})
            self._send_state(page, reply | {"isEdit": page != earlier})

    def _answer(self, request: Request) -> Reply:
        own = Request(link=self._page.link)
        if self.disabled:
            own["disabled"] = ""
        return answer(self._kind, request | own)

    def _send_state(self, page: Factor, reply: Reply) -> None:
        shown = page, page.link, self.disabled
        if shown != self._shown:
            self._version += 1
        self._shown = shown
        self._send(reply | Reply(editor=self._id, version=self._version, screen=self._screen or []))


class Explorer(Editor):
    """The whole Factor page, with an editor's parameters."""

    _kind = Factor

    @property
    def opening(self) -> str:
        """The link on which a new view opens."""
        return self._page.link
