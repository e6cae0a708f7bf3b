"""An elevation file, and the sidecars beside it that say how to read it."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ...support.errors import CfrcheckError

EXPORT_REMEDY = "Export it as one GeoTIFF that states its coordinate system and its heights' unit."
_ARCHIVES = (".zip", ".gz")
_KINDS = {".aux.xml": "metadata", ".aux": "imagine", ".msk": "mask", ".prj": "projection", ".hdr": "header"}
_KINDS |= dict.fromkeys((".tfw", ".tifw", ".tiffw", ".ftw", ".flw", ".fltw", ".wld"), "world")
_ONLY_FOR: dict[str, tuple[str, ...]] = dict.fromkeys((".hdr", ".ftw", ".flw", ".fltw"), (".flt",))
_ONLY_FOR |= dict.fromkeys((".tfw", ".tifw", ".tiffw"), (".tif", ".tiff"))
_AFTER_THE_WHOLE_NAME = (".aux.xml", ".msk")  # a.tif.msk, where the others may be a.prj too


def kind_of(name: str) -> str | None:
    return next((kind for ending, kind in _KINDS.items() if name.lower().endswith(ending)), None)


class Sidecar(NamedTuple):
    name: str
    path: Path | None  # None for one that may not be read, such as a link that leads elsewhere


class Tile(NamedTuple):
    path: Path
    sidecars: tuple[Sidecar, ...] = ()

    def unusable(self, cause: str, remedy: str = "Download or export it again.") -> CfrcheckError:
        return CfrcheckError(f"the elevation file {self.path.name} {cause}", remedy)

    def of_kind(self, kind: str) -> list[tuple[str, Path]]:
        return [(name, path) for name, path in self.sidecars if path and kind_of(name) == kind]


class UsedFile(NamedTuple):
    path: Path
    sha256: str
    sidecars: dict[str, str | None]  # each one's name and SHA-256


def names_in(folder: Path) -> dict[str, str]:
    """By their lower case, since files made on Windows mix cases."""
    try:
        return {name.lower(): name for name in sorted(os.listdir(folder))}
    except (OSError, ValueError):
        return {}


def _sidecar_names(path: Path) -> list[str]:
    unpacked = Path(path.stem) if path.suffix.lower() in _ARCHIVES else path
    names = []
    for ending in _KINDS:
        if ending not in _ONLY_FOR or unpacked.suffix.lower() in _ONLY_FOR[ending]:
            names += [path.name + ending, unpacked.name + ending]
            names += [] if ending in _AFTER_THE_WHOLE_NAME else [unpacked.stem + ending]
    return [name.lower() for name in dict.fromkeys(names)]


def tile_at(path: Path, listing: Callable[[Path], dict[str, str]] = names_in) -> Tile:
    """A linked file has the sidecars beside the link, and then those beside its target."""
    target = Path(os.path.realpath(path))
    folders = (Path(os.path.realpath(path.parent)), target.parent)
    found: dict[str, Sidecar] = {}
    for folder, name in dict.fromkeys(zip(folders, (path.name, target.name), strict=True)):
        present = listing(folder)
        for sidecar in (present[each] for each in _sidecar_names(Path(name)) if each in present):
            real = Path(os.path.realpath(folder / sidecar))
            is_readable = real.parent in folders and os.path.isfile(real) and os.access(real, os.R_OK)
            found.setdefault(sidecar.lower(), Sidecar(sidecar, real if is_readable else None))
    return Tile(path, tuple(found.values()))
