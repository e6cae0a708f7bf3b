"""A finding with its working, as `explain` prints it."""

from collections.abc import Iterator

from ..findings.finding import Filing, Finding, WorkedStep, Working, edition_named
from .terminal import WIDTH, flush_right, printable, wrapped
from .text_layout import NOTHING_COMPARED, WIDEST_FIGURE, edition_lines, first_lines, heading

_WORKING = " " * 4
_WIDEST_LABEL, _DEEPEST_HANG = 24, 10


def _worked_lines(steps: list[WorkedStep]) -> Iterator[str]:
    """Labels and results line up. A citation that only repeats the one above it is left out."""
    label_width = max((len(step.label) for step in steps if len(step.label) <= _WIDEST_LABEL), default=0)
    result_width = max((len(step.result) for step in steps if len(step.result) <= WIDEST_FIGURE), default=0)
    how_column = label_width + min(result_width, _DEEPEST_HANG) + 4
    above = ""
    for step in steps:
        start = f"{_WORKING}{printable(step.label):<{label_width}}  " if step.label else _WORKING
        if len(start) > WIDTH // 2:
            yield from wrapped(step.label, _WORKING)
            start = _WORKING + " " * (label_width + 2)
        text = f"{step.result:>{result_width}}  {step.how}".rstrip() if step.label else step.how
        hanging = _WORKING + " " * (how_column if step.label else 2)
        lines = wrapped(text, start, hanging)
        yield from lines if step.citation == above else flush_right(lines, step.citation, _WORKING)
        yield from wrapped(step.formula, f"{hanging}from: ", hanging + " " * 6)
        above = step.citation


def verdict_reason(finding: Finding) -> str:
    decided_by = finding.working.decided_by if finding.working else ""
    return f"The verdict is {finding.verdict} because {decided_by}." if decided_by else ""


def _defaults_taken(working: Working) -> str:
    return f"Not stated, so taken by default: {'; '.join(working.defaults)}." if working.defaults else ""


def _not_covered(working: Working) -> str:
    paragraphs = "; ".join(f"{cite}, {what}" for cite, what in working.not_covered.items())
    return f"Not covered by this check: {paragraphs}." if paragraphs else ""


def explanation_lines(finding: Finding, shown: set[object]) -> Iterator[str]:
    """What a filing's earlier findings have said is not said again: `shown` holds it."""
    yield from first_lines(finding)
    if working := finding.working:
        steps = [step for step in working.steps if step.rule == finding.rule or step not in shown]
        if len(steps) < len(working.steps):
            yield f"{_WORKING}It also rests on the working above."
        yield from _worked_lines(steps)
        yield from wrapped(verdict_reason(finding), _WORKING, _WORKING + "  ")
        shown.update(steps)
    yield from wrapped(finding.remedy, _WORKING)
    closing = [f"Note: {note}" for note in finding.notes if not edition_named(note)]
    if working:
        closing += [_defaults_taken(working), _not_covered(working), f"Rule: {working.sources[0]}."]
    for text in (text for text in closing if text not in shown):
        yield from wrapped(text, _WORKING, _WORKING + "  ")
    shown.update(closing)
    yield ""


def explained_filing(filing: Filing) -> Iterator[str]:
    yield from [*heading(filing), ""]
    shown: set[object] = set()
    for finding in filing.findings:
        yield from explanation_lines(finding, shown)
    if not filing.findings:
        yield from wrapped(NOTHING_COMPARED, "  ")
    yield from edition_lines(note for finding in filing.findings for note in finding.notes)
