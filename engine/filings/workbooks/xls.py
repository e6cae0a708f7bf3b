"""Reads .xls, the format of Excel 97 to 2003."""

import datetime
import io
import re
from collections.abc import Callable, Iterator
from typing import Any

import xlrd
from xlrd import compdoc

from ..convert import NO_RESULT
from .number_formats import meaningful_format
from .sheet import Area, Room, Sheet, cell_text, unreadable

_EMPTY_RESULT = re.compile(rb"\x06\x00..{7}\x03\x00.\x00\x00\x00\xff\xff", re.DOTALL)  # a FORMULA record
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_BARE_STARTS = (b"\x09\x00", b"\x09\x02", b"\x09\x04", b"\x09\x08")  # the oldest files have no container
_BLANKS = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def has_empty_result(content: bytes) -> bool:
    """A formula that was never calculated looks the same here as one that gives empty text."""
    return bool(_EMPTY_RESULT.search(content))


def _refuse_endless_stream(content: bytes) -> None:
    """xlrd would follow a damaged chain of short sectors around until memory ran out."""
    if content.startswith(compdoc.SIGNATURE):
        document = compdoc.CompDoc(content, logfile=io.StringIO())
        for entry in (each for each in document.dirlist if each.name.lower() in ("workbook", "book")):
            sector, seen = entry.first_SID, set()
            while entry.tot_size < document.min_size_std_stream and 0 <= sector < len(document.SSAT):
                if sector in seen:
                    raise unreadable("its sectors run in a circle")
                seen.add(sector)
                sector = document.SSAT[sector]


def _value(kind: int, stored: Any, code: str, date_mode: int) -> Any:
    if kind == xlrd.XL_CELL_DATE and _ELAPSED.search(code):
        return datetime.timedelta(stored)
    if kind == xlrd.XL_CELL_DATE and 0 <= stored < 2_900_000:  # later is past the year 9999
        moment = xlrd.xldate_as_datetime(stored, date_mode)
        return moment.time() if stored < 1 else moment if stored % 1 else moment.date()
    if kind == xlrd.XL_CELL_ERROR:
        return NO_RESULT
    return bool(stored) if kind == xlrd.XL_CELL_BOOLEAN else stored


def read_xls(content: bytes, wanted: Callable[[str], bool]) -> Iterator[Sheet]:
    if not content.startswith((compdoc.SIGNATURE, *_BARE_STARTS)):
        raise unreadable("it is not a workbook, whatever its name says")
    _refuse_endless_stream(content)
    book = xlrd.open_workbook(
        file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    codes = [getattr(book.format_map.get(style.format_key), "format_str", None) or "" for style in book.xf_list]
    formats, room = [meaningful_format(code) for code in codes], Room()
    for source in map(book.sheet_by_name, filter(wanted, book.sheet_names())):
        kinds = [source.row_types(row) for row in range(source.nrows)]
        cells = [(row, column) for row, each in enumerate(kinds) for column, k in enumerate(each) if k not in _BLANKS]
        if not cells:
            continue
        sheet = Sheet(source.name, hidden=bool(source.visibility))
        sheet.rows = room.blank_rows(sheet.name, len(cells), cells)
        for row, column in cells:
            style = source.cell_xf_index(row, column)
            value = _value(kinds[row][column], source.cell_value(row, column), codes[style], book.datemode)
            sheet.rows[row][column] = cell_text(value)
            if number_format := formats[style]:
                sheet.note_format((row, column), number_format, value)
        sheet.merged = [Area(top, left, below - 1, beyond - 1) for top, below, left, beyond in source.merged_cells]
        sheet.hidden_rows = [range(at, at + 1) for at, each in source.rowinfo_map.items() if each.hidden]
        sheet.hidden_columns = [range(at, at + 1) for at, each in source.colinfo_map.items() if each.hidden]
        yield sheet
