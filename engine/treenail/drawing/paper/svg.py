"""SVG that can be inlined anywhere: presentation attributes alone, and no ids.

A point is a complex number with y upward. It is turned over only when it is written.
"""

import cmath
import math
import unicodedata
from collections.abc import Iterable, Mapping
from html import escape
from typing import TypeAlias

Look: TypeAlias = Mapping[str, str | float]

WIDTH = 680.0
"""Of a sheet. At 170 mm, a unit is a quarter of a millimetre and the text is 8 pt."""
TEXT = 11.0
INK, GREY, RED, BLUE, WHITE = "#1f252b", "#59636e", "#c4161c", "#17549c", "#ffffff"
LEFT, RIGHT, UP, DOWN = -1 + 0j, 1 + 0j, 1j, -1j

_FONT = "DejaVu Sans, Verdana, sans-serif"
_LONGEST_NAME = 24
_EMS = {
    **dict.fromkeys(" .,:;!|'()/-fijlrtI", 0.38),
    **dict.fromkeys("=<>≤≥×−+ABCDGHKNOQRUVXZØw", 0.82),
    **dict.fromkeys("mMW@%…", 1.0),
}


def tag(name: str, look: Look, content: str = "") -> str:
    written = "".join(
        f' {key}="{escape(value) if isinstance(value, str) else number(value)}"'
        for key, value in look.items()
    )
    return f"<{name}{written}>{content}</{name}>" if content else f"<{name}{written}/>"


def number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


def pair(point: complex) -> str:
    return f"{number(point.real)} {number(-point.imag)}"


def path(runs: Iterable[Iterable[complex]], look: Look, closed: bool = False) -> str:
    """Several polylines as one element."""
    data = "".join(f"M{'L'.join(map(pair, run))}{'Z' * closed}" for run in runs)
    return tag("path", {"d": data, "fill": "none", **look}) if data else ""


def circle(centre: complex, radius: float, look: Look) -> str:
    return tag("circle", {"cx": centre.real, "cy": -centre.imag, "r": radius, **look})


def text(
    at: complex, words: str, colour: str = INK, anchor: str = "start", along: complex = RIGHT
) -> str:
    """`at` is at half the height of the letters. Red is bold too, for those who cannot see it."""
    base = at + along * DOWN * 0.36 * TEXT
    look: dict[str, str | float] = {"x": base.real, "y": -base.imag, "fill": colour}
    if anchor != "start":
        look["text-anchor"] = anchor
    if colour == RED:
        look["font-weight"] = "bold"
    if along != RIGHT:
        look["transform"] = f"rotate({number(-math.degrees(cmath.phase(along)))} {pair(base)})"
    return tag("text", look, escape(_printable(words), quote=False))


def text_width(words: str, colour: str = INK) -> float:
    """An estimate for DejaVu Sans, on the wide side."""
    ems = sum(_EMS.get(letter, 0.64 if letter < "\u0250" else 1.0) for letter in words)
    return ems * TEXT * (1.1 if colour == RED else 1)


def shortened(name: str) -> str:
    """A user's name, fit for a label."""
    name = _printable(name)
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"


def moved(content: str, by: complex) -> str:
    return tag("g", {"transform": f"translate({pair(by)})"}, content)


def document(title: str, content: str, width: float, height: float) -> str:
    """The content hangs below y = 0."""
    root: Look = {
        "xmlns": "http://www.w3.org/2000/svg",
        "viewBox": f"0 0 {number(width)} {number(height)}",
        "role": "img",
        "font-family": _FONT,
        "font-size": TEXT,
    }
    paper = tag("rect", {"width": width, "height": height, "fill": WHITE})
    return tag("svg", root, tag("title", {}, escape(_printable(title))) + paper + content)


def _printable(words: str) -> str:
    """XML forbids most control characters, and others would turn the line around."""
    if words.isprintable():
        return words
    return "".join(" " if unicodedata.category(c)[0] in "CZ" else c for c in words)
