"""Finds the figures written in a pack, and what a slip in each would make of its checked formulas and tables."""

import math
import re
import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from decimal import Decimal
from functools import partial, reduce
from typing import Any, NamedTuple

from ..formula.checker import check_formula, expect
from ..formula.syntax import Syntax, one_line, parse
from ..formula.types import Node
from ..rulebook.drafts import Draft, amend, drafts_of
from ..rulebook.fields import COORDINATE_UNITS
from ..rulebook.layers import Layers, layer_of
from ..rulebook.literals import literal
from ..rulebook.model import Edition, Interval, Pack, Row, Step, Table, TableColumn, Version, walk
from ..rulebook.pack_files import PackSource, is_yaml, natural_order, split_layer
from ..rulebook.places import places_of
from ..rulebook.scope import RowScope
from ..rulebook.steps import StepChecker
from ..rulebook.validate import schema_of
from ..support.files import decode
from ..support.yaml_json import Mapping, parse_yaml
from ..values.coordinates import format_coordinate
from ..values.dates import iso, parse_date

SAMPLE = 5  # figures from each edition of a table
_DIRECTIONS = (-1, 1)
_ARC_MINUTE = 1 / 60
_DIGITS = re.compile(r"-?[\d.]+(?:[eE][+-]?\d+)?")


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


class Slip(NamedTuple):
    figure: Figure
    changed_to: str
    change: Callable[[], Change]  # raises if the pack would not load


def _last_digit_moved(number: Decimal, direction: int) -> Decimal:
    return number + Decimal(direction).scaleb(int(number.as_tuple().exponent))


def _decimal(value: float, column: TableColumn) -> Decimal:
    return Decimal(f"{value / 100 if column.type.kind == 'money' else value:.12g}")


def _shown(value: Any, column: TableColumn) -> str:
    if column.unit in COORDINATE_UNITS:
        return format_coordinate(value, column.unit)
    return iso(value) if column.type.kind == "date" else f"{_decimal(value, column):f}"


def _moved(value: Any, column: TableColumn, direction: int) -> Any:
    if column.unit in COORDINATE_UNITS:
        return value + direction * _ARC_MINUTE
    if column.type.kind == "date":
        return value + direction
    moved = _last_digit_moved(_decimal(value, column), direction)
    return int(moved * 100) if column.type.kind == "money" else float(moved)


def _is_figure(column: TableColumn) -> bool:
    return column.type.is_numeric or column.type.kind == "date"


def _is_call(syntax: Syntax, name: str) -> bool:
    return syntax.kind == "call" and syntax.value[0] == name


def _is_mere_arithmetic(number: Syntax, parent: Syntax) -> bool:
    if number.value == 1 and parent.kind == "compare":
        return any(_is_call(side, "count") for side in parent.parts)
    if len(parent.parts) != 2 or number is not parent.parts[1]:
        return False
    is_whole_power = parent.kind == "**" and number.value.denominator == 1
    return is_whole_power or (parent.kind, number.value) == ("/", 2) or _is_call(parent, "round")


def _constants(syntax: Syntax, parent: Syntax | None = None) -> Iterator[Syntax]:
    if syntax.kind == "number" and syntax.value and not (parent and _is_mere_arithmetic(syntax, parent)):
        yield syntax
    elif syntax.kind == "text" and parent and _is_call(parent, "date"):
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
            moved = _moved(literal(written, step.unit), column, direction)
            yield Slip(figure, _shown(moved, column), partial(_with_entry, node, at, moved))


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


def _cells(table: Table, edition: Edition) -> Iterator[_Cell]:
    once: dict[tuple[str, Any], _Cell] = {}
    for row in edition.rows:
        for name, value in row.cells.items():
            if name in edition.every_row and _is_figure(table.columns[name]):
                once.setdefault((name, value), _Cell(row, name, value))
            elif name in row.written and _is_figure(table.columns[name]):
                yield _Cell(row, name, value)
        for name in table.edges:
            ends = (end for match in row.matches for span in match.get(name, ()) for end in span[:2])
            for end in (end for end in ends if end and math.isfinite(end)):
                once.setdefault((name, end), _Cell(row, name, end))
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
        return old._replace(low=low, high=high)

    matches = (
        match | {cell.name: tuple(map(span, match[cell.name]))} if cell.name in match else match
        for match in row.matches
    )
    return row._replace(matches=tuple(matches))


def _changed_edition(table: Table, edition: Edition, cell: _Cell, moved: Any) -> Edition:
    if not any(row is cell.row for row in edition.rows):
        return edition
    if cell.name in table.keys:
        return edition._replace(rows=tuple(_with_edge(row, cell, moved) for row in edition.rows))
    changed = cell.row._replace(cells=cell.row.cells | {cell.name: moved})
    every_row = edition.every_row | ({cell.name: moved} if cell.name in edition.every_row else {})
    return edition._replace(
        rows=tuple(changed if row is cell.row else row for row in edition.rows), every_row=every_row
    )


def _changed_table(table: Table, document: Mapping, series: list[Node], cell: _Cell, moved: Any) -> Change:
    """`series` are the formulas' own copies of the table's columns."""
    changed = table._replace(editions=tuple(_changed_edition(table, each, cell, moved) for each in table.editions))
    if cell.name in table.keys:
        edges = tuple(sorted({*table.edges[cell.name], moved}))
        return Change({}, {id(table): changed._replace(edges=table.edges | {cell.name: edges})})
    if table.places:
        changed = changed._replace(places=places_of(changed, document["place"]))
    old, new = (tuple(row.cells[cell.name] for row in each.editions[0].rows) for each in (table, changed))
    return Change({id(node): node._replace(value=new) for node in series if node.value == old}, {id(table): changed})


def _table_slips(table: Table, document: Mapping, series: list[Node]) -> Iterator[Slip]:
    for cell in (cell for edition in table.editions for cell in _sample(table, edition)):
        row, column = cell.row, (table.keys | table.columns)[cell.name]
        part = f"key {cell.name}" if cell.name in table.keys else f"{cell.name} of the row {_row_name(table, row)}"
        figure = Figure(row.file, row.line, 0, table.id, part, _shown(cell.value, column), table.policy)
        for moved in (_moved(cell.value, column, direction) for direction in _DIRECTIONS):
            yield Slip(figure, _shown(moved, column), partial(_changed_table, table, document, series, cell, moved))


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
