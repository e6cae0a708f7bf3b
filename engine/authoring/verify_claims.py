"""What a pack says that the law says: each figure of its formulas and tables, with its citation."""

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..ecfr.matching import Wanted
from ..formula.checker import check_formula
from ..formula.syntax import Syntax, one_line, parse
from ..formula.types import Type, parse_type, unit_name
from ..rulebook.drafts import Draft
from ..rulebook.fields import COORDINATE_UNITS
from ..rulebook.literals import flag, literal
from ..rulebook.model import Edition, Row, Table, full_citation
from ..rulebook.scope import RowScope
from ..rulebook.steps import StepChecker
from ..support.errors import CfrcheckError
from ..support.yaml_json import Mapping
from ..values.dates import parse_date
from .mutants import is_figure

# The operators and functions whose operands have the unit of their result.
_KEEPS_UNIT = ("+", "-", "negate", "if", "list", "min", "max", "abs", "first", "between", "round", "floor", "ceil")
_COUNTS = {"add_days": "day", "add_business_days": "day", "add_months": "month"}


class Stated(NamedTuple):
    """One figure as a file has it."""

    file: str
    line: int  # where its formula or row begins
    owner: str  # a rule or table
    name: str  # its step, key or column, or else `applies`, `outcomes` or `notes`
    written: str
    wanted: Wanted


class Claim(NamedTuple):
    """Figures that the cited text should hold together. With none, it says only that the paragraph exists."""

    file: str
    line: int
    owner: str
    citation: str
    figures: tuple[Stated, ...] = ()
    codes: tuple[str, ...] = ()  # a row's texts, such as a channel's number, that may begin the official row
    is_policy: bool = False
    erratum: str = ""
    amended_by: str = ""


def wanted_from(value: Any, unit: str) -> Wanted:
    """From a value as a pack holds it. The text gives a hemisphere in words, so a coordinate's sign is not judged."""
    if unit in COORDINATE_UNITS:
        return Wanted(value, "deg", is_signed=False)
    kind = parse_type(unit)
    return Wanted(value / 100 if kind.kind == "money" else value, "date" if unit == "date" else unit_name(kind.unit))


def _printed_unit(unit: str) -> str | None:
    return wanted_from(0, unit).unit


class _Formula:
    """Gives each constant the unit of whatever it meets."""

    def __init__(self, text: str, scope: RowScope, tables: Any) -> None:
        self.text, self.scope, self.tables = one_line(text), scope, tables

    def _unit(self, *parts: Syntax) -> str | None:
        for part in parts:
            if part.kind == "call" and part.value[0] == "number":
                return _printed_unit(part.parts[1].value)
        texts = [self.text[slice(*part.span)] for part in parts if part.kind != "number"]
        for text in (*texts, *(f"max({text})" for text in texts)):  # a list's field cannot stand alone
            try:
                kind: Type = check_formula(text, self.scope).node.type
            except CfrcheckError:  # it has a meaning only where it stands
                continue
            if kind.is_numeric and kind.unit is not None:
                return unit_name(kind.unit)
        return None

    def _units_of_parts(self, syntax: Syntax, unit: str | None) -> list[str | None]:
        name, labels = syntax.value if syntax.kind == "call" else (syntax.kind, ())
        if name in self.tables and labels:
            keys = self.tables[name].keys
            return [_printed_unit(keys[label].unit) if label in keys else None for label in labels]
        if name == "compare":
            unit = self._unit(*syntax.parts)
        elif name in _KEEPS_UNIT:
            unit = self._unit(syntax) if unit is None else unit
        else:
            unit = _COUNTS.get(name)
        return [unit] * len(syntax.parts)

    def constants(self, syntax: Syntax, unit: str | None, role: Any = "value") -> Iterator[tuple[str, Wanted]]:
        """A zero inside a formula means none, as in `count(x) > 0`, and `round`'s places are no figure."""
        name = syntax.value[0] if syntax.kind == "call" else syntax.kind
        if syntax.kind == "number":
            yield self.text[slice(*syntax.span)], Wanted(float(syntax.value), unit, role, is_signed=False)
        elif name == "date" and syntax.parts[0].kind == "text":
            yield syntax.parts[0].value, Wanted(parse_date(syntax.parts[0].value), "date")
        elif re.search("[0-9]", self.text[slice(*syntax.span)]):
            parts = syntax.parts[:1] if name == "round" else syntax.parts
            for part, part_unit in zip(parts, self._units_of_parts(syntax, unit) if parts else (), strict=False):
                if part.kind != "number" or part.value:
                    yield from self.constants(part, part_unit, "bound" if name in ("compare", "between") else role)


def _only_counts(wanted: Wanted) -> bool:
    """The law says "no fee" and "each additional", where a formula has a 0 or a 1."""
    return (not wanted.unit and wanted.value in (0, 1)) or (wanted.unit == "USD" and not wanted.value)


class _VersionClaims:
    def __init__(self, checker: StepChecker, draft: Draft) -> None:
        self.checker, self.draft = checker, draft
        cited = [*draft.amended_steps.values(), *(table.citation for table in checker.tables.values())]
        cited += [drafts[0].citation for drafts in checker.drafts.values()]
        self.other_sources = tuple(each for each in cited if "CFR" not in each)

    def _figures(self, spec: Mapping, name: str, unit: str) -> Iterator[tuple[str, str, Wanted]]:
        """Each with the key that it is under, and as it is written."""
        scope = RowScope(self.checker, self.draft.entity, self.draft, name if name in self.draft.steps else "")
        is_numeric = parse_type(unit).is_numeric
        for key in (key for key in ("applies", "when", "formula", "then") if key in spec):
            formula = _Formula(spec[key], scope, self.checker.tables)
            result_unit = _printed_unit(unit) if is_numeric and key != "when" else None
            yield from ((key, *each) for each in formula.constants(parse(formula.text), result_unit))
        if is_numeric:
            yield from (("each_of", each, wanted_from(literal(each, unit), unit)) for each in spec.get("each_of", ()))

    def of(self, spec: Mapping, name: str, cite: str, unit: str = "text") -> Iterator[Claim]:
        """One for the paragraph that a step, case, outcome or note cites, and one for each of its figures."""
        # What is worked out for each filing, as `{row.citation}` is, cannot narrow the citation here.
        citation = full_citation(self.draft.citation, one_line(cite.partition("{")[0]), self.other_sources)
        rule = self.draft.rule
        yield Claim(*spec.place_of("cite"), rule, citation)
        for key, written, wanted in self._figures(spec, name, unit):
            if _only_counts(wanted):
                continue
            must_be_bare = wanted.unit is None and "(" not in citation
            # A whole section has most small numbers in some unit, so there it must be a bare number.
            stated = Stated(
                *spec.place_of(key), rule, name, written, wanted._replace(unit="") if must_be_bare else wanted
            )
            yield Claim(stated.file, stated.line, rule, citation, (stated,))


def rule_claims(checker: StepChecker, draft: Draft) -> Iterator[Claim]:
    claims, entry = _VersionClaims(checker, draft), draft.entry
    for name, step in draft.steps.items():
        misprint = entry.get("errata", {}).get(name)
        erratum = f"printed as {misprint['printed']}" if misprint else ""
        is_policy, amended_by = flag(step, "policy"), draft.amended_steps.get(name, "")
        for spec in (step, *step.get("cases", ())):
            for claim in claims.of(spec, name, spec.get("cite", step.get("cite", "")), step["unit"]):
                yield claim._replace(is_policy=is_policy, erratum=erratum, amended_by=amended_by)
    yield from claims.of(entry, "applies", "")
    for name in ("outcomes", "notes"):
        for spec in entry.get(name, ()):
            yield from claims.of(spec, name, spec.get("cite", ""))


def _stated(table: Table, place: tuple[str, int], name: str, value: Any, role: Any = "value") -> Stated:
    wanted = wanted_from(value, (table.keys | table.columns)[name].unit)._replace(role=role)
    return Stated(*place, table.id, name, f"{wanted.value:.12g}", wanted)


def _options(table: Table, row: Row, name: str, spans: tuple[Any, ...]) -> Iterator[list[Stated]]:
    """The figures of each value or range of a key. A range's end of zero or infinity means that it has none."""
    for low, high, *_ in spans:
        ends, role = ([low], "point") if low == high else ([low, high], "bound")
        yield [_stated(table, (row.file, row.line), name, end, role) for end in ends if end and math.isfinite(end)]


def _row_claims(table: Table, row: Row) -> Iterator[Claim]:
    """One for each value of each numeric key, with the row's cells."""
    cells = [
        _stated(table, (row.file, row.line), name, value)._replace(written=row.written[name])
        for name, value in row.cells.items()
        if name in row.written and value is not None and is_figure(table.columns[name])
    ]
    claim = Claim(row.file, row.line, table.id, full_citation(table.citation, row.cite))
    for match in row.matches:
        texts = (*row.cells.values(), *(option for options in match.values() for option in options))
        codes = tuple(text for text in texts if isinstance(text, str) and re.search("[0-9]", text))
        keys = [list(_options(table, row, name, spans)) for name, spans in match.items() if name in table.edges]
        # A key with one value or range goes in every claim. One with several gets a claim for each.
        shared = [figure for options in keys if len(options) == 1 for figure in options[0]]
        alternatives = [option for options in keys if len(options) > 1 for option in options]
        for option in alternatives or [[]]:
            yield claim._replace(figures=(*option, *shared, *cells), codes=codes, amended_by=row.amended_by)


def table_claims(table: Table, document: Mapping, edition: Edition) -> Iterator[Claim]:
    heading = Claim(*document.place_of("citation"), table.id, table.citation)
    yield heading
    for name, column in table.columns.items():
        if column.default is not None and is_figure(column):
            stated = _stated(table, document["columns"].place_of(name), name, column.default)
            yield heading._replace(figures=(stated._replace(written=document["columns"][name]["default"]),))
    for row in edition.rows:
        yield from _row_claims(table, row)
