"""The chart of capacity against slenderness."""

import numpy as np
import pytest

import treenail
from designs import bolt, design, joint, load, member, steel, timber
from drawing.measuring import Picture, example
from treenail.api.drawings import draw
from treenail.drawing import figures
from treenail.drawing.paper import svg
from treenail.drawing.slenderness import slenderness_charts
from treenail.drawing.subject import Subject
from treenail.facts.documents import read_design

TWO = {"chord": member(), "post": member(h=400)}
JOINTS = {
    "central plate": joint(),
    "under a moment": joint(loads=[load("a", N=5), load("b", N=30, V=-10, M=4)]),
    "single shear": joint(fastener=bolt(), layers=[timber(45), timber(80, "post", grain=90)]),
    "half thick plate": joint(fastener=bolt(), layers=[steel(9), timber(80)]),
    "five timbers": joint(layers=[timber(40), timber(60, "post")] * 2 + [timber(40)]),
    "two plates": joint(layers=[timber(40), steel(8), timber(84), steel(8), timber(40)]),
}


def charted(data):
    rulebook = treenail.load_rulebook()
    (node,), item = read_design(data, rulebook).items, treenail.check(data).item("j")
    return item, list(slenderness_charts(Subject(node, item, rulebook)))


@pytest.mark.parametrize("name", JOINTS)
def test_the_point_is_on_the_envelope_and_adds_up_to_the_result(name):
    item, charts = charted(design(JOINTS[name], members=TWO))
    planes = len(JOINTS[name]["layers"]) - 1
    counts = [min(planes, 2), planes - 2]
    total = sum(count * chart.point.imag for count, chart in zip(counts, charts, strict=False))
    assert total == pytest.approx(item.values["F_v_Rk"].value)
    for chart in charts:
        x, y = chart.point.real, chart.point.imag
        assert np.interp(x, chart.xs, chart.envelope.ys) == pytest.approx(y)
        on_a_mode = [np.isclose(curve.ys, chart.envelope.ys) for curve in chart.curves]
        assert np.any(on_a_mode, axis=0).all()


@pytest.mark.parametrize("t", [12, 36, 120])
def test_the_envelope_is_what_a_joint_of_that_thickness_gives(t):
    _, (chart,) = charted(design())
    other = treenail.check(design(joint(layers=[timber(t), steel(12), timber(t)]))).item("j")
    expected = other.values["F_v_Rk"].value / 2
    assert np.interp(t / 12, chart.xs, chart.envelope.ys) == pytest.approx(expected)


def test_embedment_grows_in_step_with_the_thickness():
    _, (chart,) = charted(design())
    f_h = 0.082 * (1 - 0.12) * 425
    assert chart.curves[0].label == "8.11 (f), embedment"
    assert chart.curves[0].ys == pytest.approx([f_h * x * 12 * 12 / 1000 for x in chart.xs])


def test_the_drawn_point_lies_on_the_drawn_envelope():
    drawn = Picture(draw(example("hall-chord-splice"), "splice")[1])
    point = drawn.all("circle", fill=svg.BLUE)[0].place
    (band,) = next(p for p in drawn.all("path") if p["stroke-width"] == "7").runs
    assert min(abs(point - vertex) for vertex in band) < 0.02


def test_each_mode_has_dashes_of_its_own():
    drawn = Picture(draw(design(JOINTS["single shear"], members=TWO), "j")[1])
    assert len({part["stroke-dasharray"] for part in drawn.all("path")} - {None}) == 6


def test_a_joint_without_a_capacity_has_no_chart():
    unknown = design(joint(fastener={"type": "dowel", "d": 12}))
    assert [drawing.kind for drawing in draw(unknown, "j")] == ["drawing"]


def test_charts_can_be_left_out_and_leave_the_design_as_it_was():
    rulebook, data = treenail.load_rulebook(), design(JOINTS["under a moment"])
    (node,), item = read_design(data, rulebook).items, treenail.check(data).item("j")
    first = figures.draw(node, item, rulebook)
    assert [drawing.kind for drawing in first] == ["drawing", "chart"]
    assert figures.draw(node, item, rulebook) == first
    assert figures.draw(node, item, rulebook, charts=False) == first[:1]
