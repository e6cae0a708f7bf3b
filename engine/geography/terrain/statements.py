"""What an elevation file and each of its sidecars state about its place and its heights."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pyproj
from pyproj.exceptions import CRSError
from rasterio import Affine
from rasterio.errors import RasterioError
from rasterio.io import MemoryFile

from ...support.files import decode
from .tiles import EXPORT_REMEDY, Tile, kind_of

_SIDECAR_BYTES = 4 << 20
_UNIT_TAGS = ("unit", "units", "unittype", "zunits", "z_units", "vertical_units", "elevation_units")
_PLAIN_GRID = b"ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n0\n"


@dataclass
class Statement:
    """Whatever is left empty is not stated."""

    source: str
    system: pyproj.CRS | None = None
    grid: Affine | None = None
    units: list[str] = field(default_factory=list)
    scale: float = 1.0
    offset: float = 0.0
    voids: list[float] = field(default_factory=list)


def _units_in(tags: dict[str, str]) -> list[str]:
    return [value for key, value in tags.items() if key.lower() in _UNIT_TAGS]


def _system(text: str) -> pyproj.CRS:
    if re.search(r"init\s*=", text):  # PROJ would open the file that it names
        raise ValueError(text)
    return pyproj.CRS(text) if re.fullmatch(r"EPSG:\d+(\+\d+)?", text) else pyproj.CRS.from_wkt(text)


def own_statement(dataset: Any) -> Statement:
    return Statement(
        "the file itself",
        pyproj.CRS.from_wkt(dataset.crs.to_wkt(version="WKT2_2019")) if dataset.crs else None,
        None if dataset.transform.is_identity else dataset.transform,
        [dataset.units[0] or "", *_units_in(dataset.tags(1))],
        dataset.scales[0],
        dataset.offsets[0],
        [] if dataset.nodata is None else [dataset.nodata],
    )


def _metadata(name: str, text: str) -> Statement:
    """GDAL's and ArcGIS's .aux.xml."""
    if "<!DOCTYPE" in text:
        raise ValueError(name)
    root = ElementTree.fromstring(text)
    if root.tag != "PAMDataset" or any(root.find(each) is not None for each in (".//GCP", ".//SourceGCPs/*")):
        raise ValueError(name)
    bands = [each for each in root.findall("PAMRasterBand") if int(each.get("band", "1")) == 1]
    said = {each.tag: (each.text or "").strip() for band in bands for each in band}
    tags = {each.get("key", ""): each.text or "" for band in bands for each in band.findall("Metadata/MDI")}
    system = (root.findtext("SRS") or root.findtext(".//SpatialReference/WKT") or "").strip()
    grid = root.findtext("GeoTransform")
    voids = (said.get("NoDataValue"), root.findtext("Metadata/MDI[@key='NODATA_VALUES']"))
    return Statement(
        name,
        _system(system) if system else None,
        Affine.from_gdal(*map(float, grid.split(","))) if grid else None,
        [said.get("UnitType", ""), *_units_in(tags)],
        float(said.get("Scale", 1)),
        float(said.get("Offset", 0)),
        [float(each) for each in voids if each],
    )


def _keywords(text: str) -> dict[str, str]:
    lines = (line.replace("=", " ").split(None, 1) for line in text.splitlines())
    return {words[0].lower(): words[1].strip() for words in lines if len(words) == 2}


def _arc_info_system(text: str) -> pyproj.CRS:
    """GDAL reads the keyword form of a .prj only beside a grid, so it is given one in memory."""
    with MemoryFile(_PLAIN_GRID, filename="grid.asc") as grid:
        beside = MemoryFile(text.encode(), dirname=Path(grid.name).parent.name, filename="grid.prj")
        with beside, grid.open(driver="AAIGrid") as dataset:
            return pyproj.CRS.from_wkt(dataset.crs.to_wkt() if dataset.crs else "")


def _projection(name: str, text: str) -> Statement:
    """WKT, or ArcInfo's keywords, as in `Zunits FEET`."""
    said = _keywords(text)
    if "projection" not in said:
        # ArcGIS writes the vertical system after the horizontal one, with nothing around the two.
        is_pair = re.match(r"(GEOG|PROJ)CS\[.*\]\s*,\s*VERTCS\[", text, re.DOTALL)
        return Statement(name, _system(f'COMPD_CS["",{text}]' if is_pair else text))
    # GDAL passes over a shift, and takes a datum that it does not know for WGS 84.
    is_shifted = any(float(said.get(key, 0)) for key in ("xshift", "yshift"))
    is_known = "spheroid" in said or re.fullmatch(r"NAD(27|83)|WGS(72|84)", said.get("datum", "WGS84").upper())
    if is_shifted or not is_known or "[" in text:
        raise ValueError(name)
    return Statement(name, _arc_info_system(text.upper()), units=[said.get("zunits", "")])


def _header(name: str, text: str) -> Statement:
    """GDAL reads the layout, place and void mark of a .hdr, and passes over the rest."""
    said = _keywords(text)
    for key, value in said.items():
        if re.search("scale|factor|offset", key) and float(value) != (0 if "offset" in key else 1):
            raise ValueError(key)
    if said.get("units", "").upper() == "DD":  # of the coordinates
        del said["units"]
    return Statement(name, units=_units_in(said))


def _world(name: str, text: str) -> Statement:
    """A world file places the center of the first cell."""
    a, d, b, e, x, y = map(float, text.split())
    return Statement(name, grid=Affine(a, b, x - (a + b) / 2, d, e, y - (d + e) / 2))


_READERS = {
    "metadata": _metadata,
    "projection": _projection,
    "header": _header,
    "world": _world,
}


def _read(tile: Tile, name: str, path: Path, reader: Callable[[str, str], Statement]) -> Statement:
    try:
        if path.stat().st_size > _SIDECAR_BYTES:
            raise tile.unusable(f"has a sidecar, {name}, of over {_SIDECAR_BYTES >> 20} MiB", EXPORT_REMEDY)
        text = decode(path.read_bytes()).strip()
        found = reader(name, text)
        if not all(map(math.isfinite, (found.scale, found.offset, *(found.grid or ())))):
            raise ValueError(name)
    except (OSError, ValueError, TypeError, ElementTree.ParseError, CRSError, RasterioError):
        raise tile.unusable(f"has a sidecar, {name}, that is damaged or not understood", EXPORT_REMEDY) from None
    return found


def sidecar_statements(tile: Tile) -> list[Statement]:
    for name, path in tile.sidecars:
        if path is None:
            raise tile.unusable(
                f"has a sidecar, {name}, that is unreadable or a link to another folder", "Put a plain copy there."
            )
        if kind_of(name) == "imagine":
            raise tile.unusable(f"has a sidecar, {name}, of a kind that is not read", EXPORT_REMEDY)
    return [_read(tile, name, path, reader) for kind, reader in _READERS.items() for name, path in tile.of_kind(kind)]
