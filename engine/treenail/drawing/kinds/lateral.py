"""A joint with fasteners in shear: its elevation, and a section through the stack."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from treenail.drawing.kinds.common import NOMINAL_DIAMETER, Grid, force, grid_of, moment, named
from treenail.drawing.kinds.layers import Outline, outlines
from treenail.drawing.kinds.stack import Fitting, fitting_of, section
from treenail.drawing.notes import fastener_note, listed
from treenail.drawing.paper.marks import Dimension
from treenail.drawing.paper.plane import along
from treenail.drawing.paper.shapes import AXIS, NOMINAL_STEEL, Discs, Lines, Shanks
from treenail.drawing.paper.sheet import Note, Sheet, View
from treenail.drawing.paper.svg import DOWN, GREY, INK, LEFT, RIGHT, UP, shortened
from treenail.drawing.subject import Size, Subject, part
from treenail.wording import say

_MOST_DIMENSIONED = 4
"""Outlines. A limit that a further one breaks is told in the notes."""


def lateral_joint(subject: Subject) -> Sheet:
    joint = subject.node
    d = subject.size(part(joint, "fastener"), "d", NOMINAL_DIAMETER)
    grid = grid_of(subject, part(joint, "pattern"), d)
    grid = replace(grid, a1=_spacing(subject, grid.a1), a2=_spacing(subject, grid.a2))
    parts = outlines(subject, grid, d.value)
    fitting = fitting_of(subject, d)
    views = [_elevation(subject, grid, parts, fitting), section(subject, grid, parts, fitting)]
    thickness = sum(subject.value(layer, "t") or 0 for layer in joint.links["layers"])
    stacked = thickness > 3 * max(outline.depth.value for outline in parts)
    return Sheet(views, list(_notes(subject, grid, parts, fitting)), stacked)


def _spacing(subject: Subject, size: Size) -> Size:
    """At an oblique grain, the rules give the share of their need that both spacings reach."""
    short = (b for b in subject.breaches if b.name == "clearance")
    scaled = (
        replace(b, value=size.value, bound=size.value * b.bound / b.value) for b in short if b.value
    )
    return replace(size, breaches=(*size.breaches, *scaled))


def _elevation(subject: Subject, grid: Grid, parts: Sequence[Outline], fitting: Fitting) -> View:
    view = View(say("Elevation"))
    bodies = [outline.body for outline in parts]
    view.add(*reversed(bodies), *(replace(body, fill=None) for body in bodies[1:]))
    corner, d = grid.corner, fitting.d.value
    cross = corner + 1.5 * d * (1 + 1j)
    view.add(Lines([(-cross.real, cross.real), (cross.imag * DOWN, cross.imag * UP)], AXIS))
    if screws := fitting.reinforcement:
        top, beside = corner.imag + screws.l_ef.value, (d + screws.d.value) / 2
        runs = [(complex(x + beside, -top), complex(x + beside, top)) for x in grid.xs]
        view.add(Shanks(runs, screws.d.value, threaded=True, colour=GREY))
        view.add(subject.dimension(screws.l_ef, corner.conjugate(), runs[-1][0], RIGHT))
    if fitting.washer and parts[0].member:
        view.add(Discs(grid.points, fitting.washer.outer.value, NOMINAL_STEEL, INK))
    view.add(Discs(grid.points, d))
    view.add(subject.dimension(grid.a1, -corner, corner.conjugate(), DOWN, grid.per_row - 1))
    view.add(subject.dimension(grid.a2, -corner, -corner.conjugate(), LEFT, grid.rows - 1))
    ranked = sorted(parts, key=lambda o: not any(s and s.breach for s in (o.end, o.edge, o.depth)))
    shown = ranked[:_MOST_DIMENSIONED]
    for outline in shown:
        repeats = outline.loaded and any(_level(outline, o) for o in shown if not o.loaded)
        view.add(*islice(_distances(subject, grid, outline), 1 if repeats else None))
        if outline.member:
            x = -outline.sense * (outline.run - 2 * d)
            place = complex(x, outline.bottom + 0.88 * outline.depth.value) * outline.axis
            view.add(named(outline.member, place))
    view.add(force(subject, "N", 0, RIGHT), force(subject, "V", 0, UP), moment(subject, 0))
    return view


def _level(one: Outline, other: Outline) -> bool:
    """Whether the edges of two outlines are in line, so that one set of dimensions serves both."""
    return (one.axis, one.edge, one.depth) == (other.axis, other.edge, other.depth)


def _distances(subject: Subject, grid: Grid, outline: Outline) -> Iterator[Dimension | None]:
    """The end distance beside the nearer edge; the edge distance and depth where it runs out."""
    axis, across = outline.axis, outline.axis * 1j
    beside = -across if axis != UP else LEFT
    beyond = DOWN if axis == UP else -outline.sense * axis
    foot = outline.bottom * across
    if outline.end and (outline.member or outline.end.given):
        last = max(grid.corners, key=lambda p: (outline.sense * along(p, axis), along(p, beside)))
        tip = outline.tip * axis + foot + (outline.depth.value * across if axis == UP else 0)
        yield subject.dimension(outline.end, last, tip, beside)
    else:
        yield None
    forward = along(beyond, axis) * outline.sense > 0
    foot += (outline.tip if forward else -outline.sense * outline.run) * axis
    if outline.member or outline.edge.given:
        outer = max(grid.corners, key=lambda p: (-along(p, across), along(p, beyond)))
        yield subject.dimension(outline.edge, outer, foot, beyond)
    if outline.member or outline.depth.given:
        yield subject.dimension(outline.depth, foot, foot + outline.depth.value * across, beyond)


def _notes(
    subject: Subject, grid: Grid, parts: Sequence[Outline], fitting: Fitting
) -> Iterator[Note]:
    yield fastener_note(subject, part(subject.node, "fastener"), grid.count, fitting.d)
    if washer := fitting.washer:
        yield Note(say("Washers: {sizes}", sizes=listed(washer.outer, washer.t)), INK)
    if screws := fitting.reinforcement:
        text = say(
            "Reinforcing screws, {sizes}. Their places are schematic.", sizes=listed(screws.d)
        )
        yield Note(text, INK)
    if subject.load:
        loaded = next(outline for outline in parts if outline.loaded)
        if loaded.member:
            yield Note(say("The forces act on {member}.", member=shortened(loaded.member.name)))
        else:
            yield Note(say("The forces act on the steel."))
    if any(not o.member and not (o.end and o.end.given and o.depth.given) for o in parts):
        yield Note(say("The dotted outline of the steel is nominal."))
    timbers = [outline for outline in parts if outline.member]
    if any(not math.isclose(o.depth.value, -2 * o.bottom) for o in timbers):
        yield Note(say("Either edge may be the nearer one."))
    if any(outline.end and outline.axis != RIGHT for outline in timbers):
        yield Note(say("A member at an angle to x may end on either side."))
