"""A table's cells, once they are split into rows and columns."""

from typing import NamedTuple

from ...support.errors import CfrcheckError
from ...values.columns import Array
from ..cells import Cells

SOUND, SHORT, DAMAGED_ROW, TOTAL = range(4)


class Grid(NamedTuple):
    """Some rows of a table, with blank rows left out and each cell trimmed."""

    columns: list[Cells]
    lines: Array
    flaws: Array


def no_rows(file: str) -> CfrcheckError:
    return CfrcheckError("the table is empty: it has a header and no rows", "Add a row for each filing.", file=file)
