"""How a cause is worded, in the text and HTML reports alike."""

from collections.abc import Iterator

from ..findings.causes import Cause, Causes
from ..findings.finding import Finding
from ..findings.run import Run
from .terminal import WIDTH, counted, flush_right, printable, wrapped
from .text_layout import NOTHING_COMPARED, label, untold_notes

_BODY = " " * 4


def extent(cause: Cause) -> str:
    """Such as `7 sites in 5 filings`."""
    filings = counted(cause.filings, "filing")
    if cause.findings == cause.filings or cause.lacks_terrain:
        return filings
    is_of_one_check = len(cause.nouns) == len(cause.titles) == 1
    noun = next(iter(cause.nouns)).replace("_", " ") if is_of_one_check else "finding"
    return f"{counted(cause.findings, noun)} in {filings}"


def title(cause: Cause) -> str:
    return "No elevation data" if cause.lacks_terrain else ", ".join(sorted(cause.titles))


def place(filing_id: str, finding: Finding) -> str:
    return filing_id if finding.subject == "filing" else f"{filing_id} {finding.subject}"


def fetch_command(run: Run) -> str:
    return f"cfrcheck terrain fetch {run.typed_inputs}"


def remedy(cause: Cause, run: Run) -> str:
    """One for all its findings. Where each has figures of its own, it is the first's."""
    if cause.lacks_terrain:
        return f"Run `{fetch_command(run)}`, or name your own data with --terrain."
    filing_id, first = cause.examples[0]
    is_shared = all(finding.remedy == first.remedy for _, finding in cause.examples)
    return first.remedy if is_shared or not first.remedy else f"For {filing_id}: {first.remedy}"


def _others(names: list[str], left_out: int) -> str:
    return ", ".join(names) + (f" and {left_out:,} more" if left_out else "")


def _cause_lines(cause: Cause, run: Run, told: set[str]) -> Iterator[str]:
    heading = wrapped(f"{title(cause)}, {extent(cause)}", f"{label(cause.first)}  ", _BODY)
    if cause.lacks_terrain and not cause.is_accepted:
        said, command = f"{heading[0]}.", f"Run: {printable(fetch_command(run))}"  # unbroken, to be copied
        yield from [f"{said} {command}"] if len(said + command) < WIDTH else [said, _BODY + command]
        return
    yield from flush_right(heading, cause.first.citation, _BODY)
    example, others = place(*cause.examples[0]), [filing_id for filing_id, _ in cause.examples[1:]]
    likewise = f" Likewise {_others(others, cause.filings - len(cause.examples))}." if others else ""
    yield from wrapped(f"{example}: {cause.first.message.rstrip('.')}.{likewise}", _BODY)
    acceptances = dict.fromkeys(str(each.accepted) for _, each in cause.examples if each.accepted)
    for text in acceptances or [remedy(cause, run), *untold_notes(cause.first, told)]:
        yield from wrapped(text, _BODY)


def causes_lines(causes: Causes, run: Run, told: set[str]) -> Iterator[str]:
    for cause in causes.worst_first():
        yield from [*_cause_lines(cause, run, told), ""]
    if count := causes.compared_nothing:
        examples = causes.compared_nothing_examples
        yield f"UNDETERMINED  Nothing to compare, {counted(count, 'filing')}"
        yield from [*wrapped(f"{_others(examples, count - len(examples))}. {NOTHING_COMPARED}", _BODY), ""]
