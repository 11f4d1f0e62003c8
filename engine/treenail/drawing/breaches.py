"""The comparisons that make a limit fail, read off the limit's own expression."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from treenail.facts.graph import NONE
from treenail.facts.nodes import Node
from treenail.inference.evaluation import Evaluation
from treenail.inference.outcomes import Status, outcome
from treenail.language.columns import Cell, at, lift
from treenail.language.evaluator import Evaluator
from treenail.language.functions import OPERATORS
from treenail.language.tree import Aggregate, Call, Expression, Local, Reference, references
from treenail.language.types import Number
from treenail.rulebook.rules import Limit, Rule

Source: TypeAlias = tuple[Node, str]
"""A quantity at a node."""

_DENIED = {">=": "<", ">": "≤", "<=": ">", "<": "≥"}


@dataclass(frozen=True)
class Breach:
    rule: Rule
    sources: frozenset[Source]
    """What the value is, or is worked out from."""
    name: str
    """Empty unless the value is one quantity as it stands."""
    value: float
    sign: str
    """How the value stands to the bound."""
    bound: float
    unit: str


def breaches_of(rule: Rule, nodes: Sequence[Node], evaluation: Evaluation) -> Iterator[Breach]:
    """At each of the nodes where the limit fails, in the first cell where it does."""
    assert isinstance(rule.body, Limit)
    status = outcome(rule, evaluation.applies(rule), evaluation.evaluator(rule.kind)).status
    reader = _Reader(rule, evaluation)
    for node in (node for node in nodes if node.kind == rule.kind):
        index = evaluation.graph.index(node)
        failing = np.argwhere(status[0, :, :, index * (status.shape[3] > 1), 0] == Status.FAIL)
        if failing.size:
            position, case = failing[0].tolist()
            yield from reader.broken(rule.body.holds, Cell(0, position, case, index))


class _Reader:
    def __init__(self, rule: Rule, evaluation: Evaluation) -> None:
        self._rule = rule
        self._graph = evaluation.graph
        self._evaluate = Evaluator(evaluation.scope(rule.kind), keep_all=True)

    def broken(self, condition: Expression, cell: Cell) -> Iterator[Breach]:
        condition = self._taken(condition, cell)
        if not isinstance(condition, Call) or not at(self._evaluate(condition).false, cell):
            return
        if condition.name in ("and", "or"):
            for part in condition.arguments:
                yield from self.broken(part, cell)
        elif condition.name in _DENIED:
            left, right = condition.arguments
            if "<" in condition.name and _claim(right) > _claim(left):
                yield from self._compared(right, condition.name.replace("<", ">"), left, cell)
            else:
                yield from self._compared(left, condition.name, right, cell)

    def _compared(
        self, subject: Expression, relation: str, limit: Expression, cell: Cell
    ) -> Iterator[Breach]:
        bound, holds = self._evaluate(limit).value_at(cell), OPERATORS[relation].apply
        assert holds is not None
        for part, where in self._parts(subject, "min" if ">" in relation else "max", cell):
            value = self._evaluate(part).value_at(where)
            if isinstance(part.type, Number) and not holds(lift(value), lift(bound)).all():
                name = part.name if isinstance(part, Reference) else ""
                sources = frozenset(self._sources(part, where))
                unit = part.type.unit.symbol
                yield Breach(self._rule, sources, name, value, _DENIED[relation], bound, unit)

    def _parts(
        self, subject: Expression, extreme: str, cell: Cell
    ) -> Iterator[tuple[Expression, Cell]]:
        """A bound on the least of several values is a bound on each of them."""
        subject = self._taken(subject, cell)
        if isinstance(subject, Call) and subject.name == extreme:
            for argument in subject.arguments:
                yield from self._parts(argument, extreme, cell)
        elif isinstance(subject, Aggregate) and subject.name == extreme and subject.group:
            included = self._evaluate.included(subject).true
            cells = (cell._replace(member=member) for member in range(included.shape[0]))
            yield from ((subject.body, where) for where in cells if at(included, where))
        else:
            yield subject, cell

    def _taken(self, expression: Expression, cell: Cell) -> Expression:
        """What a named term or a conditional comes down to."""
        match expression:
            case Local(body=body):
                return self._taken(body, cell)
            case Call(name="if", arguments=(test, yes, no)):
                return self._taken(yes if at(self._evaluate(test).true, cell) else no, cell)
        return expression

    def _sources(self, expression: Expression, cell: Cell) -> Iterator[Source]:
        for reference in references(expression):
            route = reference.route
            index = int(at(self._graph.route(self._rule.kind, route.edges), cell))
            if index != NONE:
                yield self._graph.node_at(route.kind, index), reference.name


def _claim(side: Expression) -> int:
    """`6 * d <= a2` is about a2: a quantity outranks a formula, and the rule's own any other."""
    return 2 - bool(side.route.edges) if isinstance(side, Reference) else 0
