"""Builds the rows of a table, from YAML or from the CSV file that it names."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from ..formula.syntax import one_line
from ..support import limits
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .csv_rows import csv_rows
from .layers import rows_file
from .literals import intervals, literal, located, table_fault
from .model import Interval, Match, Row, Table, TableColumn
from .pack_files import is_yaml, split_layer

ROW_WORDS = ("cite", "note", "or", "rows")
_FAULTS_LISTED = 50


@contextmanager
def _in_column(name: str) -> Iterator[None]:
    try:
        yield
    except CfrcheckError as error:
        error.cause = f"in `{name}`, {error.cause}"
        raise


def _counted(values: Iterator[Interval]) -> list[Interval]:
    taken = list(islice(values, limits.RULE_TABLE_VALUES + 1))
    _check_count(len(taken))
    return taken


def _check_count(values: int) -> None:
    if values > limits.RULE_TABLE_VALUES:
        raise table_fault(f"the table's keys have over the limit of {limits.RULE_TABLE_VALUES:,} values", "Split it.")


def _options(name: str, key: TableColumn, written: Any) -> tuple[Any, ...]:
    options = written if isinstance(written, list) else [written]
    if not options or not all(isinstance(option, str) for option in options):
        raise table_fault(
            f"`{name}` needs a value or a list of values", "Fill it in, or leave the key out to mean any."
        )
    if key.type.kind == "number":
        with _in_column(name):
            return tuple(_counted(each for option in options for each in intervals(option, key.unit)))
    for option in options:
        if key.values and option not in key.values:
            raise table_fault(f"`{name}` cannot be {quoted(option)}", suggest(option, key.values), "name")
    return tuple(literal(option, key.unit) for option in options)


def _flattened(rows: list[Mapping], shared: dict[str, Any]) -> Iterator[tuple[dict[str, Any], int]]:
    for row in rows:
        if "rows" in row:
            yield from _flattened(row["rows"], shared | {key: row[key] for key in row if key != "rows"})
        else:
            yield shared | row, row.line


def as_written(value: Any) -> str:
    if isinstance(value, dict):
        return " ".join(f"{key}: {as_written(item)};" for key, item in value.items()).rstrip(";")
    return ", ".join(map(as_written, value)) if isinstance(value, list) else one_line(str(value))


def cell_value(name: str, written: Any, column: TableColumn) -> Any:
    listed = isinstance(written, list) and column.type.kind == "text"
    try:
        return literal(", ".join(map(str, written)) if listed else written, column.unit)
    except CfrcheckError:
        with _in_column(name):  # entered only on a fault, as it costs more than the reading
            raise


def _matches(table: Table, written: dict[str, Any]) -> tuple[Match, ...]:
    """The row's own keys, and the same with the changes of each `or`."""
    defaults = {name: key.default for name, key in table.keys.items() if key.default}
    others = written.get("or", [])
    alternatives: list[Any] = [{}, *(others if isinstance(others, list) else [others])]
    matches = []
    for changes in alternatives:
        if not isinstance(changes, dict) or changes.keys() - table.keys.keys():
            raise table_fault("`or` may only give other values for keys", f"The keys are {', '.join(table.keys)}.")
        chosen = defaults | written | changes
        stated = (name for name in table.keys if chosen.get(name, "any") != "any")
        matches.append({name: _options(name, table.keys[name], chosen[name]) for name in stated})
    return tuple(matches)


def _row(table: Table, written: dict[str, Any], file: str, line: int, *, whole: bool) -> Row:
    for name in written:
        if name not in table.keys and name not in table.columns and name not in ROW_WORDS:
            cut = written[name] is None
            remedy = (
                "Inside { }, quote text that holds a comma." if cut else suggest(name, [*table.keys, *table.columns])
            )
            raise table_fault(f"the table `{table.id}` has no column {quoted(name)}", remedy, "name")
    matches = _matches(table, written)
    cells = {}
    for name, column in table.columns.items():
        cells[name] = column.default if written.get(name) is None else cell_value(name, written[name], column)
        if whole and column.required and cells[name] is None:
            raise table_fault(f"the row lacks `{name}`", f"Add `{name}:`.")
    shown = {name: as_written(value) for name, value in written.items() if value is not None}
    return Row(matches, cells, shown.get("cite", ""), shown.get("note", ""), shown, file, line)


def _grid(table: Table, written: dict[str, Any], across: dict[str, list[str]]) -> list[dict[str, Any]]:
    """One row for each heading of a grid; without headings, the row itself."""
    for key, headings in across.items():
        lists = {name: cells for name, cells in written.items() if name in table.columns and isinstance(cells, list)}
        for name in [name for name, cells in lists.items() if len(cells) != len(headings)]:
            raise table_fault(f"`{name}` needs {len(headings)} values, one for each `{key}`", "Count them again.")
        return [written | {name: lists[name][at] for name in lists} | {key: head} for at, head in enumerate(headings)]
    return [written]


class RowReader:
    """Carries on past a bad row, so that each is reported with its line."""

    def __init__(self, files: dict[str, bytes], faults: list[CfrcheckError]) -> None:
        self.files = files
        self.faults = faults

    def _file_named(self, document: Mapping) -> str:
        name = rows_file(document)
        if name not in self.files or is_yaml(name) or split_layer(name)[0] != split_layer(document.file)[0]:
            raise table_fault(
                f"the pack has no CSV file {quoted(document['rows_from'])}",
                "Give its path from this file's folder, with the same capitals. It must lie inside the pack.",
            ).at(*document.place_of("rows_from"))
        return name

    def _written(self, table: Table, document: Mapping, shared: Mapping) -> Iterator[tuple[Any, str, int]]:
        for written, line in _flattened(document.get("rows", []), shared):
            with located(document.file, line):
                yield from ((each, document.file, line) for each in _grid(table, written, document.get("across", {})))
        if "rows_from" in document:
            file = self._file_named(document)
            may_lack = set(table.columns if "amends" in document else shared)
            with located(file, 1):
                for row, line in csv_rows(table, self.files[file], may_lack):
                    yield shared | row if isinstance(row, dict) else row, file, line

    def rows(self, table: Table, document: Mapping) -> list[Row]:
        rows, faults, key_values = list[Row](), list[CfrcheckError](), 0
        for written, file, line in self._written(table, document, document.get("every_row", Mapping())):
            try:
                if isinstance(written, CfrcheckError):
                    raise written
                rows.append(_row(table, written, file, line, whole="amends" not in document))
                key_values += sum(len(options) for match in rows[-1].matches for options in match.values())
                _check_count(key_values)
            except CfrcheckError as error:
                faults.append(error.at(file, line))
                if len(faults) == _FAULTS_LISTED or key_values > limits.RULE_TABLE_VALUES:
                    break
        self.faults += faults
        return rows
