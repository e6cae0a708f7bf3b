"""Where a filing's sites and paths are, and the shapes behind its findings, so that a report can map them."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..evaluation.frame import Frame
from ..evaluation.verdicts import NO_VERSION
from ..rulebook.fields import FILING
from ..values.columns import Array
from ..values.coordinates import LARGEST
from .results import BatchResult
from .shapes import Point, Shape, shapes_of

_SITE, _PATH = "site", "path"
_MOST_ROWS, _MOST_SCENES = 300, 6


class Site(NamedTuple):
    subject: str
    name: str
    point: Point


class Link(NamedTuple):
    subject: str
    start: Site
    end: Site


class Scene(NamedTuple):
    """The shapes behind a finding, which is given by its place among its filing's findings."""

    finding: int
    sites: tuple[Site, ...]
    shapes: tuple[Shape, ...]


class SitePlan(NamedTuple):
    sites: list[Site]
    paths: list[Link]
    scenes: list[Scene]  # worst first
    unplaced: int  # sites with no usable coordinates
    cut_at: int  # how many sites or paths were taken, if it has more
    has_more_scenes: bool


def _rows_of(result: BatchResult, entity: str, filing: int) -> Array:
    rows = result.batch.rows.get(entity)
    if rows is None or not rows.count:
        return np.zeros(0, np.intp)
    return np.flatnonzero(np.broadcast_to(rows.links[FILING].data, rows.count) == filing)


def _subject(result: BatchResult, entity: str, row: int) -> str:
    rows = result.batch.rows[entity]
    return result.batch.glossary.words[int(np.broadcast_to(rows.subjects, rows.count)[row])]


def _placed_sites(result: BatchResult, rows: Array) -> dict[int, Site]:
    columns = result.batch.rows[_SITE].columns

    def stated(name: str, otherwise: float) -> Array:
        values = columns[name].take(rows) if name in columns else None
        return np.broadcast_to(np.where(values.known, values.data, otherwise) if values else otherwise, len(rows))

    lat, lon, names = stated("lat", np.nan), stated("lon", np.nan), stated("name", 0)
    on_earth = (np.abs(lat) <= LARGEST["latitude"]) & (np.abs(lon) <= LARGEST["longitude"])
    words = result.batch.glossary.words
    return {
        int(rows[at]): Site(_subject(result, _SITE, rows[at]), words[names[at]], (float(lat[at]), float(lon[at])))
        for at in np.flatnonzero(on_earth)
    }


def _sites_at(result: BatchResult, entity: str, row: int, sites: dict[int, Site]) -> list[Site]:
    """The site that a row is, or those that it links to."""
    held = result.batch.rows[entity].links
    names = [name for name, link in result.context.pack.catalog[entity].links.items() if link.target == _SITE]
    links = (held[name].take(np.array([row])) for name in names if name in held)
    numbers = [row] if entity == _SITE else [int(link.data.flat[0]) for link in links if link.known.all()]
    return [sites[number] for number in numbers if number in sites]


def _scenes(result: BatchResult, filing: int, sites: dict[int, Site]) -> Iterator[Scene]:
    found = [(judged, at) for judged in result.judged for at in judged.places_of(filing, filing)]
    verdicts = [judged.verdicts[at] for judged, at in found]
    for number in sorted(range(len(found)), key=verdicts.__getitem__):
        judged, at = found[number]
        rule, row = judged.rule, int(judged.rows[at])
        version = None if judged.versions[at] == NO_VERSION else rule.versions[judged.versions[at]]
        if version and version.marks:
            with np.errstate(all="ignore"):
                shapes = shapes_of(Frame(result.context, rule.entity, np.array([row]), rule, version))
            if shapes:
                yield Scene(number, tuple(_sites_at(result, rule.entity, row, sites) or sites.values()), tuple(shapes))


def has_sites(result: BatchResult) -> Array:
    """For each filing."""
    found, sites = np.zeros(result.count, np.bool_), result.batch.rows.get(_SITE)
    if sites and sites.count:
        found[sites.links[FILING].data] = True
    return found


def site_plan(result: BatchResult, filing: int) -> SitePlan | None:
    """None for a filing with no site that can be placed."""
    rows, path_rows = _rows_of(result, _SITE, filing), _rows_of(result, _PATH, filing)
    if not len(rows) or not (sites := _placed_sites(result, rows[:_MOST_ROWS])):
        return None
    ends = {row: _sites_at(result, _PATH, row, sites) for row in path_rows[:_MOST_ROWS].tolist()}
    paths = [Link(_subject(result, _PATH, row), *pair) for row, pair in ends.items() if len(pair) == 2]
    scenes: dict[object, Scene] = {}
    for scene in _scenes(result, filing, sites):
        scenes.setdefault((scene.sites, scene.shapes), scene)
        if len(scenes) > _MOST_SCENES:
            break
    unplaced = len(rows[:_MOST_ROWS]) - len(sites)
    cut_at = _MOST_ROWS if max(len(rows), len(path_rows)) > _MOST_ROWS else 0
    shown = list(scenes.values())[:_MOST_SCENES]
    return SitePlan(list(sites.values()), paths, shown, unplaced, cut_at, len(scenes) > _MOST_SCENES)
