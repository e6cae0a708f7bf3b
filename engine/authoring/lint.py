"""Finds what is wrong or doubtful in a rule pack, beyond what stops it from loading."""

import re
from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from ..filings.tables.column_map import ColumnMap
from ..filings.tables.vocabulary import Vocabulary, vocabulary_faults
from ..formula.types import Node
from ..rulebook.build import build_pack
from ..rulebook.fields import FILING
from ..rulebook.model import Edition, Notice, Pack, Rule, Table, Version, walk
from ..rulebook.pack_files import PackSource, is_yaml, split_layer
from ..rulebook.row_index import RowIndex
from ..rulebook.slips import silent_slips
from ..rulebook.uls_mapping import mapping_faults, unjoined_records
from ..support.errors import CfrcheckError, quoted, suggest
from ..values.dates import iso
from ..values.measures import MEASURES

ERROR, WARNING, INFORMATION = "error", "warning", "info"
_STALE_AFTER_DAYS = 730


class Lint(NamedTuple):
    level: str
    fault: CfrcheckError


def _lint(level: str, code: str, cause: str, remedy: str, file: str, line: int | None) -> Lint:
    return Lint(level, CfrcheckError(cause, remedy, file=file, line=line, code=code))


def _loses_part_of_a_cent(node: Node) -> bool:
    return node.op == "number" and node.type.kind == "money" and (node.value * 100).denominator != 1


def _divides_decibels(node: Node) -> bool:
    unit = node.type.unit or ()
    levels = [(factor,) for factor in unit if factor[0] in MEASURES and MEASURES[factor[0]].decibels]
    return node.op == "kernel" and len(unit) > 1 and any(argument.type.unit in levels for argument in node.args)


def _comma_lints(version: Version) -> Iterator[Lint]:
    """Both slips leave a formula that reads, and means something else."""
    written = [
        (step.formula, step.file, step.line) for step in version.steps.values() if step.formula.node.op != "template"
    ]
    written += [(step.when, step.file, step.line) for step in version.steps.values() if step.when]
    written += [(each.when, each.file, each.line) for each in version.outcomes if each.when]
    written += [(version.applies, version.file, version.line)] if version.applies else []
    for formula, file, line in written:
        outline = re.sub(r"\"[^\"]*\"|'[^']*'", "'", formula.text)
        if re.search(r"' ?'", outline):
            yield _lint(WARNING, "formula", "two texts with no comma between them are one", "Add it.", file, line)
        if number := re.search(r"(?<![\w.])\d{1,3},\d{3}\b", outline):
            remedy = "Write a number without commas, or put a space after this one."
            yield _lint(WARNING, "formula", f"`{number[0]}` is read as two numbers", remedy, file, line)


def _version_lints(pack: Pack, rule: Rule, version: Version) -> Iterator[Lint]:
    for step in version.steps.values():
        reads = {node.value for node in walk(step.formula.node) if node.op == "field"}
        fields = pack.catalog[rule.entity].fields.keys() | pack.catalog[FILING].fields.keys()
        # A record cannot be mistaken for a field: the type check refuses it wherever a value is wanted.
        if step.unit != "record" and step.name in fields - reads:
            cause = f"the step `{step.name}` hides the filing's field of that name"
            yield _lint(WARNING, "name", cause, "Give the step another name.", step.file, step.line)
        if step.cases and step.cases[-1].when:
            cause = f"a filing that meets none of the cases of `{step.name}` is undetermined"
            remedy = 'End with a case that has no `when`. It may give `unknown("why")`.'
            yield _lint(WARNING, "cases", cause, remedy, step.file, step.cases[-1].line)
        for earlier_case, case in combinations(step.cases, 2):
            if case.when and earlier_case.when and case.when.node == earlier_case.when.node:
                cause = f"this case is never reached, because the one on line {earlier_case.line} has its condition"
                yield _lint(ERROR, "cases", cause, "Correct one of the two.", step.file, case.line)
        if any(_loses_part_of_a_cent(node) for node in walk(step.formula.node)):
            cause = f"`{step.name}` holds a fraction of a cent, which an amount in USD rounds away"
            yield _lint(WARNING, "unit", cause, "Give it a rate's unit, such as USD/count.", step.file, step.line)
        if any(_divides_decibels(node) for node in walk(step.formula.node)):
            cause = f"`{step.name}` multiplies or divides a level in decibels by a quantity"
            remedy = 'Add or subtract decibels instead, as in number(level, "dBm") - 10 * log10(number(width, "MHz")).'
            yield _lint(WARNING, "unit", cause, remedy, step.file, step.line)
        shown_on_purpose = step.reported and step.label != step.name
        if (rule.id, step.name) not in pack.used_steps and not shown_on_purpose:
            remedy = "Use it or remove it. If it is there only to be shown, give it a `label`."
            yield _lint(WARNING, "unused", f"nothing uses the step `{step.name}`", remedy, step.file, step.line)
    if version.outcomes and version.outcomes[-1].when and all(outcome.when for outcome in version.outcomes):
        cause = "a filing that meets none of the outcomes gets no verdict"
        yield _lint(
            ERROR,
            "outcomes",
            cause,
            "End with an outcome that has no `when`.",
            version.outcomes[-1].file,
            version.outcomes[-1].line,
        )
    for mark in (mark for mark in version.marks if mark.kind == "map_of"):
        if not any(other.marks for other in pack.rules[mark.path[-1]].versions):
            cause = f"`{mark.path[-1]}` has no `map`, so this draws nothing"
            yield _lint(WARNING, "unused", cause, "Give it one, or remove this.", mark.file, mark.line)
    if not version.examples and not version.is_split_off:
        cause = f"version {version.name} of `{rule.id}` has no example"
        yield _lint(
            WARNING,
            "examples",
            cause,
            "Add one under `examples`, with a result from another source.",
            rule.file,
            version.line,
        )


def _age_lints(pack: Pack, today: int) -> Iterator[Lint]:
    """One for each pack, at its oldest confirmation."""
    latest: list[tuple[str, Version | Edition]] = [(rule.id, rule.versions[-1]) for rule in pack.rules.values()]
    latest += [(table.id, table.editions[-1]) for table in pack.tables.values() if table.editions]
    stale: dict[int, list[tuple[int, str, str, int]]] = {}
    for name, each in latest:
        if each.confirmed_through is not None and today - each.confirmed_through > _STALE_AFTER_DAYS:
            stale.setdefault(split_layer(each.file)[0], []).append((each.confirmed_through, name, each.file, each.line))
    for found in stale.values():
        day, name, file, line = min(found)
        others = f", and {len(found) - 1} more are overdue too" if len(found) > 1 else ""
        remedy = "Compare it with the eCFR, as `cfrcheck rules outdated` does. Then move `confirmed_through` forward."
        yield _lint(INFORMATION, "stale", f"`{name}` was last confirmed on {iso(day)}{others}", remedy, file, line)


def _rule_lints(pack: Pack, rule: Rule) -> Iterator[Lint]:
    for version in rule.versions:
        yield from _version_lints(pack, rule, version)
        yield from _comma_lints(version)
    topics = [other.topic for other in pack.rules.values() if other.topic and other.entity == rule.entity]
    if rule.answers and rule.answers not in topics:
        cause = f"`{rule.id}` answers {quoted(rule.answers)}, which is no topic for each {rule.entity}"
        remedy = suggest(rule.answers, topics) if topics else "Declare it with `topic`, or remove `answers`."
        yield _lint(WARNING, "name", cause, remedy, rule.file, rule.versions[0].line)


def _overlap_lints(table: Table, edition: Edition) -> Iterator[Lint]:
    """Each row is reported once, with the first that it overlaps. An amendment is meant to overlap what is below it."""
    index = RowIndex(table, edition)
    for at, later in enumerate(index.row_of):
        earlier = (index.row_of[other] for other in np.flatnonzero(index.overlapping(at)[:at]))
        if first := next((row for row in earlier if row is not later and row.rank == later.rank), None):
            place = f"line {first.line}" + (f" of {split_layer(first.file)[1]}" if first.file != later.file else "")
            cause = f"this row overlaps the one on {place}: one case can pick both"
            yield _lint(ERROR, "overlap", cause, "Narrow one row's keys, or remove it.", later.file, later.line)


def _table_lints(table: Table) -> Iterator[Lint]:
    if not table.editions:
        yield _lint(ERROR, "dates", f"the table `{table.id}` has no rows or editions", "Add some.", table.file, 1)
    amounts = [name for name, column in table.columns.items() if column.type.kind in ("money", "rate")]
    for edition in table.editions:
        for row in (row for row in edition.rows if any((row.cells[name] or 0) < 0 for name in amounts)):
            yield _lint(WARNING, "value", "an amount is below zero", "Remove the minus sign.", row.file, row.line)
    for edition in table.editions if table.keys else ():
        yield from _overlap_lints(table, edition)
    if table.places and table.places.closed:
        from ..geography.place_index import crossed_polygons

        for row in (table.editions[0].rows[at] for at in crossed_polygons(table.places.shapes)):
            yield _lint(WARNING, "table", "the polygon's edges cross", "List its corners in order.", row.file, row.line)
    for edition, following in pairwise(table.editions):
        if (
            edition.until is not None
            and following.start is not None
            and edition.until + 1 < following.start
            and not edition.gap
        ):
            cause = f"no edition of `{table.id}` covers {iso(edition.until + 1)} to {iso(following.start - 1)}"
            remedy = "Add the missing edition, remove `until`, or say why under `gap`."
            yield _lint(WARNING, "dates", cause, remedy, edition.file, edition.line)


def _noticed(notice: Notice, code: str, level: str = WARNING) -> Lint:
    return _lint(
        INFORMATION if notice.deliberate else level, code, notice.cause, notice.remedy, notice.file, notice.line
    )


def _pack_lints(pack: Pack, today: int) -> Iterator[Lint]:
    for rule in pack.rules.values():
        yield from _rule_lints(pack, rule)
    for table in pack.tables.values():
        yield from _table_lints(table)
    yield from _age_lints(pack, today)
    yield from (
        _noticed(notice, notice.code, ERROR if notice.code == "outcomes" else WARNING) for notice in pack.notices
    )
    yield from (_noticed(notice, "name", ERROR) for notice in vocabulary_faults(pack))
    for document in pack.column_maps:
        yield from (Lint(ERROR, fault) for fault in ColumnMap(document).faults(Vocabulary(pack)))
    if mapping := pack.uls_mapping:
        faults = (*mapping_faults(pack.catalog, mapping), *unjoined_records(mapping))
        yield from (_noticed(notice, "uls", ERROR) for notice in faults)


def lint(source: PackSource, today: int) -> list[Lint]:
    pack, faults = build_pack(source)
    found = [] if faults else list(_pack_lints(pack, today))
    found += [_noticed(notice, "file") for notice in source.unread]
    for name in filter(is_yaml, source.files):
        found += [_noticed(notice, code) for code, notice in silent_slips(name, source.files[name])]
    # Versions that inherit a step would each report it.
    unique = {(each.fault.file, each.fault.line, each.fault.cause): each for each in found}
    for each in unique.values():
        each.fault.file = source.shown(each.fault.file or "")
    return [*(Lint(ERROR, fault) for fault in faults), *unique.values()]
