"""Expressions as MathML, which browsers typeset by themselves."""

import re
from html import escape

from treenail.language.tree import Aggregate, Call, Constant, Expression, Local, Lookup, Reference
from treenail.language.types import Number
from treenail.language.typeset import (
    ATOM,
    BINDING,
    SIGNS,
    binding,
    qualifiers,
    spoken_name,
    spoken_value,
)
from treenail.wording import say, separator

_GREEK = {
    name: chr(code)
    for name, code in {
        "alpha": 0x3B1,
        "beta": 0x3B2,
        "gamma": 0x3B3,
        "eta": 0x3B7,
        "lambda": 0x3BB,
        "mu": 0x3BC,
        "rho": 0x3C1,
        "sigma": 0x3C3,
        "tau": 0x3C4,
        "psi": 0x3C8,
    }.items()
}


def mathml(expression: Expression) -> str:
    """The content of a `math` element."""
    match expression:
        case Constant(type=Number() as type_, text=text):
            number, _, unit = spoken_value(text, type_).partition(" ")
            return _row(
                f"<mn>{escape(number.replace('-', '−'))}</mn>", _words(f" {unit}") if unit else ""
            )
        case Constant(type=type_, text=text):
            return _words(spoken_value(text, type_))
        case Reference(text=text) | Local(name=text):
            return symbol(text)
        case Lookup(keys=keys):
            return _function("table", _listed(keys))
        case Aggregate(name=name, body=body):
            parts = (
                _words(f" {words} ") + mathml(part) if part else _words(f" {words}")
                for words, part in qualifiers(expression)
            )
            return _function(name, mathml(body), *parts)
        case Call():
            return _call(expression)


def symbol(text: str) -> str:
    """`f_h_0_k` as f with the index h,0,k. A name made of words stays as it is."""
    path, dot, name = text.rpartition(".")
    base, *indices = re.sub(r"^([A-Za-z])(\d)", r"\1_\2", name).split("_")
    lead = f'<mtext class="path">{escape(path)}.</mtext>' if dot else ""
    if len(base) > 1 and base not in _GREEK:
        return _row(lead, _words(name))
    letter = f"<mi>{escape(_GREEK.get(base, base))}</mi>"
    index = _words(",".join(_GREEK.get(part, part) for part in indices))
    return _row(lead, f"<msub>{letter}{index}</msub>" if indices else letter)


def _call(call: Call) -> str:
    name, arguments = call.name, call.arguments
    match name:
        case "scale":
            return mathml(arguments[0])
        case "/":
            return f"<mfrac>{mathml(arguments[0])}{mathml(arguments[1])}</mfrac>"
        case "^":
            return f"<msup>{_bracketed(arguments[0], ATOM)}{mathml(arguments[1])}</msup>"
        case "sqrt":
            return f"<msqrt>{mathml(arguments[0])}</msqrt>"
        case "abs":
            return _row("<mo>|</mo>", mathml(arguments[0]), "<mo>|</mo>")
        case "if":
            return _braced(_cases(call))
        case "min" | "max" if any(isinstance(argument, Call) for argument in arguments):
            rows = (_table_row(mathml(argument)) for argument in arguments)
            return _row(f"<mi>{name}</mi>", _braced(*rows))
        case "in":
            return _row(
                mathml(arguments[0]), "<mo>∈</mo><mo>{</mo>", _listed(arguments[1:]), "<mo>}</mo>"
            )
        case "not":
            return _row(_words(f"{spoken_name(name)} "), _bracketed(arguments[0], ATOM))
        case "negative":
            return _row("<mo>−</mo>", _bracketed(arguments[0], BINDING["*"]))
    if name not in BINDING:
        return _function(name, _listed(arguments))
    sign = (
        _words(f" {spoken_name(name)} ")
        if name.isalpha()
        else f"<mo>{escape(SIGNS.get(name, name.replace('-', '−')))}</mo>"
    )
    level = BINDING[name]
    parts = [_bracketed(arguments[0], level), *(_bracketed(a, level + 1) for a in arguments[1:])]
    return _row(sign.join(parts))


def _cases(expression: Expression) -> str:
    if isinstance(expression, Call) and expression.name == "if":
        test, yes, no = expression.arguments
        return _table_row(mathml(yes), _words(say("if") + " ") + mathml(test)) + _cases(no)
    return _table_row(mathml(expression), _words(say("otherwise")))


def _braced(*rows: str) -> str:
    return _row("<mo>{</mo><mtable>", *rows, "</mtable><mo>}</mo>")


def _table_row(*cells: str) -> str:
    return f"<mtr>{''.join(f'<mtd>{cell}</mtd>' for cell in cells)}</mtr>"


def _bracketed(expression: Expression, level: int) -> str:
    is_fraction = isinstance(expression, Call) and expression.name == "/"
    if binding(expression) >= level or (is_fraction and level < ATOM):
        return mathml(expression)
    return _row("<mo>(</mo>", mathml(expression), "<mo>)</mo>")


def _function(name: str, *content: str) -> str:
    return _row(f"<mi>{escape(spoken_name(name))}</mi>", _row("<mo>(</mo>", *content, "<mo>)</mo>"))


def _listed(expressions: tuple[Expression, ...]) -> str:
    return f"<mo>{separator()}</mo>".join(map(mathml, expressions))


def _words(text: str) -> str:
    return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"
