"""Reads CSV and its kin, whatever the encoding, separator and decimal mark."""

from collections.abc import Iterator
from pathlib import Path

from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import open_text
from ..batch import Batch, Reading
from .grid import no_rows, read_grid
from .layout import find_layout, too_long, usual_mark
from .splitting import grid_of, split_lines
from .whole import read_whole

SMALL_CHARACTERS = 1 << 20  # up to here, importing polars would cost more than it saves


def read_delimited(path: Path, file: str, reading: Reading) -> Iterator[Batch]:
    limits.check_size(path.stat().st_size, limits.TABLE_BYTES, "the table", file)
    with open_text(path) as stream:
        text = stream.read(SMALL_CHARACTERS)
        is_small = not stream.read(1)
    if not text.strip():
        raise CfrcheckError("the file is empty", "`cfrcheck new table` prints a template.", file=file)
    if "\0" in text[:4096]:
        raise CfrcheckError("the file is not text", "Save it as CSV, or give a workbook its own extension.", file=file)
    lines = text.split("\n")
    if not is_small and len(lines) == 1:
        raise too_long(file, 1)
    layout = find_layout(lines if is_small else lines[:-1], file, reading)
    header = layout.header
    if not is_small:
        from .streaming import stream_grids

        for grid in stream_grids(path, layout, file, reading):
            yield read_grid(grid, header, layout.mark, file, reading)
        return
    records = split_lines(lines[layout.first_line - 1 :], layout.delimiter, layout.first_line, len(header.titles))
    grid = grid_of(records, header, layout.widest)
    if not len(grid.lines):
        raise no_rows(file)
    yield read_whole(grid, header, usual_mark(layout.delimiter), file, reading)
