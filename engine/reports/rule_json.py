"""Rules and tables as JSON: what `rules list` and `rules show` print, for a program."""

from typing import Any

from ..rulebook.model import Pack, Rule, Step, Table, Version, full_citation
from ..values.dates import iso
from .citations import ecfr_url
from .rule_lookup import editions_on, named, rules_and_tables, tables_used, versions_on
from .rule_text import rule_lines, table_lines


def _date(day: int | None) -> str | None:
    return None if day is None else iso(day)


def _heading(each: Rule | Table) -> dict[str, Any]:
    cited = {"citation": each.citation, "url": ecfr_url(each.citation) or None}
    return {"id": each.id, "title": each.title, **cited, "about": each.about}


def _version(version: Version) -> dict[str, Any]:
    return {
        "name": version.name,
        "from": None if version.stretches_back else iso(version.date),
        "repealed": version.repealed,
        "source": version.source,
        "confirmed_through": _date(version.confirmed_through),
    }


def _rule(rule: Rule, day: int | None) -> dict[str, Any]:
    versions = [*map(_version, versions_on(rule, day))]
    check = rule.check if rule.gives_findings else None
    return _heading(rule) | {"kind": "rule", "check": check, "for_each": rule.entity, "versions": versions}


def _table(table: Table, day: int | None) -> dict[str, Any]:
    editions = [
        {"from": _date(each.start), "until": _date(each.until), "source": each.source, "rows": len(each.rows)}
        | {"confirmed_through": _date(each.confirmed_through)}
        for each in editions_on(table, day)
    ]
    return _heading(table) | {"kind": "table", "editions": editions}


def _step(rule: Rule, step: Step) -> dict[str, Any]:
    cases = [{"when": case.when.text if case.when else None, "then": case.then.text} for case in step.cases]
    return {
        "name": step.name,
        "unit": step.unit,
        "citation": None if "{" in step.cite.text else full_citation(rule.citation, step.cite.text),
        "about": step.about,
        "policy": step.policy,
        "when": step.when.text if step.when else None,
    } | ({"cases": cases} if cases else {"formula": step.formula.text})


def listing(pack: Pack, day: int | None, section: str | None) -> dict[str, Any]:
    """With a day, each has only the version or edition in force, which may be none."""
    chosen = named(pack, section) if section else rules_and_tables(pack)
    return {
        "digest": pack.digest,
        "as_of": _date(day),
        "rules": [_rule(each, day) for each in chosen if isinstance(each, Rule)],
        "tables": [_table(each, day) for each in chosen if isinstance(each, Table)],
    }


def detail(pack: Pack, each: Rule | Table, day: int | None) -> dict[str, Any]:
    if isinstance(each, Table):
        return _table(each, day) | {"text": "\n".join(table_lines(each, day))}
    versions = [
        _version(version) | {"steps": [_step(each, step) for step in version.steps.values()]}
        for version in versions_on(each, day)
    ]
    return _rule(each, day) | {
        "versions": versions,
        "not_covered": each.not_covered,
        "tables": [table.id for table in tables_used(pack, each)],
        "text": "\n".join(rule_lines(each, day)),
    }
