"""The shipped map: US land, and the counties and states that rules name. See data/README.md."""

import json
import lzma
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..values.columns import Array

LAND = "United States"
DEGREES_PER_STEP = 1e-5
DATA = Path(__file__).parent / "data"


def encode(geometries: list[Any], step: float = DEGREES_PER_STEP) -> bytes:
    """Multipolygons as a line of JSON offsets, then each vertex's step from the one before."""
    _, coordinates, offsets = shapely.to_ragged_array(geometries)
    steps = np.diff(np.rint(coordinates / step).astype("<i4"), axis=0, prepend=np.zeros((1, 2), "<i4"))
    head = json.dumps([part.tolist() for part in offsets]).encode()
    # Like bytes compress best side by side.
    return lzma.compress(head + b"\n" + steps.view(np.uint8).T.tobytes(), preset=9)


def decode(path: Path, step: float = DEGREES_PER_STEP) -> Any:
    """An array of prepared multipolygons."""
    head, _, body = lzma.decompress(path.read_bytes()).partition(b"\n")
    steps = np.frombuffer(body, np.uint8).reshape(8, -1).T.copy().view("<i4")
    offsets = tuple(np.array(part) for part in json.loads(head))
    geometries = shapely.from_ragged_array(shapely.GeometryType.MULTIPOLYGON, np.cumsum(steps, axis=0) * step, offsets)
    shapely.prepare(geometries)
    return geometries


def file_for(name: str) -> Path:
    return DATA / f"{name.lower().replace(' ', '-')}.xz"


@cache
def outline(name: str) -> Any:
    """A prepared multipolygon, or None when none of that name is shipped."""
    return decode(file_for(name))[0] if file_for(name) in DATA.iterdir() else None


def on_land(lat: Array, lon: Array) -> Array:
    return np.asarray(shapely.intersects_xy(outline(LAND), lon, lat))


def _boxes(lat: Array, lon: Array, margin: float = 0.0) -> Any:
    return shapely.box(lon.min(-1) - margin, lat.min(-1) - margin, lon.max(-1) + margin, lat.max(-1) + margin)


def rows_on_land(lat: Array, lon: Array) -> Array:
    """`on_land` for rows of neighboring points, most of which lie wholly inland and need one test."""
    land = np.ones(lat.shape, np.bool_)
    mixed = ~shapely.contains_properly(outline(LAND), _boxes(lat, lon))
    land[mixed] = on_land(lat[mixed], lon[mixed])
    return land


def near_shore(lat: Array, lon: Array, degrees: float) -> Array:
    return ~np.asarray(shapely.contains_properly(outline(LAND), _boxes(lat[:, None], lon[:, None], degrees)))


def lines_meet_land(lat: Array, lon: Array) -> Array:
    """Whether each row of points, joined up, touches US land anywhere."""
    unwrapped = np.unwrap(lon, period=360, axis=-1)
    meets = np.zeros(len(lat), np.bool_)
    for turn in (0, -360, 360):  # a line may cross the 180th meridian
        rows = (np.abs(unwrapped + turn) <= 180).any(axis=-1) & ~meets
        if rows.any():
            meets[rows] = shapely.intersects(outline(LAND), shapely.linestrings(unwrapped[rows] + turn, lat[rows]))
    return meets
