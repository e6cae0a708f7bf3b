"""Where a table's rows are: at a point, along a line, or over an area."""

import re
from itertools import cycle
from typing import Any

from ..support.errors import quoted, suggest
from ..support.yaml_json import Mapping
from ..values.coordinates import LARGEST
from .literals import literal, located, table_fault
from .model import Places, Row, Table
from .rows import as_written

_LEAST_POINTS = {"point": 1, "line": 1, "box": 2, "polygon": 3}
_COLUMN_COUNTS = {"point": (2,), "box": (4,)}
_TWO_DECIMALS = re.compile(r"(-?\d+(?:\.\d+)?) +(-?\d+(?:\.\d+)?)")

Point = tuple[float, float]


def _listed_coordinates(text: str) -> list[float]:
    parts = [part.strip() for part in re.split("[,;]", text) if part.strip()]
    parts = [each for part in parts for each in (part.split() if _TWO_DECIMALS.fullmatch(part) else [part])]
    if len(parts) % 2:
        raise table_fault("a point lacks its latitude or longitude", "List points like `47.6, -122.3; 47.7, -122.1`.")
    return [literal(part, "longitude" if at % 2 else "latitude") for at, part in enumerate(parts)]


def _shape(row: Row, kind: str, columns: list[str]) -> tuple[Point, ...]:
    cells: list[Any] = [row.cells[name] for name in columns]
    cells = _listed_coordinates(cells[0] or "") if len(columns) == 1 else cells
    points = [point for point in zip(cells[::2], cells[1::2], strict=True) if point != (None, None)]
    if len(points) < _LEAST_POINTS[kind] or any(None in point for point in points):
        raise table_fault(f"the row lacks some of the coordinates of its {kind}", f"Fill in {', '.join(columns)}.")
    if any(abs(lat) > LARGEST["latitude"] or abs(lon) > LARGEST["longitude"] for lat, lon in points):
        raise table_fault("a point is not on the earth", "Put each latitude before its longitude.")
    if kind == "box":
        (south, west), (north, east) = points
        east += 360 * (east < west)
        if north < south or east - west > 180:
            raise table_fault("the box is inside out", "Give its south, west, north and east in that order.")
        points = [(south, west), (south, east), (north, east), (north, west)]
    return tuple(points)


def places_of(table: Table, place: Mapping) -> Places:
    kind = next(key for key in place if key in _LEAST_POINTS)
    columns = place[kind] if isinstance(place[kind], list) else [place[kind]]
    if table.keys or table.dated or not table.editions[0].rows:
        raise table_fault(
            "a table with a `place` has rows of its own, and no keys or dated editions",
            "Its rows are found by where they are.",
        )
    for name in columns:
        if name not in table.columns:
            raise table_fault(f"the table has no column {quoted(name)}", suggest(name, table.columns))
    for name in table.columns.keys() & {"distance", "inside"}:
        raise table_fault(f"every table with a `place` already has `{name}`", "Give the column another name.")
    units = [table.columns[name].type.name for name in columns]
    in_pairs = set(units) == {"deg"} and len(units) % 2 == 0 and len(units) in _COLUMN_COUNTS.get(kind, (len(units),))
    if not in_pairs and not (units == ["text"] and kind in ("line", "polygon")):
        raise table_fault(
            f"these columns do not make a {kind}",
            "Name a latitude and a longitude for each point, or for a line or polygon one column of text.",
        )
    for name, wrong in zip(columns, cycle(("longitude", "latitude")), strict=False):
        if table.columns[name].unit == wrong:
            raise table_fault(f"`{name}` is a {wrong}, and stands where the other belongs", "Put each latitude first.")
    shapes = []
    for row in table.editions[0].rows:
        with located(row.file, row.line):
            shapes.append(_shape(row, kind, columns))
    return Places(tuple(shapes), kind in ("box", "polygon"), place.get("edges") == "geodesic", as_written(place))
