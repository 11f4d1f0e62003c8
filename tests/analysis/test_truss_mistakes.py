import pytest

import treenail
from designs import changed
from trusses import CASES, ROD, bar, example, node, rod, triangle, weightless

NODES = triangle()["trusses"]["truss"]["nodes"]
BARS = triangle()["trusses"]["truss"]["bars"]
STEEL = {"steel_parts": {"rod": ROD}}


def refusal(design):
    with pytest.raises(treenail.InputError) as error:
        treenail.check(design)
    return str(error.value)


def added(nodes=None, **bars):
    return triangle(nodes=NODES | (nodes or {}), bars=BARS | bars)


def loaded(**load):
    return triangle(loads=weightless({"case": "G"} | load))


@pytest.mark.parametrize(
    ("design", "words"),
    [
        (
            added({"D": node(4000, 5000)}, mast=bar("C D")),
            "mechanism, or nearly one: these nodes can move: D.",
        ),
        (added({"M": node(4000, 5)}, tie=bar("A M"), half=bar("M B")), "can move: M."),
        (added({"A": node(0, 0, "roller")}), "can move: A B C."),
        (added({"B": node(8000, 0)}), "can move: B C."),
        (added({"D": node(1, 9000)}), "node D is loose"),
        (
            added({"D": node(4000, 3000)}, stub=bar("C D")),
            "bar stub has zero length between C and D",
        ),
        (added(stub=bar("C C")), "bar stub has zero length"),
        (added(stub=bar("C")), "bar stub has one node"),
        (added({"B": node(8, 0, "roller")}), "A plain number is read in mm"),
        (added({"D": node(4000, 3000)}, twin=bar("A D")), "node D lies on node C"),
        (added({"M": node(4000, 0)}, post=bar("M C")), "node M lies on bar tie"),
        (added({"M": {"x": 1}}), "node M: its place is not known"),
        (triangle(bars={"rafters": bar("A C B"), "tie": bar("A B")}), "kink at node C"),
        (added(tie=bar("A X")), "unknown node 'X'"),
        (added(tie=bar("A B", "beam")), "unknown member 'beam'"),
        (added(tie={"nodes": "A B"}), "either `member` or `steel_part`"),
        (added(tie={"member": "bar"}), "it has no `nodes`"),
        (triangle(braced="X"), "unknown node 'X'"),
        (loaded(nodes="X", F=1), "unknown node 'X'"),
        (loaded(nodes=["C"], F=1), "Leave out the brackets"),
        (loaded(bars="top", q=1), "unknown bar 'top'"),
        (loaded(F=1), "`nodes` and a value for them go together"),
        (loaded(nodes="C", q=1), "go together"),
        (loaded(nodes="C", F=1, case="snow"), "unknown load case 'snow'"),
        (triangle(top={"load_cases": None}), "unknown load case 'G'"),
        (triangle(top={"load_cases": {"G": {"duration": "short"}}}), "has no `action`"),
        (triangle("GQ"), "load case Q has no load on truss truss"),
        (triangle(connections=[{"plates": "C"}]), "can take a plate"),
        (triangle(connections=[{"ends": "tie", "at": "C"}]), "tie does not end at C"),
        (triangle(connections=[{"ends": "tie"}, {"ends": "tie"}]), "a connection at A already"),
        (triangle(connections=[{"ends": "tie", "joint": "j"}]), "unknown joint 'j'"),
        (
            triangle(
                top=STEEL,
                bars=BARS | {"tie": rod("A B")},
                loads=[{"case": "G", "bars": "tie", "q": 1}],
            ),
            "tie is of steel",
        ),
        (example(connections=[{"ends": "D1", "joint": "chord-end"}]), "not in the bar's timber"),
        (example(connections=[{"plates": "T1", "offset": 800}]), "does not fit its webs"),
        (example(bars={"top": {"member": "chord"}}), "no section is given for bottom V0"),
        (example(layout={"type": "howe", "span": 9000}), "lacks depth and panels"),
    ],
)
def test_a_mistake_is_named(design, words):
    assert words in refusal(design)


@pytest.mark.parametrize(
    ("design", "fact"),
    [
        (triangle(top={"service_class": None}), "service_class"),
        (triangle(top={"members": {"bar": {"material": "C24", "b": 80}}}), "h"),
        (triangle(connections=[{"ends": "tie", "K_u": 10}]), "K_ser"),
        (
            example() | {"load_cases": {"G": CASES["G"], "snow": changed(CASES["Q"], psi_2=None)}},
            "psi_2",
        ),
    ],
)
def test_without_a_fact_that_the_analysis_needs_the_truss_is_incomplete(design, fact):
    review = treenail.check(design)
    assert review.verdict == "incomplete"
    assert f"{fact} is not given" in review.item("truss").governing.message


def test_a_layer_of_another_bar_needs_that_bars_angle():
    design = example(connections=[{"ends": "D2", "at": "B1", "joint": "web-end"}])
    design["joints"]["web-end"]["layers"][1] = {"member": "chord", "t": 160}
    assert "meets the bar at 37°" in refusal(design)


def test_a_joint_of_a_truss_has_no_loads_of_its_own():
    design = example()
    design["joints"]["web-end"]["loads"] = [{"case": "ULS", "duration": "short", "N": 1}]
    assert "joint web-end has `loads`" in refusal(design)
