"""The rules to browse, by section and date."""

import re
from itertools import groupby

from ...findings.run_options import date_option
from ...findings.speech import spaced
from ...reports import rule_json
from ...reports.rule_lookup import editions_on, named, names_a_section, rules_and_tables
from ...reports.rule_text import edition_heading
from ...rulebook.model import VERDICTS, Pack, Rule, Table, Version
from ...rulebook.pack_files import natural_order
from ...support.errors import CfrcheckError, quoted, suggest
from ..worker import Job
from .rendering import plain_run, render

_MOST_ROWS = 500
_NOT_CFR = "Other sources"


def _part(each: Rule | Table) -> str:
    number = re.search(r"CFR (?:§+ ?|Part )(\d+)", each.citation)
    return f"Part {number[1]}" if number else _NOT_CFR


def _matching(pack: Pack, query: str) -> list[Rule | Table]:
    every = rules_and_tables(pack)
    worded = [each for each in every if query.casefold() in f"{each.citation} {each.title} {each.about}".casefold()]
    found = (named(pack, query) if names_a_section(query) else []) or worded
    return sorted(
        found, key=lambda each: (_part(each) == _NOT_CFR, natural_order(_part(each)), natural_order(each.citation))
    )


def _verdicts(version: Version) -> list[tuple[str, str]]:
    """Each with its reason, in which a value to be filled in stands in brackets."""
    return [
        (outcome.verdict, re.sub(r"\{(.*?)\}", lambda value: f"[{spaced(value[1])}]", outcome.because.text))
        for outcome in version.outcomes
        if outcome.because and outcome.verdict in VERDICTS
    ]


def page(job: Job, name: str, query: str, on: str) -> str:
    run, day, error = plain_run(job), None, None
    pack = run.pack
    try:
        day = date_option(on, "the date") if on else None
    except CfrcheckError as fault:
        error = fault
    facts = {"query": query, "on": on, "day": day, "error": error}
    if found := pack.rules.get(name) or pack.tables.get(name):
        detail = rule_json.detail(pack, found, day)
        if isinstance(found, Rule):
            outcomes = {version.name: _verdicts(version) for version in found.versions}
            return render(run, "rule.html", rule=detail, tables=pack.tables, outcomes=outcomes, edition=None, **facts)
        edition = next(reversed(editions_on(found, day)), None)
        rows = edition.rows[:_MOST_ROWS] if edition else ()
        names = [*dict.fromkeys(name for row in rows for name in row.written)]
        table = {"edition": edition, "heading": edition and edition_heading(edition), "rows": rows, "names": names}
        return render(run, "rule.html", rule=detail, **table, **facts)
    if name:
        facts["error"] = CfrcheckError(f"there is no rule {quoted(name)}", suggest(name, [*pack.rules, *pack.tables]))
    listed = rule_json.listing(pack, day, None)
    entries = {(each["kind"], each["id"]): each for each in (*listed["rules"], *listed["tables"])}
    parts = [
        (part, [entries["rule" if isinstance(each, Rule) else "table", each.id] for each in group])
        for part, group in groupby(_matching(pack, query), _part)
    ]
    return render(run, "rules.html", parts=parts, **facts)
