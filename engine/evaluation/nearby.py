"""Aggregates over the rows of a table that lie near a point.

Each pair of a filing's row and a table's row is a row of a frame of its own, where the table's columns can be read.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..formula.types import Node
from ..rulebook.model import Step, Table, row_citation
from ..values.columns import ABSENT, DTYPES, UNDEFINED, Array, Column, assemble, column, distinct
from ..values.coordinates import LARGEST
from .aggregates import over_entries
from .frame import Context, Frame, merged_reasons

if TYPE_CHECKING:
    from ..geography.place_index import Nearby, PlaceIndex

_IS_PAIRS = "pairs of rows"  # a key that only such a frame has in its memo


class Pairs(NamedTuple):
    """For some rows of a frame: their pairs, how many each has, and which row of the table each pair holds."""

    rows: Array
    frame: Frame
    sizes: Array
    table_rows: Array


class _NearbyRows:
    def __init__(self, context: Context, table: Table, nearby: "Nearby") -> None:
        self.context, self.table, self.nearby = context, table, nearby
        self._columns: dict[str, Column] = {}

    def _cells(self, name: str, kind: str) -> Column:
        table, glossary = self.table, self.context.glossary
        numbers, position = distinct(self.nearby.shapes)
        rows = map(table.editions[0].rows.__getitem__, numbers.tolist())
        cells = [row_citation(table, row) if name == "citation" else row.cells[name] for row in rows]
        blank = glossary.reason(ABSENT, f"the table “{table.title}” leaves its `{name}` column blank for a row nearby")
        values = [glossary.word(cell) if isinstance(cell, str) else cell or 0 for cell in cells]
        return column(np.array(values, DTYPES[kind]), [blank if cell is None else 0 for cell in cells]).take(position)

    def read(self, node: Node) -> Column:
        if node.value in ("distance", "inside"):
            return Column(getattr(self.nearby, node.value))
        if node.value not in self._columns:
            self._columns[node.value] = self._cells(node.value, node.type.kind)
        return self._columns[node.value]


def _index(context: Context, table: Table) -> "PlaceIndex":
    from ..geography.place_index import place_index

    assert table.places
    if ("places", table.id) not in context.memo:
        context.memo["places", table.id] = place_index(table.places.shapes, table.places.closed, table.places.geodesic)
    return context.memo["places", table.id]  # type: ignore[no-any-return]


def _searched(frame: Frame, step: Step) -> tuple[Array, list[Array], Array]:
    """The rows to search around, their points and reaches, and why each other row has no answer."""
    glossary = frame.context.glossary
    applies = frame.holds(step.when)
    point = [frame.where(argument, applies.is_true) for argument in step.formula.node.args]
    why = merged_reasons(glossary, (each.why for each in point))
    off_earth = (why == 0) & (np.abs(point[0].data) > LARGEST["latitude"])
    why = np.where(off_earth, glossary.reason(UNDEFINED, "a latitude is past the pole"), why)
    why = np.broadcast_to(np.where(applies.is_true, why, applies.reasons), frame.count)
    rows = np.flatnonzero(applies.is_true & (why == 0))
    return rows, [np.broadcast_to(each.data, frame.count)[rows] for each in point], why


def _pairs_of(frame: Frame, step: Step, rows: Array, point: list[Array]) -> Iterator[Pairs]:
    table = frame.context.pack.tables[step.formula.node.value]
    for run, nearby in _index(frame.context, table).near(*point) if len(rows) else ():
        owners = rows[run][nearby.points]
        pairs = frame.part(owners)
        pairs.outer = frame, owners
        pairs.memo |= {step.name: _NearbyRows(frame.context, table, nearby), _IS_PAIRS: Column(np.asarray(True))}
        yield Pairs(rows[run], pairs, np.bincount(nearby.points, minlength=len(rows[run])), nearby.shapes)


def is_pairs(frame: Frame) -> bool:
    return frame.recall(_IS_PAIRS) is not None


def search(frame: Frame, step: Step) -> tuple[Iterator[Pairs], Array]:
    """The pairs in runs, and each row's reason for having none. A search that fits one run is made once."""
    if (key := ("nearby", step.name)) in frame.memo:
        only_run, why = frame.memo[key]
        return iter([only_run]), why
    rows, point, why = _searched(frame, step)

    def runs() -> Iterator[Pairs]:
        for pairs in _pairs_of(frame, step, rows, point):
            if len(pairs.rows) == len(rows):
                frame.memo[key] = pairs, why
            yield pairs

    return runs(), why


def over_nearby(frame: Frame, node: Node) -> Column:
    if is_pairs(frame):  # an aggregate inside another is the same for all of a row's pairs
        return frame.of_owners(node)  # type: ignore[no-any-return]
    assert frame.version
    _, axis = node.value
    step = frame.version.steps[axis.name]
    title = frame.context.pack.tables[step.formula.node.value].title
    none = f"no row of the table “{title}” that counts here is near enough", ""
    runs, why = search(frame, step)
    # A row that was not searched has what an empty list gives.
    of_no_entries = over_entries(frame.part(np.zeros(0, np.intp)), np.zeros(1, np.intp), node, none)
    parts = [(np.arange(frame.count), of_no_entries)]
    parts += [(pairs.rows, over_entries(pairs.frame, pairs.sizes, node, none)) for pairs in runs]
    found = assemble(frame.count, node.type.kind, parts)
    return column(found.data, np.where(why != 0, why, found.reasons))
