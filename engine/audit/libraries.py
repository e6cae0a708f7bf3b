"""The versions of the libraries that can affect a result. Nothing is imported to learn them."""

import platform
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import metadata

from ..version import VERSION
from .trail import Record

_PACKAGES = (
    "google-re2",
    "mpmath",
    "numpy",
    "polars",
    "pyproj",
    "python-calamine",
    "pyyaml",
    "rasterio",
    "shapely",
    "sympy",
    "xlrd",
)
# A C library's version is known only to the module that wraps it. One that was never loaded affected nothing.
_WRAPPED = {
    "PROJ": ("pyproj", "proj_version_str"),
    "GEOS": ("shapely", "geos_version_string"),
    "GDAL": ("rasterio", "__gdal_version__"),
    "GDAL's PROJ": ("rasterio", "__proj_version__"),
}


def _installed(package: str) -> str | None:
    with suppress(metadata.PackageNotFoundError):
        return metadata.version(package)
    return None


def library_versions() -> dict[str, str]:
    found = {"python": platform.python_version()} | {package: _installed(package) for package in _PACKAGES}
    found |= {name: getattr(sys.modules.get(module), attribute, None) for name, (module, attribute) in _WRAPPED.items()}
    return {name: str(version) for name, version in found.items() if version}


def _changes(record: Record) -> Iterator[str]:
    recorded = {"cfrcheck": record["engine"], **record.get("libraries", {}), **record.get("packages", {})}
    now = {"cfrcheck": VERSION, "holidays": _installed("holidays"), **library_versions()}
    for name, version in recorded.items():
        if now.get(name) not in (None, version):
            yield f"{name} {version}, now {now[name]}"


def changes_text(record: Record) -> str:
    """Ask after replaying the record, which loads the C libraries that it needs."""
    changed = "; ".join(_changes(record))
    sentences = [f"Changed since it was recorded: {changed}."] if changed else []
    if "libraries" not in record:
        sentences.append("The record does not give the versions of its libraries.")
    return " ".join(sentences) or "The versions of cfrcheck and its libraries are as recorded."
