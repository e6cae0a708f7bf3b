"""The functions of the rule language that read the shipped outlines."""

import numpy as np
import shapely

from ..support.errors import CfrcheckError, quoted, suggest
from ..values.columns import Array
from . import outlines
from .geodesics import exact_points, geodesic

_POINTS_FOR_A_SHARE = 200
_RADIALS_AT_ONCE = 2_000
_FARTHEST_OUTSIDE_DEGREES = 5.0


def land_along(lat: Array, lon: Array, azimuth: Array, length: Array) -> dict[str, Array]:
    share = np.full(len(lat), np.nan)
    middles = (np.arange(_POINTS_FOR_A_SHARE) + 0.5) / _POINTS_FOR_A_SHARE
    sound = np.flatnonzero(np.abs(lat) <= 90)
    for rows in np.array_split(sound, len(sound) // _RADIALS_AT_ONCE + 1) if sound.size else ():
        points = exact_points(lat[rows], lon[rows], azimuth[rows], length[rows, None] * middles)
        share[rows] = outlines.rows_on_land(*points).mean(axis=1)
    return {"share": share}


def outline(lat: Array, lon: Array, name: Array) -> dict[str, Array]:
    """`outside_by` is measured only near the outline. Farther off it is at least that far."""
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
