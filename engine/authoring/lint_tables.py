"""What is doubtful in a table."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..rulebook.model import Edition, Table
from ..rulebook.pack_files import split_layer
from ..rulebook.row_index import RowIndex
from ..values.dates import iso
from .lint_levels import ERROR, WARNING, Lint, linted


def _overlap_lints(table: Table, edition: Edition) -> Iterator[Lint]:
    """Each row is reported once, with the first that it overlaps. An amendment is meant to overlap what is below it."""
    index = RowIndex(table, edition)
    for at, later in enumerate(index.row_of):
        earlier = (index.row_of[other] for other in np.flatnonzero(index.overlapping(at)[:at]))
        if first := next((row for row in earlier if row is not later and row.rank == later.rank), None):
            place = f"line {first.line}" + (f" of {split_layer(first.file)[1]}" if first.file != later.file else "")
            cause = f"this row overlaps the one on {place}: one case can pick both"
            yield linted(ERROR, "overlap", cause, "Narrow one row's keys, or remove it.", later.file, later.line)


def table_lints(table: Table) -> Iterator[Lint]:
    if not table.editions:
        yield linted(ERROR, "dates", f"the table `{table.id}` has no rows or editions", "Add some.", table.file, 1)
    amounts = [name for name, column in table.columns.items() if column.type.kind in ("money", "rate")]
    for edition in table.editions:
        for row in (row for row in edition.rows if any((row.cells[name] or 0) < 0 for name in amounts)):
            yield linted(WARNING, "value", "an amount is below zero", "Remove the minus sign.", row.file, row.line)
    for edition in table.editions if table.keys else ():
        yield from _overlap_lints(table, edition)
    if table.places and table.places.closed:
        from ..geography.place_index import crossed_polygons

        for row in (table.editions[0].rows[at] for at in crossed_polygons(table.places.shapes)):
            yield linted(
                WARNING, "table", "the polygon's edges cross", "List its corners in order.", row.file, row.line
            )
    for edition, following in pairwise(table.editions):
        if edition.until is None or following.start is None or edition.gap:
            continue
        if edition.until + 1 < following.start:
            cause = f"no edition of `{table.id}` covers {iso(edition.until + 1)} to {iso(following.start - 1)}"
            remedy = "Add the missing edition, remove `until`, or say why under `gap`."
            yield linted(WARNING, "dates", cause, remedy, edition.file, edition.line)
