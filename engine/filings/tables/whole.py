"""Reads a table that is held whole: a sheet, or a small delimited file."""

from collections.abc import Sequence

from ..batch import Batch, Reading
from .grid import Grid, read_grid, refuse_day_first
from .header import Header
from .layout import decimal_mark
from .splitting import grid_of


def grid_under(header: Header, rows: Sequence[list[str]]) -> Grid:
    """`rows` are all of a sheet's, with the header among them."""
    records = ((line, row, True) for line, row in enumerate(rows, 1) if line > header.row + 1)
    return grid_of(records, header, len(header.titles))


def read_whole(grid: Grid, header: Header, usual_mark: str | None, file: str, reading: Reading) -> Batch:
    for at in header.columns_of("date"):
        refuse_day_first(header.titles[at], set(grid.columns[at]), file)
    return read_grid(grid, header, decimal_mark(grid, header, usual_mark), file, reading)
