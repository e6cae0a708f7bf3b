"""One thing that lint finds, and how serious it is."""

from typing import NamedTuple

from ..support.errors import CfrcheckError

ERROR, WARNING, INFORMATION = "error", "warning", "info"


class Lint(NamedTuple):
    level: str
    fault: CfrcheckError


def linted(level: str, code: str, cause: str, remedy: str, file: str, line: int | None) -> Lint:
    return Lint(level, CfrcheckError(cause, remedy, file=file, line=line, code=code))
