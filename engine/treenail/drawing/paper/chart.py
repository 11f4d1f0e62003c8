"""A line chart whose curves are told apart by their dashes and numbers, not by colour alone."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise

from treenail.drawing.paper import svg
from treenail.drawing.paper.sheet import LINE, PADDING, Note, round_step, wrapped
from treenail.drawing.paper.svg import BLUE, GREY, INK, RIGHT, UP, WHITE, WIDTH, Look
from treenail.wording import figures

_SIZE = complex(590, 210)
_ORIGIN = complex(62, -PADDING - 8 - _SIZE.imag)
_HEADROOM = 1.45
_DASHES = ("none", "7 3", "1.5 2.5", "9 3 2 3", "3.5 3.5", "13 3 2 2 2 3")
_BAND: Look = {"stroke": "#f0cf8a", "stroke-width": 7, "stroke-linejoin": "round"}
_RULING: Look = {"stroke": "#e1e5e9", "stroke-width": 0.5}
_BADGE = 7.0
_SAMPLE = 44.0


@dataclass(frozen=True)
class Curve:
    label: str
    ys: Sequence[float]
    """NaN where it has no value."""


@dataclass(frozen=True)
class Chart:
    title: str
    x_label: str
    y_label: str
    xs: Sequence[float]
    curves: Sequence[Curve]
    envelope: Curve
    point: complex
    point_label: str
    notes: Sequence[str] = ()


def plot(chart: Chart) -> str:
    top = _HEADROOM * max(y for y in (*chart.envelope.ys, chart.point.imag) if math.isfinite(y))
    extent = complex(chart.xs[-1], top)

    def placed(x: float, y: float) -> complex:
        return _ORIGIN + complex(x / extent.real * _SIZE.real, y / top * _SIZE.imag)

    def runs(curve: Curve) -> list[list[complex]]:
        return [[placed(*p) for p in run] for run in _visible(chart.xs, curve.ys, top)]

    parts = [*_axes(chart, extent), svg.path(runs(chart.envelope), _BAND)]
    point = placed(chart.point.real, chart.point.imag)
    badges = [point]
    keys: list[tuple[str, Look, int]] = []
    for number, (curve, dashes) in enumerate(zip(chart.curves, cycle(_DASHES)), 1):
        look: Look = {"stroke": INK, "stroke-width": 1, "stroke-dasharray": dashes}
        parts.append(svg.path(own := runs(curve), look))
        keys.append((curve.label, look, number))
        badges.append(_badge_place(own, badges))
    parts += (_badge(at, number) for number, at in enumerate(badges[1:], 1) if at)
    parts.append(
        svg.path(
            [[complex(point.real, _ORIGIN.imag), point]], {"stroke": BLUE, "stroke-width": 0.6}
        )
    )
    parts.append(_marker(point))
    legend, bottom = _legend(chart, [*keys, (chart.envelope.label, _BAND, 0)])
    return svg.document(chart.title, "".join((*parts, *legend)), WIDTH, -bottom)


def _visible(
    xs: Sequence[float], ys: Sequence[float], top: float
) -> Iterator[list[tuple[float, float]]]:
    """The stretches of a curve that have a value below the top, each cut off exactly there."""
    run: list[tuple[float, float]] = []
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
        if not math.isfinite(y0 + y1) or min(y0, y1) > top:
            yield from [run] * bool(run)
            run = []
            continue
        cut = (x0 + (x1 - x0) * (top - y0) / (y1 - y0), top) if max(y0, y1) > top else None
        run = run or [cut if cut and y0 > top else (x0, y0)]
        run.append(cut if cut and y1 > top else (x1, y1))
    yield from [run] * bool(run)


def _axes(chart: Chart, extent: complex) -> Iterator[str]:
    width, height = _SIZE.real * RIGHT, _SIZE.imag * UP
    for reach, way, across, offset, anchor in (
        (extent.real, width, height, -11 * UP, "middle"),
        (extent.imag, height, width, -6 * RIGHT, "end"),
    ):
        step = round_step(reach / 4.5)
        for value in (index * step for index in range(int(reach / step + 1e-9) + 1)):
            at = _ORIGIN + way * value / reach
            yield svg.path([[at, at + across]], _RULING)
            yield svg.text(at + offset, figures(f"{value:g}"), GREY, anchor)
    frame = [_ORIGIN + height, _ORIGIN, _ORIGIN + width]
    yield svg.path([frame], {"stroke": INK, "stroke-width": 0.7})
    yield svg.text(_ORIGIN + width / 2 - 27 * UP, chart.x_label, INK, "middle")
    yield svg.text(
        complex(PADDING + 6, _ORIGIN.imag) + height / 2, chart.y_label, INK, "middle", UP
    )


def _badge_place(runs: Sequence[Sequence[complex]], taken: Sequence[complex]) -> complex:
    """As far along a curve as there is room. A curve that is out of sight has none."""
    points = [point for run in runs for point in run][::-1]
    free = (p for p in points if all(abs(p - other) > 2.4 * _BADGE for other in taken))
    return next(free, 0j)


def _badge(at: complex, number: int) -> str:
    ring = svg.circle(at, _BADGE, {"fill": WHITE, "stroke": INK, "stroke-width": 0.6})
    return ring + svg.text(at, str(number), INK, "middle")


def _marker(at: complex) -> str:
    return svg.circle(at, 4.5, {"fill": BLUE, "stroke": WHITE, "stroke-width": 1.2})


def _legend(chart: Chart, keys: Sequence[tuple[str, Look, int]]) -> tuple[list[str], float]:
    """In two columns if the labels are short enough. Also gives the bottom of it."""
    labels = [*(label for label, _, _ in keys), chart.point_label]
    indent = _SAMPLE + 2 * _BADGE + 10
    columns = 2 if max(map(svg.text_width, labels)) + indent < WIDTH / 2 - PADDING else 1
    rows, first = math.ceil(len(labels) / columns), _ORIGIN.imag - 52
    places = [
        complex(PADDING + index // rows * (WIDTH / 2 - PADDING), first - index % rows * (LINE + 2))
        for index in range(len(labels))
    ]
    parts = [svg.text(at + indent, label) for at, label in zip(places, labels, strict=True)]
    for at, (_, look, number) in zip(places, keys, strict=False):
        parts.append(svg.path([[at + 2 * _BADGE + 4, at + 2 * _BADGE + 4 + _SAMPLE]], look))
        parts.append(_badge(at + _BADGE, number) if number else "")
    parts.append(_marker(places[-1] + 2 * _BADGE + 4 + _SAMPLE / 2))
    y = first - rows * (LINE + 2) - 3
    for line in (line for note in chart.notes for line in wrapped(Note(note), WIDTH - 2 * PADDING)):
        parts.append(svg.text(complex(PADDING, y), line, GREY))
        y -= LINE
    return parts, y
