"""Builds tables, with their dated editions and the amendments of later packs."""

import math
from itertools import groupby, pairwise

from ..formula.syntax import one_line
from ..formula.types import parse_type
from ..support.errors import quoted, suggest
from ..support.yaml_json import Mapping
from ..values.dates import iso
from ..values.scalar import name_key
from .fields import COORDINATE_UNITS
from .layers import Layered, has_rows, layer_of, precedence
from .literals import date_at, flag, literal, located, table_fault
from .model import ROW_FACTS, Edition, Interval, Places, Table, TableColumn
from .pack_files import split_layer
from .places import places_of
from .rows import ROW_WORDS, RowReader, cell_value


def _columns(declared: Mapping, code_lists: dict[str, Table], *, keys: bool) -> dict[str, TableColumn]:
    built = {}
    for name, spec in declared.items():
        with located(*declared.place_of(name)):
            kind = parse_type("deg" if spec["unit"] in COORDINATE_UNITS else spec["unit"])
            if name in (*ROW_FACTS, *ROW_WORDS):
                raise table_fault(f"every table already has `{name}`", "Give the column another name.")
            if kind.kind == "record" or (keys and kind.kind not in ("text", "yes/no", "number")):
                raise table_fault(f"`{name}` cannot be {kind.name}", "A key is text, yes/no or a number.")
            values = tuple(spec.get("values", ()))
            if "codes" in spec:
                if spec["codes"] not in code_lists:
                    raise table_fault(
                        f"there is no code list {quoted(spec['codes'])}", suggest(spec["codes"], code_lists)
                    )
                values = tuple(dict.fromkeys(code_lists[spec["codes"]].spellings.values()))
            default = spec.get("default")
            if default is not None and not keys:
                default = literal(default, spec["unit"])
            required, about, codes = flag(spec, "required"), spec.get("about", ""), spec.get("codes", "")
            built[name] = TableColumn(kind, spec["unit"], default, values, required, about, codes)
    return built


def _edition(table: Table, document: Mapping, reader: RowReader, amended_by: str) -> Edition:
    shared = document.get("every_row", {})
    with located(*document.place_of("every_row")):
        for name in shared.keys() - table.columns.keys():
            raise table_fault(f"the table has no column {quoted(name)}", suggest(name, table.columns), "name")
        every_row = {name: cell_value(name, value, table.columns[name]) for name, value in shared.items()}
    return Edition(
        date_at(document, "from"),
        date_at(document, "until"),
        document.get("gap", ""),
        document.get("source", ""),
        one_line(document.get("note", "")),
        every_row,
        tuple(row._replace(amended_by=amended_by) for row in reader.rows(table, document)),
        *document.place_of("from"),
        confirmed_through=date_at(document, "confirmed_through"),
    )


def _split_at(editions: list[Edition], day: int) -> list[Edition]:
    """With an edition that begins on `day`, made from the one in force then."""
    before = [edition for edition in editions if (edition.start or 0) <= day]
    if not before or before[-1].start == day or day > (before[-1].until or day):
        return editions
    ended = before[-1]._replace(until=None, gap="")
    begun = before[-1]._replace(start=day, continues=before[-1].named_for)
    return [*before[:-1], ended, begun, *editions[len(before) :]]


def _amended(table: Table, editions: list[Edition], amendment: Mapping, rank: int, reader: RowReader) -> list[Edition]:
    start, source = date_at(amendment, "from"), one_line(amendment["source"])
    if not editions or (start is not None and editions[0].start is None):
        cause = f"the table `{table.id}` has no dated editions, so it cannot be changed from a date"
        raise table_fault(cause, "Remove `from`.", "dates").at(*amendment.place_of("from"))
    rows = tuple(row._replace(amended_by=source, rank=rank) for row in reader.rows(table, amendment))
    stated = {name for row in rows for name in row.written}

    def is_from_later_pack(edition: Edition) -> bool:
        return split_layer(edition.file)[0] > layer_of(amendment)

    def with_rows(edition: Edition) -> Edition:
        if (start is not None and (edition.start or 0) < start) or is_from_later_pack(edition):
            return edition
        every_row = {name: value for name, value in edition.every_row.items() if name not in stated}
        return edition._replace(rows=(*edition.rows, *rows), every_row=every_row)

    amended = [with_rows(edition) for edition in (editions if start is None else _split_at(editions, start))]
    if amended == editions and not reader.faults and not any(map(is_from_later_pack, editions)):
        cause = f"this changes nothing: it has no rows, or no edition of `{table.id}` is held for its dates"
        raise table_fault(cause, "Add rows, or an edition with `edition_of`.", "dates").at(*amendment.place_of("from"))
    return amended


def _check_dates(editions: list[Edition]) -> None:
    for edition in editions:
        if edition.start is not None and edition.until is not None and edition.until < edition.start:
            raise table_fault("`until` is before `from`", "Correct the dates.", "dates").at(edition.file, edition.line)
    for earlier, later in pairwise(editions):
        if earlier.start is None or (later.start or 0) <= max(earlier.start, earlier.until or earlier.start):
            raise table_fault(
                f"the edition of {iso(later.start or 0)} overlaps the one in {earlier.file}",
                "Give each edition dates of its own.",
                "dates",
            ).at(later.file, later.line)


def _spellings(table: Table, names: list[str]) -> dict[str, str]:
    if len(table.keys) != 1 or set(names) - table.columns.keys():
        raise table_fault(
            "a code list has one key, and `names` lists some of its columns", "Correct `keys` or `names`."
        )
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


def _naming_amendments(edition: Edition) -> Edition:
    return edition._replace(amended_by=tuple(dict.fromkeys(row.amended_by for row in edition.rows if row.amended_by)))


def _edges(table: Table, editions: list[Edition]) -> dict[str, tuple[float, ...]]:
    edges: dict[str, set[float]] = {name: set() for name, key in table.keys.items() if key.type.kind == "number"}
    for match in (match for edition in editions for row in edition.rows for match in row.matches):
        for name in edges.keys() & match.keys():
            ranges: tuple[Interval, ...] = match[name]
            edges[name].update(end for each in ranges for end in (each.low, each.high) if math.isfinite(end))
    return {name: tuple(sorted(ends)) for name, ends in edges.items()}


def code_lists_in(tables: dict[str, Table]) -> dict[str, Table]:
    return {name: table for name, table in tables.items() if table.spellings}


def build_heading(document: Mapping, code_lists: dict[str, Table]) -> Table:
    """All that a formula is checked against, and no rows."""
    return Table(
        document["id"],
        document["title"],
        document["citation"],
        one_line(document.get("about", "")),
        _columns(document.get("keys", Mapping()), code_lists, keys=True),
        _columns(document.get("columns", Mapping()), code_lists, keys=False),
        editions=(),
        edges={},
        spellings={},
        carries="gaps" in document,
        shared_edges=flag(document, "shared_edges"),
        policy=flag(document, "policy"),
        file=document.file,
        places=Places((), False, False, "") if "place" in document else None,
    )


def build_table(layered: Layered, reader: RowReader, code_lists: dict[str, Table]) -> Table:
    document = layered.document
    table = build_heading(document, code_lists)
    documents = [document, *layered.editions] if has_rows(document) else layered.editions
    editions = [_edition(table, each, reader, layered.changed_by(each)) for each in documents]
    editions.sort(key=lambda edition: edition.start or -math.inf)
    _check_dates(editions)
    stated = date_at(document, "confirmed_through")
    if editions:
        table = table._replace(confirmed_through=editions[-1].confirmed_through or stated)
        editions[-1] = editions[-1]._replace(confirmed_through=table.confirmed_through)
    # Those of one pack and date rank alike, so rows of theirs that clash are an overlap.
    for rank, (_, alike) in enumerate(groupby(layered.amendments, precedence), 1):
        for amendment in alike:
            editions = _amended(table, editions, amendment, rank, reader)
    table = table._replace(editions=tuple(map(_naming_amendments, editions)), edges=_edges(table, editions))
    with located(*document.place_of("names")):
        table = table._replace(spellings=_spellings(table, document["names"])) if "names" in document else table
    with located(*document.place_of("place")):
        return table._replace(places=places_of(table, document["place"])) if "place" in document else table
