"""Errors with an HTTP status. A route may raise any CfrcheckError, and the client gets it as JSON."""

import logging
import os
from collections.abc import Sequence
from typing import Any

from ..support.errors import CfrcheckError

log = logging.getLogger("cfrcheck")


class RefusalError(CfrcheckError):
    """`others` are further files that could not be read."""

    def __init__(self, cause: str, remedy: str = "", status: int = 400, *, file: str | None = None) -> None:
        super().__init__(cause, remedy, file=file)
        self.status = status
        self.others: Sequence[CfrcheckError] = ()


def as_refusal(error: BaseException) -> RefusalError:
    """Uploads go by relative names. So a fault in a file with a full path is the server's, and only it sees where."""
    if isinstance(error, RefusalError):
        return error
    if isinstance(error, CfrcheckError):
        if error.file and os.path.isabs(error.file):
            log.error("error: %s", error)
            return RefusalError(error.cause, "Tell whoever runs the server. Its terminal names the file.", 500)
        refusal = RefusalError(error.cause, error.remedy or "Correct it and send it again.", file=error.file)
        refusal.line = error.line
        return refusal
    if isinstance(error, MemoryError):
        return RefusalError("the server ran out of memory", "Split the input, or run fewer checks with `only`.", 500)
    log.error("error: %r", error, exc_info=error if os.environ.get("CFRCHECK_DEBUG") else None)
    if isinstance(error, OSError):
        return RefusalError(f"the server failed: {error.strerror}", "Ask whoever runs it to check its disk.", 500)
    remedy = "This is a bug. Start the server with CFRCHECK_DEBUG=1 to see where, and please report it."
    return RefusalError(f"cfrcheck went wrong: {type(error).__name__}", remedy, 500)


def described(error: CfrcheckError) -> dict[str, Any]:
    """The body of an error response."""
    others = [described(each) for each in getattr(error, "others", ())]
    optional = {"file": error.file, "line": error.line, "others": others}
    return {"cause": error.cause, "remedy": error.remedy} | {name: value for name, value in optional.items() if value}
