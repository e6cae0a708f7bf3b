"""Prints a calculator's answer."""

from collections.abc import Iterator
from pathlib import Path

import typer

from ..findings.finding import Filing
from ..findings.workings import DECIDING
from ..jobs.calculating import calculate
from ..jobs.questions import Question
from ..reports.explanation_text import explanation_lines
from ..reports.terminal import capitalized, wrapped
from ..reports.text_layout import dated, edition_lines, finding_lines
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


def _answer_lines(filing: Filing, assumed: str, *, explain: bool) -> Iterator[str]:
    yield from wrapped(capitalized(", ".join(filter(None, [filing.description, assumed, dated(filing)]))))
    yield ""
    told, shown = set[str](), set[object]()
    for finding in filing.findings:
        yield from explanation_lines(finding, shown) if explain else [*finding_lines(finding, told), ""]
    yield from edition_lines(note for finding in filing.findings for note in finding.notes)


def print_answer(
    question: Question, *, rules: list[Path] | None, form: str, explain: bool, terrain: list[Path] | None = None
) -> None:
    as_json, asked = console.wants_json(form), question.calculation()
    workings = DECIDING if explain else ""
    answer = calculate(asked, read_source(rules), terrain, workings=workings, spelled=_as_option, warn=console.warn)
    if as_json:
        console.say_json(answer.to_dict())
    else:
        console.say(_answer_lines(answer.filing, asked.assumed, explain=explain))
    raise typer.Exit(answer.exit_code)
