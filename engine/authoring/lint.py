"""Finds what is wrong or doubtful in a rule pack, beyond what stops it from loading."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any, NamedTuple

from ..rulebook.build import build_pack
from ..rulebook.fields import FILING
from ..rulebook.model import Interval, Match, Pack, Rule, Table, Version, walk
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from ..values.dates import iso

ERROR, WARNING, INFORMATION = "error", "warning", "info"
_STALE_AFTER_DAYS = 730


class Lint(NamedTuple):
    level: str
    fault: CfrcheckError


def _lint(level: str, code: str, cause: str, remedy: str, file: str, line: int) -> Lint:
    return Lint(level, CfrcheckError(cause, remedy, file=file, line=line, code=code))


def _version_lints(pack: Pack, rule: Rule, version: Version) -> Iterator[Lint]:
    for step in version.steps.values():
        reads = {node.value for node in walk(step.formula.node) if node.op == "field"}
        fields = pack.catalog[rule.entity].fields.keys() | pack.catalog[FILING].fields.keys()
        # A record cannot be mistaken for a field: the type check refuses it wherever a value is wanted.
        if step.unit != "record" and step.name in fields - reads:
            cause = f"the step `{step.name}` hides the filing's field of that name"
            yield _lint(WARNING, "name", cause, "Give the step another name.", rule.file, step.line)
        shown_on_purpose = step.reported and step.label != step.name
        if (rule.id, step.name) not in pack.used_steps and not shown_on_purpose:
            remedy = "Use it or remove it. If it is there only to be shown, give it a `label`."
            yield _lint(WARNING, "unused", f"nothing uses the step `{step.name}`", remedy, rule.file, step.line)
    if version.outcomes and version.outcomes[-1].when and all(outcome.when for outcome in version.outcomes):
        cause = "a filing that meets none of the outcomes gets no verdict"
        yield _lint(
            ERROR, "outcomes", cause, "End with an outcome that has no `when`.", rule.file, version.outcomes[-1].line
        )
    for earlier, later in pairwise(version.outcomes):
        if earlier.when is None:
            cause = "this outcome is never reached, because the one above takes every case"
            yield _lint(ERROR, "outcomes", cause, "Move it up, or give that one a `when`.", rule.file, later.line)
    if not version.examples:
        cause = f"version {version.name} of `{rule.id}` has no example"
        yield _lint(
            WARNING,
            "examples",
            cause,
            "Add one under `examples`, with a result from another source.",
            rule.file,
            version.line,
        )


def _rule_lints(pack: Pack, rule: Rule, today: int) -> Iterator[Lint]:
    for version in rule.versions:
        yield from _version_lints(pack, rule, version)
    latest = rule.versions[-1]
    if latest.confirmed_through is not None and today - latest.confirmed_through > _STALE_AFTER_DAYS:
        cause = f"`{rule.id}` was last confirmed on {iso(latest.confirmed_through)}"
        remedy = "Compare it with the eCFR, then move `confirmed_through` forward."
        yield _lint(INFORMATION, "stale", cause, remedy, rule.file, latest.line)


def _share_a_value(first: Any, second: Any, shared_edges: bool) -> bool:
    if not isinstance(first, Interval):
        return bool(first == second)
    low, high = max(first.low, second.low), min(first.high, second.high)
    return low < high or (low == high and low in first and low in second and not shared_edges)


def _overlap(first: Match, second: Match, shared_edges: bool) -> bool:
    return all(
        any(_share_a_value(one, other, shared_edges) for one in first[key] for other in second[key])
        for key in first.keys() & second.keys()
    )


def _table_lints(table: Table) -> Iterator[Lint]:
    if not table.editions:
        yield _lint(ERROR, "dates", f"the table `{table.id}` has no rows or editions", "Add some.", table.file, 1)
    amounts = [name for name, column in table.columns.items() if column.type.kind == "money"]
    for edition in table.editions:
        for row in (row for row in edition.rows if any((row.cells[name] or 0) < 0 for name in amounts)):
            yield _lint(WARNING, "value", "an amount is below zero", "Remove the minus sign.", edition.file, row.line)
    for edition in table.editions if table.keys else ():
        for earlier, later in combinations(edition.rows, 2):
            if any(_overlap(one, other, table.shared_edges) for one in earlier.matches for other in later.matches):
                cause = f"this row overlaps the one on line {earlier.line}: one case can pick both"
                yield _lint(ERROR, "overlap", cause, "Narrow one row's keys, or remove it.", edition.file, later.line)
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


def lint(source: PackSource, today: int) -> list[Lint]:
    pack, faults = build_pack(source)
    if faults:
        return [Lint(ERROR, fault) for fault in faults]
    found = [each for rule in pack.rules.values() for each in _rule_lints(pack, rule, today)]
    found += [each for table in pack.tables.values() for each in _table_lints(table)]
    for path in source.folder.rglob("*.y*ml.txt"):  # as Notepad saves one
        name = path.relative_to(source.folder).as_posix()
        found.append(
            _lint(WARNING, "file", "this file is not read, since its name ends in .txt", "Rename it.", name, 1)
        )
    # Versions that inherit a step would each report it.
    unique = {(each.fault.file, each.fault.line, each.fault.cause): each for each in found}
    for each in unique.values():
        each.fault.file = source.shown(each.fault.file or "")
    return list(unique.values())
