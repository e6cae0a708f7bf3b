"""How a delimited file is laid out: its separator, header and decimal mark."""

from collections import Counter
from typing import NamedTuple

from ...support import limits
from ...support.errors import CfrcheckError
from ...values.numbers import decimal_marks
from ..batch import Reading
from .grid import Grid
from .header import ROWS_SEARCHED, Header, HeaderFinder
from .splitting import grid_of, split_lines

DELIMITERS = ",;\t|"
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
    figures = [at for kind in ("number", "money", "rate") for at in header.columns_of(kind)]
    marks = decimal_marks(cell for at in figures for cell in set(grid.columns[at]))
    marks |= {usual} if usual else set()
    return marks.pop() if len(marks) == 1 else None


def usual_mark(delimiter: str) -> str | None:
    return "." if delimiter == "," else None


def opening_rows(lines: list[str], delimiter: str) -> list[list[str]]:
    return [cells[: limits.TABLE_COLUMNS + 1] for _, cells, _ in split_lines(lines[:ROWS_SEARCHED], delimiter)]


def find_layout(lines: list[str], file: str, reading: Reading) -> Layout:
    finder, opening = HeaderFinder(reading), "".join(lines[:ROWS_SEARCHED])
    candidates = [each for each in DELIMITERS if each in opening] or [DELIMITERS[0]]
    delimiter = max(candidates, key=lambda delimiter: finder.score(opening_rows(lines, delimiter)))
    header = finder.find(opening_rows(lines, delimiter), file)
    if len(header.titles) > limits.TABLE_COLUMNS:
        raise CfrcheckError(
            f"the table has over the limit of {limits.TABLE_COLUMNS:,} columns", "Remove some.", file=file
        )
    starts = [line for line, _, _ in split_lines(lines[:ROWS_SEARCHED], delimiter)]
    first_line = starts[header.row + 1] if header.row + 1 < len(starts) else min(len(lines), ROWS_SEARCHED) + 1
    width = len(header.titles)
    sample = list(split_lines(lines[first_line - 1 : _SAMPLE_LINES], delimiter, first_line, width))
    # Most rows may end in spare separators.
    widths = Counter(len(cells) for _, cells, _ in sample if any(cells) and not any(cells[width:]))
    widest = max(width, max(sorted(widths), key=widths.__getitem__, default=0))
    mark = decimal_mark(grid_of(sample, header, widest), header, usual_mark(delimiter))
    return Layout(delimiter, header, first_line, widest, mark)
