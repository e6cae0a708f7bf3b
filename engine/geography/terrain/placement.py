"""Where an elevation file's cells lie, in the NAD83 degrees that filings use."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
import pyproj
from pyproj.exceptions import ProjError
from rasterio import Affine

from ...values.columns import Array
from .statements import Statement
from .tiles import EXPORT_REMEDY, Tile, kind_of

_METERS_PER_ARCSECOND = 30.87
_MODERN_RADIUS_M = 6378137  # of GRS80 and WGS 84, whose datums lie within a few meters of each other
_SAME_PLACE_DEGREES = 1e-4  # about 10 m


@lru_cache(maxsize=64)
def _from_degrees(system: pyproj.CRS) -> Any:
    """None where the system's coordinates are those degrees already."""
    if not (system.is_geographic or system.is_projected) or system.ellipsoid is None:
        raise ProjError("not on the earth")
    if system.ellipsoid.semi_major_metre == _MODERN_RADIUS_M:
        system = (system.source_crs if system.is_bound else None) or system
        in_degrees = system.is_geographic and math.isclose(system.axis_info[0].unit_conversion_factor, math.radians(1))
        if in_degrees and not system.is_derived and not (system.prime_meridian and system.prime_meridian.longitude):
            return None
        source, may_assume_no_shift = "EPSG:4269", True
    else:
        # Without grid files, the shifts from older datums are published to WGS 84 and not to NAD83.
        source, may_assume_no_shift = "EPSG:4326", False
    if any(word in system.to_wkt().replace("grids=@null", "") for word in ("PARAMETERFILE", "grids=", "file=")):
        raise ProjError("it names a file")
    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    return pyproj.Transformer.from_crs(source, system, always_xy=True, allow_ballpark=may_assume_no_shift)


class Placement:
    def __init__(self, tile: Tile, grid: Affine, system: pyproj.CRS | None, shape: tuple[int, int]) -> None:
        self.grid = grid
        level = system.to_2d() if system else None
        try:
            self.projection = _from_degrees(level) if level else None
        except ProjError:
            raise tile.unusable(
                f"is in a coordinate system, {level and level.name}, with no known shift to NAD83",
                "Reproject it to NAD83 or WGS 84.",
            ) from None
        rows, columns = np.array([0, 0, 1, 1]) * shape[0], np.array([0, 1, 0, 1]) * shape[1]
        x, y = grid.a * columns + grid.b * rows + grid.c, grid.d * columns + grid.e * rows + grid.f
        bounds = x.min(), y.min(), x.max(), y.max()
        if self.projection:
            try:
                bounds = self.projection.transform_bounds(*bounds, direction="INVERSE")
            except ProjError:
                bounds = (np.nan,) * 4
        west, south, east, north = map(float, bounds)
        east += 360 if east < west else 0  # across the 180th meridian
        self.box = south, north, west, east
        if not (south >= -91 and north <= 91 and west >= -361 and east <= 361):
            if system:
                raise tile.unusable(f"lies outside its coordinate system, {system.name}", EXPORT_REMEDY)
            raise tile.unusable("is not in degrees and names no projection", "Give it a .prj file.")
        step = max(math.hypot(grid.a, grid.d), math.hypot(grid.b, grid.e))
        unit = level.axis_info[0].unit_conversion_factor if level else math.radians(1)
        self.is_projected = bool(level and level.is_projected)
        self.is_in_feet = self.is_projected and abs(unit - 1) > 1e-6
        self.arcseconds = step * (unit / _METERS_PER_ARCSECOND if self.is_projected else math.degrees(unit) * 3600)
        self.middle_x = float(x.mean())
        self.turn = math.tau / unit  # once round the earth, where x is an angle

    def agrees_with(self, other: "Placement") -> bool:
        allowed = max(_SAME_PLACE_DEGREES, self.arcseconds / 3600 / 10)
        return all(abs(mine - its) <= allowed for mine, its in zip(self.box, other.box, strict=True))

    def place(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """Row and column, with whole numbers at the centers of cells."""
        x, y = lon, lat
        if self.projection:
            x, y = (np.ravel(each) for each in self.projection.transform(lon[None], lat[None]))
        if not self.is_projected:
            x = x - self.turn * np.rint((x - self.middle_x) / self.turn)
        back = ~self.grid
        return back.d * x + back.e * y + back.f - 0.5, back.a * x + back.b * y + back.c - 0.5

    def center(self, row: Array, column: Array) -> tuple[Array, Array]:
        grid = self.grid
        x = grid.a * (column + 0.5) + grid.b * (row + 0.5) + grid.c
        y = grid.d * (column + 0.5) + grid.e * (row + 0.5) + grid.f
        if self.projection:
            x, y = (np.ravel(each) for each in self.projection.transform(x[None], y[None], direction="INVERSE"))
        return y, x - 360 * np.rint(x / 360)


def _in_force(statements: list[Statement], what: str) -> list[Statement]:
    """An .aux.xml corrects the file itself, as it does in GDAL and ArcGIS."""
    stating = [each for each in statements if getattr(each, what) is not None]
    is_corrected = any(kind_of(each.source) == "metadata" for each in stating)
    return [each for each in stating if kind_of(each.source) or not is_corrected]


def agreed_placement(tile: Tile, statements: list[Statement], shape: tuple[int, int]) -> Placement:
    grids, systems = _in_force(statements, "grid"), _in_force(statements, "system")
    if not grids or any(each.grid and each.grid.is_degenerate for each in grids):
        raise tile.unusable("is not a placed grid of heights", "Export it with one band and its coordinates.")
    grid, system = grids[0].grid, systems[0].system if systems else None
    first = Placement(tile, grid, system, shape)
    others = [(grids[0], each, Placement(tile, each.grid, system, shape)) for each in grids[1:]]
    others += [(systems[0], each, Placement(tile, grid, each.system, shape)) for each in systems[1:]]
    for one, another, placement in others:
        if not first.agrees_with(placement):
            raise tile.unusable(
                f"is put in one place by {one.source} and in another by {another.source}",
                "Correct or remove the one that is wrong.",
            )
    return first
