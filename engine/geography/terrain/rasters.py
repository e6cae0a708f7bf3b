"""One elevation file: where it lies, how fine it is, and its heights in meters."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
import rasterio.errors
from rasterio.windows import Window

from ...support.errors import CfrcheckError
from ...values.columns import Array
from ...values.measures import convert

BLOCK = 4096
_SRTM_NAME = re.compile(r"([NS])(\d\d)([EW])(\d{3})", re.IGNORECASE)
_VOID_MARKS = (-9999.0, -32767.0, -32768.0)
_LOWEST_M, _HIGHEST_M = -11_100.0, 8_900.0  # the deepest trench and the highest summit
_METERS_PER_ARCSECOND = 30.87
_FEET = ("ft", "foot", "feet")
# Only these drivers are tried: others, such as VRT, can be made to fetch from the network.
_DRIVERS = {".hgt": "SRTMHGT", ".tif": "GTiff", ".tiff": "GTiff", ".flt": "EHdr"} | dict.fromkeys(
    (".dt0", ".dt1", ".dt2"), "DTED"
)


def srtm_corner(path: Path) -> tuple[int, int] | None:
    """An SRTM tile's south-west corner, which its name gives."""
    match = _SRTM_NAME.match(path.name)
    if not match or ".hgt" not in path.name.lower():
        return None
    return int(match[2]) * (-1 if match[1] in "Ss" else 1), int(match[4]) * (-1 if match[3] in "Ww" else 1)


def _unusable(path: Path, cause: str, remedy: str = "Download or export it again.") -> CfrcheckError:
    return CfrcheckError(f"the elevation file {path.name} {cause}", remedy)


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    address = name = str(path.resolve())
    try:
        if path.suffix.lower() == ".zip":
            with zipfile.ZipFile(path) as archive:
                name = next((member for member in archive.namelist() if member.lower().endswith(".hgt")), "")
            address = f"/vsizip/{{{address}}}/{name}"
        elif path.suffix.lower() == ".gz":
            address, name = f"/vsigzip/{address}", path.stem
        else:
            name = path.name
        driver = _DRIVERS.get(Path(name).suffix.lower())
        if driver is None:
            raise _unusable(path, "is not of a kind that is read", "Use SRTM .hgt, GeoTIFF, DTED or GridFloat.")
        if driver == "SRTMHGT" and not _SRTM_NAME.match(Path(name).name):
            raise _unusable(path, "has lost the name that gives its place", "Name it like N44W072.hgt.")
        settings = rasterio.Env(GDAL_CACHEMAX=32, GDAL_PAM_ENABLED="NO", CPL_VSIL_GZIP_WRITE_PROPERTIES="NO")
        with warnings.catch_warnings(action="ignore"), settings, rasterio.open(address, driver=driver) as dataset:
            yield dataset
    except (rasterio.errors.RasterioError, OSError, zipfile.BadZipFile):
        raise _unusable(path, "is damaged or unreadable") from None


class Raster:
    def __init__(self, path: Path) -> None:
        self.path = path
        with _opened(path) as dataset:
            self.height, self.width = dataset.shape
            self.grid = dataset.transform
            self.nodata = dataset.nodata
            self.scale, self.offset = dataset.scales[0], dataset.offsets[0]
            crs, bounds, unit = dataset.crs, dataset.bounds, (dataset.units[0] or "").lower()
            bands = dataset.count
        if self.grid.is_identity or self.grid.is_degenerate or bands != 1 or min(self.height, self.width) < 2:
            raise _unusable(path, "is not a placed grid of heights", "Export it with one band and its coordinates.")
        step = max(np.hypot(self.grid.a, self.grid.d), np.hypot(self.grid.b, self.grid.e))
        self.projection: Any = None
        if crs and crs.is_projected:
            import pyproj

            pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
            system = pyproj.CRS.from_wkt(crs.to_wkt())
            self.projection = pyproj.Transformer.from_crs("EPSG:4269", system.to_2d(), always_xy=True)
            bounds = self.projection.transform_bounds(*bounds, direction="INVERSE")
            meters = system.axis_info[0].unit_conversion_factor
            unit = unit or "".join(axis.unit_name.lower() for axis in system.axis_info[2:])
            if not unit and abs(meters - 1) > 1e-6:
                raise _unusable(path, "is laid out in feet and does not give its heights' unit", "Set the band's unit.")
            self.arcseconds = float(step * meters / _METERS_PER_ARCSECOND)
        elif max(map(abs, bounds[1::2])) <= 91 and max(map(abs, bounds[::2])) <= 361:
            self.arcseconds = float(step * 3600)
        else:
            raise _unusable(path, "is not in degrees and names no projection", "Give it a .prj file.")
        self.west, self.east = sorted(bounds[::2])
        self.south, self.north = sorted(bounds[1::2])
        self.to_meters = convert(1.0, "ft", "m") if any(word in unit for word in _FEET) else 1.0

    def place(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """Row and column, with whole numbers at the centers of cells."""
        if self.projection:
            x, y = (np.ravel(each) for each in self.projection.transform(lon[None], lat[None]))
        else:
            x, y = lon - 360 * np.rint((lon - (self.west + self.east) / 2) / 360), lat
        back = ~self.grid
        return back.d * x + back.e * y + back.f - 0.5, back.a * x + back.b * y + back.c - 0.5

    def center(self, row: Array, column: Array) -> tuple[Array, Array]:
        grid = self.grid
        x = grid.a * (column + 0.5) + grid.b * (row + 0.5) + grid.c
        y = grid.d * (column + 0.5) + grid.e * (row + 0.5) + grid.f
        if self.projection:
            x, y = (np.ravel(each) for each in self.projection.transform(x[None], y[None], direction="INVERSE"))
        return y, x - 360 * np.rint(x / 360)

    def read_block(self, block_row: int, block_column: int) -> Array:
        """Heights as the file stores them. `in_meters` converts the few that are used."""
        top, left = block_row * BLOCK, block_column * BLOCK
        window = Window(left, top, min(BLOCK, self.width - left), min(BLOCK, self.height - top))
        with _opened(self.path) as dataset:
            return np.asarray(dataset.read(1, window=window))

    def in_meters(self, stored: Array) -> Array:
        """NaN for a void or a height that cannot be."""
        void = np.isin(stored, _VOID_MARKS) | (self.nodata is not None and stored == self.nodata)
        meters = (stored.astype(np.float64) * self.scale + self.offset) * self.to_meters
        return np.where(void | ~((meters >= _LOWEST_M) & (meters <= _HIGHEST_M)), np.nan, meters)
