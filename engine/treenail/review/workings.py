"""An item's checks worked out in reading order: each value once, before its first use."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from treenail.facts.batches import graph_of, nodes_of
from treenail.facts.nodes import Fact, Node
from treenail.inference.derivation import Address, Step, Tracer
from treenail.inference.evaluation import Evaluation
from treenail.inference.outcomes import Status
from treenail.inference.substitution import show
from treenail.language.columns import AXES, Cell
from treenail.language.tree import Aggregate, Call, Constant, Expression, Lookup, Reference, walk
from treenail.language.types import Number
from treenail.language.typeset import typeset
from treenail.review.findings import Finding, find, parts_of, working_of, worst
from treenail.rulebook.book import Rulebook
from treenail.rulebook.rules import Formula, Rule

_COMPARISONS = ("<", "<=", ">", ">=")


@dataclass(frozen=True)
class Equation:
    symbol: str
    formula: Expression
    """Only the branch that applies, and a name's path only where it tells two names apart."""
    numbers: Expression
    result: Constant


@dataclass(frozen=True)
class Worked:
    """A rule at one place. The terms that it names come first."""

    rule: Rule
    at: tuple[Node, ...]
    equations: tuple[Equation, ...]


@dataclass(frozen=True)
class WorkedCheck:
    finding: Finding
    steps: tuple[Worked, ...]
    """The values that no earlier check needed."""
    verification: Worked
    """Its last equations are the demand and the resistance, or the condition of a limit."""


class Workings:
    def __init__(self, item: Node, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._evaluation = Evaluation(graph_of([item], rulebook.ontology), rulebook)
        self._tracer = Tracer(self._evaluation)
        self._visited: set[Address] = set()
        self._written: set[tuple[str, ...]] = set()
        self._findings: dict[str, list[Finding]] = {}
        self.read: set[Fact] = set()
        """The given facts that the checks so far have used."""
        found = find(self._evaluation)
        for node in nodes_of(item, rulebook.ontology):
            for finding in found.get(node, ()):
                self._findings.setdefault(finding.rule.id, []).append(finding)

    def of(self, rule: str) -> WorkedCheck | None:
        """At its worst. None for a check without a result."""
        finding = worst(self._findings[rule]) if rule in self._findings else None
        if finding is None or finding.status not in (Status.PASS, Status.FAIL):
            return None
        inputs = working_of(finding, self._tracer).inputs
        steps = tuple(step for address in inputs for step in self._steps(address))
        own = self._worked(finding.rule, finding.node, finding.cell, parts_of(finding.rule))
        return WorkedCheck(finding, steps, own)

    def _steps(self, address: Address) -> Iterator[Worked]:
        if address in self._visited:
            return
        self._visited.add(address)
        step = self._tracer.step(address)
        for other in step.working.inputs:
            yield from self._steps(other)
        if isinstance(step.basis, Fact):
            self.read.add(step.basis)
        elif worked := self._formula(step, address):
            texts = (typeset(part) for e in worked.equations for part in (e.numbers, e.result))
            # Like layers and planes give the same line again.
            if (key := (worked.rule.id, address.name, *texts)) not in self._written:
                self._written.add(key)
                yield worked

    def _formula(self, step: Step, address: Address) -> Worked | None:
        rule = step.basis
        if step.state or not (isinstance(rule, Rule) and isinstance(rule.body, Formula)):
            return None
        parts = {address.name: rule.body.outputs[address.name]}
        worked = self._worked(rule, step.node, address.cell, parts)
        return worked if _tells_something(worked.equations[-1]) else None

    def _worked(
        self, rule: Rule, node: Node, cell: Cell, parts: Mapping[str, Expression]
    ) -> Worked:
        substitute = self._tracer.substitution(rule.kind, cell)
        own = [(name, part, substitute(part, cell), cell) for name, part in parts.items()]
        terms = [(n, t.body, numbers, at) for (n, at), (t, numbers) in substitute.terms.items()]
        evaluate = self._evaluation.evaluator(rule.kind, cell.node)

        def taken(part: Expression, at: Cell) -> Expression:
            if not isinstance(part, Call):
                return part
            if part.name == "if" and not (test := evaluate(part.arguments[0])).state_at(at):
                return taken(part.arguments[1 if test.value_at(at) else 2], at)
            return replace(part, arguments=tuple(taken(inner, at) for inner in part.arguments))

        def equation(name: str, part: Expression, numbers: Expression, at: Cell) -> Equation:
            result = show(evaluate(part), at, part.type, self._rulebook.vocabulary)
            formula = _without_paths(taken(part, at), name)
            return Equation(name, formula, numbers, Constant(part.type, 0, result))

        named = filter(_tells_something, (equation(*term) for term in terms))
        axes = self._rulebook.dependencies.rule_axes[rule]
        points = (self._tracer.point_on(axis, rule.kind, cell) for axis in AXES if axis in axes)
        return Worked(rule, (node, *filter(None, points)), (*named, *(equation(*o) for o in own)))


def _tells_something(equation: Equation) -> bool:
    """A value that is handed on under its own name does not, nor does logic that compares none."""
    formula = equation.formula
    if isinstance(formula, Reference) and formula.name == equation.symbol:
        return False
    compares = isinstance(formula, Call) and formula.name in _COMPARISONS
    return compares or isinstance(equation.result.type, Number)


def _without_paths(formula: Expression, symbol: str) -> Expression:
    texts = {part.text for part in walk(formula) if isinstance(part, Reference)} | {symbol}
    counts = Counter(text.rpartition(".")[2] for text in texts)

    def bare(part: Expression) -> Expression:
        match part:
            case Reference(name=name) if name and counts[name] == 1:
                return replace(part, text=name)
            case Call():
                return replace(part, arguments=tuple(map(bare, part.arguments)))
            case Lookup():
                return replace(part, keys=tuple(map(bare, part.keys)))
            case Aggregate(where=where):
                return replace(part, body=bare(part.body), where=where and bare(where))
        return part

    return bare(formula)
