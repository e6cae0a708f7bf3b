"""Terrain along radials. The span, points and exclusion all come from the calling rule."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...values.columns import Array, distinct_rows
from .. import outlines
from ..geodesics import points_along
from .surface import FETCH, NO_DATA, PAST_THE_EDGE, Answer, Heights, Surface

_POINTS_AT_ONCE = 40_000
_MOST_POINTS, _LONGEST_KM = 20_000, 1_000
_LOOK_STEP_KM = 5.0  # a chord this long stays within a meter of the geodesic
_RESULTS_KEPT = 200_000
_VALUES = ("average", "used", "excluded", "void", "off_land", "average_of_all", "files")
_PAST_THE_LIMITS = (0, 0, 0, 0, 0, 0, "", f"the rule asks for a radial past {_LONGEST_KM} km or {_MOST_POINTS} points")

Radial = tuple[float, float, float]  # latitude, longitude and azimuth
Summary = tuple[Any, ...]  # a radial's `_VALUES`, and then its fault


class Method(NamedTuple):
    start: float
    end: float
    points: float
    interpolate: bool
    exclude: bool
    look_to: float
    coarsest: float
    voids_allowed: float

    @property
    def distances(self) -> Array:
        return np.linspace(self.start, self.end, int(self.points))


class Profiles(NamedTuple):
    """A row of points for each radial."""

    heights: Heights
    on_land: Array
    counted: Array


def profiles(surface: Surface, lat: Array, lon: Array, azimuth: Array, method: Method) -> Profiles:
    lats, lons = points_along(lat, lon, azimuth, method.distances)
    found = surface.heights(lats.ravel(), lons.ravel(), method.coarsest, interpolate=method.interpolate)
    heights = Heights(*(each.reshape(lats.shape) for each in found))
    on_land = outlines.rows_on_land(lats, lons) if method.exclude else np.ones(lats.shape, np.bool_)
    counted = on_land.copy()
    leaving = np.flatnonzero(~on_land.all(axis=1))
    if leaving.size and method.look_to > method.end:
        # Most radials that come back to land do so at once, and need no longer look.
        counted[leaving[on_land[leaving, -1]]] = True
        leaving = leaving[~on_land[leaving, -1]]
        beyond = np.linspace(method.end, method.look_to, math.ceil((method.look_to - method.end) / _LOOK_STEP_KM) + 1)
        if leaving.size:
            farther = points_along(lat[leaving], lon[leaving], azimuth[leaving], beyond)
            counted[leaving[outlines.lines_meet_land(*farther)]] = True
    return Profiles(heights, on_land, counted)


def _mean(meters: Array, chosen: Array) -> Array:
    with np.errstate(invalid="ignore"):
        return np.asarray(np.where(chosen, meters, 0).sum(axis=1) / chosen.sum(axis=1))


def _file_names(surface: Surface, heights: Heights) -> list[str]:
    """For each row of points. The names are joined once for each distinct set of files."""
    numbers = np.concatenate([heights.source, heights.neighbor], axis=1)
    present = [number for number in range(int(numbers.max()) + 1) if (numbers == number).any()]
    cases, position = distinct_rows([(numbers == number).any(axis=1) for number in present])
    names = [
        ", ".join(sorted(surface.name(n) for n, used in zip(present, case, strict=True) if used)) for case in cases
    ]
    return [names[at] for at in np.broadcast_to(position, len(numbers)).tolist()]


def _fault(surface: Surface, heights: Heights, lacking: Array, method: Method) -> str:
    """Why one radial has too few heights. Radials with the same trouble give the same words."""
    if (refused := heights.refused[lacking].max()) >= 0:
        return surface.refusal(int(refused), method.coarsest)
    if (heights.source < 0).all():
        return NO_DATA
    if (heights.source[lacking] < 0).any():
        return PAST_THE_EDGE
    return f"over {method.voids_allowed:g} of a radial's points are voids in the elevation data\n{FETCH}"


def _summaries(surface: Surface, lat: Array, lon: Array, azimuth: Array, method: Method) -> list[Summary]:
    heights, on_land, counted = profiles(surface, lat, lon, azimuth, method)
    present = ~np.isnan(heights.meters)
    used, lacking = counted & present, counted & ~present
    faults = [""] * len(lat)
    for row in np.flatnonzero(lacking.sum(axis=1) > method.voids_allowed).tolist():
        faults[row] = _fault(surface, Heights(*(each[row] for each in heights)), lacking[row], method)
    counts = [chosen.sum(axis=1).tolist() for chosen in (used, ~counted, lacking, ~on_land)]
    of_all = np.where((~present).sum(axis=1) > method.voids_allowed, np.nan, _mean(heights.meters, present))
    columns = (_mean(heights.meters, used).tolist(), *counts, of_all.tolist(), _file_names(surface, heights), faults)
    return list(zip(*columns, strict=True))


def _is_within_limits(method: Method) -> bool:
    in_reach = 0 <= method.start <= method.end <= _LONGEST_KM and method.look_to <= _LONGEST_KM
    return in_reach and 1 <= method.points <= _MOST_POINTS


def _by_place(lat: Array, lon: Array) -> Array:
    """An order that keeps neighbors together, so that each tile is read once."""
    return np.lexsort((lat, np.floor(lon), np.floor(lat)))


def _summaries_by_radial(surface: Surface, radials: list[Radial], method: Method) -> Iterator[tuple[Radial, Summary]]:
    is_allowed = _is_within_limits(method)
    yield from ((radial, _PAST_THE_LIMITS) for radial in radials if not is_allowed or abs(radial[0]) > 90)
    radials = [radial for radial in radials if is_allowed and not abs(radial[0]) > 90]
    if not radials:
        return
    lat, lon, azimuth = np.array(radials).T
    order, step = _by_place(lat, lon), max(1, _POINTS_AT_ONCE // int(method.points))
    for start in range(0, len(order), step):
        rows = order[start : start + step]
        summaries = _summaries(surface, lat[rows], lon[rows], azimuth[rows], method)
        yield from zip((radials[row] for row in rows.tolist()), summaries, strict=True)


def averages(surface: Surface, arguments: dict[str, Array], known: dict[Any, Summary]) -> Answer:
    """`known` keeps results between calls, by method and radial, since several rules ask about the same ones."""
    methods, method_of = distinct_rows([arguments[name] for name in Method._fields])
    radials = zip(*(arguments[name].tolist() for name in ("lat", "lon", "azimuth")), strict=True)
    keys = [(methods[number], radial) for number, radial in zip(method_of.tolist(), radials, strict=True)]
    if len(known) > _RESULTS_KEPT:
        known.clear()
    unknown = [key for key in dict.fromkeys(keys) if key not in known]
    for method in methods:
        wanted = [radial for its_method, radial in unknown if its_method == method]
        for radial, summary in _summaries_by_radial(surface, wanted, Method(*method)):
            known[method, radial] = summary
    *values, faults = zip(*map(known.__getitem__, keys), strict=True)
    arrays = {
        name: np.array(each, object if name == "files" else float) for name, each in zip(_VALUES, values, strict=True)
    }
    return arrays, np.array(faults, object)


def ground(surface: Surface, lat: Array, lon: Array, coarsest: Array) -> Answer:
    elevation = np.full(len(lat), np.nan)
    files, faults = np.full(len(lat), "", object), np.full(len(lat), "", object)
    for limit in np.unique(coarsest).tolist():
        rows = np.flatnonzero(coarsest == limit)
        heights = surface.heights(lat[rows], lon[rows], limit, interpolate=True)
        elevation[rows] = heights.meters
        files[rows] = _file_names(surface, Heights(*(each[:, None] for each in heights)))
        for at in np.flatnonzero(np.isnan(heights.meters)).tolist():
            faults[rows[at]] = NO_DATA if heights.refused[at] < 0 else surface.refusal(int(heights.refused[at]), limit)
    return {"elevation": elevation, "files": files}, faults
