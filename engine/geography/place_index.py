"""A spatial index over a table's points, lines or polygons."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..values.columns import Array
from .geodesics import geodesic, points_between

_LEAST_KM_PER_DEGREE = 110.0  # of latitude, and of longitude at the equator
_SEGMENT_DEGREES = 0.25  # so short that it is nearly a geodesic
_PAIRS_AT_ONCE = 400_000
_NOISE_KM = 1e-9

Point = tuple[float, float]


class Nearby(NamedTuple):
    """Pairs of a point and a shape, in the order of the points and then from the nearest shape."""

    points: Array
    shapes: Array
    distance: Array  # in km, and 0 inside a polygon
    inside: Array


def _course(points: Sequence[Point], closed: bool, along_geodesics: bool) -> list[Point]:
    course = [*points, points[0]] if closed or len(points) == 1 else list(points)
    if along_geodesics:
        return [course[0], *(each for ends in pairwise(course) for each in points_between(*ends, _SEGMENT_DEGREES))]
    return course


def _outlines(shapes: Sequence[Sequence[Point]], closed: bool, along_geodesics: bool) -> tuple[Array, Array]:
    """Rows of longitude and latitude, and the shape of each. Longitudes run on past 180° where a shape does."""
    courses = [_course(shape, closed, along_geodesics) for shape in shapes]
    sizes = np.array([len(course) for course in courses])
    firsts = np.cumsum(sizes) - sizes
    lats, lons = np.array([point for course in courses for point in course], float).T
    for wide in np.flatnonzero(np.maximum.reduceat(lons, firsts) - np.minimum.reduceat(lons, firsts) > 180):
        own = slice(firsts[wide], firsts[wide] + sizes[wide])
        lons[own] = np.unwrap(lons[own], period=360)
    return np.stack([lons, lats], axis=1), np.repeat(np.arange(len(shapes)), sizes)


def _polygons(points: Array, shapes: Array) -> Any:
    return shapely.polygons(shapely.linearrings(points, indices=shapes))


def _segments(points: Array, shapes: Array) -> tuple[Array, Array, Array]:
    """The two ends of each short piece of the outlines, and which shape it is from."""
    joined = shapes[:-1] == shapes[1:]
    starts, ends, owners = points[:-1][joined], points[1:][joined], shapes[1:][joined]
    counts = np.maximum(np.ceil(np.abs(ends - starts).max(axis=1) / _SEGMENT_DEGREES), 1).astype(np.intp)
    # For each piece: the edge that it is cut from, and how many pieces of that edge come before it.
    edge = np.repeat(np.arange(len(counts)), counts)
    before = np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
    step = ((ends - starts) / counts[:, None])[edge]
    first = starts[edge] + step * before[:, None]
    return first, first + step, owners[edge]


class _Tree:
    def __init__(self, geometries: Any) -> None:
        self.tree = shapely.STRtree(geometries)
        self.west, _, self.east, _ = shapely.total_bounds(geometries)

    def meeting(self, lat: Array, lon: Array, height: Array, width: Array, predicate: Any = None) -> Array:
        """Points, and the members that a box around each meets. Across 180°, a box is tried a full turn away too."""
        found = [np.zeros((2, 0), np.intp)]
        for turned in (lon, lon - 360, lon + 360):
            if (rows := np.flatnonzero((turned - width <= self.east) & (turned + width >= self.west))).size:
                x, y, dx, dy = turned[rows], lat[rows], width[rows], height[rows]
                probes = shapely.points(x, y) if predicate else shapely.box(x - dx, y - dy, x + dx, y + dy)
                met, members = self.tree.query(probes, predicate)
                found.append(np.stack([rows[met], members]))
        return np.concatenate(found, axis=1)


class PlaceIndex:
    """A point is held as a segment of no length, and a polygon as its edges and its area."""

    def __init__(self, shapes: Sequence[Sequence[Point]], closed: bool, along_geodesics: bool) -> None:
        outlines = _outlines(shapes, closed, along_geodesics)
        self.starts, self.ends, self.owners = _segments(*outlines)
        self.edges = _Tree(shapely.box(*self.starts.T, *self.ends.T))
        self.areas = _Tree(_polygons(*outlines)) if closed else None

    def _distances(self, lat: Array, lon: Array, segments: Array) -> Array:
        """The geodesic from each point to the nearest point of its segment."""
        start, along = self.starts[segments], self.ends[segments] - self.starts[segments]
        to_start = geodesic(start[:, 1], start[:, 0], lat, lon)
        if not along.any():
            return to_start["length"]
        # The foot of the perpendicular, in a plane where distances and bearings from the segment's start are true.
        edge = geodesic(start[:, 1], start[:, 0], start[:, 1] + along[:, 1], start[:, 0] + along[:, 0])
        reach = to_start["length"] * np.cos(np.radians(to_start["azimuth"] - edge["azimuth"]))
        share = np.clip(reach / np.maximum(edge["length"], _NOISE_KM), 0, 1)
        nearest = start + along * share[:, None]
        return geodesic(nearest[:, 1], nearest[:, 0], lat, lon)["length"]

    def _candidates(self, lat: Array, lon: Array, within: Array) -> Array:
        height = np.maximum(within, 0) / _LEAST_KM_PER_DEGREE
        narrowest = np.cos(np.radians(np.minimum(np.abs(lat) + height, 90)))
        return self.edges.meeting(lat, lon, height, np.minimum(height / narrowest, 180))

    def _measured(self, lat: Array, lon: Array, within: Array, candidates: Array) -> Nearby:
        points, segments = candidates
        shapes = self.owners[segments]
        distance = self._distances(lat[points], lon[points], segments) if len(points) else np.zeros(0)
        inside = np.zeros(len(points), np.bool_)
        if self.areas:
            held, areas = self.areas.meeting(lat, lon, np.zeros(len(lat)), np.zeros(len(lat)), "intersects")
            points, shapes = np.append(points, held), np.append(shapes, areas)
            distance, inside = np.append(distance, np.zeros(len(held))), np.append(inside, np.ones(len(held), np.bool_))
        order = np.lexsort((shapes, ~inside, distance, points))
        order = order[distance[order] <= within[points[order]] + _NOISE_KM]
        _, nearest_piece = np.unique(points[order] * len(self.owners) + shapes[order], return_index=True)
        kept = order[np.sort(nearest_piece)]
        return Nearby(points[kept], shapes[kept], distance[kept], inside[kept])

    def near(self, lat: Array, lon: Array, within: Array) -> Iterator[tuple[slice, Nearby]]:
        """The shapes within reach of each point, in runs of points few enough that memory stays bounded."""
        step = max(1, 2 * _PAIRS_AT_ONCE // len(self.owners))
        start, held = 0, list[Array]()  # a run's first point, and its pairs so far, with points counted from there
        for at in range(0, len(lat), step):
            some = slice(at, min(at + step, len(lat)))
            held.append(self._candidates(lat[some], lon[some], within[some]) + np.array([[at - start], [0]]))
            if some.stop == len(lat) or sum(each.shape[1] for each in held) >= _PAIRS_AT_ONCE:
                run = slice(start, some.stop)
                yield run, self._measured(lat[run], lon[run], within[run], np.concatenate(held, axis=1))
                start, held = some.stop, []


def crossed_polygons(shapes: Sequence[Sequence[Point]]) -> list[int]:
    return [at for at, polygon in enumerate(_polygons(*_outlines(shapes, True, False))) if not polygon.is_valid]


@lru_cache(maxsize=32)
def place_index(shapes: Sequence[Sequence[Point]], closed: bool, along_geodesics: bool) -> PlaceIndex:
    """Kept from one batch to the next."""
    return PlaceIndex(shapes, closed, along_geodesics)
