"""Reads .ods. Calamine would make room for every repeated cell, and gives no merges, errors or formats."""

import datetime
import re
import zipfile
from bisect import bisect_right
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any
from xml.etree.ElementTree import TreeBuilder

from ..convert import NO_RESULT
from .number_formats import NumberFormat, telling_format
from .ods_styles import Styles
from .sheet import Area, Room, Sheet, cell_text, unreadable
from .xml_parts import feed, new_parser, read_tree

Attributes = dict[str, str]

_CELLS = ("table:table-cell", "table:covered-table-cell")
_NO_CELL_TEXT = (
    "office:annotation",
    "table:detective",
    "table:cell-range-source",
    "table:shapes",
    "table:dde-links",
    "draw:",
)
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z/0]+[!?]|#N/A|Err:\d+")
_SPACES = 20  # a longer run of them means no more


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if not 0 < count < 1 << 31:
        raise unreadable(f"{name} is out of range")
    return count


def _value(cell: Attributes, text: str) -> Any:
    if "office:value" in cell and cell.get("office:value-type") != "string":
        with suppress(ValueError):
            return float(cell["office:value"])
    if "office:date-value" in cell:
        return cell["office:date-value"].removesuffix("T00:00:00")
    if "office:time-value" in cell and (match := _DURATION.fullmatch(cell["office:time-value"])):
        days, hours, minutes, seconds = map(float, match.groups("0")[1:])
        return datetime.timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if match[1] else 1)
    if "office:boolean-value" in cell:
        return cell["office:boolean-value"].lower() == "true"
    return cell.get("office:string-value") or text


class _Table:
    """Gathers one sheet. Nothing that is repeated is written out until its size is known."""

    def __init__(self, sheet: Sheet, styles: Styles) -> None:
        self.sheet, self.styles = sheet, styles
        self.column_starts, self.column_styles = [0], [""]
        self.rows = self.columns = range(0)  # those that the current row and cell stand for
        self.row_style = ""
        self.runs: list[tuple[range, range, str]] = []
        self.formatted: list[tuple[range, range, NumberFormat, Any]] = []
        self.uncalculated: list[Area] = []

    def add_column(self, column: Attributes) -> None:
        start = self.column_starts[-1]
        self.column_starts.append(start + _count(column, "table:number-columns-repeated"))
        self.column_styles.insert(-1, column.get("table:default-cell-style-name", ""))
        if column.get("table:visibility", "visible") != "visible":
            self.sheet.hidden_columns.append(range(start, self.column_starts[-1]))

    def add_row(self, row: Attributes) -> None:
        self.rows = range(self.rows.stop, self.rows.stop + _count(row, "table:number-rows-repeated"))
        self.columns, self.row_style = range(0), row.get("table:default-cell-style-name", "")
        if row.get("table:visibility", "visible") != "visible":
            self.sheet.hidden_rows.append(self.rows)

    def _area(self, cell: Attributes, kind: str) -> Area:
        height, width = (_count(cell, f"table:number-{kind}{each}-spanned") for each in ("rows", "columns"))
        return Area(self.rows[0], self.columns[0], self.rows[0] + height - 1, self.columns[0] + width - 1)

    def _formats(self, cell: Attributes) -> Iterator[tuple[range, NumberFormat | None]]:
        """A repeated cell with no style of its own takes that of each column in turn."""
        style, (start, stop) = cell.get("table:style-name", self.row_style), (self.columns.start, self.columns.stop)
        if cell.get("office:currency", "USD") not in ("USD", ""):
            yield self.columns, telling_format(f"0[${cell['office:currency']}]")
            return
        percent = telling_format("0%") if cell.get("office:value-type") == "percentage" else None
        while start < stop:
            after = bisect_right(self.column_starts, start)
            end = stop if style or after == len(self.column_starts) else min(stop, self.column_starts[after])
            yield range(start, end), self.styles.number_format(style or self.column_styles[after - 1]) or percent
            start = end

    def add_cell(self, cell: Attributes, text: str, has_paragraph: bool) -> None:
        start = self.columns.stop
        repeats = _count(cell, "table:number-columns-repeated") if "table:number-columns-repeated" in cell else 1
        self.columns = range(start, start + repeats)
        value = _value(cell, text)
        if "table:number-rows-spanned" in cell or "table:number-columns-spanned" in cell:
            self.sheet.merged.append(self._area(cell, ""))
        # A program that calculates also writes what the cell shows, if only an empty paragraph.
        if "table:formula" in cell and not has_paragraph and value in ("", 0) and "office:string-value" not in cell:
            self.uncalculated.append(self._area(cell, "matrix-"))
            value = NO_RESULT
        elif cell.get("calcext:value-type") == "error" or ("table:formula" in cell and _ERROR.fullmatch(text)):
            value = NO_RESULT
        if value != "":
            self.runs.append((self.rows, self.columns, value if type(value) is str else cell_text(value)))
            if (
                self.styles.any_adds_meaning
                or "office:currency" in cell
                or cell.get("office:value-type") == "percentage"
            ):
                self.formatted += [(self.rows, columns, each, value) for columns, each in self._formats(cell) if each]

    def finished(self, room: Room) -> Sheet:
        sheet, lowest, rightmost = self.sheet, self.runs[-1], max(self.runs, key=lambda run: run[1].stop)
        room.claim(sheet.name, len(self.runs), (lowest[0][-1], lowest[1][-1]), (rightmost[0][-1], rightmost[1][-1]))
        sheet.rows = [[""] * rightmost[1].stop for _ in range(lowest[0].stop)]
        for rows, columns, text in self.runs:
            for row in rows:
                sheet.rows[row][columns.start : columns.stop] = [text] * len(columns)
        for rows, columns, number_format, value in self.formatted:
            if display := number_format.display(value):
                sheet.displays.update({(row, column): display for row in rows for column in columns})
        sheet.mark_uncalculated(self.uncalculated)
        return sheet


class _Content:
    """Follows content.xml. For speed, the end of an element is heard only where it matters."""

    def __init__(self, styles: Styles, wanted: Callable[[str], bool]) -> None:
        self.styles, self.wanted, self.room = styles, wanted, Room()
        self.sheets: list[Sheet] = []
        self.table: _Table | None = None
        self.cell: Attributes | None = None
        self.text: list[str] = []
        self.has_paragraph = False
        self.parser = new_parser()
        self._listen()

    def _listen(self) -> None:
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, None
        self.parser.CharacterDataHandler = self.text.append

    def _set_aside(self, tag: str, attributes: Attributes) -> None:
        """Takes an element whole, so that none of it is read as a cell's text, and keeps any styles in it."""
        builder, depth = TreeBuilder(), 0

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            depth += 1
            builder.start(tag, attributes)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            builder.end(tag)
            if not depth:
                if tag == "office:automatic-styles":
                    self.styles.add(builder.close())
                self._listen()

        self.parser.StartElementHandler, self.parser.EndElementHandler = start, end
        self.parser.CharacterDataHandler = builder.data
        start(tag, attributes)

    def _end_cell(self) -> None:
        if self.table and self.cell is not None:
            self.table.add_cell(self.cell, "".join(self.text).strip(), self.has_paragraph)
        self.cell, self.has_paragraph = None, False
        self.text.clear()

    def end_table(self) -> None:
        self._end_cell()
        if self.table and self.table.runs:
            self.sheets.append(self.table.finished(self.room))

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag == "text:p":
            self.text.append("\n")
            self.has_paragraph = True
        elif tag in _CELLS:
            self._end_cell()
            self.cell = attributes
        elif tag == "table:table-row" and self.table:
            self._end_cell()
            self.table.add_row(attributes)
        elif tag == "table:table-column" and self.table:
            self.table.add_column(attributes)
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self.text.append("\n" if tag == "text:line-break" else " " * min(_count(attributes, "text:c"), _SPACES))
        elif tag == "table:table":
            self.end_table()
            name, hidden = (
                attributes.get("table:name", ""),
                self.styles.hides_sheet(attributes.get("table:style-name", "")),
            )
            self.table = _Table(Sheet(name, hidden), self.styles) if self.wanted(name) else None
        elif tag == "office:automatic-styles" or tag.startswith(_NO_CELL_TEXT):
            self._set_aside(tag, attributes)
        elif not tag.startswith("text:"):
            self._end_cell()


def read_ods(archive: zipfile.ZipFile, wanted: Callable[[str], bool]) -> list[Sheet]:
    styles = Styles()
    styles.add(read_tree(archive, "styles.xml"))
    content = _Content(styles, wanted)
    feed(content.parser, archive, "content.xml")
    content.end_table()
    return content.sheets
