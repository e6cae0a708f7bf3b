"""Builds tables and their dated editions from YAML."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ..formula.types import TEXT, YES_NO, parse_type
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from ..values.dates import iso
from ..values.scalar import name_key
from .fields import COORDINATE_UNITS
from .literals import date_at, flag, interval, literal, located
from .model import Edition, Interval, Match, Row, Table, TableColumn

# What every lookup gives besides the table's own columns.
ROW_FACTS = {"found": YES_NO, "carried": YES_NO, "citation": TEXT, "edition": TEXT, "source": TEXT, "note": TEXT}
_ROW_WORDS = ("cite", "note", "or", "rows")

Document = tuple[Mapping, str]  # with its file


def _fault(cause: str, remedy: str, code: str = "table") -> CfrcheckError:
    return CfrcheckError(cause, remedy, code=code)


def _columns(declared: Mapping, file: str, code_lists: dict[str, Table], *, keys: bool) -> dict[str, TableColumn]:
    built = {}
    for name, spec in declared.items():
        with located(file, declared.line_of(name)):
            kind = parse_type("deg" if spec["unit"] in COORDINATE_UNITS else spec["unit"])
            if name in (*ROW_FACTS, *_ROW_WORDS):
                raise _fault(f"every table already has `{name}`", "Give the column another name.")
            if kind.kind == "record" or (keys and kind.kind not in ("text", "yes/no", "number")):
                raise _fault(f"`{name}` cannot be {kind.name}", "A key is text, yes/no or a number.")
            values = tuple(spec.get("values", ()))
            if "codes" in spec:
                if spec["codes"] not in code_lists:
                    raise _fault(f"there is no code list {quoted(spec['codes'])}", suggest(spec["codes"], code_lists))
                values = tuple(dict.fromkeys(code_lists[spec["codes"]].spellings.values()))
            default = spec.get("default")
            if default is not None and not keys:
                default = literal(default, spec["unit"])
            built[name] = TableColumn(
                kind, spec["unit"], default, values, flag(spec, "required"), spec.get("about", "")
            )
    return built


def _options(name: str, key: TableColumn, written: Any) -> tuple[Any, ...]:
    options = written if isinstance(written, list) else [written]
    if not options or not all(isinstance(option, str) for option in options):
        raise _fault(f"`{name}` needs a value or a list of values", "Fill it in, or leave the key out to mean any.")
    if key.type.kind == "number":
        return tuple(interval(option, key.unit) for option in options)
    for option in options:
        if key.values and option not in key.values:
            raise _fault(f"`{name}` cannot be {quoted(option)}", suggest(option, key.values), "name")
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
    return ", ".join(map(as_written, value)) if isinstance(value, list) else " ".join(str(value).split())


def _cell(written: Any, column: TableColumn) -> Any:
    listed = isinstance(written, list) and column.type.kind == "text"
    return literal(", ".join(written) if listed else written, column.unit)


def _row(table: Table, written: dict[str, Any], line: int) -> Row:
    for name in written:
        if name not in table.keys and name not in table.columns and name not in _ROW_WORDS:
            cut = written[name] is None
            remedy = (
                "Inside { }, quote text that holds a comma." if cut else suggest(name, [*table.keys, *table.columns])
            )
            raise _fault(f"the table `{table.id}` has no column {quoted(name)}", remedy, "name")
    others = written.get("or", [])
    matches: list[Match] = []
    for changes in [{}, *(others if isinstance(others, list) else [others])]:
        if not isinstance(changes, dict) or changes.keys() - table.keys.keys():
            raise _fault("`or` may only give other values for keys", f"The keys are {', '.join(table.keys)}.")
        chosen = {name: key.default for name, key in table.keys.items() if key.default} | written | changes
        matches.append(
            {
                name: _options(name, key, chosen[name])
                for name, key in table.keys.items()
                if chosen.get(name, "any") != "any"
            }
        )
    cells = {}
    for name, column in table.columns.items():
        cells[name] = column.default if written.get(name) is None else _cell(written[name], column)
        if column.required and cells[name] is None:
            raise _fault(f"the row lacks `{name}`", f"Add `{name}:`.")
    shown = {name: as_written(value) for name, value in written.items() if value is not None}
    return Row(tuple(matches), cells, shown.get("cite", ""), shown.get("note", ""), shown, line)


def _grid(table: Table, written: dict[str, Any], across: dict[str, list[str]]) -> list[dict[str, Any]]:
    """One row for each heading of a grid; without headings, the row itself."""
    for key, headings in across.items():
        lists = {name: cells for name, cells in written.items() if name in table.columns and isinstance(cells, list)}
        for name in [name for name, cells in lists.items() if len(cells) != len(headings)]:
            raise _fault(f"`{name}` needs {len(headings)} values, one for each `{key}`", "Count them again.")
        return [written | {name: lists[name][at] for name in lists} | {key: head} for at, head in enumerate(headings)]
    return [written]


def _edition(table: Table, document: Mapping, file: str) -> Edition:
    shared = document.get("every_row", {})
    with located(file, document.line_of("every_row")):
        for name in shared.keys() - table.columns.keys():
            raise _fault(f"the table has no column {quoted(name)}", suggest(name, table.columns), "name")
        every_row = {name: _cell(value, table.columns[name]) for name, value in shared.items()}
    rows: list[Row] = []
    for written, line in _flattened(document["rows"], shared):
        with located(file, line):
            rows += [_row(table, cells, line) for cells in _grid(table, written, document.get("across", {}))]
    return Edition(
        date_at(document, "from", file),
        date_at(document, "until", file),
        document.get("gap", ""),
        document.get("source", ""),
        " ".join(document.get("note", "").split()),
        every_row,
        tuple(rows),
        file,
        document.line_of("from"),
    )


def _check_dates(editions: list[Edition]) -> None:
    for edition in editions:
        if edition.start is not None and edition.until is not None and edition.until < edition.start:
            raise _fault("`until` is before `from`", "Correct the dates.", "dates").at(edition.file, edition.line)
    for earlier, later in pairwise(editions):
        if earlier.start is None or (later.start or 0) <= max(earlier.start, earlier.until or earlier.start):
            raise _fault(
                f"the edition of {iso(later.start or 0)} overlaps the one in {earlier.file}",
                "Give each edition dates of its own.",
                "dates",
            ).at(later.file, later.line)


def _spellings(table: Table, names: list[str]) -> dict[str, str]:
    if len(table.keys) != 1 or set(names) - table.columns.keys():
        raise _fault("a code list has one key, and `names` lists some of its columns", "Correct `keys` or `names`.")
    (key,) = table.keys
    rows = [row for edition in table.editions for row in edition.rows if key in row.matches[0]]
    found: dict[str, set[str]] = {}
    for row in rows:
        # The first column is the full name, which may hold commas. The others list other spellings.
        for name in (name for name in names if isinstance(row.cells[name], str)):
            for spelling in [row.cells[name]] if name == names[0] else row.cells[name].split(","):
                found.setdefault(name_key(spelling), set()).add(str(row.matches[0][key][0]))
    # A name that several codes share picks none of them.
    spellings = {spelling: codes.pop() for spelling, codes in found.items() if len(codes) == 1}
    return spellings | {name_key(str(code)): str(code) for row in rows for code in row.matches[0][key]}


def build_table(declaration: Document, edition_documents: list[Document], code_lists: dict[str, Table]) -> Table:
    document, file = declaration
    table = Table(
        document["id"],
        document["title"],
        document["citation"],
        " ".join(document.get("about", "").split()),
        _columns(document.get("keys", Mapping()), file, code_lists, keys=True),
        _columns(document.get("columns", Mapping()), file, code_lists, keys=False),
        editions=(),
        edges={},
        spellings={},
        carries="gaps" in document,
        shared_edges=flag(document, "shared_edges"),
        policy=flag(document, "policy"),
        file=file,
    )
    documents = [declaration] * ("rows" in document) + edition_documents
    editions = sorted((_edition(table, *each) for each in documents), key=lambda edition: edition.start or -math.inf)
    _check_dates(editions)
    edges: dict[str, set[float]] = {name: set() for name, key in table.keys.items() if key.type.kind == "number"}
    for match in (match for edition in editions for row in edition.rows for match in row.matches):
        for name in edges.keys() & match.keys():
            ranges: tuple[Interval, ...] = match[name]
            edges[name].update(end for each in ranges for end in each[:2] if math.isfinite(end))
    table = table._replace(editions=tuple(editions), edges={name: tuple(sorted(edges[name])) for name in edges})
    with located(file, document.line_of("names")):
        return table._replace(spellings=_spellings(table, document["names"])) if "names" in document else table
