"""Plane geometry on complex numbers."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

Polygon: TypeAlias = Sequence[complex]


def heading(degrees: float) -> complex:
    """The unit vector, exact at right angles."""
    turned = cmath.rect(1, math.radians(degrees))
    return complex(round(turned.real, 12), round(turned.imag, 12))


def along(point: complex, direction: complex) -> float:
    return (point * direction.conjugate()).real


def reach(points: Iterable[complex], direction: complex) -> float:
    return max(along(point, direction) for point in points)


def rectangle(left: float, bottom: float, right: float, top: float, turn: complex = 1) -> Polygon:
    """Its edges are, in order: bottom, right, top, left."""
    corners = ((left, bottom), (right, bottom), (right, top), (left, top))
    return tuple(complex(x, y) * turn for x, y in corners)


def edges(polygon: Polygon) -> Iterator[tuple[complex, complex]]:
    return zip(polygon, (*polygon[1:], polygon[0]), strict=True)


def crossings(polygon: Polygon, through: complex, direction: complex) -> list[tuple[float, int]]:
    """Where a line meets the edges: how far along it, and which edge."""
    local = [(point - through) / direction for point in polygon]
    return sorted(
        (a.real + (b.real - a.real) * a.imag / (a.imag - b.imag), index)
        for index, (a, b) in enumerate(edges(local))
        if (a.imag > 0) != (b.imag > 0)
    )


def hatch(polygon: Polygon, direction: complex, spacing: float) -> Iterator[list[complex]]:
    across = direction * 1j
    low, high = -reach(polygon, -across), reach(polygon, across)
    count = round((high - low) / spacing)
    for index in range(count):
        start = across * (low + (index + 0.5) * (high - low) / count)
        points = [start + direction * far for far, _ in crossings(polygon, start, direction)]
        yield from (points[i : i + 2] for i in range(0, len(points), 2))


@dataclass(frozen=True)
class Bounds:
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def of(points: Sequence[complex]) -> "Bounds":
        xs, ys = [p.real for p in points], [p.imag for p in points]
        return Bounds(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom


@dataclass(frozen=True)
class Patch:
    """A rectangle at any angle, such as a text takes up."""

    centre: complex
    direction: complex
    length: float
    height: float

    @property
    def corners(self) -> Polygon:
        x, y = self.length / 2, self.height / 2
        return [self.centre + corner for corner in rectangle(-x, -y, x, y, self.direction)]

    def overlaps(self, other: "Patch") -> bool:
        apart = other.centre - self.centre
        if 2 * abs(apart) > self.length + self.height + other.length + other.height:
            return False
        axes = (self.direction, self.direction * 1j, other.direction, other.direction * 1j)
        return all(abs(along(apart, a)) < self._half(a) + other._half(a) for a in axes)

    def _half(self, axis: complex) -> float:
        local = axis / self.direction
        return (abs(local.real) * self.length + abs(local.imag) * self.height) / 2
