"""Rules and tables as text, for `rules list`, `rules show`, `rules diff` and the generated reference."""

import re
from collections.abc import Iterator
from itertools import groupby

from ..authoring.diff import REWRITTEN, Change
from ..rulebook.model import Edition, Pack, Rule, Step, Table, Version, full_citation, walk
from ..values.dates import iso
from .terminal import counted, flush_right, table, wrapped


def short(citation: str) -> str:
    return citation.partition("CFR ")[2] or citation


def listing(pack: Pack, day: int | None) -> Iterator[str]:
    def versions(rule: Rule) -> str:
        chosen = rule.versions if day is None else list(filter(None, [rule.version_on(day)]))
        return ", ".join(version.name + " (repealed)" * version.repealed for version in chosen) or "none"

    def editions(each: Table) -> str:
        chosen = each.editions if day is None else list(filter(None, [each.edition_on(day)]))
        if len(chosen) == 1:
            return counted(len(chosen[0].rows), "row") + (
                "" if chosen[0].start is None else f" of {iso(chosen[0].start)}"
            )
        return counted(len(chosen), "edition")

    for title, findings in (("check", True), ("used by checks", False)):
        rules = [rule for rule in pack.rules.values() if rule.gives_findings == findings]
        yield from table(
            [[title, "rule", "versions"], *([rule.id, short(rule.citation), versions(rule)] for rule in rules)], "", 3
        )
        yield ""
    tables = ([each.id, short(each.citation), editions(each)] for each in pack.tables.values())
    yield from table([["table", "rule", "holds"], *tables], "", 3)


def named(pack: Pack, query: str) -> list[Rule | Table]:
    """By id or check, or by any section that a rule or its steps cite."""
    every: list[Rule | Table] = [*pack.rules.values(), *pack.tables.values()]
    section = re.search(r"\d+\.\d+", query)
    if not section:
        return [each for each in every if query in (each.id, getattr(each, "check", ""))]

    def cites(text: str) -> bool:
        return section[0] in re.findall(r"\d+\.\d+", text)

    def texts(each: Rule | Table) -> list[str]:
        if isinstance(each, Table):
            return [row.cite for edition in each.editions for row in edition.rows]
        steps = [step.cite.text for version in each.versions for step in version.steps.values()]
        return steps + [outcome.cite.text for version in each.versions for outcome in version.outcomes]

    return [each for each in every if cites(each.citation)] or [each for each in every if any(map(cites, texts(each)))]


def tables_used(pack: Pack, rule: Rule) -> list[Table]:
    nodes = [node for version in rule.versions for formula in version.formulas() for node in walk(formula.node)]
    names = [node.value if node.op == "lookup" else node.type.axis and node.type.axis.name for node in nodes]
    return [pack.tables[name] for name in dict.fromkeys(names) if name in pack.tables]


def _step_lines(rule: Rule, step: Step) -> Iterator[str]:
    cited = (
        "the row or paragraph used" if "{" in step.cite.text else short(full_citation(rule.citation, step.cite.text))
    )
    yield from flush_right([f"    {step.name} [{step.unit}]{'  our policy, not law' * step.policy}"], cited)
    yield from wrapped(step.formula.text + (f"  (when {step.when.text})" if step.when else ""), "      = ", " " * 8)
    yield from wrapped(step.about, " " * 8)


def _version_lines(rule: Rule, version: Version, newer: Version | None) -> Iterator[str]:
    """An older version shows only where it differs from the one after it."""
    start = (
        f"Edition {version.name}, applied to earlier dates too" if version.stretches_back else f"From {version.name}"
    )
    confirmed = f" Confirmed through {iso(version.confirmed_through)}." if version.confirmed_through else ""
    yield ""
    yield from wrapped(f"{start}{': repealed' * version.repealed}. Source: {version.source}.{confirmed}", "  ")
    for erratum in version.errata:
        yield from wrapped(
            f"Misprint in {erratum.step}, printed as {erratum.printed}. {erratum.reason}", "    ", " " * 6
        )
    if version.repealed:
        return
    newer = None if newer and newer.repealed else newer
    if version.applies and not (newer and newer.applies == version.applies):
        yield from wrapped(f"Applies when {version.applies.text}", "    ", " " * 6)
    for step in version.steps.values():
        if not (newer and newer.steps.get(step.name) == step):
            yield from _step_lines(rule, step)
    for outcome in () if newer and newer.outcomes == version.outcomes else version.outcomes:
        verdict = "no finding" if outcome.verdict == "none" else outcome.verdict
        yield from wrapped(
            f"{verdict} when {outcome.when.text}" if outcome.when else f"otherwise {verdict}", "    → ", " " * 8
        )
    if newer:
        yield "    Otherwise as above."


def rule_lines(rule: Rule, day: int | None) -> Iterator[str]:
    yield from flush_right(wrapped(f"{rule.id}: {rule.title}, for each {rule.entity.replace('_', ' ')}"), rule.citation)
    yield from wrapped(rule.about, "  ")
    yield f"  File: {rule.file}"
    versions = rule.versions[::-1] if day is None else tuple(filter(None, [rule.version_on(day)]))
    for newer, version in zip((None, *versions), versions, strict=False):
        yield from _version_lines(rule, version, newer)
    if not versions:
        yield "  No version is held for that date."


def edition_heading(edition: Edition) -> str:
    dates = (
        ""
        if edition.start is None
        else f"From {iso(edition.start)}{'' if edition.until is None else ' to ' + iso(edition.until)}. "
    )
    source = f"Source: {edition.source}. " if edition.source else ""
    return f"{dates}{source}{counted(len(edition.rows), 'row')}. {edition.note} {edition.gap}".strip()


def table_lines(each: Table, day: int | None, *, rows: bool = True) -> Iterator[str]:
    """Without a date, only the latest edition's rows are listed."""
    yield from flush_right(wrapped(f"{each.id}: {each.title}{' (our policy, not law)' * each.policy}"), each.citation)
    yield from wrapped(each.about, "  ")
    columns = ", ".join(f"{name} [{column.unit}]" for name, column in (each.keys | each.columns).items())
    yield from wrapped(f"Columns: {columns}", "  ", "    ") if rows else ()
    editions = each.editions if day is None else tuple(filter(None, [each.edition_on(day)]))
    for edition in editions:
        yield from wrapped(f"{edition_heading(edition)} File: {edition.file}", "  ", "    ")
    for edition in editions[-1:] if rows else ():
        for row in edition.rows:
            cells = (f"{name}: {text}" for name, text in row.written.items() if name not in edition.every_row)
            yield from wrapped("; ".join(cells), "    - ", " " * 6)
    if not editions:
        yield "  No edition is held for that date."


def change_lines(changes: list[Change]) -> Iterator[str]:
    for owner, group in groupby(changes, lambda change: change.owner):
        yield from wrapped(owner, "", "  ")
        for change in group:
            kind = "only rewritten; it computes the same" if change.kind == REWRITTEN else change.kind
            if len(change.old) + len(change.new) < 24:
                yield from wrapped(
                    f"{change.part}: {change.old or 'nothing'} → {change.new or 'nothing'} ({kind})", "  ", " " * 6
                )
            else:
                yield from wrapped(f"{change.part}: {kind}", "  ", " " * 6)
                yield from [*wrapped(change.old, "    old  ", " " * 9), *wrapped(change.new, "    new  ", " " * 9)]
        yield ""
    meaningful = sum(change.alters_meaning for change in changes)
    wording = f", and {len(changes) - meaningful:,} only in wording or form" if len(changes) > meaningful else ""
    yield f"{counted(meaningful, 'change')} in meaning{wording}."
