import os
from pathlib import Path
from typing import Annotated

import typer

from ..support.errors import CfrcheckError
from . import console
from .options import Columns, Ignore, Rules, Status

app = typer.Typer(no_args_is_help=True, help="Get elevation data.")

_URL_HELP = "A mirror laid out like the USGS server."


def _download(cells: list[tuple[int, int]], url: str | None) -> list[CfrcheckError]:
    """Gives the faults. It goes on after one that concerns a single tile."""
    from ..geography.service import download_folder
    from ..geography.terrain.download import ONE_TILE, USGS, fetch_tile

    faults = []
    with console.progress_bar() as progress:
        for cell in cells:
            try:
                path, is_new = fetch_tile(cell, download_folder(), url or USGS, progress)
                console.say([f"{'Downloaded' if is_new else 'Already have'} {path}"])
            except CfrcheckError as error:
                faults.append(error)
                if error.code != ONE_TILE:
                    break
    return faults


@app.command(context_settings={"ignore_unknown_options": True})
def fetch(
    places: Annotated[list[str], typer.Argument(metavar="PATH... | LAT LON", help="Filings, or one coordinate.")],
    dry_run: Annotated[bool, typer.Option("--dry-run", help="List the tiles and download nothing.")] = False,
    url: Annotated[
        str | None, typer.Option("--url", metavar="URL", envvar="CFRCHECK_TERRAIN_URL", help=_URL_HELP)
    ] = None,
    status: Status = None,
    ignore: Ignore = None,
    columns: Columns = None,
    rules: Rules = None,
) -> None:
    """Download the USGS 3DEP tiles that a check needs, about 50 MB each.

    They go into your cache, where `check` and `haat` find them. They cover
    Canada and Mexico too, but only parts of Alaska.
    """
    from ..findings.inputs import find_filings
    from ..findings.run import COULD_NOT_RUN, Run
    from ..findings.run_options import Options
    from ..geography.terrain.download import tile_name
    from ..jobs.calculating import typed_in
    from ..rulebook.pack_files import read_source

    run = Run(read_source(rules), Options.parse(status=status, ignore=ignore, columns=columns), console.warn)
    if len(places) == 2 and not any(map(os.path.exists, places)):
        batches = iter([typed_in(run, {"sites": [{"lat": places[0], "lon": places[1], "antenna_height_m": 0}]})])
    else:
        batches = run.batches(find_filings(run, map(Path, places)))
    cells = run.cells_needed(batches)
    if dry_run:
        console.say(tile_name(*cell) for cell in cells)
    elif not cells:
        console.say(["No check of these filings needs terrain."])
    faults = run.errors + ([] if dry_run else _download(cells, url))
    console.print_errors(faults)
    raise typer.Exit(COULD_NOT_RUN if faults else 0)
