"""`rules diff` and `rules impact`."""

import codecs
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..support.errors import CfrcheckError, quoted
from . import console
from .options import Ignore, Only, Output, Paths, Rules, Status, Terrain, TextOrJson

if TYPE_CHECKING:
    from ..rulebook.pack_files import PackSource

BUILT_IN = "built-in"
Old = Annotated[str, typer.Argument(metavar="OLD", help=f"A folder of rules, a date, or {BUILT_IN}.")]
New = Annotated[str, typer.Argument(metavar="NEW", help="The same, for the other side.")]


def _side(text: str, rules: Path | None) -> tuple["PackSource", int | None]:
    from ..rulebook.pack_files import read_source
    from ..values.dates import parse_date
    from ..values.scalar import BadValueError

    if os.path.isdir(text) or text == BUILT_IN:
        return read_source(Path(text) if os.path.isdir(text) else None), None
    try:
        return read_source(rules), parse_date(text)
    except BadValueError:
        raise CfrcheckError(
            f"{quoted(text)} is neither a folder nor a date", f"Give a rule pack's folder, YYYY-MM-DD, or {BUILT_IN}."
        ) from None


def diff(old: Old, new: New, rules: Rules = None, format_: TextOrJson = "text") -> None:
    """Show what changed in meaning between two packs or two dates."""
    from ..authoring.diff import Side, differences
    from ..reports.json_report import to_json
    from ..reports.rule_text import change_lines
    from ..rulebook.load import pack_from

    as_json = console.one_of(format_, ("text", "json"), "--format") == "json"
    changes = differences(*(Side(pack_from(source), day) for source, day in (_side(old, rules), _side(new, rules))))
    if as_json:
        console.say([to_json({"format": 1, "changes": [change._asdict() for change in changes]})], "utf-8")
    else:
        console.say(change_lines(changes))


def impact(
    old: Old,
    new: New,
    paths: Paths,
    rules: Rules = None,
    terrain: Terrain = None,
    only: Only = None,
    status: Status = None,
    ignore: Ignore = None,
    format_: Annotated[str | None, typer.Option("--format", metavar="text|csv|json", help="How to print it.")] = None,
    output: Output = None,
) -> None:
    """Show which filings a change affects, and its total in fees.

    With a date as a side, every filing is judged as of that date.
    """
    from dataclasses import replace

    from ..authoring.impact import Impact
    from ..filings.sources import find_sources
    from ..findings.run import COULD_NOT_RUN, Options, Run
    from ..reports.impact_report import WRITERS
    from ..reports.renderer import format_for

    form = console.one_of(format_for(format_, output), tuple(WRITERS), "the format")
    options = Options.parse(None, only, status, ignore, terrain)
    sides = [_side(old, rules), _side(new, rules)]
    runs = [Run(source, replace(options, dates=options.dates._replace(as_of=day))) for source, day in sides]
    runs[1].tell = console.warn
    sources = find_sources(paths, console.warn, tuple(filter(None, [output, *(source.folder for source, _ in sides)])))
    totals = Impact()
    with console.destination(output, [path for each in sources for path in each.files]) as stream:
        for number, text in enumerate(WRITERS[form](totals.over(runs[0], runs[1], sources), totals)):
            stream.write(codecs.BOM_UTF8 * bool(output and form == "csv" and not number) + text.encode())
    errors = {str(error): error for run in runs for error in run.errors}
    console.print_errors(errors.values())
    raise typer.Exit(COULD_NOT_RUN if errors else 0)
