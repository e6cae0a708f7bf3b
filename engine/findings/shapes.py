"""The shapes behind a finding, as its rule's `map` gives them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.frame import Frame
from ..evaluation.nearby import search
from ..formula.providers import PROVIDERS
from ..formula.types import Node
from ..rulebook.model import Mark

Point = tuple[float, float]  # latitude and longitude

_MOST_SHAPES = 40  # from one entry of a `map`
_MOST_RULES_DEEP = 3


class Shape(NamedTuple):
    """A point, circle, line or polygon. With no points, it is the shipped outline that `call` finds."""

    label: str
    points: tuple[Point, ...] = ()
    closed: bool = False
    geodesic: bool = False
    radius_km: float = 0.0
    call: tuple[str, tuple[tuple[str, Any], ...]] | None = None  # a provider and its arguments


def _known_entries(frame: Frame, nodes: list[Node], count: int) -> dict[int, list[Any]]:
    """The values of the nodes for each of `count` entries, leaving out entries where one is unknown."""
    columns, words = [frame.column(node) for node in nodes], frame.context.glossary.words
    known = np.all([np.broadcast_to(np.ravel(each.known), count) for each in columns], axis=0)
    arrays = [np.broadcast_to(np.ravel(each.data), count) for each in columns]
    return {
        at: [
            words[array[at]] if node.type.kind == "text" else array[at].item()
            for node, array in zip(nodes, arrays, strict=True)
        ]
        for at in np.flatnonzero(known).tolist()
    }


def _own_shapes(frame: Frame, mark: Mark) -> Iterator[Shape]:
    assert frame.version
    steps, table_rows = frame.version.steps, None
    count = len(mark.axis.labels) if mark.axis else 1
    if mark.axis and not mark.axis.labels:
        runs, _ = search(frame, steps[mark.axis.name])
        pairs = next(runs, None)
        if not pairs or not pairs.frame.count:
            return
        frame, table_rows, count = pairs.frame, pairs.table_rows, pairs.frame.count
    step = steps[mark.path[0]] if mark.kind == "place" else None
    call = step.formula.node if step else None
    conditions = [each.node for each in (mark.when, step and step.when) if each]
    figures = [each.node for each in (*mark.coordinates, mark.radius) if each]
    arguments = call.args if call and call.op == "provider" else figures
    for at, (label, *rest) in _known_entries(frame, [mark.label.node, *conditions, *arguments], count).items():
        holds, values = all(rest[: len(conditions)]), rest[len(conditions) :]
        if not holds:
            continue
        if call and call.op == "provider":
            yield Shape(label, call=(call.value, tuple(zip(PROVIDERS[call.value].takes, values, strict=True))))
        elif call:
            places = frame.context.pack.tables[call.value].places
            assert places and table_rows is not None
            yield Shape(label, places.shapes[table_rows[at]], places.closed, places.geodesic)
        elif mark.kind == "box":
            south, west, north, east = values
            yield Shape(label, ((south, west), (south, east), (north, east), (north, west)), closed=True)
        else:
            yield Shape(label, ((values[0], values[1]),), radius_km=values[2] if mark.radius else 0.0)


def _in_other_rule(frame: Frame, path: tuple[str, ...]) -> Frame | None:
    pack = frame.context.pack
    *links, rule_name = path
    for name in links:
        if not (link := frame.link(name)).known.all():
            return None
        frame = Frame(frame.context, pack.catalog[frame.entity].links[name].target, np.ravel(link.data), frame.rule)
    rule = pack.rules[rule_name]
    versions = frame.versions(rule)
    return frame.by_version(rule, versions.data)[0].frame if versions.known.all() else None


def shapes_of(frame: Frame, depth: int = 0) -> list[Shape]:
    """`frame` holds one row. Rules may name each other in a circle, so `map_of` is followed only so deep."""
    shapes: list[Shape] = []
    for mark in frame.version.marks if frame.version and depth < _MOST_RULES_DEEP else ():
        if mark.kind != "map_of":
            shapes += list(_own_shapes(frame, mark))[:_MOST_SHAPES]
        elif frame.holds(mark.when).is_true.all():
            other = _in_other_rule(frame, mark.path)
            shapes += shapes_of(other, depth + 1) if other else ()
    return list(dict.fromkeys(shapes))
