"""Schemas of what the ontology and the results' `to_dict` shape, for the OpenAPI document."""

from typing import Any, get_type_hints

from fastapi import FastAPI
from pydantic import BaseModel, ConfigDict, create_model

from treenail.api.lookup import schema
from treenail.review.explanation import Derivation
from treenail.review.results import Item, Review
from treenail.rulebook.book import Rulebook
from treenail.selection.results import Option, Recommendation, Sized

_MARK = "x-document"


def _written(result: type, name: str, **changes: Any) -> Any:
    """A result's fields, with the changes that `to_dict` makes. None leaves a field out."""
    types = get_type_hints(result) | changes
    fields: Any = {
        key: type_ if isinstance(type_, tuple) else (type_, ...)
        for key, type_ in types.items()
        if type_ is not None
    }
    return create_model(name, __config__=ConfigDict(extra="forbid"), **fields)


def _list(model: Any) -> Any:
    return list[model]


class WrittenLine(BaseModel):
    symbol: str
    formula: str
    substituted: str
    result: str


_ITEM = _written(Item, "WrittenItem", advice=list[str], not_checked=list[str], basis=int)
_OPTION = _written(
    Option,
    "WrittenOption",
    sized=_written(Sized, "WrittenSized", design=None) | None,
    design=(dict[str, Any], {}),
)
REVIEW = _written(
    Review, "WrittenReview", format=int, items=_list(_ITEM), bases=list[dict[str, str]]
)
RECOMMENDATION = _written(
    Recommendation, "WrittenRecommendation", format=int, options=_list(_OPTION)
)
DERIVATION = _written(
    Derivation, "WrittenDerivation", lines=list[WrittenLine], inputs=_list("WrittenDerivation")
)


def describe_documents(app: FastAPI, rulebook: Rulebook) -> None:
    """Give designs and briefs the schemas of this rulebook's ontology."""
    generate = app.openapi

    def openapi() -> dict[str, Any]:
        if app.openapi_schema is None:
            document = _with_references(generate())
            for name in ("design", "brief"):
                described = schema(name, rulebook=rulebook)
                del described["$schema"]
                document["components"]["schemas"][name.title()] = described
            app.openapi_schema = document
        return app.openapi_schema

    app.openapi = openapi  # type: ignore[method-assign]  # FastAPI's way to extend it.


def _with_references(part: Any) -> Any:
    if isinstance(part, list):
        return list(map(_with_references, part))
    if not isinstance(part, dict):
        return part
    if _MARK in part:
        return {"$ref": f"#/components/schemas/{part[_MARK].title()}"}
    return {key: _with_references(value) for key, value in part.items()}
