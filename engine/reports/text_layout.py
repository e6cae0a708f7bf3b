"""How a filing and a finding look as text."""

import re
from collections.abc import Iterable, Iterator

from ..findings.finding import Filing, Finding, NotChecked, Value, edition_named
from ..rulebook.model import VERDICTS
from .terminal import WIDTH, flush_right, printable, table, wrapped

_BODY, _VALUES = " " * 8, " " * 10
_BASIS = {"filed_on": "filed {}", "as_of": "as of {}", "today": "undated, so as of today ({})"}
WIDEST_FIGURE = 14
NOTHING_COMPARED = "Nothing here could be compared with a rule, so the filing has not passed."


def dated(filing: Filing) -> str:
    return _BASIS[filing.as_of_basis].format(filing.as_of) if filing.as_of else "date unreadable"


def about(finding: Finding) -> str:
    return finding.title if finding.subject == "filing" else f"{finding.title}, {finding.subject}"


def headline(finding: Finding) -> str:
    return f"{about(finding)}: {finding.message}"


def worst_first(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: VERDICTS.index(finding.verdict))


def heading(filing: Filing) -> list[str]:
    facts = ", ".join(filter(None, [filing.description, dated(filing)]))
    return flush_right(wrapped(f"{filing.id}  {facts}", "", "    "), filing.verdict.upper())


def not_checked(gaps: Iterable[NotChecked]) -> str:
    """Topics that need the same thing are named together."""
    topics: dict[str, list[str]] = {}
    for gap in gaps:
        topics.setdefault(gap.needs, []).append(gap.topic)
    parts = (f"{', '.join(names)} (need{'s' * (len(names) == 1)} {needs})" for needs, names in topics.items())
    return f"Not checked: {'; '.join(parts)}." if topics else ""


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
    remarks = [value.detail, "our policy" * value.policy, value.amended_by and f"amended by {value.amended_by}"]
    return ", ".join(filter(None, remarks))


def _series_lines(series: list[Value]) -> Iterator[str]:
    """Columns of figures make a table. Those of words follow each row, where they can wrap."""
    rows = series_table(series)
    wordy = [at for at in range(len(rows[0])) if any(row[at].count(" ") > 1 for row in rows[1:])]
    figures = table([[cell for at, cell in enumerate(row) if at not in wordy] for row in rows], _VALUES, left=0)
    for line, row in zip(figures, rows, strict=True):
        words = "; ".join(row[at] for at in wordy if row[at] not in ("", "-"))
        yield from wrapped(words, line + "  ", " " * (len(line) + 2)) if words else [line]
    yield from flush_right([], ", ".join(dict.fromkeys(value.citation for value in series)), _VALUES)


def _value_lines(finding: Finding) -> Iterator[str]:
    if series := [value for value in finding.values.values() if value.series]:
        yield from _series_lines(series)
    single = [value for value in finding.values.values() if not value.series]
    label_width = max((len(printable(value.label)) for value in single), default=0)
    figure_width = max((len(value.text) for value in single if len(value.text) <= WIDEST_FIGURE), default=0)
    for value in single:
        start = f"{_VALUES}{printable(value.label):<{label_width}}  "
        text = f"{value.text:>{figure_width}}  {remark_on(value)}".rstrip()
        hanging = " " * min(len(start), WIDTH // 2)
        yield from flush_right(wrapped(text, start, hanging) or [start], value.citation, _VALUES)


def label(finding: Finding) -> str:
    return f"ACCEPTED {finding.verdict.upper()}" if finding.accepted else finding.verdict.upper()


def first_lines(finding: Finding) -> list[str]:
    return flush_right(wrapped(headline(finding), f"  {label(finding)}  ", _BODY), finding.citation, _BODY)


def untold_notes(finding: Finding, told: set[str]) -> list[str]:
    """A note is given once in a report: `told` holds those given already."""
    notes = [note for note in finding.notes if not edition_named(note) and note not in told]
    told.update(notes)
    return [f"Note: {note}" for note in notes]


def _advice(finding: Finding, *, with_remedy: bool = True) -> list[str]:
    if finding.accepted:
        return wrapped(str(finding.accepted), _BODY)
    return wrapped(finding.remedy, _BODY) if with_remedy else []


def _note_lines(finding: Finding, told: set[str]) -> list[str]:
    return [line for note in untold_notes(finding, told) for line in wrapped(note, _BODY)]


def finding_lines(finding: Finding, told: set[str], *, with_remedy: bool = True) -> list[str]:
    advice = _advice(finding, with_remedy=with_remedy)
    return [*first_lines(finding), *_value_lines(finding), *advice, *_note_lines(finding, told)]


def is_problem(finding: Finding) -> bool:
    return finding.verdict not in ("pass", "info")


def _spaced(blocks: Iterable[list[str]]) -> Iterator[str]:
    """Brief blocks stand together, and others have a blank line around them."""
    was_brief = True
    for at, lines in enumerate(blocks):
        is_brief = len(lines) <= 2
        if at and not (was_brief and is_brief):
            yield ""
        yield from lines
        was_brief = is_brief


def _section(title: str, lines: Iterable[str]) -> list[str]:
    body = list(lines)
    return ["", title, *body] if body else []


def filing_lines(filing: Filing, told: set[str], *, with_remedies: bool = True) -> Iterator[str]:
    """What to fix, then the values, then what was not checked. Without remedies, a list of causes has given them."""
    findings = worst_first(filing.findings)
    problems = [each for each in findings if is_problem(each) and with_remedies]
    yield from heading(filing)
    for title, is_accepted in (("To fix", False), ("Accepted", True)):
        chosen = (each for each in problems if bool(each.accepted) == is_accepted)
        yield from _section(title, _spaced([*first_lines(each), *_advice(each)] for each in chosen))
    if filing.compared_nothing and with_remedies:
        yield from ["", *wrapped(NOTHING_COMPARED, "  ")]
    details = ((each, [*_value_lines(each), *_note_lines(each, told)]) for each in problems)
    values = [[*wrapped(f"{about(each)}:", "  "), *lines] for each, lines in details if lines]
    values += (finding_lines(each, told, with_remedy=not is_problem(each)) for each in findings[len(problems) :])
    yield from _section("Computed", _spaced(values)) if with_remedies else _spaced(values)
    if filing.not_checked:
        yield from ["", *wrapped(not_checked(filing.not_checked), "" if with_remedies else "  ", "  ")]
    yield ""


def edition_lines(notes: Iterable[str]) -> list[str]:
    """Notes that only name an edition are gathered at the end."""
    editions = "; ".join(filter(None, dict.fromkeys(map(edition_named, notes))))
    editions = re.sub(r", edition ([^;]+)", r" (\1)", editions.replace("; 47 CFR §", "; §"))
    return wrapped(f"Held in one edition, which is applied to any date: {editions}.") if editions else []
