"""A truss as the solver needs it, in N and mm, and what the solver finds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from treenail.analysis.geometry import Geometry, Panel, Point
from treenail.language.columns import Array

LEAST_ARM = 0.05
"""An element needs a length, so a plate on the axis sits this many mm beside it."""


@dataclass(frozen=True, eq=False)
class Plate:
    """The webs of a node are hinged to it, and it is fastened to the chord by a spring."""

    point: Point
    along: Array
    toward_webs: Array
    offset: float

    @property
    def arm(self) -> Array:
        return self.toward_webs * max(self.offset, LEAST_ARM)


@dataclass(frozen=True, eq=False)
class Frame:
    geometry: Geometry
    plates: Sequence[Plate]
    plays: Array
    """The initial slip at the start and the end of each panel, and then at each plate, beside 0."""

    @cached_property
    def slips(self) -> Array:
        """Of each panel and each plate in all. To the truss it is the same which end slips."""
        return np.asarray(self.plays.sum(axis=1))

    @cached_property
    def places(self) -> Mapping[Point | Plate, Array]:
        points: dict[Point | Plate, Array] = {p: p.xy for p in self.geometry.points.values()}
        return points | {plate: plate.point.xy + plate.arm for plate in self.plates}

    @cached_property
    def lines(self) -> Array:
        """For each panel, the places of its ends."""
        return np.array([[self.places[e] for e in self.ends(p)] for p in self.geometry.panels])

    @cached_property
    def lengths(self) -> Array:
        return np.asarray(np.linalg.norm(self.lines[:, 1] - self.lines[:, 0], axis=1))

    @cached_property
    def axes(self) -> Array:
        """For each panel, the unit vectors along it and to its left."""
        along = (self.lines[:, 1] - self.lines[:, 0]) / self.lengths[:, None]
        return np.stack([along, along[:, ::-1] * (-1, 1)], axis=1)

    def ends(self, panel: Panel) -> list[Point | Plate]:
        plates = {plate.point: plate for plate in self.plates if panel.hinged_at(plate.point)}
        return [plates.get(point, point) for point in panel.ends]


@dataclass(frozen=True, eq=False)
class Stiffness:
    axial: Array
    """Of each panel, with the springs at its ends in series, in N/mm."""
    skew: Array
    """By how much more the spring at a panel's start gives than that at its end, in mm/N."""
    bending: Array
    """Infinite for a bar whose own sag does not count."""
    plates: Array
    """Infinite where a plate has no spring."""


@dataclass(frozen=True, eq=False)
class Response:
    """The last axis has a column for each load case, and then for a unit of each slip."""

    frame: Frame
    stiffness: Stiffness
    starts: Array
    """N, V and M at the start of each panel. Tension and sagging are positive."""
    loads: Array
    """Along each panel, and to its left."""
    moves: Array
    """Of each panel's ends, in x and y."""
    on_plates: Array
    """The force of the webs along the chord, and toward the webs."""
    reactions: Array

    def section(self, panel: int, x: float) -> Array:
        """N, V and M at a distance from the panel's start."""
        return section_forces(self.starts[panel], self.loads[panel], x)

    def slipping_forces(self) -> Array:
        """The force that drives each of the frame's plays."""
        ends = self.starts[:, 0] - self.loads[:, 0] * self.frame.lengths[:, None]
        pairs = np.stack([self.starts[:, 0], ends], axis=1), self.on_plates[:, [0, 0]]
        return np.concatenate(pairs)[self.frame.plays > 0]

    def displacements(self, fractions: Array) -> Array:
        """In x and y, at these fractions of each panel's length."""
        shares, length = fractions[:, None], self.frame.lengths[:, None, None]
        (_, shear, moment), load = self.starts.swapaxes(0, 1)[:, :, None], self.loads[:, 1:]
        # The moment line, integrated twice between the ends.
        bow = (
            moment * length**2 * (shares**2 - shares) / 2
            + shear * length**3 * (shares**3 - shares) / 6
            + load * length**4 * (shares**4 - shares) / 24
        ) / self.stiffness.bending[:, None, None]
        straight = np.einsum("se,pedc->psdc", np.hstack([1 - shares, shares]), self.moves)
        return np.asarray(straight + np.einsum("psc,pd->psdc", bow, self.frame.axes[:, 1]))


def section_forces(start: Array, loads: Array, x: float | Array) -> Array:
    (normal, shear, moment), (along, across) = start, loads
    return np.array([normal - along * x, shear + across * x, moment + (shear + across * x / 2) * x])
