"""A sheet, as the reader of each format gives it."""

import datetime
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from ...support import limits
from ...support.errors import CfrcheckError, quoted
from ..convert import NO_RESULT
from .number_formats import Display, NumberFormat

Cell = tuple[int, int]  # row and column, from 0


@cache
def column_number(letters: str) -> int:
    return int(sum((ord(letter) - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters)))) - 1


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.timedelta):  # a spreadsheet takes 47:36:36 for a length of time
        minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60:.0f}:{minutes % 60:.0f}:{seconds:g}"
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


class Area(NamedTuple):
    """A block of cells, with its last row and column."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def name(self) -> str:
        return f"{cell_name(self.top, self.left)}:{cell_name(self.bottom, self.right)}"

    @property
    def rows(self) -> range:
        return range(self.top, self.bottom + 1)

    @property
    def columns(self) -> range:
        return range(self.left, self.right + 1)


@dataclass
class Sheet:
    name: str
    hidden: bool = False
    rows: list[list[str]] = field(default_factory=list)  # all of one width
    merged: list[Area] = field(default_factory=list)
    displays: dict[Cell, Display] = field(default_factory=dict)  # where a number format adds meaning
    hidden_rows: list[range] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)

    def within(self, areas: list[Area]) -> list[Area]:
        """The areas, cut to the part of the sheet that holds anything."""
        height, width = len(self.rows), len(self.rows[0]) if self.rows else 0
        cut = [
            Area(top, left, min(bottom, height - 1), min(right, width - 1))
            for top, left, bottom, right in areas
            if 0 <= top < height and 0 <= left < width and top <= bottom and left <= right
        ]
        if sum(len(area.rows) * len(area.columns) for area in cut) > 2 * height * width:
            raise CfrcheckError(
                f"merged cells or array formulas overlap on the sheet {quoted(self.name)}",
                "Open the workbook in a spreadsheet program, and save it again.",
            )
        return cut

    def note_format(self, cell: Cell, number_format: NumberFormat, value: Any) -> None:
        if display := number_format.display(value):
            self.displays[cell] = display

    def mark_uncalculated(self, formulas: list[Area]) -> None:
        """A writer that does not calculate pads the range of an array formula with zeros or blanks."""
        for area in self.within(formulas):
            self.rows[area.top][area.left] = NO_RESULT
            for cells in self.rows[area.top : area.bottom + 1]:
                for column in area.columns:
                    if cells[column] in ("", "0"):
                        cells[column] = NO_RESULT


class Room:
    """Every cell up to a sheet's farthest costs time and memory, filled or not, so a workbook has only so much room."""

    def __init__(self) -> None:
        self.spare = limits.WORKBOOK_SPARE_CELLS

    def claim(self, sheet: str, written: int, lowest: Cell, rightmost: Cell) -> None:
        span = (lowest[0] + 1) * (rightmost[1] + 1)
        self.spare -= max(0, span - limits.WORKBOOK_SPAN_PER_CELL * written)
        if span > limits.WORKBOOK_CELLS:
            fault = f"over the limit of {limits.WORKBOOK_CELLS:,} cells"
        elif self.spare < 0:
            fault = f"across {span:,} cells, too many for the {written:,} that are written"
        else:
            return
        far = " and ".join(dict.fromkeys(cell_name(*cell) for cell in (lowest, rightmost)))
        raise CfrcheckError(
            f"the sheet {quoted(sheet)} reaches to {far}, {fault}",
            "Delete stray cells far from the table, pass the sheet's name to --ignore, or save the table as CSV.",
        )

    def blank_rows(self, sheet: str, written: int, cells: list[Cell]) -> list[list[str]]:
        """Enough to hold these cells, which are in the order of their rows."""
        lowest, rightmost = cells[-1], max(cells, key=lambda cell: cell[1])
        self.claim(sheet, written, lowest, rightmost)
        return [[""] * (rightmost[1] + 1) for _ in range(lowest[0] + 1)]


def unreadable(cause: object) -> CfrcheckError:
    return CfrcheckError(
        f"cannot read the workbook: {cause}",
        "Open it and save it again as .xlsx, with no password. If it is really CSV, rename it.",
    )
