"""The part of the earth that a map shows, and how it is laid on the page.

The projection is azimuthal equidistant about the map's center, so it has no seam at 180°.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ..findings.shapes import Point
from ..geography.geodesics import geodesic
from ..values.columns import Array

WIDTH, HEIGHT = 480, 340
_MARGIN = 46  # around what is framed, for labels and the scale bar
_BLEED = 6  # outlines are cut off this far beyond the frame, so that the cut is not seen
_DETAIL = 0.5  # outlines are simplified to this many units of the page
_LEAST_KM_PER_DEGREE = 110.0
_NEAR_ANTIPODE_KM = 18_000  # there, a small shape would be smeared around the whole map
_LONGEST_SCALE_BAR = 130


def _middle(lat: Array, lon: Array) -> Point:
    """Of the box around the points in space, which no meridian divides."""
    lat, lon = np.radians(lat), np.radians(lon)
    vectors = np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    x, y, z = vectors.min(axis=1) + vectors.max(axis=1)
    return math.degrees(math.atan2(z, math.hypot(x, y))), math.degrees(math.atan2(y, x))


def _clipped(geometry: Any, bounds: tuple[float, float, float, float]) -> Any:
    try:
        return shapely.clip_by_rect(geometry, *bounds)
    except shapely.errors.GEOSException:  # the quick way gives up on a ring that it cuts down to a sliver
        return shapely.intersection(geometry, shapely.box(*bounds))


def _simple_parts(geometry: Any) -> Any:
    """Twice over, since a collection may hold multi-part shapes."""
    return shapely.get_parts(shapely.get_parts(geometry))


class View:
    """Frames the points, and is at least `least_km` from top to bottom. Geometries are in longitude and latitude."""

    def __init__(self, points: Sequence[Point], least_km: float) -> None:
        lat_lon = np.array(points, float)
        self.center = _middle(*lat_lon.T)
        offsets = self._offsets_km(lat_lon[:, ::-1])
        low, high = offsets.min(axis=0), offsets.max(axis=0)
        self._shift = (low + high) / 2
        room = np.array([WIDTH, HEIGHT]) - 2 * _MARGIN
        self.km_per_unit = max(float(((high - low) / room).max()), least_km / HEIGHT)
        self.width_km = WIDTH * self.km_per_unit
        past_corner_km = math.hypot(WIDTH, HEIGHT) * 0.6 * self.km_per_unit
        self.windows = self._windows(past_corner_km + math.hypot(*self._shift))

    def _offsets_km(self, lon_lat: Array) -> Array:
        """East and south of the center."""
        lat, lon = (np.full(len(lon_lat), each) for each in self.center)
        line = geodesic(lat, lon, lon_lat[:, 1], lon_lat[:, 0])
        bearing = np.radians(line["azimuth"])
        return np.stack([line["length"] * np.sin(bearing), -line["length"] * np.cos(bearing)], axis=1)

    def _windows(self, reach_km: float) -> Any:
        """Boxes that hold all that can be seen. Across 180° the same box counts a full turn away."""
        lat, lon = self.center
        height = reach_km / _LEAST_KM_PER_DEGREE
        width = height / math.cos(math.radians(min(abs(lat) + height, 90)))
        if width >= 180:
            return np.array([shapely.box(-540, lat - height, 540, lat + height)])
        middles = lon + np.array([0, -360, 360])
        return shapely.box(middles - width, lat - height, middles + width, lat + height)

    def _on_page(self, lon_lat: Array) -> Array:
        return np.asarray((self._offsets_km(lon_lat) - self._shift) / self.km_per_unit + [WIDTH / 2, HEIGHT / 2])

    def place(self, point: Point) -> tuple[float, float]:
        x, y = self._on_page(np.array([point[::-1]]))[0].tolist()
        return round(x, 1), round(y, 1)

    def shows(self, point: Point) -> bool:
        x, y = self.place(point)
        return 0 <= x <= WIDTH and 0 <= y <= HEIGHT

    def visible_part(self, outline: Any) -> Any:
        """Of a shipped outline, which has too many vertices to project them all."""
        degrees_per_unit = self.km_per_unit / _LEAST_KM_PER_DEGREE
        inside = np.array([_clipped(outline, window.bounds) for window in self.windows])
        parts = _simple_parts(shapely.simplify(inside, degrees_per_unit * _DETAIL / 2, preserve_topology=False))
        parts = shapely.segmentize(parts[shapely.area(parts) > 0], degrees_per_unit * _MARGIN)
        if not len(parts):
            return shapely.Polygon()
        away = np.hypot(*self._offsets_km(shapely.get_coordinates(shapely.centroid(parts))).T)
        return shapely.MultiPolygon(list(parts[away < _NEAR_ANTIPODE_KM]))

    def drawn(self, geometry: Any) -> Any:
        """On the page, clipped and simplified."""
        if geometry.is_empty:
            return geometry
        projected = shapely.transform(geometry, self._on_page)
        whole = projected if projected.is_valid else shapely.make_valid(projected)
        return shapely.simplify(_clipped(whole, (-_BLEED, -_BLEED, WIDTH + _BLEED, HEIGHT + _BLEED)), _DETAIL)

    def scale_bar(self) -> tuple[float, str]:
        """The length on the page of a round distance, and that distance."""
        most = _LONGEST_SCALE_BAR * self.km_per_unit
        power = 10.0 ** math.floor(math.log10(most))
        km = max(step * power for step in (1, 2, 5) if step * power <= most or step == 1)
        return round(km / self.km_per_unit, 1), f"{km:,g} km"


def path_data(geometry: Any) -> str:
    """As an SVG path, in short relative steps."""
    commands = []
    for part in _simple_parts(geometry):
        is_area = part.geom_type == "Polygon"
        for line in shapely.get_rings(part) if is_area else [part]:
            tenths = np.rint(shapely.get_coordinates(line) * 10)
            if len(tenths) > 1:
                steps = " ".join(f"{each:g}" for each in np.diff(tenths, axis=0).ravel() / 10).replace(" -", "-")
                commands.append(f"M{tenths[0, 0] / 10:g} {tenths[0, 1] / 10:g}l{steps}{'z' * is_area}")
    return "".join(commands)
