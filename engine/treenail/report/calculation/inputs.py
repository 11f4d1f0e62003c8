"""What an item was given: its facts, the catalogue values that were used, and its loads."""

from collections.abc import Collection, Iterator, Sequence

from treenail.facts.batches import nodes_of
from treenail.facts.nodes import Fact, Node
from treenail.language.tree import Constant
from treenail.language.types import Number
from treenail.language.typeset import format_value, spoken_value
from treenail.report.calculation.blocks import Block, Cell, Span, quiet, section, table
from treenail.report.calculation.maths import stated
from treenail.report.calculation.trusses import behind_the_analysis
from treenail.rulebook.book import Rulebook
from treenail.rulebook.quantities import Quantity
from treenail.wording import said, say, titled

MOST_CASES = 12
"""Beyond these, only the cases that govern a check are listed."""
_Row = tuple[Cell, Cell, Cell]


def inputs(
    item: Node, used: Collection[Fact], cases: Collection[str], rulebook: Rulebook
) -> list[Block]:
    """`cases` names those that govern a check."""
    edges = rulebook.ontology[item.kind].edges.values()
    kinds = {edge.to for edge in edges if edge.axis == "cases"}
    nodes = [node for node in nodes_of(item, rulebook.ontology) if node.parent]
    nodes += behind_the_analysis(item)
    alike: dict[tuple[_Row, ...], dict[str, None]] = {}
    for node in (node for node in nodes if node.kind not in kinds):
        if rows := tuple(_facts(node, used, rulebook)):
            alike.setdefault(rows, {})[said(node.label)] = None
    listed = (
        (Span(", ".join(labels), "strong") if not index else None, *row)
        for rows, labels in alike.items()
        for index, row in enumerate(rows)
    )
    headings = say("Part"), say("Quantity"), say("Value"), say("From")
    loads = [node for node in item.subtree() if node.kind in kinds]
    return [
        *section(say("Inputs"), table((22, 38, 26, 14), headings, listed)),
        *section(say("Load cases"), _loads(loads, cases, rulebook)),
    ]


def _facts(node: Node, used: Collection[Fact], rulebook: Rulebook) -> Iterator[_Row]:
    kind = rulebook.ontology[node.kind]
    for name, edge in kind.edges.items():
        for target in node.links.get(name, ()) if edge.named_in else ():
            yield say("Refers to"), said(target.label), None
    yield from ((quiet(key), text, None) for key, text in node.texts.items() if key in kind.texts)
    entries = dict.fromkeys((fact.overrides or fact).entry for fact in node.facts.values())
    for entry in filter(None, entries):
        yield (say("Catalogue entry"), quiet(entry.provenance.citation)), entry.name, None
    for name, fact in node.facts.items():
        if fact in used if fact.entry else not fact.laid_out:
            quantity = rulebook.quantity(node.kind, name)
            origin = quiet(fact.entry.name) if fact.entry else None
            yield titled(quantity.title), given(fact, quantity, rulebook), origin


def given(fact: Fact, quantity: Quantity, rulebook: Rulebook) -> Cell:
    value = format_value(fact.value, quantity.type, rulebook.vocabulary)
    if isinstance(quantity.type, Number):
        return stated(quantity.name, Constant(quantity.type, fact.value, value))
    return spoken_value(value, quantity.type)


def _loads(nodes: Sequence[Node], governing: Collection[str], rulebook: Rulebook) -> list[Block]:
    count = sum(node.size for node in nodes)
    cases = [
        node.row(index)
        for node in nodes
        for index, name in enumerate(_names(node))
        if count <= MOST_CASES or said(name) in governing
    ]
    keys = dict.fromkeys(name for case in cases for name in case.facts)
    quantities = [rulebook.quantity(nodes[0].kind, name) for name in keys]
    quantities.sort(key=lambda quantity: isinstance(quantity.type, Number))

    def row(case: Node) -> Iterator[Cell]:
        yield said(case.name)
        for quantity in quantities:
            fact = case.facts.get(quantity.name)
            yield given(fact, quantity, rulebook) if fact else None

    blocks = table((6, *[3] * len(quantities)), (), map(list, map(row, cases)))
    if len(cases) < count:
        left = say("Of {count} load cases, these govern a check. All were checked.", count=count)
        blocks.append(Span(left, "quiet"))
    return blocks


def _names(node: Node) -> Iterator[str]:
    rows = node.rows
    yield from (rows.texts[name] for name in rows.names.tolist()) if rows else [node.name]
