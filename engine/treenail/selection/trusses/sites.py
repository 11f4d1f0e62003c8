"""The places in a truss that need a joint, in groups that can share one detail."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from treenail.analysis.connections import Connection, plate_points
from treenail.analysis.trusses import Truss
from treenail.facts.nodes import Node
from treenail.language.types import Word
from treenail.language.units import unit
from treenail.rulebook.book import Rulebook

_ALIKE = 0.7
"""A detail serves the places down to this share of its force."""
MINOR = 0.15
"""Below this share of the greatest force, places are not told apart."""
_LEAST_FORCE = 1.0
"""In kN. A bar without force needs a joint too."""


class Site(NamedTuple):
    truss: str
    bar: str
    """Empty for a plate."""
    node: str

    def __str__(self) -> str:
        return "/".join(filter(None, self))

    @property
    def written(self) -> dict[str, Any]:
        return {"ends": self.bar, "at": self.node} if self.bar else {"plates": self.node}


class Load(NamedTuple):
    """In kN. Durations count from the longest."""

    duration: int
    N: float
    V: float

    def covers(self, other: "Load") -> bool:
        longer, along = self.duration <= other.duration, self.N * other.N >= other.N**2
        return longer and along and self.V >= other.V


@dataclass(frozen=True)
class Group:
    member: Node
    sites: tuple[Site, ...]
    force: float


def site_of(connection: Connection, truss: Truss) -> Site:
    bar = "" if connection.is_plate else connection.panel.bar.name
    return Site(truss.name, bar, connection.point.name)


def sites_of(truss: Truss) -> Iterator[Site]:
    """The ends of timber bars, and the nodes at which webs meet a chord."""
    geometry, pieces = truss.analysis.frame.geometry, truss.analysis.pieces
    for panel in (panel for panel in geometry.panels if pieces[panel].timber):
        ends = filter(panel.hinged_at, panel.ends)
        yield from (Site(truss.name, panel.bar.name, point.name) for point in ends)
    yield from (Site(truss.name, "", point.name) for point in plate_points(geometry))


def durations(rulebook: Rulebook) -> Sequence[str]:
    classes = rulebook.quantity("load", "duration").type
    assert isinstance(classes, Word)
    return classes.choices


def loads_at(trusses: Sequence[Truss], rulebook: Rulebook) -> dict[Site, list[Load]]:
    """For each duration, the combinations with the greatest and least N and the greatest V."""
    codes = list(map(rulebook.vocabulary.code, durations(rulebook)))
    found: dict[Site, list[Load]] = {}
    for truss in trusses:
        for connection, tables in truss.analysis.carried.items():
            duration, normal, shear = (
                np.concatenate([rows.columns[name] for rows in tables]) for name in Load._fields
            )
            normal, shear = normal / unit("kN").factor, abs(shear) / unit("kN").factor
            found[site_of(connection, truss)] = [
                Load(codes.index(code), float(normal[row]), float(shear[row]))
                for code in np.unique(duration).tolist()
                for rows in [np.flatnonzero(duration == code)]
                for row in rows[np.argmax([normal[rows], -normal[rows], shear[rows]], axis=1)]
            ]
    return found


def governing(loads: Sequence[Load]) -> list[Load]:
    """Those that no other covers. Sizing may rest on these, since a full review follows."""
    if max(abs(load.N) for load in loads) < _LEAST_FORCE:
        loads = [load._replace(N=_LEAST_FORCE) for load in loads]
    distinct = list(dict.fromkeys(loads))
    return [one for one in distinct if not any(o.covers(one) for o in distinct if o != one)]


def peak(loads: Sequence[Load]) -> float:
    return max((load.N for load in loads), key=abs)


def groups_of(trusses: Sequence[Truss], loads: Mapping[Site, Sequence[Load]]) -> list[Group]:
    """Alike in member, in kind of place and in the sign of the force. The most loaded is first."""
    alike: dict[tuple[Node, bool, bool], list[tuple[float, Site, Node]]] = {}
    for truss in trusses:
        for connection in truss.analysis.carried:
            piece, site = truss.analysis.pieces[connection.panel], site_of(connection, truss)
            if piece.timber:
                force = peak(governing(loads[site]))
                key = piece.original, connection.is_plate, force > 0
                alike.setdefault(key, []).append((abs(force), site, piece.section))
    groups = []
    for left in alike.values():
        greatest = max(force for force, _, _ in left)
        while left:
            top = max(force for force, _, _ in left)
            least = _ALIKE * top if top > MINOR * greatest else 0
            served = [one for one in left if one[0] >= least]
            left = [one for one in left if one[0] < least]
            longest = max((one[2] for one in served), key=lambda n: n.facts["length"].value)
            groups.append(Group(longest, tuple(site for _, site, _ in served), top))
    return sorted(groups, key=lambda group: -group.force)
