"""Items grouped into fact graphs that fit in memory."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from treenail.facts.graph import FactGraph
from treenail.facts.nodes import Fact, Node
from treenail.language.columns import AXES, Array
from treenail.reading.problems import InputError, Problem
from treenail.rulebook.ontology import Ontology

BATCH_CELLS = 1_600_000
MOST_CELLS = 20_000_000


def batches(items: Sequence[Node], ontology: Ontology) -> Iterator[list[Node]]:
    """Items of like shape go together, since each is padded to the largest of its batch."""
    shapes = {item: _shape(item, ontology) for item in items}
    batch: list[Node] = []
    largest: tuple[int, ...] = ()
    for item in sorted(items, key=shapes.__getitem__):
        grown = tuple(map(max, largest, shapes[item])) if batch else shapes[item]
        if batch and (len(batch) + 1) * math.prod(grown) > BATCH_CELLS:
            yield batch
            batch, grown = [], shapes[item]
        batch.append(item)
        largest = grown
    if batch:
        yield batch


def graph_of(
    items: Iterable[Node], ontology: Ontology, varied: Mapping[Fact, Array] | None = None
) -> FactGraph:
    """With each item come the neighbours that its rules can read."""
    pending = list(items)
    seen = set(pending)
    for item in pending:
        for name in (name for name, edge in ontology[item.kind].edges.items() if edge.siblings):
            pending += [other for other in item.links.get(name, ()) if other not in seen]
            seen.update(item.links.get(name, ()))
    return FactGraph(
        (node for item in pending for node in nodes_of(item, ontology)), ontology, varied
    )


def nodes_of(item: Node, ontology: Ontology) -> list[Node]:
    """An item's own nodes, and the others that its rules can reach."""
    nodes = list(item.subtree())
    for owner in item.ancestors():
        holds = ontology[owner.kind].holds
        settings = (
            n for key in holds if holds[key].shape == "one" for n in owner.links.get(key, ())
        )
        nodes += [owner, *(node for setting in settings for node in setting.subtree())]
    return list(dict.fromkeys([*nodes, *referred_to(nodes, ontology)]))


def referred_to(nodes: Iterable[Node], ontology: Ontology) -> list[Node]:
    """The nodes that these name, as a layer names its member."""
    return [
        target
        for node in nodes
        for name, edge in ontology[node.kind].edges.items()
        if edge.named_in
        for target in node.links.get(name, ())
    ]


def _shape(item: Node, ontology: Ontology) -> tuple[int, ...]:
    edges = ontology[item.kind].edges
    lengths = dict.fromkeys([*AXES, None], 1)
    for name, edge in edges.items():
        length = sum(node.size for node in item.links.get(edge.among or name, ()))
        if edge.axis or edge.to not in {other.to for other in edges.values() if other.axis}:
            lengths[edge.axis] = max(lengths[edge.axis], length)
    if math.prod(lengths.values()) > MOST_CELLS:
        message = f"{item.label}: fasteners × load cases × layers is more than {MOST_CELLS:,}"
        raise InputError([Problem(item.place, message, "Split its load cases over two joints.")])
    return tuple(lengths.values())
