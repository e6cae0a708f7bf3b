"""Stands before every route: vets the Host, Origin and token, bounds the body, sets headers and words errors."""

import asyncio
import os
import re
import secrets
import socket
from collections.abc import Sequence
from contextlib import ExitStack
from typing import NamedTuple

from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..reports.json_report import to_json
from ..support.errors import CfrcheckError, quoted
from ..support.limits import MIB
from . import bounds
from .refusals import RefusalError, as_refusal, described
from .work import Visit

TOKEN_VARIABLE = "CFRCHECK_TOKEN"
_THIS_MACHINE = frozenset({"127.0.0.1", "localhost", "::1"})
_TOKEN = re.compile(r"[\w.~+/=-]{16,}", re.ASCII)
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d{1,5})?", re.ASCII)
_COOKIE = "cfrcheck-token"

# A route may set one of these itself. No inline script or style is allowed, not even a `style` attribute.
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_ERROR_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": str(bounds.RETRY_SECONDS)}}


class Access(NamedTuple):
    """The names that the server goes by, and the token that it asks for, if any."""

    names: frozenset[str] = _THIS_MACHINE
    token: str = ""

    @staticmethod
    def to(address: str, other_names: Sequence[str] = ()) -> "Access":
        names = _THIS_MACHINE | {name.lower() for name in (address, *other_names)}
        token = os.environ.get(TOKEN_VARIABLE, "")
        if token and not _TOKEN.fullmatch(token):
            remedy = "Use at least 16 letters and digits, or unset it to have one made."
            raise CfrcheckError(f"{TOKEN_VARIABLE} is too short, or has a character that a header cannot", remedy)
        if names == _THIS_MACHINE:
            return Access(names, token)
        return Access(names | {socket.gethostname().lower()}, token or secrets.token_urlsafe(24))

    def is_token(self, offered: str) -> bool:
        return secrets.compare_digest(offered.encode(errors="replace"), self.token.encode())


def error_response(error: RefusalError) -> Response:
    body = to_json(described(error)).encode(errors="replace")
    return Response(body, error.status, _ERROR_HEADERS.get(error.status), "application/json")


def _refuse_foreign(request: Request, access: Access) -> None:
    """A foreign Host is another site's name pointed at this address. A foreign Origin is another site's page."""
    host = request.headers.get("host", "").lower()
    name = (match := _HOST.fullmatch(host)) and (match[1] or match[2])
    own_address = (request.scope.get("server") or [""])[0]
    if name not in (*access.names, own_address):
        remedy = "Use the address that it printed, or start it with --allow-host NAME."
        raise RefusalError(f"this server does not go by the Host {quoted(host)}", remedy, 403)
    for origin in request.headers.getlist("origin"):
        if origin.lower() not in (f"http://{host}", f"https://{host}"):
            remedy = "Use the server's own page, or a program that sends no Origin."
            raise RefusalError(f"a page from the Origin {quoted(origin)} may not use this server", remedy, 403)
    # A browser sends no Origin for another site's image or script, but says so here. Following a link is harmless.
    is_link = request.method == "GET" and request.headers.get("sec-fetch-dest") == "document"
    if request.headers.get("sec-fetch-site") in ("cross-site", "same-site") and not is_link:
        raise RefusalError("another site's page may not use this server", "Use the server's own page.", 403)


def _sign_in(request: Request, access: Access) -> Response | None:
    """A browser brings the token once, in the printed link, and is sent on with a cookie in its place."""
    cookie = f"{_COOKIE}-{(request.scope.get('server') or ['', ''])[1]}"  # a host's ports share their cookies
    if request.scope["path"] == "/" and access.is_token(request.query_params.get("token", "")):
        response = RedirectResponse("/", 303)
        response.set_cookie(cookie, access.token, httponly=True, samesite="lax")
        return response
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    if not access.is_token(bearer.strip() if scheme.lower() == "bearer" else request.cookies.get(cookie, "")):
        remedy = "Open the link that it printed, or send the header `Authorization: Bearer TOKEN`."
        raise RefusalError("this server needs its token", remedy, 401)
    return None


def _refuse_past_limit(size: int) -> None:
    if size > bounds.UPLOAD_BYTES:
        cause = f"the upload is over the limit of {bounds.UPLOAD_BYTES / MIB:g} MiB"
        raise RefusalError(cause, "Split it, or check it with `cfrcheck check`.", 413)


def _bounded(receive: Receive) -> Receive:
    size, is_whole = 0, False

    async def bounded() -> Message:
        nonlocal size, is_whole
        try:
            async with asyncio.timeout(None if is_whole else bounds.SILENT_SECONDS):
                message = await receive()
        except TimeoutError:
            raise RefusalError(f"the upload stalled for {bounds.SILENT_SECONDS} s", "Send it again.", 408) from None
        size, is_whole = size + len(message.get("body", b"")), not message.get("more_body")
        _refuse_past_limit(size)
        return message

    return bounded


class Guard:
    def __init__(self, app: ASGIApp, access: Access) -> None:
        self.app = app
        self.access = access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started = False

        async def send_with_headers(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started, headers = True, MutableHeaders(scope=message)
                for name, value in HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            request = Request(scope)
            _refuse_foreign(request, self.access)
            redirect = _sign_in(request, self.access) if self.access.token else None
            _refuse_past_limit(int(request.headers.get("content-length", 0)))
            with ExitStack() as cleanup:
                scope["cfrcheck.visit"] = Visit(cleanup)
                await (redirect or self.app)(scope, _bounded(receive), send_with_headers)
        except (Exception, asyncio.CancelledError) as error:
            if isinstance(error, ClientDisconnect | asyncio.CancelledError):
                refusal = RefusalError("the server is stopping", "Try again once it is back.", 503)
            else:
                refusal = as_refusal(error)
            if not started:
                await error_response(refusal)(scope, receive, send_with_headers)
