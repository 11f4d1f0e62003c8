"""Designs: their review, its items, and where each number came from."""

from http import HTTPStatus
from typing import Annotated

from fastapi import Body, Depends, HTTPException, Query, Response
from fastapi.responses import JSONResponse

from treenail.api import designs
from treenail.drawing import figures
from treenail.facts.nodes import Node
from treenail.reading.problems import InputError, Mistake, Problem
from treenail.reading.spelling import read_name
from treenail.review.explanation import explain
from treenail.review.results import Item
from treenail.web import openapi, views
from treenail.web.bodies import Design, Job, api_router
from treenail.web.context import Recent, Rules
from treenail.web.refusals import REQUEST
from treenail.web.reviews import Reviewed, reviewed

router = api_router("Review")


def _chosen(review: str, item: str, recent: Recent) -> tuple[Reviewed, Node, Item]:
    if (kept := recent.get(review)) is None:
        raise HTTPException(HTTPStatus.NOT_FOUND, "this review is no longer kept: post it again")
    items = kept.items()
    try:
        return kept, *items[read_name(item, items, "item")]
    except Mistake as mistake:
        raise InputError([mistake.at(REQUEST)]) from None


Chosen = Annotated[tuple[Reviewed, Node, Item], Depends(_chosen)]


@router.post("/check", response_model=openapi.REVIEW)
def check(design: Annotated[Design, Body()], rulebook: Rules) -> Response:
    """Review a design. The answer is what `treenail check --format json` prints."""
    return JSONResponse(designs.check(design, rulebook=rulebook).to_dict())


@router.post("/check/with-forces", response_model=openapi.REVIEW)
def check_with_forces(body: Job, rulebook: Rules) -> Response:
    """The same for a design with force tables."""
    return JSONResponse(designs.check(body.design, body.tables(), rulebook=rulebook).to_dict())


@router.post("/reviews")
def start_review(body: Job, recent: Recent, rulebook: Rules) -> views.Overview:
    """Review a design, and keep the result. The answer has one row for each item."""
    return views.overview(recent.of(body), rulebook)


@router.get("/reviews/{review}/item")
def show_item(chosen: Chosen, rulebook: Rules) -> views.ItemInFull:
    """One item of a kept review, in full."""
    _, node, item = chosen
    return views.detail(node, item, rulebook)


@router.get("/reviews/{review}/drawings")
def draw_item(chosen: Chosen, rulebook: Rules) -> list[figures.Drawing]:
    """Its drawings and charts, as SVG."""
    kept, node, item = chosen
    return list(figures.draw(node, item, rulebook, others=kept.review.items))


@router.post("/drawings")
def draw_joint(body: Job, rulebook: Rules) -> list[figures.Drawing]:
    """The drawing of a design's most utilised joint, if it has a joint."""
    items = reviewed(body, rulebook).items().values()
    joints = [(node, item) for node, item in items if "joint" in rulebook.ontology[node.kind].like]
    worst = max(joints, key=lambda joint: joint[1].utilisation or 0, default=None)
    return list(figures.draw(*worst, rulebook, charts=False)) if worst else []


@router.get("/reviews/{review}/derivation", response_model=openapi.DERIVATION)
def derive(
    chosen: Chosen,
    rulebook: Rules,
    quantity: Annotated[str | None, Query(description="A value, or a check's rule.")] = None,
    check: Annotated[int | None, Query(ge=0, description="An index into its checks.")] = None,
) -> Response:
    """Derive a number of an item, by default its governing check, as `treenail explain` does."""
    kept, node, item = chosen
    if check is None:
        derivation = explain(kept.design, rulebook, item.id, quantity, None, None)
    elif check < len(item.checks):
        derivation = views.derive_check(kept.design, node, item, item.checks[check], rulebook)
    else:
        hint = f"Count from 0 to {len(item.checks) - 1}."
        raise InputError([Problem(REQUEST, f"there is no check {check}", hint)])
    return JSONResponse(derivation.to_dict())
