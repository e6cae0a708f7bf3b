from typing import Annotated

import typer

from ..support.errors import CfrcheckError, quoted, suggest
from . import console
from .options import Against, AsOf, Columns, Complete, Ignore, Only, Paths, Rules, Terrain

_MOST_FILINGS = 50
_IDS_FOR_SUGGESTION = 5_000


def explain(
    paths: Paths,
    filing_id: Annotated[str | None, typer.Option("--id", metavar="FILING", help="Explain this filing alone.")] = None,
    only: Only = None,
    as_of: AsOf = None,
    rules: Rules = None,
    terrain: Terrain = None,
    ignore: Ignore = None,
    columns: Columns = None,
    complete: Complete = False,
    against: Against = None,
    everything: Annotated[bool, typer.Option("--all", help="Give every step, with its formula.")] = False,
) -> None:
    """Show what decided each result, with the numbers put in."""
    import numpy as np

    from ..filings.cells import as_list
    from ..filings.sources import find_sources
    from ..findings.finding import Filing
    from ..findings.inputs import find_filings
    from ..findings.run import Run
    from ..findings.run_options import Options
    from ..findings.workings import DECIDING, EVERY_STEP
    from ..reports.explanation_text import explained_filing
    from ..rulebook.pack_files import read_source

    options = Options.parse(as_of, only, ignore=ignore, terrain=terrain, complete=complete, columns=columns)
    run = Run(read_source(rules), options, console.warn)
    run.search(find_sources(against or [], run.warn))
    filings, others = list[Filing](), list[str]()
    for result in run.results(find_filings(run, paths, against or ())):
        ids = as_list(result.batch.ids)
        numbers = np.flatnonzero([filing_id in (None, name) for name in ids])
        if filing_id is None and len(filings) + len(numbers) > _MOST_FILINGS:
            raise CfrcheckError(f"there are over {_MOST_FILINGS} filings to explain", f"Pick one, like --id {ids[0]}")
        filings += result.filings(numbers, workings=EVERY_STEP if everything else DECIDING)
        others += ids[: _IDS_FOR_SUGGESTION - len(others)]
    console.print_errors(run.errors)
    if not filings:
        raise CfrcheckError(f"no filing has the id {quoted(filing_id or '')}", suggest(filing_id or "", others))
    for filing in filings:
        console.say(explained_filing(filing))
    raise typer.Exit(run.exit_code if run.errors else 0)
