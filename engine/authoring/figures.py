"""Finds the figures written in a pack, and what a slip in each would make of its checked formulas and tables."""

import math
import re
import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from functools import partial, reduce
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.lookups import Found
from ..formula.checker import check_formula
from ..formula.nodes import expect
from ..formula.syntax import Syntax, one_line, parse
from ..formula.types import Node
from ..rulebook.drafts import Draft, amend, drafts_of
from ..rulebook.fields import COORDINATE_UNITS
from ..rulebook.layers import Layers, layer_of
from ..rulebook.model import Edition, Interval, Pack, Row, Step, Table, TableColumn, Version, walk
from ..rulebook.pack_files import PackSource, is_yaml, natural_order, split_layer
from ..rulebook.places import places_of
from ..rulebook.row_index import slots
from ..rulebook.scope import RowScope
from ..rulebook.steps import StepChecker
from ..rulebook.validate import schema_of
from ..support.errors import CfrcheckError
from ..support.files import decode
from ..support.yaml_json import Mapping, parse_yaml
from ..values.coordinates import format_coordinate
from ..values.dates import iso, parse_date

SAMPLE = 5  # figures from each edition of a table
_DIRECTIONS = (-1, 1)
_ARC_MINUTE = 1 / 60
_DIGITS = re.compile(r"-?\d*\.?\d+(?:[eE][+-]?\d+)?")


class Figure(NamedTuple):
    """One figure as a file has it, however many versions and layers inherit it."""

    file: str
    line: int
    position: int  # tells apart the figures of one formula
    owner: str  # a rule or table
    part: str
    written: str
    policy: bool


class Change(NamedTuple):
    """Nodes to evaluate in place of others, and tables to read in place of others. The keys are `id`s."""

    nodes: dict[int, Node]
    tables: dict[int, Table]
    bears_on: Callable[[Found], bool] = lambda _: False  # whether a lookup in those tables may now answer otherwise


class Slip(NamedTuple):
    figure: Figure
    changed_to: str
    change: Callable[[], Change]  # raises if the pack would not load


def _last_digit_moved(number: Decimal, direction: int) -> Decimal:
    return number + Decimal(direction).scaleb(int(number.as_tuple().exponent))


def _decimal(value: float, column: TableColumn, written: str) -> Decimal:
    """With the digits that `written` gives it, such as a final zero."""
    plain = Decimal(f"{value / 100 if column.type.kind == 'money' else value:.12g}")
    return next((each for each in map(Decimal, _DIGITS.findall(written)) if each == plain), plain)


def _slipped(value: Any, column: TableColumn, written: str, direction: int) -> tuple[Any, str]:
    """The value after a slip, as it is held and as it is shown."""
    if column.unit in COORDINATE_UNITS:
        moved = value + direction * _ARC_MINUTE
        return moved, format_coordinate(moved, column.unit)
    if column.type.kind == "date":
        return value + direction, iso(value + direction)
    number = _last_digit_moved(_decimal(value, column, written), direction)
    return int(number * 100) if column.type.kind == "money" else float(number), f"{number:f}"


def _is_figure(column: TableColumn) -> bool:
    return column.type.is_numeric or column.type.kind == "date"


def _constants(syntax: Syntax, parent: Syntax | None = None) -> Iterator[Syntax]:
    """A zero counts only where it is the whole value. Elsewhere it means none, as in `count(x) > 0`."""
    is_date = syntax.kind == "text" and parent and parent.kind == "call" and parent.value[0] == "date"
    if is_date or (syntax.kind == "number" and (syntax.value or not parent)):
        yield syntax
    for part in syntax.parts:
        yield from _constants(part, syntax)


def _differences(old: Node, new: Node) -> Iterator[tuple[int, Node]]:
    """The smallest parts that differ. Other formulas may hold the same parts, and so change with them."""
    if (old.op, old.value, len(old.args)) != (new.op, new.value, len(new.args)):
        yield id(old), new
    else:
        for pair in zip(old.args, new.args, strict=True):
            yield from _differences(*pair)


def _rewritten(node: Node, text: str, scope: RowScope) -> Change:
    return Change(dict(_differences(node, expect(check_formula(text, scope).node, node.type, "it"))), {})


def _formula_slips(spec: Mapping, key: str, node: Node, scope: RowScope, part: str, policy: bool) -> Iterator[Slip]:
    assert scope.draft
    text = one_line(spec[key])
    for constant in _constants(parse(text)):
        start, end = constant.span
        if constant.kind == "text":
            written = constant.value
            changes = [iso(parse_date(written) + direction) for direction in _DIRECTIONS]
        else:
            written = _DIGITS.findall(text[start:end])[0]
            changes = [f"{_last_digit_moved(Decimal(written), direction):f}" for direction in _DIRECTIONS]
        figure = Figure(*spec.place_of(key), start, scope.draft.rule, part, written, policy)
        for changed in changes:
            slipped = text[:start] + text[start:end].replace(written, changed) + text[end:]
            yield Slip(figure, changed, partial(_rewritten, node, slipped, scope))


def _with_entry(series: Node, at: int, value: Any) -> Change:
    return Change({id(series): series._replace(value=(*series.value[:at], value, *series.value[at + 1 :]))}, {})


def _series_slips(rule: str, spec: Mapping, step: Step) -> Iterator[Slip]:
    column, node = TableColumn(step.type, step.unit), step.formula.node
    for at, written in enumerate(spec["each_of"] if _is_figure(column) else ()):
        figure = Figure(*spec.place_of("each_of"), at, rule, f"step {step.name}", written, step.policy)
        for direction in _DIRECTIONS if node.value[at] else ():
            moved, shown = _slipped(node.value[at], column, written, direction)
            yield Slip(figure, shown, partial(_with_entry, node, at, moved))


def _step_formulas(spec: Mapping, step: Step) -> Iterator[tuple[Mapping, str, Node, str]]:
    if "formula" in spec:
        yield spec, "formula", step.formula.node, f"step {step.name}"
    if step.when:
        yield spec, "when", step.when.node, f"`when` of step {step.name}"
    for number, (written, case) in enumerate(zip(spec.get("cases", ()), step.cases, strict=True), 1):
        if case.when:
            yield written, "when", case.when.node, f"`when` of step {step.name}, case {number}"
        if "then" in written:
            is_whole_step = number == 1 and not case.when
            yield (
                written,
                "then",
                (step.formula if is_whole_step else case.then).node,
                f"step {step.name}, case {number}",
            )


def _version_slips(checker: StepChecker, draft: Draft, version: Version) -> Iterator[Slip]:
    for name, step in version.steps.items():
        spec, scope = draft.steps[name], RowScope(checker, draft.entity, draft, name)
        if "each_of" in spec:
            yield from _series_slips(draft.rule, spec, step)
        for written, key, node, part in _step_formulas(spec, step):
            yield from _formula_slips(written, key, node, scope, part, step.policy)
    entry, scope = draft.entry, RowScope(checker, draft.entity, draft)
    if version.applies:
        yield from _formula_slips(entry, "applies", version.applies.node, scope, "`applies`", False)
    for written, outcome in zip(entry.get("outcomes", ()), version.outcomes, strict=True):
        if outcome.when:
            yield from _formula_slips(written, "when", outcome.when.node, scope, f"outcome {outcome.verdict}", False)
    for written, note in zip(entry.get("notes", ()), version.notes, strict=True):
        if note.when:
            yield from _formula_slips(written, "when", note.when.node, scope, "note", False)


class _Cell(NamedTuple):
    """A row's value in a column, or an edge of a key's ranges with the first row that has it."""

    row: Row
    name: str
    value: Any

    @property
    def written(self) -> str:
        return f"{self.row.written.get(self.name, '')} {self.row.written.get('or', '')}"


def _edges(row: Row, key: str) -> Iterator[_Cell]:
    """The points inside a run are not written, so no slip could move one."""
    written = _Cell(row, key, None).written
    figures = {float(each) for each in _DIGITS.findall(written)}
    for end in (end for match in row.matches for span in match.get(key, ()) for end in span[:2]):
        if end and math.isfinite(end) and (end in figures or " by " not in written):
            yield _Cell(row, key, end)


def _cells(table: Table, edition: Edition) -> Iterator[_Cell]:
    """An edge, a default or a value for every row counts once, however many rows have it."""
    once: dict[tuple[str, Any], _Cell] = {}
    for row in edition.rows:
        for name, value in row.cells.items():
            if value is None or not _is_figure(table.columns[name]):
                continue
            if name in row.written and name not in edition.every_row:
                yield _Cell(row, name, value)
            elif not row.rank:
                once.setdefault((name, value), _Cell(row, name, value))
        for cell in (cell for key in table.edges for cell in _edges(row, key)):
            once.setdefault((cell.name, cell.value), cell)
    yield from once.values()


def _row_name(table: Table, row: Row) -> str:
    """Its keys, or else its first column."""
    names = [name for name in table.keys or list(table.columns)[:1] if name in row.written]
    return "; ".join(f"{name} {row.written[name]}" for name in names)


def _sample(table: Table, edition: Edition) -> list[_Cell]:
    """Chosen by what the cells hold, so that editing the rest of the file leaves the choice alone."""

    def lot(cell: _Cell) -> int:
        return zlib.crc32(f"{_row_name(table, cell.row)} {cell.name} {cell.value}".encode())

    by_pack = defaultdict(list)  # an amendment's rows have a sample of their own
    for cell in sorted(_cells(table, edition), key=lot):
        by_pack[split_layer(cell.row.file)[0]].append(cell)
    return [cell for cells in by_pack.values() for cell in cells[:SAMPLE]]


def _with_edge(row: Row, cell: _Cell, moved: float) -> Row:
    def span(old: Interval) -> Interval:
        low, high = (moved if end == cell.value else end for end in old[:2])
        if high < low:
            raise CfrcheckError("the range runs backward", "Put the lower figure first.")
        return old._replace(low=low, high=high)

    matches = (
        match | {cell.name: tuple(map(span, match[cell.name]))} if cell.name in match else match
        for match in row.matches
    )
    return row._replace(matches=tuple(matches))


def _holds(edition: Edition, row: Row) -> bool:
    """Several editions hold a row where a dated amendment has split one."""
    return any(each is row for each in edition.rows)


def _changed_edge(table: Table, cell: _Cell, moved: float) -> Change:
    edges = table.edges[cell.name]
    first, last = slots(edges, np.array(sorted([cell.value, moved])))

    def bears_on(found: Found) -> bool:
        key = found.keys[cell.name]
        if isinstance(key, range):  # it leaves out an edge that it only ends on
            return bool(first <= key[-1] + 1 and key[0] - 1 <= last)
        return key is None or bool(first <= key <= last)

    def changed(edition: Edition) -> Edition:
        return edition._replace(rows=tuple(_with_edge(row, cell, moved) for row in edition.rows))

    editions = tuple(changed(each) if _holds(each, cell.row) else each for each in table.editions)
    new_edges = table.edges | {cell.name: tuple(sorted({*edges, moved}))}
    return Change({}, {id(table): table._replace(editions=editions, edges=new_edges)}, bears_on)


def _with_value(edition: Edition, cell: _Cell, moved: Any) -> Edition:
    name, is_written = cell.name, cell.name in cell.row.written
    if is_written and not _holds(edition, cell.row):  # a default is the same in every edition
        return edition
    is_shared = not is_written or name in edition.every_row

    def changed(row: Row) -> Row:
        has_it = row is cell.row or (is_shared and (name in row.written) == is_written)
        return row._replace(cells=row.cells | {name: moved}) if has_it else row

    every_row = edition.every_row | ({name: moved} if is_written and name in edition.every_row else {})
    return edition._replace(rows=tuple(map(changed, edition.rows)), every_row=every_row)


def _changed_value(table: Table, cell: _Cell, moved: Any, place: Any, series: list[Node]) -> Change:
    """`series` are the formulas' own copies of the table's columns."""
    editions = tuple(_with_value(each, cell, moved) for each in table.editions)
    changed = table._replace(editions=editions)
    if table.places:
        changed = changed._replace(places=places_of(changed, place))
    pairs = (
        pair for old, new in zip(table.editions, editions, strict=True) for pair in zip(old.rows, new.rows, strict=True)
    )
    changed_rows = {id(old) for old, new in pairs if old is not new}

    def bears_on(found: Found) -> bool:
        picked = found.cases.every_row()
        is_in_gap = table.carries and (found.note or not picked)  # so it compared the editions on either side
        reads_every_row = found.edition and cell.name in found.edition.every_row
        return bool(is_in_gap or reads_every_row or any(id(row) in changed_rows for row in picked))

    old, new = (tuple(row.cells[cell.name] for row in each.editions[0].rows) for each in (table, changed))
    copies = {id(node): node._replace(value=new) for node in series if node.value == old}
    return Change(copies, {id(table): changed}, bears_on)


def _cell_figure(table: Table, document: Mapping, edition: Edition, cell: _Cell) -> Figure:
    row, name, place = cell.row, cell.name, (cell.row.file, cell.row.line)
    if name in table.keys:
        part = f"key {name}"
    elif name not in row.written:
        part, place = f"default of {name}", document["columns"].place_of(name)
    else:
        part = f"{name} of every row" if name in edition.every_row else f"{name} of the row {_row_name(table, row)}"
    _, written = _slipped(cell.value, (table.keys | table.columns)[name], cell.written, 0)
    return Figure(*place, 0, table.id, part, written, table.policy)


def _table_slips(table: Table, document: Mapping, series: list[Node]) -> Iterator[Slip]:
    for edition in table.editions:
        for cell, direction in product(_sample(table, edition), _DIRECTIONS):
            moved, shown = _slipped(cell.value, (table.keys | table.columns)[cell.name], cell.written, direction)
            if cell.name in table.keys:
                change = partial(_changed_edge, table, cell, moved)
            else:
                change = partial(_changed_value, table, cell, moved, document.get("place"), series)
            yield Slip(_cell_figure(table, document, edition, cell), shown, change)


def _series_by_axis(pack: Pack) -> dict[str, list[Node]]:
    found = defaultdict(list)
    for version in (version for rule in pack.rules.values() for version in rule.versions):
        for node in (node for formula in version.formulas() for node in walk(formula.node)):
            if node.op == "series" and node.type.axis:
                found[node.type.axis.name].append(node)
    return found


def _layers(source: PackSource) -> Layers:
    """The rules and tables as written, with their amendments. A loaded pack no longer has them."""
    names = sorted(filter(is_yaml, source.files), key=natural_order)
    documents = [document for name in names for document in parse_yaml(decode(source.files[name]), name)]
    layers = Layers(source.files, set())
    for document in sorted(documents, key=lambda document: (layer_of(document), "amends" in document)):
        if "amends" in document:
            layers.add_amendment(document)
        elif "edition_of" not in document and schema_of(document) in ("rule", "table"):
            layers.declare(document)
    return layers


def slips_in(source: PackSource, pack: Pack, names: Collection[str]) -> Iterator[Slip]:
    """Two for each figure of these rules and tables: one down and one up."""
    written, series = _layers(source).by_id, _series_by_axis(pack)
    drafts = {name: reduce(amend, written[name].amendments, drafts_of(written[name].document)) for name in pack.rules}
    checker = StepChecker(pack.catalog, pack.tables, drafts)
    for name in names:
        if name in pack.rules:
            for draft, version in zip(drafts[name], pack.rules[name].versions, strict=True):
                yield from _version_slips(checker, draft, version)
        elif name in pack.tables:
            yield from _table_slips(pack.tables[name], written[name].document, series[name])
