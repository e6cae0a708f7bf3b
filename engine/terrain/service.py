"""The terrain functions that rules call. The geographic libraries load only when a rule needs them."""

import os
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..cache import cache_folder
from ..columns import Array
from ..errors import CfrcheckError

if TYPE_CHECKING:
    from .radials import Surface

ENDINGS = (".hgt", ".hgt.zip", ".hgt.gz", ".tif", ".tiff", ".dt0", ".dt1", ".dt2", ".flt")
NO_DATA = (
    "there is no elevation data for it\n"
    "Download the data with `cfrcheck terrain fetch FILING`, or name your own with --terrain."
)
Answer = tuple[dict[str, Array], Array]


def download_folder() -> Path:
    return cache_folder() / "terrain"


def _files_in(place: Path) -> list[Path]:
    if not os.path.exists(place):
        raise CfrcheckError("there is no such terrain file or folder", "Check --terrain.", file=str(place))
    if not place.is_dir():
        return [place]
    found = (Path(parent, name) for parent, _, names in os.walk(place) for name in names if name[0] != ".")
    return sorted(path for path in found if path.name.lower().endswith(ENDINGS))


def _usual_places() -> list[Path]:
    if listed := os.environ.get("CFRCHECK_TERRAIN"):
        return [Path(place) for place in listed.split(os.pathsep) if place]
    return [download_folder()] if os.path.isdir(download_folder()) else []


class Terrain:
    """`places` are files and folders of elevation data, or None for the usual ones."""

    def __init__(self, places: tuple[Path, ...] | None, warn: Callable[[str], None]) -> None:
        self.warn = warn
        chosen = _usual_places() if places is None else places
        self.files = list(dict.fromkeys(path for place in chosen for path in _files_in(place)))
        if places and not self.files:
            warn(f"no elevation files were found; they end in {', '.join(ENDINGS)}")
        self.stand_in: Surface | None = None  # ground given by a rule's example
        self._measured: dict[Any, Any] = {}

    @cached_property
    def surface(self) -> "Surface":
        from .mosaic import Mosaic

        return self.stand_in or Mosaic(self.files, self.warn)

    def files_used(self) -> list[tuple[Path, str]]:
        return self.surface.files_used() if "surface" in self.__dict__ else []

    def compute(self, name: str, arguments: dict[str, Array]) -> Answer:
        if name not in ("radial_profile", "ground"):
            from . import geography

            return getattr(geography, name)(**arguments), np.full(len(arguments["lat"]), "", object)
        if not self.files and not self.stand_in:
            return {}, np.full(len(arguments["lat"]), NO_DATA, object)
        from . import radials

        if name == "ground":
            return radials.ground(self.surface, **arguments)
        return radials.averages(self.surface, arguments, self._measured)
