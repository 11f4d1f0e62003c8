"""The pages that scripts fill, their assets, and the API's documentation."""

from collections.abc import Mapping
from functools import cache
from http import HTTPStatus
from pathlib import Path

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import RedirectResponse

from treenail.web.context import Rules
from treenail.web.templating import page

router = APIRouter(include_in_schema=False)
_STATIC = Path(__file__).parents[1] / "static"
# Not from `mimetypes`: some Windows registries call a script plain text, which browsers refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


@router.get("/")
def home() -> Response:
    return RedirectResponse("/review")


@router.get("/review")
def review(rulebook: Rules) -> Response:
    return page("review.html", rulebook)


@router.get("/select")
def select(rulebook: Rules) -> Response:
    return page("select.html", rulebook)


@router.get("/docs")
def docs(request: Request, rulebook: Rules) -> Response:
    return page("docs.html", rulebook, api=request.app.openapi(), address=request.base_url)


@router.get("/static/{name:path}")
async def asset(name: str) -> Response:
    if name not in _assets():
        raise HTTPException(HTTPStatus.NOT_FOUND)
    content, media_type = _assets()[name]
    return Response(content, media_type=media_type)


@cache
def _assets() -> Mapping[str, tuple[bytes, str]]:
    """All are read at once, so a request's words are only ever looked up, never opened."""
    return {
        path.relative_to(_STATIC).as_posix(): (path.read_bytes(), _MEDIA_TYPES[path.suffix])
        for path in _STATIC.rglob("*")
        if path.suffix in _MEDIA_TYPES
    }
