"""The shapes of US counties: which one a point is in, and how far it is from one. See data/README.md."""

from functools import cache, lru_cache
from typing import Any

import numpy as np
import shapely

from ..values.columns import Array
from .county_names import County, counties_called, directory, spellings, state_code
from .geodesics import geodesic
from .outlines import DATA, decode

SHAPES = DATA / "counties.lzma"
DEGREES_PER_STEP = 1e-4
_NEAREST_WITHIN_DEGREES = 1.0
_NOWHERE = -1


@cache
def _tree() -> Any:
    return shapely.STRtree(decode(SHAPES, DEGREES_PER_STEP))


def _containing(lat: Array, lon: Array) -> Array:
    """The number of each point's county."""
    points, near = _tree().query(shapely.points(lon, lat))
    inside = shapely.intersects_xy(_tree().geometries[near], lon[points], lat[points])
    found = np.full(len(lat), _NOWHERE)
    found[points[inside]] = near[inside]
    return found


@lru_cache(maxsize=4_000)
def _true_to_scale(numbers: tuple[int, ...]) -> tuple[Any, Array]:
    """These counties as one shape, with longitude shrunk so that nearest in the plane is nearest on the ground."""
    shape = shapely.multipolygons(shapely.get_parts(_tree().geometries[list(numbers)]))
    _, south, _, north = shapely.bounds(shape)
    scale = np.array([np.cos(np.radians((south + north) / 2)), 1.0])
    scaled = shapely.transform(shape, lambda points: points * scale)
    shapely.prepare(scaled)
    return scaled, scale


def _kilometers_to(numbers: tuple[int, ...], lat: Array, lon: Array) -> Array:
    shape, scale = _true_to_scale(numbers)
    lines = shapely.shortest_line(shape, shapely.points(lon * scale[0], lat))
    nearest = shapely.get_coordinates(lines)[::2] / scale
    return geodesic(lat, lon, nearest[:, 1], nearest[:, 0])["length"]


def _rows_by_value(values: Array, chosen: Array) -> list[tuple[int, Array]]:
    rows = np.flatnonzero(chosen)
    rows = rows[np.argsort(values[rows], kind="stable")]
    distinct, starts = np.unique(values[rows], return_index=True)
    return list(zip(distinct.tolist(), np.split(rows, starts)[1:], strict=True))


def county_at(lat: Array, lon: Array) -> dict[str, Array]:
    numbers = _containing(lat, lon)
    off_land = numbers == _NOWHERE
    rows = np.flatnonzero(off_land)
    points = shapely.points(lon[rows], lat[rows])
    reached, nearest = _tree().query_nearest(points, _NEAREST_WITHIN_DEGREES, all_matches=False)
    numbers[rows[reached]] = nearest
    found = numbers != _NOWHERE
    outside_by = np.where(found, 0.0, np.nan)
    for number, rows in _rows_by_value(numbers, off_land & found):
        outside_by[rows] = _kilometers_to((number,), lat[rows], lon[rows])
    counties = [*directory().counties, County("", "", "", "", "")]  # the last is read for _NOWHERE
    names = np.array([county.full_name for county in counties], object)
    states = np.array([county.state for county in counties], object)
    return {"found": found, "name": names[numbers], "state": states[numbers], "outside_by": outside_by}


def county_named(lat: Array, lon: Array, name: Array, state: Array) -> dict[str, Array]:
    asked: dict[tuple[str, str], int] = {}
    pairs = zip(name.tolist(), state.tolist(), strict=True)
    # For each row, the number of its name and state among the distinct ones.
    question = np.fromiter((asked.setdefault(pair, len(asked)) for pair in pairs), np.int64, len(lat))
    matches = [counties_called(*pair) for pair in asked]
    found = np.array([bool(each) for each in matches])[question]

    # One integer stands for each pair of a question and a county.
    size = len(directory().counties) + 1
    right_answers = [at * size + number for at, numbers in enumerate(matches) for number in numbers]
    inside = np.isin(question * size + _containing(lat, lon), right_answers)
    outside_by = np.where(found, 0.0, np.nan)
    for at, rows in _rows_by_value(question, found & ~inside):
        outside_by[rows] = _kilometers_to(matches[at], lat[rows], lon[rows])
    return {
        "found": found,
        "outside_by": outside_by,
        "plain_name": np.array([spellings(each)[-1] for each, _ in asked], object)[question],
        "state": np.array([state_code(each) for _, each in asked], object)[question],
    }


def named_shape(name: str, state: str) -> Any:
    """What `county_named` measures to. It is empty where nothing has that name."""
    return _joined(counties_called(name, state))


@lru_cache(maxsize=200)
def _joined(numbers: tuple[int, ...]) -> Any:
    # Neighbors share their vertices, which makes this union ten times as quick as the general one.
    return shapely.make_valid(shapely.coverage_union_all(_tree().geometries[list(numbers)]))


def counties_meeting(boxes: Any) -> list[tuple[County, Any]]:
    numbers = np.unique(_tree().query(boxes, "intersects")[1])
    return [(directory().counties[number], _tree().geometries[number]) for number in numbers]
