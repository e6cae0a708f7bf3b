"""A table's rows from a CSV file, as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterator
from typing import Any

from ..support import limits
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.files import decode
from ..values.numbers import decimal_marks, plain_digits
from ..values.scalar import BadValueError, name_key
from .model import Table, TableColumn

_DELIMITERS = ",;\t"
_OTHER_COLUMNS = ("cite", "note")
_DIGITS = re.compile(r"\d[\d.,]*\d")

Line = tuple[int, list[str]]


def _fault(cause: str, remedy: str, line: int) -> CfrcheckError:
    return CfrcheckError(cause, remedy, line=line, code="table")


def _lines(text: str, delimiter: str) -> Iterator[Line]:
    reader, line = csv.reader(io.StringIO(text, None), delimiter=delimiter, strict=True, skipinitialspace=True), 1
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            if any(cells) and not (line == 1 and cells[0].startswith("sep=")):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        remedy = "Close each quote, and write a quote inside a cell as two."
        raise _fault("the row cannot be split into cells", remedy, line) from None


def _names(table: Table, header: Line, may_lack: set[str]) -> list[str]:
    """What each column holds. A title may differ in case and spacing, and may end in the column's unit."""
    declared, (line, titles) = table.keys | table.columns, header
    known = {name_key(name + column.unit): name for name, column in declared.items()}
    known |= {name_key(name): name for name in (*declared, *_OTHER_COLUMNS)}
    if len(titles) > limits.TABLE_COLUMNS:
        raise _fault(f"the table has over the limit of {limits.TABLE_COLUMNS:,} columns", "Remove some.", line)
    names: list[str] = []
    for title in titles:
        name = title if title in declared else known.get(name_key(title), "")
        if title and not name:
            remedy = f"{suggest(title, known.values())} The first row names the columns."
            raise _fault(f"the table `{table.id}` has no column {quoted(title)}", remedy, line)
        if name and name in names:
            raise _fault(f"two columns give `{name}`", "Remove one.", line)
        names.append(name)
    for name, column in declared.items():
        if name not in names and name not in may_lack and column.default is None:
            raise _fault(f"the file has no column for `{name}`", "Add one, even if its cells are blank.", line)
    return names


def _with_point(digits: str, mark: str | None) -> str:
    """`mark` is None where the file does not show it. Then 1.000 is in doubt, as 1,000 is."""
    if mark is None:
        plain_digits(digits, ",")
    return plain_digits(digits, mark)


def _options(text: str, key: TableColumn) -> list[str]:
    """A comma parts values too, except in free text such as a place's name."""
    is_list = text[0] + text[-1] == "[]" or key.type.kind != "text" or key.values or text == text.upper()
    parts = re.split("[;|,]", text.removeprefix("[").removesuffix("]")) if is_list else re.split("[;|]", text)
    return [part.strip() for part in parts if part.strip()]


def _value(text: str, column: TableColumn | None, is_key: bool, mark: str | None) -> Any:
    """A cell as YAML would give it: figures with a decimal point, and a key's several values as a list."""
    if is_key and text.lower() == "any":
        return "any"
    if column and column.type.is_numeric and ("," in text or mark != "."):
        text = _DIGITS.sub(lambda digits: _with_point(digits[0], mark), text)
    return _options(text, column) if column and is_key else text


def _decimal_mark(lines: list[Line], figures: list[int], delimiter: str) -> str | None:
    """A spreadsheet that separates cells by anything but commas may write decimals with them."""
    if delimiter == ",":
        return "."
    marks = decimal_marks(cells[at] for _, cells in lines[1:] for at in figures if at < len(cells))
    if not marks and delimiter == "\t" and not any("," in cell for _, cells in lines for cell in cells):
        return "."
    return marks.pop() if len(marks) == 1 else None


def csv_rows(table: Table, data: bytes, may_lack: set[str]) -> Iterator[tuple[dict[str, Any] | CfrcheckError, int]]:
    """Each row, or what is wrong with it, and its line. `may_lack` are the columns that need not be there."""
    text = decode(data)
    if "\0" in text:
        raise _fault("the file is not text", "Save it from the spreadsheet as CSV.", 1)
    opening = text.lstrip().partition("\n")[0]
    delimiter = max(_DELIMITERS, key=opening.count)
    lines = list(_lines(text, delimiter))
    if len(lines) < 2:
        raise _fault("the file has no rows", "Put the column names in the first row, and the rows under it.", 1)
    names, declared = _names(table, lines[0], may_lack), table.keys | table.columns
    numeric = {name for name, column in declared.items() if column.type.is_numeric}
    mark = _decimal_mark(lines, figures=[at for at, name in enumerate(names) if name in numeric], delimiter=delimiter)
    width = max(at for at, name in enumerate(names) if name) + 1
    for line, cells in lines[1:]:
        if len(cells) < width or any(cell for at, cell in enumerate(cells) if at >= width or not names[at]):
            remedy = "Give it a cell for each column, and put quotes around any that holds the separator."
            yield _fault(f"the row does not fit the {width} columns of the header", remedy, line), line
            continue
        filled = {name: cell for name, cell in zip(names, cells, strict=False) if cell}
        row: dict[str, Any] | CfrcheckError
        try:
            row = {name: _value(cell, declared.get(name), name in table.keys, mark) for name, cell in filled.items()}
        except BadValueError as error:
            row = _fault(f"a figure in the row {error.cause}", error.remedy, line)
        yield row, line
