"""Reads a table that is held whole: a sheet, or a small delimited file."""

from collections.abc import Sequence

from ..batch import Batch, Reading
from .assembly import TableReader
from .date_order import with_date_order
from .grid import Grid
from .header import Header
from .layout import decimal_mark
from .splitting import grid_of


def grid_under(header: Header, rows: Sequence[list[str]]) -> Grid:
    """`rows` are all of a sheet's, with the header among them."""
    records = ((line, row, True) for line, row in enumerate(rows, 1) if line > header.row + 1)
    return grid_of(records, header, len(header.titles))


def read_whole(grid: Grid, header: Header, usual_mark: str | None, file: str, reading: Reading) -> Batch:
    header = with_date_order(
        header, {at: set(grid.columns[at]) for at in header.columns_of("date")}, file, reading.warn
    )
    table = TableReader(header, decimal_mark(grid, header, usual_mark), file, reading)
    return table.batch(table.without_totals(grid))
