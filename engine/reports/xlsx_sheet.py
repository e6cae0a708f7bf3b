"""Writes rows to a worksheet within Excel's limits. Only a cell's type, never its text, says what it becomes."""

import datetime
import math
import textwrap
from collections.abc import Sequence
from typing import Any, NamedTuple

from .citations import ecfr_url
from .terminal import printable

MOST_ROWS, MOST_LINKS, LONGEST_CELL = 1_048_576, 65_530, 32_767
_CUT_MARK = " … [cut to fit the cell]"
_FIRST_DAY = "1900-03-01"  # Excel miscounts days before it
_LINE_POINTS, _MOST_LINES = 15, 27  # a row is at most 409 points high
_VERDICT_COLORS = {
    "fail": ("#B3261E", "#FBE3E1"),
    "undetermined": ("#6B3FA0", "#EDE4F7"),
    "review": ("#8A5A00", "#FFF1CC"),
    "pass": ("#1F6F3D", "#E0F2E5"),
    "info": ("#3D5A78", "#E4EDF6"),
    "accepted": ("#5D6675", "#ECEEF1"),
}
_LOOKS: dict[str, dict[str, Any]] = {
    "plain": {},
    "id": {"num_format": "@"},  # so that 007 stays text when the cell is edited
    "wrapped": {"text_wrap": True},
    "count": {"num_format": "#,##0", "align": "left"},
    "number": {"align": "left"},
    "money": {"num_format": "$#,##0.00", "align": "left"},
    "date": {"num_format": "yyyy-mm-dd", "align": "left"},
    "link": {"font_color": "#0B57D0", "underline": 1, "text_wrap": True},
    "title": {"bold": True, "font_size": 15},
    "section": {"bold": True, "font_size": 12},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1C2330"},
    **{name: {"bold": True, "font_color": ink, "bg_color": fill} for name, (ink, fill) in _VERDICT_COLORS.items()},
}


class Cell(NamedTuple):
    value: str | float | datetime.date | None
    look: str = "plain"
    url: str = ""


BLANK = Cell(None)


def wrapped_cell(text: str) -> Cell:
    return Cell(text, "wrapped")


def verdict_cell(verdict: str, *, is_accepted: bool = False) -> Cell:
    return Cell(verdict, "accepted" if is_accepted else verdict)


def citation_cell(citation: str) -> Cell:
    return Cell(citation, "wrapped", ecfr_url(citation))


def date_cell(iso: str | None) -> Cell:
    return Cell(datetime.date.fromisoformat(iso), "date") if iso and iso >= _FIRST_DAY else Cell(iso)


def add_formats(workbook: Any) -> dict[str, Any]:
    return {name: workbook.add_format({"valign": "top"} | look) for name, look in _LOOKS.items()}


class Sheet:
    def __init__(self, workbook: Any, formats: dict[str, Any], name: str, widths: Sequence[int]) -> None:
        self.worksheet = workbook.add_worksheet(name)
        self.formats = formats
        self.widths = widths
        self.rows = 0
        self.links = 0  # wanted, which may be more than are made
        self.cut_cells = 0
        for column, width in enumerate(widths):
            self.worksheet.set_column(column, column, width)
        self.worksheet.set_landscape()
        self.worksheet.fit_to_pages(1, 0)
        self.worksheet.ignore_errors({"number_stored_as_text": f"A1:Z{MOST_ROWS}"})

    def _fitted(self, text: str) -> str:
        """Excel counts a text's length in UTF-16."""
        text = printable(text)
        if 2 * len(text) <= LONGEST_CELL or len(units := text.encode("utf-16-le")) <= 2 * LONGEST_CELL:
            return text
        self.cut_cells += 1
        return units[: 2 * (LONGEST_CELL - len(_CUT_MARK))].decode("utf-16-le", "ignore") + _CUT_MARK

    def _write(self, column: int, cell: Cell) -> None:
        value, look = cell.value, self.formats[cell.look]
        self.links += bool(cell.url)
        if isinstance(value, datetime.date):
            self.worksheet.write_datetime(self.rows, column, value, look)
        elif isinstance(value, int | float) and math.isfinite(value):
            self.worksheet.write_number(self.rows, column, value, look)
        elif cell.url and self.links <= MOST_LINKS:
            self.worksheet.write_url(self.rows, column, cell.url, self.formats["link"], self._fitted(str(value)))
        elif value:
            self.worksheet.write_string(self.rows, column, self._fitted(str(value)), look)
        elif cell.look == "header":
            self.worksheet.write_blank(self.rows, column, None, look)

    def _lines(self, cells: Sequence[Cell]) -> int:
        """Not every spreadsheet fits a row to its wrapped text on opening."""
        texts = (
            (str(cell.value), width) for cell, width in zip(cells, self.widths, strict=False) if cell.look == "wrapped"
        )
        return max((len(textwrap.wrap(text, width)) for text, width in texts if len(text) > width), default=1)

    def append(self, *cells: Cell) -> None:
        if (lines := self._lines(cells)) > 1:
            self.worksheet.set_row(self.rows, _LINE_POINTS * min(lines, _MOST_LINES))
        for column, cell in enumerate(cells):
            self._write(column, cell)
        self.rows += 1

    def append_header(self, *names: str) -> None:
        self.append(*(Cell(name, "header") for name in names))
