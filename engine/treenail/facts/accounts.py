"""How a fact came about that no file gives and no rule derives, such as a force in a truss."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from treenail.facts.nodes import Node


class Known(NamedTuple):
    """A value that a file or a rule gives."""

    node: "Node"
    name: str


@dataclass(frozen=True, kw_only=True)
class Account:
    """In the spoken language, so it is made only when it is asked for."""

    name: str
    title: str
    result: str
    origin: str
    formula: str = ""
    substituted: str = ""
    inputs: "tuple[Account | Known, ...]" = ()
