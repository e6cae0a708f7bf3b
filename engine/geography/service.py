"""The terrain and map functions that rules call. The geographic libraries load only when a rule needs them."""

import os
from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..support.cache import cache_folder
from ..support.errors import CfrcheckError
from ..values.columns import Array
from .terrain.surface import NO_DATA, Answer, Surface
from .terrain.tiles import Tile, UsedFile, names_in, tile_at

ENDINGS = (".hgt", ".hgt.zip", ".hgt.gz", ".tif", ".tiff", ".dt0", ".dt1", ".dt2", ".flt")


class Trace(NamedTuple):
    """One radial point by point, for drawing."""

    azimuth: float
    distances: list[float]
    meters: list[float]
    counted: list[bool]


def download_folder() -> Path:
    return cache_folder() / "terrain"


def _files_in(place: Path) -> list[Path]:
    if not os.path.exists(place):
        raise CfrcheckError("there is no such terrain file or folder", "Check --terrain.", file=str(place))
    if not place.is_dir():
        return [place]
    found: list[Path] = []
    for parent, folders, names in os.walk(place):
        folders[:] = [name for name in folders if name[0] != "."]  # a download in progress is hidden
        found += (Path(parent, name) for name in names if name[0] != "." and name.lower().endswith(ENDINGS))
    return sorted(found)


def _usual_places() -> list[Path]:
    if listed := os.environ.get("CFRCHECK_TERRAIN"):
        return [Path(place) for place in listed.split(os.pathsep) if place]
    return [download_folder()] if os.path.isdir(download_folder()) else []


def _map_function(name: str) -> Any:
    if name in ("county_at", "county_named"):
        from . import counties

        return getattr(counties, name)
    if name in ("land_along", "outline"):
        from . import outline_functions

        return getattr(outline_functions, name)
    from .geodesics import geodesic

    return geodesic


class Terrain:
    """`places` are files and folders of elevation data, or None for the usual ones."""

    def __init__(self, places: tuple[Path, ...] | None, warn: Callable[[str], None]) -> None:
        self.warn = warn
        chosen = _usual_places() if places is None else places
        self.files = list(dict.fromkeys(path for place in chosen for path in _files_in(place)))
        if places and not self.files:
            warn(f"no elevation files were found; they end in {', '.join(ENDINGS)}")
        self.stand_in: Surface | None = None  # ground given by a rule's example
        self.tiles: dict[Path, Tile] = {}  # a replay fills this with the sidecars that were recorded
        self._listing = cache(names_in)
        self._measured: dict[Any, Any] = {}

    def _tile_at(self, path: Path) -> Tile:
        if path not in self.tiles:
            self.tiles[path] = tile_at(path, self._listing)
        return self.tiles[path]

    @cached_property
    def surface(self) -> Surface:
        from .terrain.mosaic import Mosaic

        return self.stand_in or Mosaic(self.files, self._tile_at, self.warn)

    def files_used(self) -> list[UsedFile]:
        return self.surface.files_used() if "surface" in self.__dict__ else []

    def checksums(self) -> list[tuple[str, str]]:
        """The name and SHA-256 of each file used, followed by those of its sidecars."""
        named = ({path.name: digest, **sidecars} for path, digest, sidecars in self.files_used())
        return [(name, digest) for each in named for name, digest in each.items() if digest]

    def trace(self, arguments: dict[str, Any]) -> Trace:
        from .terrain.radials import Method, profiles

        method = Method(*(arguments[name] for name in Method._fields))
        lat, lon, azimuth = (np.array([arguments[name]]) for name in ("lat", "lon", "azimuth"))
        found = profiles(self.surface, lat, lon, azimuth, method)
        return Trace(
            arguments["azimuth"], method.distances.tolist(), found.heights.meters[0].tolist(), found.counted[0].tolist()
        )

    def compute(self, name: str, arguments: dict[str, Array]) -> Answer:
        if name not in ("radial_profile", "ground"):
            return _map_function(name)(**arguments), np.array([""], object)
        if not self.files and not self.stand_in:
            return {}, np.array([NO_DATA], object)
        from .terrain import radials

        if name == "ground":
            return radials.ground(self.surface, **arguments)
        return radials.averages(self.surface, arguments, self._measured)
