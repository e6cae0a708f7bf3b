"""Gathers the cells of one .ods sheet. Nothing that is repeated is written out until its size is known."""

import datetime
import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..convert import NO_RESULT
from .number_formats import NumberFormat, meaningful_format
from .ods_styles import Styles
from .sheet import Area, Room, Sheet, cell_text, unreadable

Attributes = dict[str, str]

PARAGRAPH = "\r"  # XML turns a file's own into line feeds
_PLAIN = {"office:value-type", "calcext:value-type", "office:value", "office:date-value", "table:style-name"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")


def count_of(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if not 0 < count < 1 << 31:
        raise unreadable(f"{name} is out of range")
    return count


def _value(cell: Attributes, shown: str) -> Any:
    if "office:value" in cell and cell.get("office:value-type") != "string":
        return float(cell["office:value"]) if cell["office:value"] else ""
    if "office:date-value" in cell:
        return cell["office:date-value"].removesuffix("T00:00:00")
    if "office:time-value" in cell and (match := _DURATION.fullmatch(cell["office:time-value"])):
        days, hours, minutes, seconds = map(float, match.groups("0")[1:])
        return datetime.timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if match[1] else 1)
    if "office:boolean-value" in cell:
        return cell["office:boolean-value"].lower() == "true"
    return cell.get("office:string-value") or shown.strip().replace(PARAGRAPH, "\n")


class _Run(NamedTuple):
    """Filled cells side by side: several texts once each, or one text repeated."""

    rows: range
    start: int
    texts: list[str]
    repeats: int

    @property
    def stop(self) -> int:
        return self.start + len(self.texts) * self.repeats


class Table:
    def __init__(self, sheet: Sheet, styles: Styles) -> None:
        self.sheet, self.styles = sheet, styles
        # Each span of columns that share a style. The last has no end and no style.
        self.column_starts, self.column_styles = [0], [""]
        self.rows, self.row_style = range(0), ""  # the current row may stand for several
        self.column = 0
        self.inherits_formats = False
        self.runs: list[_Run] = []
        self.open_run: list[str] | None = None  # the texts that the next cell may join
        self.formatted: list[tuple[range, range, NumberFormat, Any]] = []
        self.uncalculated: list[Area] = []

    def add_column(self, column: Attributes) -> None:
        start = self.column_starts[-1]
        self.column_starts.append(start + count_of(column, "table:number-columns-repeated"))
        self.column_styles.insert(-1, style := column.get("table:default-cell-style-name", ""))
        self.inherits_formats |= bool(self.styles.number_format(style))
        if column.get("table:visibility", "visible") != "visible":
            self.sheet.hidden_columns.append(range(start, self.column_starts[-1]))

    def add_row(self, row: Attributes) -> None:
        self.rows = range(self.rows.stop, self.rows.stop + count_of(row, "table:number-rows-repeated"))
        self.column, self.open_run, self.row_style = 0, None, row.get("table:default-cell-style-name", "")
        self.inherits_formats |= bool(self.styles.number_format(self.row_style))
        if row.get("table:visibility", "visible") != "visible":
            self.sheet.hidden_rows.append(self.rows)

    def _area(self, cell: Attributes, kind: str) -> Area:
        height, width = (count_of(cell, f"table:number-{kind}{each}-spanned") for each in ("rows", "columns"))
        return Area(self.rows[0], self.column, self.rows[0] + height - 1, self.column + width - 1)

    def _may_be_formatted(self, cell: Attributes) -> bool:
        if self.inherits_formats or cell.get("office:value-type") == "percentage" or "office:currency" in cell:
            return True
        return "table:style-name" in cell and bool(self.styles.number_format(cell["table:style-name"]))

    def _formats(self, cell: Attributes, repeats: int) -> Iterator[tuple[range, NumberFormat | None]]:
        """A repeated cell with no style of its own takes that of each column in turn."""
        style, start, stop = cell.get("table:style-name", self.row_style), self.column, self.column + repeats
        if cell.get("office:currency", "USD") not in ("USD", ""):
            yield range(start, stop), meaningful_format(f"0[${cell['office:currency']}]")
            return
        percent = meaningful_format("0%") if cell.get("office:value-type") == "percentage" else None
        while start < stop:
            after = bisect_right(self.column_starts, start)
            end = stop if style or after == len(self.column_starts) else min(stop, self.column_starts[after])
            yield range(start, end), self.styles.number_format(style or self.column_styles[after - 1]) or percent
            start = end

    def _has_no_result(self, cell: Attributes, value: Any, shown: str) -> bool:
        if "table:formula" not in cell:
            return False
        # A program that calculates also writes what the cell shows, if only an empty paragraph.
        if PARAGRAPH not in shown and value in ("", 0) and "office:string-value" not in cell:
            self.uncalculated.append(self._area(cell, "matrix-"))
            return True
        return bool(_ERROR.fullmatch(shown.strip()))

    def add_cell(self, cell: Attributes, shown: str) -> None:
        """`shown` has PARAGRAPH before each paragraph."""
        value, repeats = _value(cell, shown), 1
        if not cell.keys() <= _PLAIN:
            repeats = count_of(cell, "table:number-columns-repeated")
            if "table:number-rows-spanned" in cell or "table:number-columns-spanned" in cell:
                self.sheet.merged.append(self._area(cell, ""))
            if self._has_no_result(cell, value, shown) or cell.get("calcext:value-type") == "error":
                value = NO_RESULT
        if value == "":
            self.open_run = None
        else:
            text = value if type(value) is str else cell_text(value)
            if self.open_run and repeats == 1:
                self.open_run.append(text)
            else:
                self.runs.append(_Run(self.rows, self.column, texts := [text], repeats))
                self.open_run = texts if repeats == 1 else None
            if self._may_be_formatted(cell):
                self.formatted += [(self.rows, at, each, value) for at, each in self._formats(cell, repeats) if each]
        self.column += repeats

    def finished(self, room: Room) -> Sheet:
        sheet, last_cells = self.sheet, [(run.rows[-1], run.stop - 1) for run in self.runs]
        sheet.rows = room.blank_rows(sheet.name, sum(len(run.texts) for run in self.runs), last_cells)
        for run in self.runs:
            for row in run.rows:
                sheet.rows[row][run.start : run.stop] = run.texts * run.repeats
        for rows, columns, number_format, value in self.formatted:
            if display := number_format.display(value):
                sheet.displays.update({(row, column): display for row in rows for column in columns})
        sheet.mark_uncalculated(self.uncalculated)
        return sheet
