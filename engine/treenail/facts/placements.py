"""One detail at several member ends: a joint of its own for each."""

from collections.abc import Iterator
from dataclasses import replace

from treenail.facts.nodes import Node
from treenail.reading.problems import Problem
from treenail.wording import phrase

PLACEMENT = "at"


def place_joints(project: Node) -> Iterator[Problem]:
    """Each copy keeps one placement, and shares the facts of the original."""
    placed: dict[Node, list[Node]] = {}
    for joint in project.children:
        for placement in joint.links.get(PLACEMENT, ()):
            texts, x = placement.texts, placement.facts.get("x")
            if "member" not in texts or ("node" in texts) == (x is not None):
                hint = "Give `member`, and either `node` or `x`."
                yield Problem(placement.place, f"{joint.label}: its place is unclear", hint)
                continue
            copy = _copy(joint, project, set(joint.links[PLACEMENT]) - {placement})
            suffix = f"@{texts['member']}/{f'{x.value:g}' if x else texts['node']}"
            copy.name = joint.name + suffix
            copy.label = phrase("{joint}{place}", joint=joint.label, place=suffix)
            placed.setdefault(joint, []).append(copy)
    for nodes in (project.children, *project.links.values()):
        nodes[:] = [copy for node in nodes for copy in placed.get(node, [node])]


def _copy(node: Node, parent: Node, without: set[Node]) -> Node:
    copy = replace(node, parent=parent, facts=dict(node.facts))
    own = {child: _copy(child, copy, without) for child in node.children if child not in without}
    copy.children = list(own.values())
    copy.links = {
        key: [own.get(target, target) for target in targets if target not in without]
        for key, targets in node.links.items()
    }
    return copy
