"""`rules diff` and `rules impact`."""

import codecs
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..support.errors import CfrcheckError, quoted
from . import console
from .options import Columns, Ignore, Only, Output, Paths, Rules, Status, Terrain, TextOrJson

if TYPE_CHECKING:
    from ..rulebook.pack_files import PackSource

_SIDE_HELP = "A folder of rules, built-in, several joined by +, or a date."
Old = Annotated[str, typer.Argument(metavar="OLD", help=_SIDE_HELP)]
New = Annotated[str, typer.Argument(metavar="NEW", help="The same, for the other side.")]

Side = tuple["PackSource", int | None]


def _side(text: str, rules: list[Path] | None) -> Side:
    from ..rulebook.pack_files import BUILT_IN, read_source
    from ..values.dates import parse_date
    from ..values.scalar import BadValueError

    packs = [text] if os.path.isdir(text) else text.split("+")
    if all(os.path.isdir(each) or each == BUILT_IN for each in packs):
        return read_source(packs), None
    try:
        return read_source(rules), parse_date(text)
    except BadValueError:
        raise CfrcheckError(
            f"{quoted(text)} is neither a folder nor a date",
            f"Give a rule pack's folder, {BUILT_IN}, packs in layers like {BUILT_IN}+house, or YYYY-MM-DD.",
        ) from None


def _sides(old: str, new: str, rules: list[Path] | None) -> list[Side]:
    """A new side that only amends is laid over the old one."""
    from ..rulebook.load import pack_from
    from ..rulebook.pack_files import read_source

    before, after = _side(old, rules), _side(new, rules)
    if rules and before[1] is None and after[1] is None:
        console.warn("--rules is used only for a side that is a date. Join packs with +, as in built-in+house.")
    try:
        pack_from(after[0])
    except CfrcheckError as error:
        if error.code != "base" or after[1] is not None:
            raise
        console.warn(f"{new} does not stand alone, so it is laid over {old}")
        after = read_source([*before[0].folders, *after[0].folders]), None
    return [before, after]


def diff(old: Old, new: New, rules: Rules = None, format_: TextOrJson = "text") -> None:
    """Show what changed in meaning between two packs or two dates."""
    from ..authoring.diff import Side as Compared
    from ..authoring.diff import differences
    from ..reports.diff_report import change_lines
    from ..rulebook.load import pack_from

    as_json = console.wants_json(format_)
    changes = differences(*(Compared(pack_from(source), day) for source, day in _sides(old, new, rules)))
    if as_json:
        console.say_json({"format": 1, "changes": [change._asdict() for change in changes]})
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
    columns: Columns = None,
    format_: Annotated[str | None, typer.Option("--format", metavar="text|csv|json", help="How to print it.")] = None,
    output: Output = None,
) -> None:
    """Show which filings a change affects, and its total in fees.

    With a date as a side, every filing is judged as of that date.
    """
    from ..authoring.impact import Impact, runs_to_compare
    from ..findings.inputs import find_filings
    from ..findings.run import COULD_NOT_RUN
    from ..findings.run_options import Options
    from ..reports.impact_report import WRITERS
    from ..reports.renderer import format_for

    output = None if str(output) == "-" else output
    form = console.one_of(format_for(format_, output), tuple(WRITERS), "the format")
    options = Options.parse(only=only, status=status, ignore=ignore, terrain=terrain, columns=columns)
    before, after = runs = runs_to_compare(_sides(old, new, rules), options, console.warn)
    sources = find_filings(after, paths, [*before.source.folders, *filter(None, [output])])
    read = [*(path for each in sources for path in each.files), *options.own_files]
    totals = Impact()
    with console.destination(output, read) as stream:
        if output and form == "csv":
            stream.write(codecs.BOM_UTF8)  # for Excel
        stream.writelines(text.encode() for text in WRITERS[form](totals.over(before, after, sources), totals))
    errors = {str(error): error for run in runs for error in run.errors}
    console.print_errors(errors.values())
    raise typer.Exit(COULD_NOT_RUN if errors else 0)
