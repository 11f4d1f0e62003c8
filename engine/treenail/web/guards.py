"""Only this machine's own pages may use the server, and they may load nothing from elsewhere."""

import re
from http import HTTPStatus

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from treenail.reading.problems import Problem
from treenail.web.refusals import REQUEST, refusal

# A foreign site can point its own name at 127.0.0.1, but that name then shows in `Host`.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.ASCII | re.IGNORECASE)
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    # The next server on this port may have other rules.
    "Cache-Control": "no-store",
}


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        foreign = _foreign(Headers(scope=scope)) if scope["type"] == "http" else None
        answer = refusal(HTTPStatus.FORBIDDEN, foreign) if foreign else self._app
        await answer(scope, receive, send_guarded)


def _foreign(headers: Headers) -> Problem | None:
    host = ",".join(headers.getlist("host"))
    if not _OWN_HOST.fullmatch(host):
        return Problem(REQUEST, "it names a foreign host", "Use 127.0.0.1 or localhost.")
    if any(origin.lower() != f"http://{host.lower()}" for origin in headers.getlist("origin")):
        return Problem(REQUEST, "it comes from a foreign page", "Use Treenail's own pages.")
    return None
