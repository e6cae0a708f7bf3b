"""Rules and tables as text, for `rules list`, `rules show` and the generated reference."""

from collections.abc import Callable, Iterator

from ..rulebook.model import Edition, Pack, Rule, Step, Table, Version, full_citation
from ..rulebook.pack_files import split_layer
from ..values.dates import iso
from .rule_lookup import editions_on, versions_on
from .terminal import counted, flush_right, printable, table, wrapped

Beside = Callable[[Version, list[str]], Iterator[str]]  # the lines to follow a step that has these cites


def short(citation: str) -> str:
    return citation.partition("CFR ")[2] or citation


def _file(name: str) -> str:
    layer, inside = split_layer(name)
    return f"{inside} of pack {layer + 1}" if layer else inside


def _versions_held(rule: Rule, day: int | None) -> str:
    return ", ".join(version.name + " (repealed)" * version.repealed for version in versions_on(rule, day)) or "none"


def _editions_held(each: Table, day: int | None) -> str:
    editions = editions_on(each, day)
    if len(editions) != 1:
        return counted(len(editions), "edition")
    rows, start = counted(len(editions[0].rows), "row"), editions[0].start
    return rows if start is None else f"{rows} of {iso(start)}"


def listing(pack: Pack, day: int | None) -> Iterator[str]:
    for title, gives_findings in (("check", True), ("used by checks", False)):
        rules = (rule for rule in pack.rules.values() if rule.gives_findings == gives_findings)
        rows = [[rule.id, short(rule.citation), _versions_held(rule, day)] for rule in rules]
        yield from table([[title, "rule", "versions"], *rows], indent="", left=3)
        yield ""
    rows = [[each.id, short(each.citation), _editions_held(each, day)] for each in pack.tables.values()]
    yield from table([["table", "rule", "holds"], *rows], indent="", left=3)


def _cited(rule: Rule, cite: str) -> str:
    return "the row or paragraph used" if "{" in cite else short(full_citation(rule.citation, cite))


def _step_lines(rule: Rule, step: Step) -> Iterator[str]:
    marks = "  our policy, not law" * step.policy + f"  amended by {step.amended_by}" * bool(step.amended_by)
    yield from flush_right(wrapped(f"{step.name} [{step.unit}]{marks}", "    "), _cited(rule, step.cite.text))
    when = f"  (when {step.when.text})" if step.when else ""
    for case in step.cases:
        value = case.then.text or '""'
        text = f"{value} when {case.when.text}" if case.when else f"otherwise {value}"
        lines = wrapped(text + (f", because {case.because.text}" if case.because else ""), "      - ", " " * 8)
        yield from flush_right(lines, _cited(rule, case.cite)) if case.cite else lines
    yield from wrapped(when.strip(), " " * 8) if step.cases else wrapped(step.formula.text + when, "      = ", " " * 8)
    yield from wrapped(step.about, " " * 8)


def _version_lines(rule: Rule, version: Version, newer: Version | None, beside: Beside | None) -> Iterator[str]:
    """An older version shows only where it differs from the one after it."""
    start = (
        f"Edition {version.name}, applied to earlier dates too" if version.stretches_back else f"From {version.name}"
    )
    confirmed = f" Confirmed through {iso(version.confirmed_through)}." if version.confirmed_through else ""
    yield ""
    yield from wrapped(f"{start}{': repealed' * version.repealed}. Source: {version.source}.{confirmed}", "  ")
    for note in version.overlay_notes:
        yield from wrapped(note.text.text if note.text else "", "    ", " " * 6)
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
            yield from beside(version, [step.cite.text, *(case.cite for case in step.cases)]) if beside else ()
    for outcome in () if newer and newer.outcomes == version.outcomes else version.outcomes:
        verdict = "no finding" if outcome.verdict == "none" else outcome.verdict.replace("_", " ")
        yield from wrapped(
            f"{verdict} when {outcome.when.text}" if outcome.when else f"otherwise {verdict}", "    → ", " " * 8
        )
    if newer:
        yield "    Otherwise as above."


def rule_lines(rule: Rule, day: int | None, beside: Beside | None = None) -> Iterator[str]:
    yield from flush_right(wrapped(f"{rule.id}: {rule.title}, for each {rule.entity.replace('_', ' ')}"), rule.citation)
    yield from wrapped(rule.about, "  ")
    yield printable(f"  File: {_file(rule.file)}")
    for label, topic in (("Declares", rule.topic), ("Answers", rule.answers)):
        yield from wrapped(topic and f"{label} the topic: {topic}", "  ")
    for cite, what in rule.not_covered.items():
        yield from wrapped(f"Not covered: {cite}, {what}", "  ", "    ")
    versions = versions_on(rule, day)[::-1]
    for newer, version in zip((None, *versions), versions, strict=False):
        yield from _version_lines(rule, version, newer, beside if version is rule.versions[-1] else None)
    if not versions:
        yield "  No version is held for that date."


def edition_heading(edition: Edition) -> str:
    until = "" if edition.until is None else f" to {iso(edition.until)}"
    dates = "" if edition.start is None else f"From {iso(edition.start)}{until}. "
    source = f"Source: {edition.source}. " if edition.source else ""
    confirmed = f"Confirmed through {iso(edition.confirmed_through)}. " if edition.confirmed_through else ""
    return f"{dates}{source}{confirmed}{counted(len(edition.rows), 'row')}. {edition.note} {edition.gap}".strip()


def table_lines(each: Table, day: int | None, *, rows: bool = True) -> Iterator[str]:
    """Without a date, only the latest edition's rows are listed."""
    yield from flush_right(wrapped(f"{each.id}: {each.title}{' (our policy, not law)' * each.policy}"), each.citation)
    yield from wrapped(each.about, "  ")
    columns = ", ".join(f"{name} [{column.unit}]" for name, column in (each.keys | each.columns).items())
    yield from wrapped(f"Columns: {columns}", "  ", "    ") if rows else ()
    yield from wrapped(f"Place: {each.places.declared}", "  ", "    ") if each.places else ()
    editions = editions_on(each, day)
    for edition in editions:
        yield from wrapped(f"{edition_heading(edition)} File: {_file(edition.file)}", "  ", "    ")
    for edition in editions[-1:] if rows else ():
        for row in edition.rows:
            cells = (f"{name}: {text}" for name, text in row.written.items() if name not in edition.every_row)
            amended = f" (amended by {row.amended_by})" if row.amended_by else ""
            yield from wrapped("; ".join(cells) + amended, "    - ", " " * 6)
    if not editions:
        yield "  No edition is held for that date."
