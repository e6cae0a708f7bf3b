"""A sample of the figures of a table, and what a slip in each would make of it."""

import math
import zlib
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.row_finder import Found
from ..formula.types import Node
from ..rulebook.model import Edition, Interval, Pack, Row, Table, walk
from ..rulebook.pack_files import split_layer
from ..rulebook.places import places_of
from ..rulebook.row_index import slots
from ..support.errors import CfrcheckError
from ..support.yaml_json import Mapping
from .mutants import DIGITS, DIRECTIONS, Change, Figure, Slip, is_figure, slipped

SAMPLE = 5  # figures from each edition of a table


class _Cell(NamedTuple):
    """A row's value in a column, or an edge of a key's ranges with the first row that has it."""

    row: Row
    name: str
    value: Any

    @property
    def written(self) -> str:
        return f"{self.row.written.get(self.name, '')} {self.row.written.get('or', '')}"


def _edges(row: Row, key: str) -> Iterator[_Cell]:
    """The points inside a run are not written, so no slip could move one."""
    written = _Cell(row, key, None).written
    figures = {float(each) for each in DIGITS.findall(written)}
    for end in (end for match in row.matches for span in match.get(key, ()) for end in span[:2]):
        if end and math.isfinite(end) and (end in figures or " by " not in written):
            yield _Cell(row, key, end)


def _cells(table: Table, edition: Edition) -> Iterator[_Cell]:
    """An edge, a default or a value for every row counts once, however many rows have it."""
    once: dict[tuple[str, Any], _Cell] = {}
    for row in edition.rows:
        for name, value in row.cells.items():
            if value is None or not is_figure(table.columns[name]):
                continue
            if name in row.written and name not in edition.every_row:
                yield _Cell(row, name, value)
            elif not row.rank:
                once.setdefault((name, value), _Cell(row, name, value))
        for cell in (cell for key in table.edges for cell in _edges(row, key)):
            once.setdefault((cell.name, cell.value), cell)
    yield from once.values()


def _row_name(table: Table, row: Row) -> str:
    """Its keys, or else its first column."""
    names = [name for name in table.keys or list(table.columns)[:1] if name in row.written]
    return "; ".join(f"{name} {row.written[name]}" for name in names)


def _sample(table: Table, edition: Edition) -> list[_Cell]:
    """Chosen by what the cells hold, so that editing the rest of the file leaves the choice alone."""

    def checksum(cell: _Cell) -> int:
        return zlib.crc32(f"{_row_name(table, cell.row)} {cell.name} {cell.value}".encode())

    by_pack = defaultdict(list)  # an amendment's rows have a sample of their own
    for cell in sorted(_cells(table, edition), key=checksum):
        by_pack[split_layer(cell.row.file)[0]].append(cell)
    return [cell for cells in by_pack.values() for cell in cells[:SAMPLE]]


def _with_edge(row: Row, cell: _Cell, moved: float) -> Row:
    def span(old: Interval) -> Interval:
        low, high = (moved if end == cell.value else end for end in old[:2])
        if high < low:
            raise CfrcheckError("the range runs backward", "Put the lower figure first.")
        return old._replace(low=low, high=high)

    matches = (
        match | {cell.name: tuple(map(span, match[cell.name]))} if cell.name in match else match
        for match in row.matches
    )
    return row._replace(matches=tuple(matches))


def _holds(edition: Edition, row: Row) -> bool:
    """Several editions hold a row where a dated amendment has split one."""
    return any(each is row for each in edition.rows)


def _changed_edge(table: Table, cell: _Cell, moved: float) -> Change:
    edges = table.edges[cell.name]
    first, last = slots(edges, np.array(sorted([cell.value, moved])))

    def bears_on(found: Found) -> bool:
        key = found.keys[cell.name]
        if isinstance(key, range):  # it leaves out an edge that it only ends on
            return bool(first <= key[-1] + 1 and key[0] - 1 <= last)
        return key is None or bool(first <= key <= last)

    def changed(edition: Edition) -> Edition:
        return edition._replace(rows=tuple(_with_edge(row, cell, moved) for row in edition.rows))

    editions = tuple(changed(each) if _holds(each, cell.row) else each for each in table.editions)
    new_edges = table.edges | {cell.name: tuple(sorted({*edges, moved}))}
    return Change({}, {id(table): table._replace(editions=editions, edges=new_edges)}, bears_on)


def _with_value(edition: Edition, cell: _Cell, moved: Any) -> Edition:
    name, is_written = cell.name, cell.name in cell.row.written
    if is_written and not _holds(edition, cell.row):  # a default is the same in every edition
        return edition
    is_shared = not is_written or name in edition.every_row

    def changed(row: Row) -> Row:
        has_it = row is cell.row or (is_shared and (name in row.written) == is_written)
        return row._replace(cells=row.cells | {name: moved}) if has_it else row

    every_row = edition.every_row | ({name: moved} if is_written and name in edition.every_row else {})
    return edition._replace(rows=tuple(map(changed, edition.rows)), every_row=every_row)


def _changed_value(table: Table, cell: _Cell, moved: Any, place: Any, series: list[Node]) -> Change:
    """`series` are the formulas' own copies of the table's columns."""
    editions = tuple(_with_value(each, cell, moved) for each in table.editions)
    changed = table._replace(editions=editions)
    if table.places:
        changed = changed._replace(places=places_of(changed, place))
    old_rows, new_rows = ([row for edition in each.editions for row in edition.rows] for each in (table, changed))
    changed_rows = {id(old) for old, new in zip(old_rows, new_rows, strict=True) if old is not new}

    def bears_on(found: Found) -> bool:
        picked = found.cases.every_row()
        is_in_gap = table.carries and (found.note or not picked)  # so it compared the editions on either side
        reads_every_row = found.edition and cell.name in found.edition.every_row
        return bool(is_in_gap or reads_every_row or any(id(row) in changed_rows for row in picked))

    old, new = (tuple(row.cells[cell.name] for row in each.editions[0].rows) for each in (table, changed))
    copies = {id(node): node._replace(value=new) for node in series if node.value == old}
    return Change(copies, {id(table): changed}, bears_on)


def _cell_figure(table: Table, document: Mapping, edition: Edition, cell: _Cell) -> Figure:
    row, name, place = cell.row, cell.name, (cell.row.file, cell.row.line)
    if name in table.keys:
        part = f"key {name}"
    elif name not in row.written:
        part, place = f"default of {name}", document["columns"].place_of(name)
    else:
        part = f"{name} of every row" if name in edition.every_row else f"{name} of the row {_row_name(table, row)}"
    _, written = slipped(cell.value, (table.keys | table.columns)[name], cell.written, 0)
    return Figure(*place, 0, table.id, part, written, table.policy)


def table_slips(table: Table, document: Mapping, series: list[Node]) -> Iterator[Slip]:
    for edition in table.editions:
        for cell, direction in product(_sample(table, edition), DIRECTIONS):
            moved, shown = slipped(cell.value, (table.keys | table.columns)[cell.name], cell.written, direction)
            if cell.name in table.keys:
                change = partial(_changed_edge, table, cell, moved)
            else:
                change = partial(_changed_value, table, cell, moved, document.get("place"), series)
            yield Slip(_cell_figure(table, document, edition, cell), shown, change)


def series_by_axis(pack: Pack) -> dict[str, list[Node]]:
    found = defaultdict(list)
    for version in (version for rule in pack.rules.values() for version in rule.versions):
        for node in (node for formula in version.formulas() for node in walk(formula.node)):
            if node.op == "series" and node.type.axis:
                found[node.type.axis.name].append(node)
    return found
