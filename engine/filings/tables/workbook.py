"""Reads a workbook. Each sheet with a header is a table."""

from collections.abc import Iterator
from pathlib import Path

from ...support.errors import CfrcheckError, quoted
from ...values.scalar import name_key
from ..batch import Batch, Reading, faults_alone
from .grid import no_rows
from .header import HeaderFinder, looks_like_data
from .sheets import read_sheets
from .whole import grid_under, read_whole


def read_workbook(path: Path, file: str, reading: Reading) -> Iterator[Batch]:
    finder = HeaderFinder(reading)
    skipped: list[tuple[str, CfrcheckError, bool]] = []
    tables = []
    for name, rows in read_sheets(path, file, reading.warn):
        if not any(map(any, rows)) or name_key(name) in reading.ignored:
            continue
        try:
            header = finder.find(rows, f"{file}[{name}]")
            grid = grid_under(header, rows)
        except CfrcheckError as error:
            if error.code != "no-header":
                raise error.at(f"{file}[{name}]") from None
            skipped.append((name, error, any(looks_like_data(row, 0) for row in rows)))
            continue
        if len(grid.lines):
            tables.append((name, grid, header))
        else:
            skipped.append((name, no_rows(file), False))
    if not tables:
        raise skipped[0][1] if skipped else CfrcheckError("the workbook is empty", "Add a table.", file=file)
    for name, grid, header in tables:
        yield read_whole(grid, header, ".", f"{file}[{name}]" if len(tables) > 1 else file, reading)
    for name, fault, has_data in skipped:
        cause = f"the sheet {quoted(name)} was not read: {fault.cause}"
        if has_data:
            remedy = "Give it a header like the others, or pass its name to --ignore."
            yield faults_alone(reading, f"{file}[{name}]", [(1, cause, remedy)], data_lost=False)
        else:
            reading.warn(f"{file}: {cause}")
