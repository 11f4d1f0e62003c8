"""Against Oster 2010, 6.4 and 6.6.3.1. docs/trusses.md says why type 3 misses its figure."""

from functools import cache

import pytest

import treenail
from designs import EXAMPLES
from trusses import force

LG2 = "1.35 G + 1.5 fittings + 1.5 imposed + 1.05 media + 0.75 snow"


@cache
def hall(number):
    return treenail.check(EXAMPLES / f"hall-truss-{number}.yaml")


def value(number, name):
    return hall(number).item("truss").values[name].value


@pytest.mark.parametrize(
    ("bar", "at", "printed"), [("bottom.3", "B4", 1553), ("top.4", "T4", -1616)]
)
def test_the_chord_forces_are_the_printed_ones(bar, at, printed):
    found = force(EXAMPLES / "hall-truss-2.yaml", f"truss/{bar}", "N", f"{LG2} @{at}")
    assert found == pytest.approx(printed, rel=0.15)


@pytest.mark.parametrize(("number", "printed"), [(1, 94.0), (2, 108.0)])
def test_the_deflections_are_the_printed_ones(number, printed):
    assert value(number, "w_inst") == pytest.approx(printed, rel=0.15)


def test_dowels_add_deflection_and_an_offset_adds_moment():
    assert 1.05 <= value(2, "w_inst") / value(1, "w_inst") <= 1.25
    assert value(1, "M_max") > 1.5 * value(2, "M_max")


def test_increased_loads_overstate_creep_only_in_a_hybrid_truss():
    assert value(2, "w_fin_loads") / value(2, "w_fin") == pytest.approx(145.8 / 131.2, rel=0.05)
    assert value(3, "w_fin_loads") == pytest.approx(value(3, "w_fin"), rel=1e-3)


def test_wind_suction_slackens_the_ties():
    (check,) = (c for c in hall(1).item("truss/D2").checks if c.rule == "truss.tension-only")
    assert check.status == "fail"
    assert "1.5 wind" in check.case
