"""Opens a file in GDAL and shows it nothing else.

Left to itself, GDAL opens overviews and masks with any driver, and those can name other files or a URL.
"""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import rasterio
import rasterio.errors

from .tiles import EXPORT_REMEDY, Tile, kind_of

_SRTM_NAME = re.compile(r"([NS])(\d\d)([EW])(\d{3})", re.IGNORECASE)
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


@contextmanager
def _opened_in_isolation(tile: Tile, address: str, driver: str, damaged: str, opener: Any = None) -> Iterator[Any]:
    settings = rasterio.Env(
        GDAL_CACHEMAX=32,
        GDAL_PAM_ENABLED="NO",
        GDAL_GEOREF_SOURCES="INTERNAL",
        GDAL_DISABLE_READDIR_ON_OPEN="FALSE" if opener else "EMPTY_DIR",
        GTIFF_REPORT_COMPD_CS="YES",
        CPL_VSIL_GZIP_WRITE_PROPERTIES="NO",
    )
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            settings,
            rasterio.open(address, driver=driver, opener=opener) as dataset,
        ):
            if dataset.get_tag_item("OVERVIEW_FILE", "OVERVIEWS"):  # GDAL would open it on the first read
                raise tile.unusable("names another file as its overviews", EXPORT_REMEDY)
            yield dataset
    except (rasterio.errors.RasterioError, rasterio.errors.CRSError, OSError, UnicodeError):
        raise tile.unusable(damaged) from None


def _grid_float_opener(tile: Tile) -> Any:
    """Serves the heights as grid.flt and their header as grid.hdr."""
    headers = tile.of_kind("header")
    if not headers:
        raise tile.unusable("has no header", f"Put {tile.path.stem}.hdr beside it.")
    files = {"grid.flt": tile.path, "grid.hdr": headers[0][1]}

    def opener(name: str, mode: str = "rb") -> IO[bytes]:
        if name not in files:
            raise FileNotFoundError(name)
        return files[name].open("rb")

    return opener


def _zipped_name(tile: Tile) -> str:
    try:
        with zipfile.ZipFile(tile.path) as archive:
            members = archive.namelist()
    except (OSError, zipfile.BadZipFile):
        raise tile.unusable("is damaged or unreadable") from None
    if sidecar := next((member for member in members if kind_of(member) in ("metadata", "mask")), None):
        raise tile.unusable(f"holds the sidecar {Path(sidecar).name}", "Unpack it.")
    return next((member for member in members if member.lower().endswith(".hgt")), "")


@contextmanager
def opened(tile: Tile) -> Iterator[Any]:
    path = tile.path
    address, name, opener = str(path.absolute()), path.name, None
    if path.suffix.lower() == ".zip":
        name = _zipped_name(tile)
        address = f"/vsizip/{{{address}}}/{name}"
    elif path.suffix.lower() == ".gz":
        address, name = f"/vsigzip/{address}", path.stem
    driver = _DRIVERS.get(Path(name).suffix.lower())
    if driver is None:
        raise tile.unusable("is not of a kind that is read", "Use SRTM .hgt, GeoTIFF, DTED or GridFloat.")
    if driver == "SRTMHGT" and not _SRTM_NAME.match(Path(name).name):
        raise tile.unusable("has lost the name that gives its place", "Name it like N44W072.hgt.")
    if driver == "EHdr":
        address, opener = "grid.flt", _grid_float_opener(tile)
    with _opened_in_isolation(tile, address, driver, "is damaged or unreadable", opener) as dataset:
        yield dataset


@contextmanager
def opened_mask(tile: Tile, name: str, path: Path) -> Iterator[Any]:
    with _opened_in_isolation(
        tile, str(path), "GTiff", f"has a mask, {name}, that is damaged or not a TIFF"
    ) as dataset:
        yield dataset
