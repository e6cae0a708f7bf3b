"""What an aggregate runs over for a single row, and which of those entries decided it."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..evaluation.aggregates import listed_entries
from ..evaluation.frame import Frame
from ..evaluation.nearby import search
from ..formula.types import Axis, Node
from ..rulebook.model import Row, Table
from ..values.columns import Array, Column
from .spots import Spot


class Entries(NamedTuple):
    """`spot` gives one entry, and `column` a formula's value for each."""

    noun: str
    size: int
    spot: Callable[[int], Spot]
    column: Callable[[Node], Column]
    table_row: Callable[[int], tuple[Table, Row]] | None = None  # for rows nearby


def _row_name(table: Table, at: int) -> str:
    """A row of a table with no keys goes by its name, or its paragraph."""
    row = table.editions[0].rows[at]
    name = row.cells.get("name")
    return name if isinstance(name, str) else row.cite or f"row {at + 1}"


def _of_series(owner: Spot, axis: Axis) -> Entries:
    table, words = owner.frame.context.pack.tables.get(axis.name), axis.name.replace("_", " ")
    shape = len(axis.labels), owner.frame.count

    def column(part: Node) -> Column:
        whole = owner.evaluated(part)
        data, why = np.broadcast_to(whole.data, shape), np.broadcast_to(whole.reasons, shape)
        return Column(data[:, owner.row], why[:, owner.row])

    def spot(at: int) -> Spot:
        return replace(owner, entry=at, name=_row_name(table, at) if table else f"{words} {axis.labels[at]}")

    return Entries(f"row of “{table.title}”" if table else words, len(axis.labels), spot, column)


def _of_rows(owner: Spot, noun: str, frame: Frame, start: int, size: int, name: Callable[[Spot], str]) -> Entries:
    """The entries are `size` rows of `frame`, from `start`."""

    def spot(entry: int) -> Spot:
        found = Spot(frame, start + entry, owner.cache, owner=owner, passed=owner.passed if frame.version else {})
        return replace(found, name=name(found))

    def column(part: Node) -> Column:
        whole: Column = spot(0).evaluated(part)
        return whole.spread(frame.count).take(slice(start, start + size)).spread(size)

    return Entries(noun, size, spot, column)


def _nearby(owner: Spot, axis: Axis) -> Entries:
    step = owner.step(axis.name)
    table = owner.frame.context.pack.tables[step.formula.node.value]
    noun = f"row of “{table.title}” nearby"

    def search_alone() -> object:
        runs, _ = search(owner.frame.part(np.array([owner.row])), step)
        return next(runs, None)

    pairs = owner.cached(("near", step.name, owner.row), search_alone)
    if pairs is None:
        return _of_rows(owner, noun, owner.frame, 0, 0, Spot.subject)
    size = int(pairs.sizes[0])
    found = _of_rows(owner, noun, pairs.frame, 0, size, lambda pair: _row_name(table, pairs.table_rows[pair.row]))
    return found._replace(table_row=lambda at: (table, table.editions[0].rows[pairs.table_rows[at]]))


def entries_of(spot: Spot, aggregate: Node) -> Entries:
    _, runs_over = aggregate.value
    if aggregate.op == "over_series":
        return _of_series(spot, runs_over)
    if aggregate.op == "over_nearby":
        return _nearby(spot, runs_over)
    frame, sizes, _ = spot.cached(("list", runs_over), lambda: listed_entries(spot.frame, aggregate))
    start, size = int(sizes[: spot.row].sum()), int(sizes[spot.row])
    return _of_rows(spot, frame.entity.replace("_", " "), frame, start, size, Spot.subject)


def counted_entries(entries: Entries, aggregate: Node) -> Array:
    """The entries that an aggregate's `where` lets in."""
    _, where = aggregate.args
    return np.flatnonzero(entries.column(where).is_true) if entries.size else np.zeros(0, np.intp)


def deciding_entries(entries: Entries, aggregate: Node) -> list[int]:
    """The one entry that settles an aggregate, if one does, and otherwise all that count."""
    name, _ = aggregate.value
    chosen = counted_entries(entries, aggregate)
    if not chosen.size:
        return []
    body = entries.column(aggregate.args[0]).take(chosen).spread(len(chosen))
    if name == "any" and body.is_true.any():
        at = body.is_true.argmax()
    elif name == "all" and body.is_false.any():
        at = body.is_false.argmax()
    elif not body.known.all():
        at = body.known.argmin()
    elif name in ("min", "max"):
        at = body.data.argmin() if name == "min" else body.data.argmax()
    else:
        return chosen.tolist()  # type: ignore[no-any-return]
    return [int(chosen[at])]
