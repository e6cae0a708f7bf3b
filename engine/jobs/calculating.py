"""A calculator builds a filing and runs the same rules as `check`."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ..evaluation.verdicts import REVIEW
from ..filings.batch import Batch
from ..findings.finding import Filing
from ..findings.results import BatchResult
from ..findings.run import ALL_PASSED, NEEDS_ATTENTION, SOME_FAILED, Run
from ..findings.run_options import Options
from ..reports.json_report import closing, opening
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from ..values.columns import IMPOSSIBLE, UNREADABLE
from .questions import Calculation

_COORDINATES_CHECK = "coordinates"


class Answer(NamedTuple):
    run: Run
    filing: Filing  # its findings call each field by the input that sets it
    reported: Filing  # the same, with the notes that `check` gives

    def to_dict(self) -> dict[str, Any]:
        """The JSON report."""
        return opening(self.run) | {"filings": [self.reported.to_dict()]} | closing(self.run)

    @property
    def exit_code(self) -> int:
        """As for `check`, except that a value with nothing to compare it to is a success."""
        verdicts = {finding.verdict for finding in self.filing.findings}
        settled = verdicts and verdicts <= {"pass", "info"}
        return SOME_FAILED if "fail" in verdicts else ALL_PASSED if settled else NEEDS_ATTENTION


def typed_in(run: Run, filing: dict[str, Any]) -> Batch:
    """A filing made of options. A bad one stops the work, since it can be retyped at once."""
    (batch,) = run.batches([], [{"id": "calculator"} | filing])
    for reason in (reason for reasons in batch.glossary.reasons for reason in reasons):
        if reason.kind in (UNREADABLE, IMPOSSIBLE):
            raise CfrcheckError(reason.text, reason.remedy)
    coordinate_rules = [rule for rule in run.pack.rules.values() if rule.check == _COORDINATES_CHECK]
    result = BatchResult(run.pack, coordinate_rules, batch, run.options.dates, run.terrain.compute)
    (checked,) = result.filings(worst=REVIEW)
    for doubt in checked.findings:
        run.warn(f"{doubt.message}. West longitudes are negative.")
    return batch


def _in_options(text: str, options: dict[str, str]) -> str:
    """With each field called by the input that sets it."""
    said = re.sub(r"`([\w.]+)`( for the \w+)?", lambda match: options.get(match[1], match[0]), text)
    return said if said == text else said.replace("the filing needs", "it needs").replace(": true or false", "")


def calculate(
    asked: Calculation,
    source: PackSource,
    terrain: Sequence[Path] | None = None,
    *,
    workings: str = "",
    spelled: Callable[[str], str] = "`{}`".format,
    warn: Callable[[str], None] | None = None,
) -> Answer:
    """`spelled` gives what a message calls an input, such as a command's option."""
    run, filing = Run(source, Options.parse(only=asked.checks, terrain=terrain), warn), asked.filing
    options = {field: spelled(name) for field, name in asked.inputs.items()}
    if asked.site_flag in run.pack.catalog["site"].fields:
        filing = filing | {"sites": [site | {asked.site_flag: True} for site in filing["sites"]]}
    try:
        batch = typed_in(run, filing)
    except CfrcheckError as error:
        raise CfrcheckError(_in_options(error.cause, options), _in_options(error.remedy, options)) from None
    (worked,) = run.check(batch).filings(workings=workings)
    for finding in worked.findings:
        finding.message, finding.remedy = (_in_options(text, options) for text in (finding.message, finding.remedy))
    shown = [replace(each, notes=[_in_options(note, options) for note in each.notes]) for each in worked.findings]
    return Answer(run, replace(worked, findings=shown), worked)
