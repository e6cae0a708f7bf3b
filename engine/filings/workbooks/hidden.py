"""Hidden rows, columns and sheets are checked like any other, and the user is told."""

from collections.abc import Iterator

import numpy as np

from ...support.errors import first_few, quoted
from ..tables.grid import Grid
from ..tables.header import Header
from .sheet import Sheet, column_letters

_NAMED = 5


def _covered(spans: list[range], count: int) -> list[int]:
    is_covered = np.zeros(count, np.bool_)
    for span in spans:
        is_covered[span.start : span.stop] = True
    return list(np.flatnonzero(is_covered).tolist())


def hidden_parts(sheet: Sheet, header: Header, grid: Grid) -> Iterator[str]:
    """Only those that gave something to check."""
    if sheet.hidden:
        yield f"the sheet {quoted(sheet.name)}"
        return
    lines = [row + 1 for row in _covered(sheet.hidden_rows, len(sheet.rows))]
    rows = list(map(str, np.intersect1d(grid.lines, np.array(lines, np.int64)))) if lines else []
    columns = [
        column_letters(at)
        for at in _covered(sheet.hidden_columns, min(len(header.roles), len(sheet.rows[0])))
        if header.roles[at] and any(row[at] for row in sheet.rows[header.row + 1 :])
    ]
    for noun, names in (("row", rows), ("column", columns)):
        if names:
            yield f"{noun}{'s' * (len(names) > 1)} {first_few(names, _NAMED)} of {quoted(sheet.name)}"


def hidden_warning(parts: list[str]) -> str:
    return f"hidden cells were checked with the rest: {first_few(parts, _NAMED, '; ')}"
