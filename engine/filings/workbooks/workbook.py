"""Reads a workbook. Each sheet with a header is a table."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ...support.errors import CfrcheckError, quoted
from ..batch import Batch, Reading, faults_alone
from ..convert import NO_RESULT, REFUSED
from ..tables.grid import Grid, no_rows
from ..tables.header import Header, HeaderFinder, looks_like_data
from ..tables.whole import grid_under, read_whole
from .hidden import hidden_parts, hidden_warning
from .merged import clear_covered, credit_totals, opening_rows, unmerge
from .number_formats import as_shown
from .opening import read_sheets
from .sheet import Sheet


class _Table(NamedTuple):
    name: str
    header: Header
    grid: Grid
    totals: list[list[int]]  # the lines of each merged payment


class _Skipped(NamedTuple):
    name: str
    fault: CfrcheckError
    has_data: bool


def _drop_failed_ids(sheet: Sheet, header: Header) -> None:
    """Rows whose ids have no result must not be taken to share one."""
    for at in (at for at, role in enumerate(header.roles) if role and (not role.field or at == header.id_column)):
        for row in sheet.rows:
            if row[at] == NO_RESULT:
                row[at] = ""


def _apply_formats(sheet: Sheet, header: Header) -> None:
    fields = {at: role.field for at, role in enumerate(header.roles) if role and role.field}
    for (row, at), display in sheet.displays.items():
        text = sheet.rows[row][at].strip()
        if row > header.row and at in fields and text not in ("", NO_RESULT) and REFUSED not in text:
            sheet.rows[row][at] = as_shown(text, display, fields[at])


def _table(sheet: Sheet, finder: HeaderFinder, file: str) -> _Table:
    clear_covered(sheet)
    header = finder.find(opening_rows(sheet), file)
    _drop_failed_ids(sheet, header)
    totals = unmerge(sheet, header)
    _apply_formats(sheet, header)
    return _Table(sheet.name, header, grid_under(header, sheet.rows), totals)


def read_workbook(path: Path, file: str, reading: Reading) -> Iterator[Batch]:
    finder = HeaderFinder(reading)
    skipped: list[_Skipped] = []
    hidden: list[str] = []
    tables = []
    for sheet in read_sheets(path, file, reading):
        if not any(map(any, sheet.rows)):
            continue
        try:
            table = _table(sheet, finder, f"{file}[{sheet.name}]")
        except CfrcheckError as error:
            if error.code != "no-header":
                raise error.at(f"{file}[{sheet.name}]") from None
            has_data = any(looks_like_data(row, 0) for row in sheet.rows if any(row))
            skipped.append(_Skipped(sheet.name, error, has_data))
            continue
        if len(table.grid.lines):
            tables.append(table)
            hidden += hidden_parts(sheet, table.header, table.grid)
        else:
            skipped.append(_Skipped(sheet.name, no_rows(file), has_data=False))
    if not tables:
        raise skipped[0].fault if skipped else CfrcheckError("the workbook is empty", "Add a table.", file=file)
    if hidden:
        reading.warn(f"{file}: {hidden_warning(hidden)}")
    for name, header, grid, totals in tables:
        batch = read_whole(grid, header, ".", f"{file}[{name}]" if len(tables) > 1 else file, reading)
        credit_totals(batch, totals)
        yield batch
    for name, fault, has_data in skipped:
        cause = f"the sheet {quoted(name)} was not read: {fault.cause}"
        if has_data:
            remedy = "Give it a header like the others, or pass its name to --ignore."
            yield faults_alone(reading, f"{file}[{name}]", [(1, cause, remedy)], data_lost=False)
        else:
            reading.warn(f"{file}: {cause}")
