"""What the calculators share: they build a filing and run the same rules as `check`."""

import re
from pathlib import Path
from typing import Any

import typer

from ..evaluation.verdicts import REVIEW
from ..filings.batch import Batch
from ..findings.results import BatchResult
from ..findings.run import NEEDS_ATTENTION, SOME_FAILED, Options, Run
from ..findings.workings import DECIDING
from ..reports.json_report import closing, opening, to_json
from ..reports.terminal import wrapped
from ..reports.text_layout import dated, edition_lines, explanation_lines, finding_lines
from ..rulebook.pack_files import read_source
from ..support.errors import CfrcheckError
from ..values.columns import IMPOSSIBLE, UNREADABLE
from . import console

_COORDINATES_CHECK = "coordinates"


def typed_in(run: Run, filing: dict[str, Any]) -> Batch:
    """A filing made of options. A bad one stops the command, since it can be retyped at once."""
    (batch,) = run.batches([], [{"id": "calculator"} | filing])
    for reason in (reason for reasons in batch.glossary.reasons for reason in reasons):
        if reason.kind in (UNREADABLE, IMPOSSIBLE):
            raise CfrcheckError(reason.text, reason.remedy)
    vetting = [rule for rule in run.pack.rules.values() if rule.check == _COORDINATES_CHECK]
    (vetted,) = BatchResult(run.pack, vetting, batch, run.options.dates, run.terrain.compute).filings(worst=REVIEW)
    for doubt in vetted.findings:
        console.warn(f"{doubt.message}. West longitudes are negative.")
    return batch


def _in_options(text: str, options: dict[str, str]) -> str:
    said = re.sub(r"`([\w.]+)`( for the \w+)?", lambda match: options.get(match[1], match[0]), text)
    return said if said == text else said.replace("the filing needs", "it needs").replace(": true or false", "")


def calculate(
    filing: dict[str, Any],
    checks: list[str],
    *,
    rules: list[Path] | None,
    form: str,
    explain: bool,
    terrain: list[Path] | None = None,
    assumed: str = "",
    site_flag: str = "",
    options: dict[str, str],
) -> None:
    """Exits as `check` does, except that a value with nothing to compare it to is a success.

    `site_flag` is set on each site if the pack declares it, which an older pack does not. `options` gives the option
    that sets each field, which is what a message then calls it.
    """
    form = console.one_of(form, ("text", "json"), "--format")
    run = Run(read_source(rules), Options.parse(only=checks, terrain=terrain), console.warn)
    if site_flag in run.pack.catalog["site"].fields:
        filing = filing | {"sites": [site | {site_flag: True} for site in filing["sites"]]}
    try:
        batch = typed_in(run, filing)
    except CfrcheckError as error:
        raise CfrcheckError(_in_options(error.cause, options), _in_options(error.remedy, options)) from None
    (worked,) = run.check(batch).filings(workings=DECIDING if explain else "")
    for finding in worked.findings:
        finding.message, finding.remedy = (_in_options(text, options) for text in (finding.message, finding.remedy))
        finding.notes = [_in_options(note, options) for note in finding.notes]
    if form == "json":
        console.say([to_json(opening(run) | {"filings": [worked.to_dict()]} | closing(run))], "utf-8")
    else:
        about = ", ".join(filter(None, [worked.description, assumed, dated(worked)]))
        console.say([*wrapped(about[:1].upper() + about[1:]), ""])
        told, shown = set[str](), set[object]()
        for finding in worked.findings:
            console.say(explanation_lines(finding, shown) if explain else [*finding_lines(finding, told), ""])
        console.say(edition_lines(note for finding in worked.findings for note in finding.notes))
    verdicts = {finding.verdict for finding in worked.findings}
    settled = verdicts and verdicts <= {"pass", "info"}
    raise typer.Exit(SOME_FAILED if "fail" in verdicts else 0 if settled else NEEDS_ATTENTION)
