"""What changed in a table."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..rulebook.model import Edition, Row, Table
from ..values.dates import iso
from .diff_changes import (
    REWORDED,
    Change,
    Days,
    Found,
    compared,
    compared_by_name,
    compared_days,
    dated_pairs,
    owned,
    paired,
)


class _NamedRow(NamedTuple):
    name: str
    table: Table
    row: Row

    def cell(self, column: str) -> str | None:
        if column in self.row.written or self.row.cells.get(column) is None:
            return self.row.written.get(column)
        return f"{self.table.columns[column].default} (the default)"

    def __str__(self) -> str:
        cells = (f"{name} {text}" for name, text in self.row.written.items() if name in self.table.columns)
        return ", ".join(cells) or "a row"


def _cases_picked(row: Row) -> frozenset[Any]:
    """The same for two rows whose keys differ only in order."""
    return frozenset(frozenset((key, frozenset(match[key])) for key in match) for match in row.matches)


def _with_amendment(base: Row, amendment: Row) -> Row:
    cells = {name: value for name, value in amendment.cells.items() if name in amendment.written}
    return base._replace(cells=base.cells | cells, written=base.written | amendment.written)


def _rows_by_key(table: Table, edition: Edition) -> dict[Any, _NamedRow]:
    found: dict[Any, _NamedRow] = {}
    seen = Counter[Any]()  # rows with the same key are paired in their order
    for number, row in enumerate(edition.rows, 1):
        label = "; ".join(f"{key} {row.written[key]}" for key in (*table.keys, "or") if key in row.written)
        label = label or " ".join(filter(None, [row.cite, row.written.get("name")])) or f"number {number}"
        key = _cases_picked(row) if table.keys else label
        if row.rank and table.keys and (key, 0) in found:  # an amendment of just that row
            found[key, 0] = found[key, 0]._replace(row=_with_amendment(found[key, 0].row, row))
            continue
        cite = f"{row.cite}, " if table.keys and row.cite else ""
        found[key, seen[key]] = _NamedRow(f"row {cite}{label}", table, row)
        seen[key] += 1
    return found


def _row_changes(old: _NamedRow | None, new: _NamedRow | None) -> Found:
    if not (old and new):
        yield from compared(next(each.name for each in (old, new) if each), old, new)
        return
    for column, was, now in paired(old.row.cells, new.row.cells):
        if was != now:
            shown = old.cell(column), new.cell(column)
            yield from compared(f"{new.name}: {column}", *(shown if shown[0] != shown[1] else (was, now)))
    yield from compared(f"{new.name}: citation", old.row.cite, new.row.cite)
    yield from compared(f"{new.name}: note", old.row.note, new.row.note, REWORDED)


def _edition_changes(old_table: Table, old: Edition, new_table: Table, new: Edition, days: Days) -> Found:
    for _, before, after in paired(_rows_by_key(old_table, old), _rows_by_key(new_table, new)):
        yield from _row_changes(before, after)
    yield from compared("note", old.note, new.note, REWORDED)
    yield from compared_days("confirmed through", old.confirmed_through, new.confirmed_through, REWORDED)
    if days == (None, None):
        yield from compared_days("first day", old.start, new.start)
        yield from compared_days("last day", old.until, new.until)


def _heading_changes(old: Table, new: Table) -> Found:
    old_units, new_units = (
        {name: each.unit for name, each in (table.keys | table.columns).items()} for table in (old, new)
    )
    yield from compared_by_name(old_units, new_units, "unit of ")
    yield from compared("citation", old.citation, new.citation)
    yield from compared("place", old.places and old.places.declared, new.places and new.places.declared)
    yield from compared("carried across gaps", old.carries, new.carries)
    yield from compared("shared edges", old.shared_edges, new.shared_edges)


def _editions(table: Table | None, day: int | None) -> dict[str, Edition]:
    if table is None:
        return {}
    chosen = table.editions if day is None else [table.edition_on(day)]
    return {"" if edition.start is None else iso(edition.start): edition for edition in chosen if edition}


def _continued(table: Table, split: Edition) -> Edition | None:
    """What an amendment begins on a date is compared with whatever is in force on the other side then."""
    edition = table.edition_on(split.start or 0)
    return edition._replace(start=split.start) if edition else None


def _summary(edition: Edition | None) -> str | None:
    return f"{len(edition.rows)} rows {edition.source}".strip() if edition else None


def table_changes(old: Table | None, new: Table | None, days: Days) -> Iterator[Change]:
    named = new or old
    assert named
    owner = f"table {named.id} ({named.citation})"
    if old and new:
        yield from owned(owner, _heading_changes(old, new))
    for label, before, after in dated_pairs(_editions(old, days[0]), _editions(new, days[1])):
        unpaired = None if before and after else before or after
        if old and new and unpaired and unpaired.continues:
            before, after = _continued(old, unpaired), _continued(new, unpaired)
        if old and new and before and after:
            found = _edition_changes(old, before, new, after, days)
        else:
            found = compared("the whole edition", _summary(before), _summary(after))
        yield from owned(f"{owner}, edition {label}" if label else owner, found)
