"""Why a download failed, and what to do about it."""

from http import HTTPStatus

import requests

from ...support.errors import CfrcheckError

ELSEWHERE = "or download it elsewhere and name it with --terrain."
CHECK_URL = "Check --url or $CFRCHECK_TERRAIN_URL"
_COVERAGE = (
    "3DEP's 1″ tiles cover the contiguous US, Hawaii, the territories, Canada and Mexico, but only parts of Alaska "
    "and no open sea. If a radial needs this one, give other data with --terrain."
)
# An error's code says what to do next: go on to the next tile, or try this one again. Any other ends the download.
ONE_TILE, PASSING = "no-tile", "passing"


def _status_fault(status: int, name: str) -> CfrcheckError:
    if status == HTTPStatus.NOT_FOUND:
        return CfrcheckError(f"the server has no tile {name} (HTTP {status})", _COVERAGE, code=ONE_TILE)
    if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
        return CfrcheckError(
            f"access was refused (HTTP {status})",
            f"A firewall may block it, and some mirrors answer so for a tile they lack. {CHECK_URL}, {ELSEWHERE}",
            code=ONE_TILE,
        )
    if status >= HTTPStatus.INTERNAL_SERVER_ERROR or status in (
        HTTPStatus.REQUEST_TIMEOUT,
        HTTPStatus.TOO_MANY_REQUESTS,
    ):
        return CfrcheckError(f"the server answered HTTP {status}", f"Try again later, {ELSEWHERE}", code=PASSING)
    return CfrcheckError(f"the server answered HTTP {status}", f"{CHECK_URL}, {ELSEWHERE}")


def request_fault(error: Exception, name: str) -> CfrcheckError:
    faults = requests.exceptions
    if isinstance(error, faults.HTTPError) and error.response is not None:
        return _status_fault(error.response.status_code, name)
    if isinstance(error, faults.SSLError) and "CERTIFICATE_VERIFY_FAILED" in str(error):
        return CfrcheckError(
            "the server's TLS certificate is not trusted",
            f"If your network inspects TLS, name its certificate file in $REQUESTS_CA_BUNDLE, {ELSEWHERE}",
        )
    if isinstance(error, faults.SSLError):
        return CfrcheckError("the TLS connection failed", f"The server may not speak https. {CHECK_URL}.", code=PASSING)
    if isinstance(error, faults.ProxyError | faults.InvalidProxyURL):
        return CfrcheckError("the proxy is unreachable or refused", f"Check $HTTPS_PROXY, {ELSEWHERE}", code=PASSING)
    if isinstance(error, faults.TooManyRedirects):
        return CfrcheckError("the server redirects without end", f"{CHECK_URL}.")
    if isinstance(error, ValueError):
        return CfrcheckError("that is not a valid http or https URL", f"{CHECK_URL}, as in https://example.org/tiles.")
    if "NameResolutionError" in str(error):
        cause = "the server's name was not found, so the URL is wrong or the network is down"
    elif isinstance(error, faults.Timeout):
        cause = "the server did not answer in time"
    else:
        cause = "the server or the network is down, or the connection broke"
    return CfrcheckError(cause, f"Check the connection and try again, {ELSEWHERE}", code=PASSING)
