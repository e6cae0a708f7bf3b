"""Check FCC wireless filings against 47 CFR. The names in `__all__` are the whole public API."""

from typing import TYPE_CHECKING, Any

from .support.errors import CfrcheckError
from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import Report, check

__all__ = ["CfrcheckError", "Report", "__version__", "check"]


def __getattr__(name: str) -> Any:
    # Importing the package alone, as `--version` does, should not load numpy.
    if name in ("Report", "check"):
        from . import api

        return getattr(api, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
