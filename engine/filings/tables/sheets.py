"""The sheets of an .xlsx, .xls or .ods workbook, as rows of text."""

import datetime
import html
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from python_calamine import CalamineWorkbook

from ...support import limits
from ...support.errors import CfrcheckError
from ..archive import open_archive
from ..convert import NO_RESULT

_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,7})"[^>]*(?<!/)>')
# The reader gives a blank for a failed formula, and for one that was saved without its result.
_XLSX_NO_RESULT = re.compile(
    rb'<(?:\w+:)?c (?=[^>]*?\br="([A-Z]{1,3})(\d{1,7})")'
    rb'(?:[^>]*\bt="e"|(?![^>]*\bt="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>)'
)
_ODS_ERROR = b'calcext:value-type="error"'
_XLS_NO_RESULT = re.compile(rb"\x06\x00..{7}[\x02\x03]\x00.\x00\x00\x00\xff\xff", re.DOTALL)  # a FORMULA record

Cell = tuple[int, int]


def _cell_text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.timedelta):  # a spreadsheet takes 47:36:36 for a length of time
        minutes, seconds = divmod(round(abs(value.total_seconds()), 3), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60:.0f}:{minutes % 60:.0f}:{seconds:g}"
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)


def _column_number(letters: bytes) -> int:
    return int(sum((letter - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters))))


def _refuse_sprawl(xml: bytes, file: str) -> None:
    """The reader would make room for every cell up to the farthest."""
    cells = _CELL.findall(xml)
    columns = max(map(_column_number, {letters for letters, _ in cells}), default=0)
    if columns * max((int(row) for _, row in cells), default=0) > limits.WORKBOOK_CELLS:
        raise CfrcheckError(
            f"a sheet spans more than the limit of {limits.WORKBOOK_CELLS:,} cells",
            "Delete stray cells far from the table, or save it as CSV.",
            file=file,
        )


def _sheet_names(archive: zipfile.ZipFile) -> dict[str, str]:
    """Each sheet's name by the name of its part."""

    def elements(part: str, tag: str) -> list[dict[str, str]]:
        text = archive.read(part).decode(errors="replace") if part in archive.namelist() else ""
        return [dict(re.findall(r'(\w+)="([^"]*)"', each)) for each in re.findall(rf"<(?:\w+:)?{tag} [^>]*>", text)]

    targets = {
        each.get("Id"): each.get("Target", "") for each in elements("xl/_rels/workbook.xml.rels", "Relationship")
    }
    sheets = elements("xl/workbook.xml", "sheet")
    return {posixpath.basename(targets.get(each.get("id"), "")): html.unescape(each.get("name", "")) for each in sheets}


def _cells_with_no_result(path: Path, file: str, warn: Callable[[str], None]) -> dict[str, list[Cell]]:
    if not zipfile.is_zipfile(path):
        if _XLS_NO_RESULT.search(path.read_bytes()):
            warn(
                f"{file}: a formula has an error or no result, and reads as a blank. Save it as .xlsx to be told where."
            )
        return {}
    found = {}
    with open_archive(path, file, limits.WORKBOOK_UNZIPPED_BYTES) as archive:
        names = _sheet_names(archive)
        for part in archive.namelist():
            if part == "content.xml" and _ODS_ERROR in archive.read(part):
                raise CfrcheckError("a cell holds a failed formula", "Mend or clear it, or save as .xlsx.", file=file)
            if re.search(r"worksheets/[^/]+\.xml$", part):
                _refuse_sprawl(xml := archive.read(part), file)
                cells = [(int(row) - 1, _column_number(letters) - 1) for letters, row in _XLSX_NO_RESULT.findall(xml)]
                found[names.get(posixpath.basename(part), "")] = cells
    return found


def _rows(sheet: Any, no_result: list[Cell]) -> list[list[str]]:
    rows = [[_cell_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    width = max([*map(len, rows[:1]), *(column + 1 for _, column in no_result)], default=0)
    rows += [[] for _ in range(max((row + 1 for row, _ in no_result), default=0) - len(rows))]
    rows = [row + [""] * (width - len(row)) for row in rows]
    for row, column in no_result:
        rows[row][column] = NO_RESULT
    # A cell merged down a column speaks for each of its rows.
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        for below in rows[top + 1 : bottom + 1] if left == right < width else ():
            below[left] = rows[top][left]
    return rows


def read_sheets(path: Path, file: str, warn: Callable[[str], None]) -> Iterator[tuple[str, list[list[str]]]]:
    limits.check_size(path.stat().st_size, limits.WORKBOOK_BYTES, "the workbook", file)
    no_result = _cells_with_no_result(path, file, warn)
    try:
        with path.open("rb") as stream:
            workbook = CalamineWorkbook.from_filelike(stream)
        for name in workbook.sheet_names:
            yield name, _rows(workbook.get_sheet_by_name(name), no_result.get(name, []))
    except (KeyboardInterrupt, GeneratorExit):
        raise
    except BaseException as error:  # a fault inside the Rust reader arrives as a bare BaseException
        raise CfrcheckError(
            f"cannot read the workbook: {error}",
            "Open it and save it again as .xlsx, with no password. If it is really CSV, rename it.",
            file=file,
        ) from None
