"""A document as one page of HTML, which needs no network and no script."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from treenail.report.calculation.blocks import Document, as_data


def to_html(document: Document) -> bytes:
    environment = Environment(
        loader=PackageLoader("treenail.report.calculation"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return environment.get_template("report.html").render(as_data(document)).encode()
