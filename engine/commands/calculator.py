"""Prints a calculator's answer."""

from pathlib import Path

import typer

from ..findings.workings import DECIDING
from ..jobs.calculating import calculate
from ..jobs.questions import Question
from ..reports.json_report import to_json
from ..reports.terminal import wrapped
from ..reports.text_layout import dated, edition_lines, explanation_lines, finding_lines
from ..rulebook.pack_files import read_source
from . import console

_SPELLINGS = {
    "lat": "LAT",
    "lon": "LON",
    "major": "--major or --minor",
    "auctioned": "--auctioned or --not-auctioned",
    "electronic": "--electronic or --paper",
}


def _as_option(name: str) -> str:
    return _SPELLINGS.get(name, "--" + name.replace("_", "-"))


def print_answer(
    question: Question, *, rules: list[Path] | None, form: str, explain: bool, terrain: list[Path] | None = None
) -> None:
    form, asked = console.one_of(form, ("text", "json"), "--format"), question.calculation()
    workings = DECIDING if explain else ""
    answer = calculate(asked, read_source(rules), terrain, workings=workings, spelled=_as_option, warn=console.warn)
    worked = answer.filing
    if form == "json":
        console.say([to_json(answer.to_dict())], "utf-8")
    else:
        about = ", ".join(filter(None, [worked.description, asked.assumed, dated(worked)]))
        console.say([*wrapped(about[:1].upper() + about[1:]), ""])
        told, shown = set[str](), set[object]()
        for finding in worked.findings:
            console.say(explanation_lines(finding, shown) if explain else [*finding_lines(finding, told), ""])
        console.say(edition_lines(note for finding in worked.findings for note in finding.notes))
    raise typer.Exit(answer.exit_code)
