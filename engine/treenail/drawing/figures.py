"""The drawings and charts of a reviewed item."""

import logging
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from treenail.drawing.kinds.lateral import lateral_joint
from treenail.drawing.notes import closing_notes
from treenail.drawing.paper.sheet import Sheet, render
from treenail.drawing.paper.svg import shortened
from treenail.drawing.subject import MissingError, Subject
from treenail.facts.nodes import Node
from treenail.review.results import Item
from treenail.rulebook.book import Rulebook
from treenail.wording import say


@dataclass(frozen=True)
class Drawing:
    title: str
    svg: str
    """One self-contained element, which may be inlined in a page any number of times."""
    kind: Literal["drawing", "chart"]


SHEETS: Mapping[str, Callable[[Subject], Sheet]] = {
    "lateral_joint": lateral_joint,
}
"""By the kind of item."""


def draw(node: Node, item: Item, rulebook: Rulebook, charts: bool = True) -> tuple[Drawing, ...]:
    """`node` is one of a design's items, and `item` its result. It never raises."""
    subject = Subject(node, item, rulebook)
    drawings: list[Drawing] = []
    for make in (_sheets,):
        try:
            drawings += make(subject)
        except MissingError:
            continue
        except Exception as error:  # A review must reach its reader, with or without a picture.
            logging.getLogger(__name__).warning("%r could not be drawn: %r", item.id, error)
    return tuple(drawings)


def _sheets(subject: Subject) -> Iterator[Drawing]:
    if lay_out := SHEETS.get(subject.node.kind):
        sheet = lay_out(subject)
        sheet = replace(sheet, notes=(*sheet.notes, *closing_notes(subject)))
        title = say("{item}, to scale, in mm", item=shortened(subject.item.id))
        yield Drawing(title, render(sheet, title), "drawing")
