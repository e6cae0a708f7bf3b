"""How a filing, a finding and its working look as text."""

from collections.abc import Iterator

from ..findings.finding import Filing, Finding, Value, Working, edition_named
from ..rulebook.model import VERDICTS
from .terminal import WIDTH, flush_right, printable, table, wrapped

_BODY, _VALUES = " " * 8, " " * 10
_BASIS = {"filed_on": "filed {}", "as_of": "as of {}", "today": "undated, so as of today ({})"}
_WIDEST_FIGURE = 14
NOTHING_COMPARED = "Nothing here could be compared with a rule, so the filing has not passed."


def dated(filing: Filing) -> str:
    return _BASIS[filing.as_of_basis].format(filing.as_of) if filing.as_of else "date unreadable"


def headline(finding: Finding) -> str:
    subject = "" if finding.subject == "filing" else f", {finding.subject}"
    return f"{finding.title}{subject}: {finding.message}"


def worst_first(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: VERDICTS.index(finding.verdict))


def heading(filing: Filing) -> list[str]:
    about = ", ".join(filter(None, [filing.description, dated(filing)]))
    return flush_right(wrapped(f"{filing.id}  {about}", "", "    "), filing.verdict.upper())


def series_table(values: list[Value]) -> list[list[str]]:
    """Values that run over a series, with a column for each step and a row for each entry."""
    labels = list(dict.fromkeys(value.label for value in values))
    cells: dict[str, dict[str, str]] = {}
    for value in sorted(values, key=lambda value: float(value.series[1]) if value.series else 0):
        assert value.series
        cells.setdefault(value.series[1], {})[value.label] = value.text
    rows = ([place, *(row.get(label, "-") for label in labels)] for place, row in cells.items())
    return [[values[0].series[0] if values[0].series else "", *labels], *rows]


def remark_on(value: Value) -> str:
    return ", ".join(filter(None, [value.detail, "our policy" * value.policy]))


def _value_lines(finding: Finding) -> Iterator[str]:
    series = [value for value in finding.values.values() if value.series]
    if series:
        rows = series_table(series)
        wordy = [at for at in range(len(rows[0])) if any(row[at].count(" ") > 1 for row in rows[1:])]
        figures = table([[cell for at, cell in enumerate(row) if at not in wordy] for row in rows], _VALUES, 0)
        for line, row in zip(figures, rows, strict=True):
            words = "; ".join(row[at] for at in wordy if row[at] not in ("", "-"))
            yield from wrapped(words, line + "  ", " " * (len(line) + 2)) if words else [line]
        yield from flush_right([], ", ".join(dict.fromkeys(value.citation for value in series)), _VALUES)
    single = [value for value in finding.values.values() if not value.series]
    label_width = max((len(printable(value.label)) for value in single), default=0)
    figure_width = max((len(value.text) for value in single if len(value.text) <= _WIDEST_FIGURE), default=0)
    for value in single:
        start = f"{_VALUES}{printable(value.label):<{label_width}}  "
        text = f"{value.text:>{figure_width}}  {remark_on(value)}".rstrip()
        hanging = " " * min(len(start), WIDTH // 2)
        yield from flush_right(wrapped(text, start, hanging) or [start], value.citation, _VALUES)


def _first_lines(finding: Finding) -> list[str]:
    return flush_right(wrapped(headline(finding), f"  {finding.verdict.upper()}  ", _BODY), finding.citation, _BODY)


def _advice(finding: Finding, notes: list[str]) -> Iterator[str]:
    yield from wrapped(finding.remedy, _BODY)
    for note in notes:
        yield from wrapped(f"Note: {note}", _BODY)


def finding_lines(finding: Finding, told: set[str]) -> list[str]:
    """A note is given once for a filing: `told` holds those given already."""
    notes = [note for note in finding.notes if not edition_named(note) and note not in told]
    told.update(notes)
    return [*_first_lines(finding), *_value_lines(finding), *_advice(finding, notes)]


def filing_lines(filing: Filing, most: int | None = None) -> Iterator[str]:
    yield from heading(filing)
    told: set[str] = set()
    brief = False
    for finding in worst_first(filing.findings)[:most]:
        lines = finding_lines(finding, told)
        yield from [""] * (not brief or len(lines) > 2) + lines
        brief = len(lines) <= 2
    if most is not None and len(filing.findings) > most:
        yield from ["", f"  … and {len(filing.findings) - most:,} more for this filing."]
    if filing.compared_nothing:
        yield from ["", *wrapped(NOTHING_COMPARED, "  ")]
    yield ""


def _working_lines(working: Working) -> Iterator[str]:
    yield ""
    yield from wrapped(
        f"{working.title}, {working.citation}, version {working.version} ({working.source})", " " * 4, " " * 6
    )
    if working.inputs:
        yield from wrapped("Given: " + "; ".join(working.inputs), " " * 6, _VALUES)
    for step in working.steps:
        yield from flush_right([f"      {step.name}{' (our policy)' * step.policy}"], step.citation, _VALUES)
        for text in dict.fromkeys([step.formula, step.with_numbers, step.result]):
            yield from wrapped(text or '""', _BODY + "= ", _VALUES)


def explanation_lines(finding: Finding, shown: list[Working]) -> Iterator[str]:
    """A working that several findings share is given once: `shown` holds those given already."""
    yield from _first_lines(finding)
    for working in finding.workings:
        if working in shown:
            yield from ["", *wrapped(f"{working.title}: as worked above.", " " * 4)]
        else:
            shown.append(working)
            yield from _working_lines(working)
    yield ""
    if finding.decided_by:
        yield from wrapped(f"The verdict is {finding.verdict} because {finding.decided_by}.", " " * 4, " " * 6)
    yield from _advice(finding, finding.notes)
    yield ""


def explained_filing(filing: Filing) -> Iterator[str]:
    yield from [*heading(filing), ""]
    shown: list[Working] = []
    for finding in filing.findings:
        yield from explanation_lines(finding, shown)
    if not filing.findings:
        yield from wrapped(NOTHING_COMPARED, "  ")
