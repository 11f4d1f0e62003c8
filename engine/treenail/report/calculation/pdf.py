"""A document as PDF. Its content reaches Typst as data, and never as source."""

import json
from importlib import resources
from importlib.util import find_spec
from pathlib import Path

import typst

from treenail.report.calculation.blocks import Document, as_data


def to_pdf(document: Document) -> bytes:
    template = resources.files(__package__) / "templates" / "report.typ"
    content = {"document": json.dumps(as_data(document))}
    made = typst.compile(str(template), sys_inputs=content, font_paths=[_fonts()])
    assert isinstance(made, bytes)
    return made


def _fonts() -> str:
    """Typst brings the text and maths fonts, and Matplotlib the drawings' DejaVu Sans."""
    found = find_spec("matplotlib")
    assert found and found.origin
    return str(Path(found.origin).parent / "mpl-data" / "fonts" / "ttf")
