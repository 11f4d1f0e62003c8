"""Equations in pieces, since neither a browser nor Typst breaks a long formula by itself."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape

from treenail.language.mathml import mathml, symbol
from treenail.language.tree import Call, Constant, Expression
from treenail.language.typeset import BINDING, SIGNS, binding, spoken_name, typeset
from treenail.report.calculation.blocks import Maths
from treenail.review.workings import Equation

_BEFORE = "<mi></mi>"
"""Keeps a sign at the start of a piece from being spaced as a prefix."""
_EQUALS = f"{_BEFORE}<mo>=</mo>"
_BREAKING = ("and", "or", "<", "<=", ">", ">=", "+", "-", "*")


def equation(worked: Equation, named: bool = True) -> Maths:
    """Symbol, formula, numbers and result, without a step that says nothing new."""
    parts = worked.formula, _each_once(worked.numbers), worked.result
    sides: list[tuple[str, ...]] = [(symbol(worked.symbol),)] if named else []
    for part in {typeset(p): p for p in parts if p is worked.result or typeset(p) != "0"}.values():
        first, *rest = _pieces(part)
        sides.append((_EQUALS + first if sides else first, *rest))
    return Maths(tuple(sides))


def condition(worked: Equation) -> list[Maths]:
    return [Maths((tuple(_pieces(part)),)) for part in (worked.formula, _each_once(worked.numbers))]


def quotient(demand: Equation, resistance: Equation, ratio: str, holds: bool) -> Maths:
    """The utilisation, held against 1."""
    fractions = (
        f"{_EQUALS}<mfrac>{mathml(above)}{mathml(below)}</mfrac>"
        for above, below in [(demand.result, resistance.result)]
        if typeset(resistance.formula) != "1"
    )
    sign = "≤" if holds else "&gt;"
    verdict = f"{_EQUALS}<mn>{escape(ratio)}</mn><mo>{sign}</mo><mn>1</mn>"
    return Maths(((symbol("eta"), *fractions, verdict),))


def stated(name: str, value: Constant) -> Maths:
    return Maths(((symbol(name), _EQUALS + mathml(value)),))


def _pieces(part: Expression) -> Iterator[str]:
    if isinstance(part, Call) and part.name == "scale":
        part = part.arguments[0]
    if not (isinstance(part, Call) and part.name in _BREAKING):
        yield mathml(part)
        return
    sign = f"{_BEFORE}<mo>{escape(SIGNS.get(part.name, part.name.replace('-', '−')))}</mo>"
    if part.name.isalpha():
        sign = f"<mtext>&#160;{escape(spoken_name(part.name))}&#160;</mtext>"
    for index, inner in enumerate(part.arguments):
        fraction = isinstance(inner, Call) and inner.name == "/"
        bare = fraction or binding(inner) >= BINDING[part.name] + bool(index)
        first, *rest = _pieces(inner) if bare else [_bracketed(inner)]
        yield from (sign + first if index else first, *rest)


def _bracketed(part: Expression) -> str:
    return f"<mrow><mo>(</mo>{mathml(part)}<mo>)</mo></mrow>"


def _each_once(part: Expression) -> Expression:
    """The least of eight like planes is written as that of one."""
    if not isinstance(part, Call):
        return part
    inner = tuple(map(_each_once, part.arguments))
    if part.name in ("min", "max", "and", "or"):
        inner = tuple({typeset(one): one for one in inner}.values())
        if len(inner) == 1:
            return inner[0]
    return replace(part, arguments=inner)
