"""Reads .xlsx, .xls and .ods workbooks. Each sheet with a header is a table."""

import datetime
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from python_calamine import CalamineWorkbook

from .. import limits
from ..errors import CfrcheckError, quoted
from .archive import open_archive
from .batch import Batch, Reading
from .delimited import decimal_mark
from .header import HeaderFinder
from .records import grid_of
from .table import no_rows, read_grid, refuse_day_first

_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>')
# The reader gives a blank for a failed formula, and for one that was saved without its result.
_NO_RESULT = re.compile(
    rb'<(?:\w+:)?c (?=[^>]*?\br="(\w+)")'
    rb'(?:[^>]*\bt="e"|(?![^>]*\bt="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>)'
    rb'|calcext:value-type="error"'
)


def _cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.timedelta):  # a spreadsheet takes 47:36:36 for a length of time
        minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60:.0f}:{minutes % 60:.0f}:{seconds:g}"
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


def _vet_sheet(xml: bytes, file: str) -> None:
    columns, rows = 0, 0
    cells = _CELL.findall(xml)
    for letters in {letters for letters, _ in cells}:
        columns = max(columns, sum((letter - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters))))
    rows = max((int(row) for _, row in cells), default=0)
    if columns * rows > limits.WORKBOOK_CELLS:
        raise CfrcheckError(
            f"a sheet spans more than the limit of {limits.WORKBOOK_CELLS:,} cells",
            "Delete stray cells far from the table, or save it as CSV.",
            file=file,
        )
    if broken := _NO_RESULT.search(xml):
        cell = f"the cell {broken[1].decode()}" if broken[1] else "a cell"
        raise CfrcheckError(
            f"{cell} holds a formula with an error or no saved result",
            "Open the workbook, mend or clear the cell, and save it again.",
            file=file,
        )


def _sheets(path: Path, file: str) -> Iterator[tuple[str, list[list[Any]]]]:
    limits.check_size(path.stat().st_size, limits.WORKBOOK_BYTES, "the workbook", file)
    if zipfile.is_zipfile(path):
        with open_archive(path, file, limits.WORKBOOK_UNZIPPED_BYTES) as archive:
            for name in archive.namelist():
                if re.search(r"worksheets/[^/]+\.xml$|^content\.xml$", name):
                    _vet_sheet(archive.read(name), file)
    try:
        with path.open("rb") as stream:
            workbook = CalamineWorkbook.from_filelike(stream)
        for name in workbook.sheet_names:
            yield name, workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
    except (KeyboardInterrupt, GeneratorExit):
        raise
    except BaseException as error:  # a fault inside the Rust reader arrives as a bare BaseException
        raise CfrcheckError(
            f"cannot read the workbook: {error}", "Open it and save it again, without a password.", file=file
        ) from None


def read_workbook(path: Path, file: str, reading: Reading) -> Iterator[Batch]:
    finder = HeaderFinder(reading.pack.catalog, reading.ignored)
    skipped: dict[str, CfrcheckError] = {}
    tables = []
    for name, values in _sheets(path, file):
        rows = [[_cell_text(value) for value in row] for row in values]
        if not any(map(any, rows)):
            continue
        try:
            header = finder.find(rows, f"{file}[{name}]")
        except CfrcheckError as error:
            if error.code != "no-header":
                raise
            skipped[name] = error
            continue
        records = ((line, row, True) for line, row in enumerate(rows, 1) if line > header.row + 1)
        grid = grid_of(records, header, len(header.titles))
        for at in header.columns_of("date"):
            refuse_day_first(header.titles[at], set(grid.columns[at]), file)
        if len(grid.lines):
            tables.append((name, grid, header))
        else:
            skipped[name] = no_rows(file)
    if not tables:
        raise next(iter(skipped.values()), CfrcheckError("the workbook is empty", "Add a table.", file=file))
    for name, fault in skipped.items():
        reading.warn(f"{file}: the sheet {quoted(name)} was not read: {fault.cause}")
    for name, grid, header in tables:
        mark = decimal_mark(grid, header, ".")
        yield read_grid(grid, header, mark, f"{file}[{name}]" if len(tables) > 1 else file, reading)
