"""Finds the rules, tables, versions and editions that a user asks to see."""

import re

from ..rulebook.model import Edition, Pack, Rule, Table, Version, names_used

_SECTION = re.compile(r"\d+\.\d+")


def rules_and_tables(pack: Pack) -> list[Rule | Table]:
    return [*pack.rules.values(), *pack.tables.values()]


def names_a_section(query: str) -> bool:
    return bool(_SECTION.search(query))


def _inner_cites(each: Rule | Table) -> list[str]:
    """Those of a table's rows, or of a rule's steps and outcomes."""
    if isinstance(each, Table):
        return [row.cite for edition in each.editions for row in edition.rows]
    steps = [step for version in each.versions for step in version.steps.values()]
    of_steps = [cite for step in steps for cite in (step.cite.text, *(case.cite for case in step.cases))]
    return of_steps + [outcome.cite.text for version in each.versions for outcome in version.outcomes]


def named(pack: Pack, query: str) -> list[Rule | Table]:
    """By id or check, or by section. If no heading cites the section, a step or row may."""
    every, section = rules_and_tables(pack), _SECTION.search(query)
    if not section:
        return [each for each in every if query in (each.id, getattr(each, "check", ""))]

    def cites_it(text: str) -> bool:
        return section[0] in _SECTION.findall(text)

    by_heading = [each for each in every if cites_it(each.citation)]
    return by_heading or [each for each in every if any(map(cites_it, _inner_cites(each)))]


def tables_used(pack: Pack, rule: Rule) -> list[Table]:
    return [pack.tables[name] for name in names_used(pack, rule.versions) if name in pack.tables]


def versions_on(rule: Rule, day: int | None) -> list[Version]:
    """The one in force, if there is one. With no day, all of them."""
    return list(rule.versions if day is None else filter(None, [rule.version_on(day)]))


def editions_on(table: Table, day: int | None) -> list[Edition]:
    """As `versions_on`."""
    return list(table.editions if day is None else filter(None, [table.edition_on(day)]))
