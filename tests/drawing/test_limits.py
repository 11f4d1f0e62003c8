"""Red stands exactly where a limit fails."""

import pytest

from designs import bolt, design, joint, load, member, pattern, steel, timber
from drawing.measuring import example, failed_limits, picture
from treenail.drawing.paper import svg


@pytest.mark.parametrize(
    ("distances", "red"),
    [
        # Dowels of 12 mm along the grain need 5 d, 3 d, 7 d and 3 d.
        ({"a1": 60, "a2": 36, "a3": 84, "a4": 36}, set()),
        ({"a1": 59}, {"a1 = 59 < 60 ! (3×)"}),
        ({"a2": 35}, {"a2 = 35 < 36 ! (2×)"}),
        ({"a3": 60}, {"a3 = 60 < 84 !"}),
        ({"a3": 83.9999}, {"a3 = 83.9999 < 84 !"}),
        ({"a4": 30, "a3": 60}, {"a4 = 30 < 36 !", "a3 = 60 < 84 !"}),
        ({"a4": 70}, {"h = 240 < 260 !"}),
    ],
)
def test_a_distance_below_its_bound_is_red_and_says_so(distances, red):
    data = design(joint(pattern=pattern(**distances)))
    drawn = picture(data)
    assert drawn.red == red
    assert len(failed_limits(data)) == len(red)
    assert any(part["stroke"] == svg.RED for part in drawn.all("path")) == bool(red)


def test_a_strength_check_that_fails_reddens_nothing():
    assert picture(design(joint(loads=[load(N=900)]))).red == set()


def test_only_the_layer_that_fails_is_red():
    layers = [timber(84), timber(84, "post", grain=90, a3=100, a4=40), timber(84)]
    members = {"chord": member(), "post": member(h=400)}
    drawn = picture(design(joint(layers=layers), members=members))
    # Across the grain, the edge needs 4 d.
    assert drawn.red == {"a4 = 40 < 48 !"}
    assert "a4 = 60" in drawn.texts


def test_of_a_limit_with_many_parts_only_the_broken_ones_are_red():
    layers = [timber(84), steel(12, width=200, e1=10, hole=13), timber(84)]
    assert picture(design(joint(layers=layers))).red == {"e1 = 10 < 15.6 !"}


def test_the_strictest_of_two_limits_is_shown():
    data = example("reinforced-splice-r30")
    data["joints"]["splice"]["pattern"]["a3"] = 70
    assert {"spacing.a3", "fire.distances"} <= failed_limits(data, "splice")
    (text,) = picture(data, "splice").red
    assert text.startswith("a3 = 70 < ") and float(text.split()[-2]) > 84


def test_spacings_at_an_oblique_grain_are_red_with_a_bound_that_passes():
    def spaced(a):
        layers = [timber(84, grain=45), steel(12), timber(84, grain=45)]
        close = pattern(rows=2, per_row=2, a1=a, a2=a)
        return design(joint(layers=layers, pattern=close), members={"chord": member(h=400)})

    # At 45°, neighbours lie a / √2 apart across the grain, and need 3 d there.
    assert picture(spaced(40)).red == {"a1 = 40 < 50.91 !", "a2 = 40 < 50.91 !"}
    assert not failed_limits(spaced(51))


def test_a_size_without_a_dimension_is_told_below_the_drawing():
    thin = bolt(washer={"outer": 48, "inner": 13, "t": 2})
    assert picture(design(joint(fastener=thin))).red == {"Thickness of the washers: t = 2 < 3.6 !"}


def test_the_limit_of_a_rule_pack_is_drawn_too(with_rules):
    rulebook = with_rules("""
        firm.spacing:
          TITLE
          require: pattern.rows == 1 or 6 * fastener.d <= pattern.a2
          mend: move them apart
          examples: [{given: {pattern.rows: 1}, expect: pass, from: calculation}]
        firm.twice:
          TITLE
          value: 2 * pattern.a1
          at_least: 200 [mm]
          examples: [{given: {pattern.a1: 100}, expect: pass, from: calculation}]
    """)
    drawn = picture(design(), rulebook=rulebook)
    assert drawn.red == {"a2 = 60 < 72 ! (2×)", "Test: 168 < 200 !"}


@pytest.mark.parametrize(
    ("name", "item", "changes", "red"),
    [
        ("screw-hanger", "screws", {"l_ef": 420}, {"depth = 420 > 400 !"}),
        ("inclined-screws", "covers", {"l_ef": 110}, {"overlap = 15.56 < 40 !"}),
        ("joist", "pair", {"y_tension": 100}, {"y_tension = 100 < 127.3 !"}),
        ("joist", "pair", {"joist": {"member": "joist", "l_ef": 120}}, {"42.43 < 60 !"}),
        ("glued-in-rods", "end", {"l_ef": 150}, {"l_ef = 150 < 160 !"}),
        (
            "glued-in-rods",
            "end",
            {"pattern": pattern(rows=2, per_row=2, a1=100, a2=70, a3=35, a4=45)},
            {"a2 = 70 < 80 !", "a3 = 35 < 40 !"},
        ),
    ],
)
def test_limits_of_screws_and_rods(name, item, changes, red):
    data = example(name)
    assert picture(data, item).red == set()
    data["joints"][item] |= changes
    assert picture(data, item).red == red


def test_each_neighbour_that_is_too_close_to_a_hole_is_red():
    holes = {
        name: {"shape": "round", "d": 60, "x": x, "e": 0, "loads": [load(V=1, M=1)]}
        for name, x in {"a": 1600, "b": 2000, "c": 2500}.items()
    }
    beam = member(h=400, length=4000, holes=holes)
    data = design(members={"beam": beam}, joints=None)
    assert picture(data, "b").red == set()
    assert picture(data | {"annex": "DE"}, "b").red == {"l_z = 340 < 600 !", "l_z = 440 < 600 !"}
