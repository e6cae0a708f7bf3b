"""Geodesics on GRS80, and the providers that need a map but no elevations."""

from functools import cache
from typing import Any

import numpy as np

from ..values.columns import Array

_NODES = 5
_SPAN_OF_ONE_CURVE_KM = 20.0
_CURVE_HOLDS_TO_LATITUDE = 80.0
_POINTS_FOR_A_SHARE = 200
_RADIALS_AT_ONCE = 2_000
_FARTHEST_OUTSIDE_DEGREES = 5.0


@cache
def _ellipsoid() -> Any:
    from pyproj import Geod

    return Geod(ellps="GRS80")


def _exact_points(lat: Array, lon: Array, azimuth: Array, kilometers: Array) -> tuple[Array, Array]:
    starts = np.broadcast_arrays(lon[:, None], lat[:, None], azimuth[:, None], kilometers * 1000.0)
    lons, lats, _ = _ellipsoid().fwd(*(np.array(each) for each in starts))
    return lats, lons


def points_along(lat: Array, lon: Array, azimuth: Array, kilometers: Array) -> tuple[Array, Array]:
    """A row of points for each radial, at the same distances.

    Over a short span, a curve through five exact points is right to a micrometer and far quicker.
    """
    low, span = kilometers[0], kilometers[-1] - kilometers[0]
    if len(kilometers) <= _NODES or not 0 < span <= _SPAN_OF_ONE_CURVE_KM:
        return _exact_points(lat, lon, azimuth, kilometers)
    nodes = low + span * (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2
    node_lats, node_lons = _exact_points(lat, lon, azimuth, nodes)
    node_lons = np.unwrap(node_lons, period=360, axis=1)
    lats, lons = (np.repeat(each[:, :1], len(kilometers), axis=1) for each in (node_lats, node_lons))
    for at in range(1, _NODES):
        others = np.delete(nodes, at)
        weight = ((kilometers[:, None] - others) / (nodes[at] - others)).prod(axis=1)
        lats += (node_lats[:, at : at + 1] - node_lats[:, :1]) * weight
        lons += (node_lons[:, at : at + 1] - node_lons[:, :1]) * weight
    lons -= 360 * np.rint(lons / 360)
    if (polar := np.abs(lat) > _CURVE_HOLDS_TO_LATITUDE).any():
        lats[polar], lons[polar] = _exact_points(lat[polar], lon[polar], azimuth[polar], kilometers)
    return lats, lons


def geodesic(lat: Array, lon: Array, to_lat: Array, to_lon: Array) -> dict[str, Array]:
    there, back, meters = (
        np.ravel(each) for each in _ellipsoid().inv(lon[None], lat[None], to_lon[None], to_lat[None])
    )
    return {"azimuth": there % 360, "back_azimuth": back % 360, "length": meters / 1000}


def points_between(start: tuple[float, float], end: tuple[float, float], degrees: float) -> list[tuple[float, float]]:
    """Latitudes and longitudes along the geodesic, about so many degrees apart. The start is left out."""
    count = int(max(abs(end[0] - start[0]), abs(end[1] - start[1])) / degrees)
    between = _ellipsoid().npts(start[1], start[0], end[1], end[0], count) if count else []
    return [*((lat, lon) for lon, lat in between), end]


def land_along(lat: Array, lon: Array, azimuth: Array, length: Array) -> dict[str, Array]:
    from .outlines import rows_on_land

    share = np.full(len(lat), np.nan)
    middles = (np.arange(_POINTS_FOR_A_SHARE) + 0.5) / _POINTS_FOR_A_SHARE
    sound = np.flatnonzero(np.abs(lat) <= 90)
    for rows in np.array_split(sound, len(sound) // _RADIALS_AT_ONCE + 1) if sound.size else ():
        points = _exact_points(lat[rows], lon[rows], azimuth[rows], length[rows, None] * middles)
        share[rows] = rows_on_land(*points).mean(axis=1)
    return {"share": share}


def outline(lat: Array, lon: Array, name: Array) -> dict[str, Array]:
    """`outside_by` is measured only near the outline. Farther off it is at least that far."""
    import shapely

    from ..support.errors import CfrcheckError, quoted, suggest
    from . import outlines

    inside, outside_by = np.zeros(len(lat), np.bool_), np.zeros(len(lat))
    for each in dict.fromkeys(name.tolist()):
        shape = outlines.outline(each)
        if shape is None:
            shipped = [path.stem for path in outlines.DATA.glob("*.xz")]
            raise CfrcheckError(
                f"a rule names the outline {quoted(each)}, which is not shipped", suggest(each, shipped)
            )
        rows = np.flatnonzero(name == each)
        inside[rows] = shapely.intersects_xy(shape, lon[rows], lat[rows])
        rows = rows[~inside[rows]]
        points = np.asarray(shapely.points(lon[rows], lat[rows]))
        near = shapely.dwithin(shape, points, _FARTHEST_OUTSIDE_DEGREES)
        nearest = np.stack([lon[rows] + _FARTHEST_OUTSIDE_DEGREES, lat[rows]], axis=1)
        nearest[near] = shapely.get_coordinates(shapely.shortest_line(shape, points[near]))[::2]
        outside_by[rows] = geodesic(lat[rows], lon[rows], nearest[:, 1], nearest[:, 0])["length"]
    return {"inside": inside, "outside_by": outside_by, "on_land": outlines.on_land(lat, lon)}
