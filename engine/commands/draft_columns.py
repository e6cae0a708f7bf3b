from pathlib import Path
from typing import Annotated

import typer

from . import console
from .options import Columns, Ignore, Output, Rules


def columns(
    table: Annotated[Path, typer.Argument(help="A delimited file or a workbook.")],
    rules: Rules = None,
    columns: Columns = None,
    ignore: Ignore = None,
    output: Output = None,
) -> None:
    """Show how a table's headers are read, as a file to fill in for --columns."""
    from ..filings.drafting import draft_lines, draft_of
    from ..findings.run import Run
    from ..findings.run_options import Options
    from ..rulebook.pack_files import read_source

    console.refuse_existing(output)
    run = Run(read_source(rules), Options.parse(ignore=ignore, columns=columns), console.warn)
    draft = draft_of(table, run.reading)
    with console.destination(output) as stream:
        stream.writelines(f"{line}\n".encode() for line in draft_lines(draft))
    if unknown := sum(not each.target for each in draft.columns):
        console.tell(f"Headers left to fill in: {unknown} of {len(draft.columns)}.")
