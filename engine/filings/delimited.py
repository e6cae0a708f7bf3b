"""Reads CSV and its kin, whatever the encoding, separator and decimal mark."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .. import limits
from ..errors import CfrcheckError
from ..files import open_text
from ..values.numbers import decimal_marks
from .batch import Batch, Reading
from .header import ROWS_SEARCHED, Header, HeaderFinder
from .records import grid_of, split_lines
from .table import Grid, no_rows, read_grid, refuse_day_first

SMALL_CHARACTERS = 1 << 20  # up to here, importing polars would cost more than it saves
_DELIMITERS = ",;\t|"
_SAMPLE_LINES = 2_000


class Layout(NamedTuple):
    delimiter: str
    header: Header
    first_line: int  # of the data
    widest: int
    mark: str | None


def too_long(file: str, line: int | None = None) -> CfrcheckError:
    return CfrcheckError(
        f"a line is longer than the limit of {limits.LINE_BYTES:,} characters",
        "Check that this is a table, with one row to a line.",
        file=file,
        line=line,
    )


def decimal_mark(grid: Grid, header: Header, usual: str | None) -> str | None:
    """The mark that the table's figures and its kind agree on, if they do."""
    figures = header.columns_of("number") + header.columns_of("money")
    marks = decimal_marks(cell for at in figures for cell in set(grid.columns[at]))
    marks |= {usual} if usual else set()
    return marks.pop() if len(marks) == 1 else None


def _usual_mark(delimiter: str) -> str | None:
    return "." if delimiter == "," else None


def _layout(lines: list[str], file: str, reading: Reading) -> Layout:
    finder = HeaderFinder(reading.pack.catalog, reading.ignored)

    def opening(delimiter: str) -> list[list[str]]:
        return [cells[: limits.TABLE_COLUMNS + 1] for _, cells, _ in split_lines(lines[:ROWS_SEARCHED], delimiter)]

    delimiter = max(_DELIMITERS, key=lambda delimiter: finder.score(opening(delimiter)))
    header = finder.find(opening(delimiter), file)
    if len(header.titles) > limits.TABLE_COLUMNS:
        raise CfrcheckError(
            f"the table has over the limit of {limits.TABLE_COLUMNS:,} columns", "Remove some.", file=file
        )
    starts = [line for line, _, _ in split_lines(lines[:ROWS_SEARCHED], delimiter)]
    first_line = starts[header.row + 1] if header.row + 1 < len(starts) else min(len(lines), ROWS_SEARCHED) + 1
    width = len(header.titles)
    sample = list(split_lines(lines[first_line - 1 : _SAMPLE_LINES], delimiter, first_line, width))
    widths = Counter(len(cells) for _, cells, _ in sample if any(cells) and not any(cells[width:]))
    widest = max([width, *sorted(widths, key=lambda each: (-widths[each], each))[:1]])
    mark = decimal_mark(grid_of(sample, header, widest), header, _usual_mark(delimiter))
    return Layout(delimiter, header, first_line, widest, mark)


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
    layout = _layout(lines if is_small else lines[:-1], file, reading)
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
    for at in header.columns_of("date"):
        refuse_day_first(header.titles[at], set(grid.columns[at]), file)
    yield read_grid(grid, header, decimal_mark(grid, header, _usual_mark(layout.delimiter)), file, reading)
