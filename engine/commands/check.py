import sys
from contextlib import ExitStack
from typing import Annotated, Any

import typer

from . import console
from .options import (
    Accept,
    Against,
    AsOf,
    Columns,
    Complete,
    Ignore,
    Only,
    Output,
    Paths,
    Rules,
    Sign,
    Status,
    Terrain,
    Trail,
)

_FORMAT_HELP = "text, json, jsonl, csv, html, xlsx, sarif or junit.  [default: from --output's extension, else text]"


def _acknowledge(record: dict[str, Any]) -> None:
    from ..audit.signers import fingerprint

    if signer := record.get("signer"):
        console.tell(f"Signed as {signer['name']} with {fingerprint(signer['key'])}")
    console.tell(f"Audit record {record['number']}, head {record['digest']}")


def check(
    paths: Paths,
    as_of: AsOf = None,
    rules: Rules = None,
    terrain: Terrain = None,
    only: Only = None,
    status: Status = None,
    ignore: Ignore = None,
    columns: Columns = None,
    complete: Complete = False,
    against: Against = None,
    accept: Accept = None,
    format_: Annotated[str | None, typer.Option("--format", metavar="FORMAT", help=_FORMAT_HELP)] = None,
    output: Output = None,
    everything: Annotated[bool, typer.Option("--all", help="Show every finding, even in a large batch.")] = False,
    audit: Trail = None,
    sign: Sign = None,
) -> None:
    """Check filings against the rules.

    Exits 0 when all passed, 1 when something failed, 2 when it could not run,
    and 3 when nothing failed but something needs review or is undetermined.
    """
    from ..findings.run import Run
    from ..findings.run_options import Options
    from ..jobs.checking import Audit, as_typed, write_report
    from ..reports.renderer import Style, format_for, renderer_for
    from ..reports.run_totals import filing_totals
    from ..rulebook.pack_files import read_source

    output = None if str(output) == "-" else output
    name = format_for(format_, output)
    if output:
        style = Style(everything, to_file=True)
    else:
        style = Style(everything, color=console.wants_color(), encoding=sys.stdout.encoding)
    key, key_files = None, []
    if sign:
        from ..audit.keys import public_path, read_signing_key

        key, key_files = read_signing_key(sign, audit), [sign, public_path(sign)]
    with ExitStack() as stack:
        options = Options.parse(as_of, only, status, ignore, terrain, complete=complete, columns=columns, accept=accept)
        run = Run(read_source(rules), options, console.warn, stack.enter_context(console.progress_bar()))
        run.typed_inputs = as_typed(paths, status=[status], columns=[columns], rules=rules or [], ignore=ignore or [])
        stack.callback(console.print_errors, run.errors)
        write_report(
            run,
            paths,
            lambda read: console.destination(output, [*read, *key_files]),
            lambda stream: renderer_for(name, stream, run, style),
            against=against or (),
            skipped=[*filter(None, [output, audit]), *key_files],
            audit=Audit(audit, key, _acknowledge) if audit else None,
        )
    if output:
        console.tell(f"Wrote {output}. {filing_totals(run)}")
    raise typer.Exit(run.exit_code)
