"""What travels between the browser and Python, as JSON. `client/session.js` is the other end.

Python keeps no state between requests. The browser sends a page's link with an action, and gets
back the new link with the page's HTML and scenes.
"""

from collections.abc import Callable
from typing import NamedTuple, TypedDict, TypeGuard

from tlviz.classroom.rounds import Version

# A change to a room, which a server makes after `answer` has returned. It gives the link to show.
Write = Callable[[], str]


class Request(TypedDict, total=False):
    """Every value is text. An action adds its own fields, from its control's `data-*` or form."""

    do: str  # the name of the action
    to: str  # the link that "load" and "restore" open
    link: str  # the page's state before the action, which is the fragment of its address
    id: str  # returned in the reply
    seen: str  # the id of the last reply whose scenes the browser has
    letter: str  # that the generators are shown with, if it is not d
    address: str  # the page's, without its fragment
    secret: str  # of the room that this browser last asked
    student: str  # a random token, by which a room knows this browser's answer
    at: str  # the `RoomState.at` of an action that was kept while the connection was lost
    # Flags that describe the screen. Each is on if it is present, whatever its value.
    narrow: str
    spread: str  # the nodes are spread out for a finger
    present: str
    disabled: str
    embed: str


def is_request(message: object) -> TypeGuard[Request]:
    return isinstance(message, dict) and all(isinstance(text, str) for text in message.values())


class Plot(TypedDict):
    """What one Bokeh plot shows."""

    frames: list[dict[str, object]]  # scenes, as `render/wire.py` writes them. The last one stays.
    room: tuple[float, ...]  # a `Room`
    motion: str  # how the scene arrives: "fall", the name of a step that has several frames, or ""


class MenuButton(TypedDict, total=False):
    text: str
    action: dict[str, str]  # the request that it sends
    isOn: bool


class EdgeMenu(TypedDict):
    title: str
    buttons: list[MenuButton]
    key: str  # of the edge in its scene


class File(TypedDict):
    name: str
    data: str  # in base 64
    zoom: float | None  # if given, the data is an SVG for the browser to rasterize as a PNG


class Draft(TypedDict):
    """An unfinished lesson, for the browser to store."""

    key: str
    link: str
    title: str  # as it was typed
    heading: str  # the title, typeset as HTML
    slides: int
    hasText: bool  # whether it differs from a new lesson


class RoomState(TypedDict, total=False):
    at: str  # where the room stands. An action from any other point is out of date.
    secret: str  # for its lecturer


class Watch(NamedTuple):
    """The room that a page shows, and how far it has seen its changes."""

    code: str
    version: Version | None
    shows_answers: bool  # otherwise only the lecturer's steps change it


class Reply(TypedDict, total=False):
    """A reply has only the fields that its request calls for."""

    id: str | None

    # The new page.
    link: str
    shared: str  # the link without the user's own progress
    place: str  # Back and Forward stop wherever this changes
    html: str
    canvases: dict[str, Plot]  # by the name of the plot
    isEdit: bool  # whether Undo should record the link that was left
    keepsUrl: bool  # the link could not be opened, and stays in the address bar
    redirect: str  # the address to go to instead, relative to the page's
    understood: tuple[str, str] | None  # how a typed text was read: a formula, then a remark

    # Messages.
    notice: str  # HTML
    problem: str  # plain text
    pieces: list[tuple[str, str]]  # the problem in pieces, each with its glossary term or ""

    # Answers to requests that leave the page as it is.
    reach: dict[str, list[str]]  # the nodes that an edge can reach, with the edges in the way
    offers: EdgeMenu
    dialog: str  # HTML
    file: File
    copy: str  # LaTeX for the clipboard
    opens: (
        str  # the address of what was pasted. A page that cannot go there takes the other fields.
    )
    draft: Draft
    progress: str  # the link with stored progress merged in, to be stored and not shown

    # For a room. A server takes the last two out, and acts on them.
    room: RoomState
    write: Write
    watch: Watch

    # Added by an `Editor`, whose state is in Python and may be shown in several views.
    editor: str  # its id
    version: int  # of its state
    screen: list[str]  # the flags for which the page was drawn


class Waiting(TypedDict):
    """A server sends this now and then while a request waits or runs."""

    ahead: int  # how many requests go first
    progress: tuple[int, int] | None  # the diagrams that are done, and their total


class Changed(TypedDict):
    """A server sends this when the page's room has changed, so that it asks to be shown again."""

    changed: bool
