"""Geodesics on GRS80."""

from functools import cache
from typing import Any

import numpy as np

from ..values.columns import Array

_NODES = 5
_SPAN_OF_ONE_CURVE_KM = 20.0
_CURVE_HOLDS_TO_LATITUDE = 80.0


@cache
def _ellipsoid() -> Any:
    from pyproj import Geod

    return Geod(ellps="GRS80")


def exact_points(lat: Array, lon: Array, azimuth: Array, kilometers: Array) -> tuple[Array, Array]:
    starts = np.broadcast_arrays(lon[:, None], lat[:, None], azimuth[:, None], kilometers * 1000.0)
    lons, lats, _ = _ellipsoid().fwd(*(np.array(each) for each in starts))
    return lats, lons


def points_along(lat: Array, lon: Array, azimuth: Array, kilometers: Array) -> tuple[Array, Array]:
    """A row of points for each radial, at the same distances.

    Over a short span, a curve through five exact points is right to a micrometer and far quicker.
    """
    low, span = kilometers[0], kilometers[-1] - kilometers[0]
    if len(kilometers) <= _NODES or not 0 < span <= _SPAN_OF_ONE_CURVE_KM:
        return exact_points(lat, lon, azimuth, kilometers)
    nodes = low + span * (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2
    node_lats, node_lons = exact_points(lat, lon, azimuth, nodes)
    node_lons = np.unwrap(node_lons, period=360, axis=1)
    lats, lons = (np.repeat(each[:, :1], len(kilometers), axis=1) for each in (node_lats, node_lons))
    for at in range(1, _NODES):  # Lagrange's interpolation, of each node's offset from the first
        others = np.delete(nodes, at)
        weight = ((kilometers[:, None] - others) / (nodes[at] - others)).prod(axis=1)
        lats += (node_lats[:, at : at + 1] - node_lats[:, :1]) * weight
        lons += (node_lons[:, at : at + 1] - node_lons[:, :1]) * weight
    lons -= 360 * np.rint(lons / 360)
    if (polar := np.abs(lat) > _CURVE_HOLDS_TO_LATITUDE).any():
        lats[polar], lons[polar] = exact_points(lat[polar], lon[polar], azimuth[polar], kilometers)
    return lats, lons


def geodesic(lat: Array, lon: Array, to_lat: Array, to_lon: Array) -> dict[str, Array]:
    there, back, meters = map(np.ravel, _ellipsoid().inv(lon[None], lat[None], to_lon[None], to_lat[None]))
    return {"azimuth": there % 360, "back_azimuth": back % 360, "length": meters / 1000}


def points_between(start: tuple[float, float], end: tuple[float, float], degrees: float) -> list[tuple[float, float]]:
    """Latitudes and longitudes along the geodesic, about so many degrees apart. The start is left out."""
    count = int(max(abs(end[0] - start[0]), abs(end[1] - start[1])) / degrees)
    between = _ellipsoid().npts(start[1], start[0], end[1], end[0], count) if count else []
    return [*((lat, lon) for lon, lat in between), end]
