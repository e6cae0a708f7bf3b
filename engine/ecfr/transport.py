"""Paced, bounded requests to the eCFR, and what each of its refusals means."""

import json
import threading
import time
from contextlib import suppress
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import NamedTuple

import requests

from ..support import limits
from ..support.errors import CfrcheckError, quoted
from ..support.network import TRY_LATER, TransientError, connection_fault, is_transient
from ..version import VERSION

SECONDS_APART = 0.15  # the service is reported to throttle from about 10 requests a second
ATTEMPTS = 4
FIRST_PAUSE_SECONDS = 0.5
LONGEST_PAUSE_SECONDS = 30.0
TIMEOUT_SECONDS = 30.0
FAILURES_IN_A_ROW = 3
_HEADERS = {"User-Agent": f"cfrcheck/{VERSION}", "Accept-Encoding": "gzip"}
_CHECK_URL = "Check --url or $CFRCHECK_ECFR_URL."
# An error's code says whether the eCFR answered that it holds no such text.
ABSENT = "absent"


class Reply(NamedTuple):
    status: int
    body: bytes
    retry_after: str


def not_understood(what: str) -> CfrcheckError:
    return CfrcheckError(f"the reply is not {what}", f"A proxy or sign-in page may have answered. {_CHECK_URL}")


def _said(body: bytes) -> str:
    """The service explains itself in JSON. The web server before it sends a page, which is not worth showing."""
    with suppress(ValueError, RecursionError, AttributeError):
        reply = json.loads(body)
        return str(reply.get("error") or reply.get("message") or "")
    return "" if b"<" in body else body[:300].decode(errors="replace").strip()


def _seconds(retry_after: str) -> float:
    with suppress(ValueError, OverflowError):
        if retry_after.isdecimal():
            return float(retry_after)
        return parsedate_to_datetime(retry_after).timestamp() - time.time()
    return 0


def _refusal(reply: Reply) -> CfrcheckError:
    said = _said(reply.body)
    cause = f"the server answered HTTP {reply.status}" + (f", {quoted(said, 200)}" if said else "")
    # Only the words tell a missing section from a day that is not served yet, or from a wrong URL.
    if reply.status == HTTPStatus.NOT_FOUND and "no matching content" in said.lower():
        return CfrcheckError(cause, code=ABSENT)
    if "most recent issue date" in said:
        return CfrcheckError(cause, f"The eCFR does not serve that day yet. {TRY_LATER}")
    if reply.status == HTTPStatus.NOT_ACCEPTABLE:
        return CfrcheckError(cause, "A proxy may have removed the request's offer to accept gzip.")
    if is_transient(reply.status):
        is_busy = reply.status in (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE)
        error = TransientError(cause, TRY_LATER)
        error.pause = _seconds(reply.retry_after) if is_busy else None
        return error
    return CfrcheckError(cause, _CHECK_URL)


def _whole_body(response: requests.Response) -> bytes:
    """The limit counts bytes as they are after unzipping."""
    body, deadline = bytearray(), time.monotonic() + 2 * TIMEOUT_SECONDS
    for chunk in response.iter_content(1 << 14):
        body += chunk
        if len(body) > limits.ECFR_REPLY_BYTES:
            cause = f"the reply is over the limit of {limits.ECFR_REPLY_BYTES // limits.MIB} MiB"
            raise CfrcheckError(cause, _CHECK_URL)
        if time.monotonic() > deadline:
            raise requests.Timeout
    return bytes(body)


class Transport:
    """Several threads may share one. They share its pace, and its decision to give up."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._own = threading.local()
        self._next_turn = 0.0
        self._failures: list[CfrcheckError] = []  # since the last answer

    def _wait_for_turn(self) -> None:
        while True:
            with self._lock:
                wait = self._next_turn - time.monotonic()
                if wait <= 0:
                    self._next_turn = time.monotonic() + SECONDS_APART
                    return
            time.sleep(wait)

    def _pause(self, error: TransientError, tries: int) -> None:
        seconds = min(max(error.pause or 0, FIRST_PAUSE_SECONDS * 2 ** (tries - 1)), LONGEST_PAUSE_SECONDS)
        if error.pause is not None:
            with self._lock:
                self._next_turn = max(self._next_turn, time.monotonic() + seconds)
        time.sleep(seconds)

    def _attempt(self, url: str) -> bytes:
        self._wait_for_turn()
        if not hasattr(self._own, "session"):
            self._own.session = requests.Session()
        try:
            with self._own.session.get(url, headers=_HEADERS, timeout=TIMEOUT_SECONDS, stream=True) as response:
                reply = Reply(response.status_code, _whole_body(response), response.headers.get("Retry-After", ""))
        except (OSError, ValueError) as error:
            raise connection_fault(error, _CHECK_URL) or CfrcheckError(str(error)) from None
        if reply.status != HTTPStatus.OK:
            raise _refusal(reply)
        return reply.body

    def get(self, url: str) -> bytes:
        tries = 0
        while len(failures := self._failures) < FAILURES_IN_A_ROW:
            tries += 1
            try:
                body = self._attempt(url)
            except TransientError as error:
                if (error.pause or 0) > LONGEST_PAUSE_SECONDS:
                    # The server allows no earlier request, and to wait would take too long.
                    error.remedy = f"It asks for a wait of {error.pause:,.0f} seconds. {TRY_LATER}"
                    self._failures = [error] * FAILURES_IN_A_ROW
                    raise
                if tries == ATTEMPTS:
                    self._failures.append(error)
                    raise CfrcheckError(f"after {tries} tries, {error.cause}", error.remedy) from None
                self._pause(error, tries)
            else:
                if len(self._failures) < FAILURES_IN_A_ROW:
                    self._failures = []
                return body
        raise CfrcheckError(f"stopped asking, because {failures[-1].cause}", failures[-1].remedy)
