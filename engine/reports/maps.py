"""The maps of a filing: one for each finding that rests on a shape, and one of all its sites."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..findings.shapes import Point, Shape
from ..findings.site_plans import Site, SitePlan
from ..geography.counties import counties_meeting, named_shape
from ..support.errors import first_few
from .map_labels import Label, Labels
from .map_shapes import course, geometry_of, points_to_frame
from .map_view import HEIGHT, WIDTH, View, path_data

Spot = tuple[float, float]  # on the page

_LEAST_KM_ALONE, _LEAST_KM = 60.0, 3.0  # from top to bottom, around a lone site and otherwise
_COUNTIES_DRAWN_TO_KM, _COUNTIES_NAMED_TO_KM, _TRUE_THROUGHOUT_TO_KM = 700, 260, 1_500  # of the map's width
_LEAST_AREA_NAMED = 2_500  # in square units of the page
_SCALE_BAR_CORNER, _NORTH_CORNER = (0, HEIGHT - 36, 150, HEIGHT), (WIDTH - 36, 0, WIDTH, 54)
_MARKER, _SHORTEST_PATH_NAMED = 6, 60


class Map(NamedTuple):
    """Outlines are SVG path data. `finding` is a place among the filing's findings."""

    finding: int | None
    land: str
    counties: str
    areas: list[str]
    lines: list[str]
    points: list[Spot]
    paths: str
    sites: list[Spot]
    labels: list[Label]
    scale_bar: tuple[float, str]
    shape_names: list[str]
    site_names: list[str]
    unlabeled: int  # sites
    is_wide: bool  # so its scale and north are true only at its center
    size: tuple[int, int] = WIDTH, HEIGHT


def _site_name(site: Site) -> str:
    return f"{site.subject} ({site.name})" if site.name else site.subject


def _spots_inside(area: Any) -> list[Spot]:
    """Places for an area's name, if it is large enough to hold one."""
    if area.area < _LEAST_AREA_NAMED:
        return []
    largest = max(shapely.get_parts(area), key=lambda part: part.area)
    return [(point.x, point.y) for point in (largest.centroid, largest.point_on_surface()) if largest.contains(point)]


def _edge(drawn: Any) -> Any:
    return drawn.boundary if drawn.geom_type.endswith("Polygon") else drawn


def _spots_along(drawn: Any) -> list[Spot]:
    """Places for a shape's label: on its visible edge, from the middle of the map's top outward."""
    points = shapely.get_coordinates(shapely.segmentize(_edge(drawn), 15))
    points = points[((points > 0) & (points < [WIDTH, HEIGHT])).all(axis=1)]
    order = np.argsort(np.hypot(*(points - [WIDTH / 2, HEIGHT / 6]).T))
    return [(x, y) for x, y in points[order[:60]].tolist()]


def _background(view: View, labels: Labels) -> tuple[str, str]:
    """The states, and on a near map the counties, each named if there is room."""
    found = counties_meeting(view.windows)
    states = {county.state_name: county.state for county, _ in found}
    land = [(name, view.drawn(view.visible_part(named_shape("", code)))) for name, code in states.items()]
    counties = []  # a city may have its county's name
    if view.width_km <= _COUNTIES_DRAWN_TO_KM:
        counties = [(f"{each.name}, {each.state}", view.drawn(view.visible_part(shape))) for each, shape in found]
    named = counties if view.width_km <= _COUNTIES_NAMED_TO_KM else land
    for name, area in sorted(named, key=lambda each: -each[1].area):
        labels.add("place", name, _spots_inside(area), centered=True)
    return "".join(path_data(area) for _, area in land), "".join(path_data(area) for _, area in counties)


def _paths(plan: SitePlan, view: View) -> list[tuple[str, Any]]:
    """One line for each pair of places, named for the paths that run between them."""
    names: dict[tuple[Point, ...], list[str]] = {}
    for path in (path for path in plan.paths if path.start.point != path.end.point):
        names.setdefault(tuple(sorted((path.start.point, path.end.point))), []).append(path.subject)
    return [(first_few(some, 1), view.drawn(course(ends, along_geodesics=True))) for ends, some in names.items()]


def _label_site(labels: Labels, site: Site, spot: Spot) -> bool:
    """With its name if that fits."""
    return labels.add("site", _site_name(site), [spot]) or labels.add("site", site.subject, [spot])


def _label_shapes(labels: Labels, drawn: dict[Shape, Any]) -> None:
    for each in drawn.values():
        labels.keep_clear_along(_edge(each))
    # Where shapes share a spot, as a circle and its center do, the smaller is named first.
    for shape, each in sorted(drawn.items(), key=lambda pair: pair[1].area):
        if not labels.add("shape", shape.label, _spots_inside(each), centered=True):
            labels.add("shape", shape.label, _spots_along(each))


def _map(plan: SitePlan, view: View, finding: int | None, own: Sequence[Site], shapes: dict[Shape, Any]) -> Map:
    labels = Labels()
    labels.keep_clear(_SCALE_BAR_CORNER)
    labels.keep_clear(_NORTH_CORNER)
    sites = {site: view.place(site.point) for site in (*own, *plan.sites) if view.shows(site.point)}
    drawn = {shape: view.drawn(view.visible_part(each) if shape.call else each) for shape, each in shapes.items()}
    points = [view.place(shape.points[0]) for shape in shapes if len(set(shape.points)) == 1]
    # A runway may be too short to see as a line.
    points += [each.centroid.coords[0] for each in drawn.values() if 0 < each.length < _MARKER and not each.area]
    for x, y in (*sites.values(), *points):
        labels.keep_clear((x - _MARKER, y - _MARKER, x + _MARKER, y + _MARKER))
    paths = _paths(plan, view)
    for _, line in paths:
        labels.keep_clear_along(line)
    unlabeled = sum(not _label_site(labels, site, spot) for site, spot in sites.items())
    _label_shapes(labels, drawn)
    for name, line in paths:
        if line.length > _SHORTEST_PATH_NAMED:
            labels.add("path", name, line.interpolate(0.5, normalized=True).coords)
    land, counties = _background(view, labels)
    return Map(
        finding=finding,
        land=land,
        counties=counties,
        areas=[path_data(each) for each in drawn.values() if each.area],
        lines=[path_data(each) for each in drawn.values() if each.length and not each.area],
        points=[(round(x, 1), round(y, 1)) for x, y in points],
        paths="".join(path_data(line) for _, line in paths),
        sites=list(sites.values()),
        labels=labels.placed,
        scale_bar=view.scale_bar(),
        shape_names=list(dict.fromkeys(shape.label for shape in shapes)),
        site_names=[_site_name(site) for site in sites],
        unlabeled=unlabeled,
        is_wide=view.width_km > _TRUE_THROUGHOUT_TO_KM,
    )


def _scene_maps(plan: SitePlan) -> Iterator[Map]:
    for scene in plan.scenes:
        shapes = {shape: geometry for shape in scene.shapes if (geometry := geometry_of(shape)) is not None}
        framed = [point for geometry in shapes.values() for point in points_to_frame(geometry, scene.sites[0].point)]
        if shapes:
            view = View([*(site.point for site in scene.sites), *framed], _LEAST_KM)
            yield _map(plan, view, scene.finding, scene.sites, shapes)


def maps_of(plan: SitePlan) -> list[Map]:
    """A lone site that a finding's map shows needs no map of its own."""
    maps, points = list(_scene_maps(plan)), list({site.point: None for site in plan.sites})
    if maps and len(points) == 1:
        return maps
    return [_map(plan, View(points, _LEAST_KM if len(points) > 1 else _LEAST_KM_ALONE), None, (), {}), *maps]
