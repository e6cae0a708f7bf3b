"""A rule's shapes as geometry in longitude and latitude, and how much of each a map should frame."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from ..findings.shapes import Point, Shape
from ..geography import counties, outlines
from ..geography.geodesics import geodesic, points_along, points_between

_STEP_DEGREES = 0.1
_POINTS_ON_A_CIRCLE = 120
_WIDEST_CIRCLE_KM = 10_000
_FRAMED_WHOLE_UP_TO_KM = 1_000


def course(points: Sequence[Point], *, along_geodesics: bool) -> Any:
    """A line with enough points to bend on the page."""
    if along_geodesics:
        points = [points[0], *(each for ends in pairwise(points) for each in points_between(*ends, _STEP_DEGREES))]
    lat, lon = np.array(points, float).T
    line = shapely.LineString(np.stack([np.unwrap(lon, period=360), lat], axis=1))
    return line.segmentize(_STEP_DEGREES) if line.length else line  # 180° E and 180° W are one place


def _circle(center: Point, radius_km: float) -> Any:
    azimuths = np.linspace(0, 360, _POINTS_ON_A_CIRCLE, endpoint=False)
    lat, lon = (np.full(len(azimuths), each) for each in center)
    lat, lon = points_along(lat, lon, azimuths, np.array([min(radius_km, _WIDEST_CIRCLE_KM)]))
    return shapely.Polygon(np.stack([np.unwrap(lon.ravel(), period=360), lat.ravel()], axis=1))


def geometry_of(shape: Shape) -> Any:
    """None where it names no shipped outline, or is not on the earth."""
    if shape.call:
        provider, arguments = shape.call[0], dict(shape.call[1])
        if provider == "outline":
            return outlines.outline(arguments["name"])
        found = counties.named_shape(arguments["name"], arguments["state"])
        return None if found.is_empty else found
    if any(abs(lat) > 90 or abs(lon) > 540 for lat, lon in shape.points):
        return None
    if shape.radius_km > 0:
        return _circle(shape.points[0], shape.radius_km)
    if len(set(shape.points)) == 1:
        return shapely.Point(shape.points[0][::-1])
    if shape.closed:
        return shapely.Polygon(course([*shape.points, shape.points[0]], along_geodesics=shape.geodesic).coords)
    return course(shape.points, along_geodesics=shape.geodesic)


def points_to_frame(geometry: Any, site: Point) -> list[Point]:
    """All of a shape that is not too large. Of a larger one, the part that is nearest to the site."""
    lon, lat = shapely.get_coordinates(geometry).T
    away = geodesic(np.full(len(lat), site[0]), np.full(len(lat), site[1]), lat, lon)["length"]
    if away.max() - away.min() > _FRAMED_WHOLE_UP_TO_KM:
        is_near = away <= 1.5 * away.min() + 20
        lat, lon = lat[is_near], lon[is_near]
    return list(zip(lat.tolist(), lon.tolist(), strict=True))
