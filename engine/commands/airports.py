from pathlib import Path
from typing import Annotated

import typer

from ..reports.terminal import counted, wrapped
from . import console
from .options import Rules

_DATED_HELP = "The day the files were downloaded. By default, the older file's date."


def airports(
    airports_csv: Annotated[Path, typer.Argument(metavar="AIRPORTS.csv", help="OurAirports' airports.csv.")],
    runways_csv: Annotated[Path, typer.Argument(metavar="RUNWAYS.csv", help="OurAirports' runways.csv.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    dated: Annotated[str | None, typer.Option("--dated", metavar="DATE", help=_DATED_HELP)] = None,
    rules: Rules = None,
) -> None:
    """Turn newer OurAirports files into a pack of runways.

    Then check with --rules built-in --rules DIR.
    """
    from ..authoring.ourairports import write_overlay
    from ..findings.run_options import date_option
    from ..rulebook.pack_files import BUILT_IN, read_source
    from ..values.dates import iso

    day = None if dated is None else date_option(dated, "--dated")
    rows, day = write_overlay(read_source(rules), (airports_csv, runways_csv), folder, day, console.warn)
    held = f"{counted(len(rows), 'runway')} at {counted(len({row.name for row in rows}), 'airport')}"
    options = " ".join(f"--rules {each}" for each in (*(rules or (BUILT_IN,)), folder))
    console.say([*wrapped(f"Wrote {held}, dated {iso(day)}, to {folder}. Use them with"), f"  {options}"])
