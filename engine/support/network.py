"""Why a request failed, and whether to try it again. Importing this module loads requests."""

from http import HTTPStatus

import requests

from .errors import CfrcheckError

TRY_LATER = "Try again later."


class TransientError(CfrcheckError):
    """A failure that another try may not meet."""

    pause: float | None = None  # how long the server asked every request to wait


def is_transient(status: int) -> bool:
    is_server_fault = status >= HTTPStatus.INTERNAL_SERVER_ERROR
    return is_server_fault or status in (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


def connection_fault(error: Exception, check_url: str) -> CfrcheckError | None:
    """For a request that got no whole answer, or None if the error is not the request's. `check_url` is a remedy."""
    faults, said = requests.exceptions, str(error)
    if isinstance(error, faults.SSLError) and "CERTIFICATE_VERIFY_FAILED" in said:
        remedy = "If your network inspects TLS, name its certificate file in $REQUESTS_CA_BUNDLE."
        return CfrcheckError("the server's TLS certificate is not trusted", remedy)
    if isinstance(error, faults.SSLError):
        return TransientError("the TLS connection failed", f"The server may not speak https. {check_url}")
    if isinstance(error, faults.ProxyError | faults.InvalidProxyURL):
        return TransientError("the proxy is unreachable or refused", "Check $HTTPS_PROXY.")
    if isinstance(error, faults.TooManyRedirects):
        return CfrcheckError("the server redirects without end", check_url)
    if isinstance(error, ValueError):
        return CfrcheckError("that is not a valid http or https URL", check_url)
    if "CA certificate bundle" in said:
        return CfrcheckError("the file of TLS certificates is missing", "Check $REQUESTS_CA_BUNDLE.")
    if not isinstance(error, requests.RequestException):
        return None
    if isinstance(error, faults.Timeout) or "timed out" in said:
        return TransientError("the server did not answer in time", TRY_LATER)
    if "NameResolutionError" in said:
        cause = "the server's name was not found, so the URL is wrong or the network is down"
    else:
        cause = "the server or the network is down, or the reply was cut short"
    return TransientError(cause, "Check the connection and try again.")
