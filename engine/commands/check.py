import shlex
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from . import console
from .options import Accept, Against, AsOf, Columns, Complete, Ignore, Only, Output, Paths, Rules, Status, Terrain

_FORMAT_HELP = "text, json, jsonl, csv, html, xlsx, sarif or junit.  [default: from --output's extension, else text]"


def _as_typed(paths: list[Path], **options: Sequence[object]) -> str:
    given = (word for name, values in options.items() for value in values if value for word in (f"--{name}", value))
    return shlex.join(map(str, [*paths, *given]))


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
    audit: Annotated[Path | None, typer.Option("--audit", metavar="DIR", help="Record the run in this trail.")] = None,
    sign: Annotated[Path | None, typer.Option("--sign", metavar="KEY", help="Sign the record with this key.")] = None,
) -> None:
    """Check filings against the rules.

    Exits 0 when all passed, 1 when something failed, 2 when it could not run,
    and 3 when nothing failed but something needs review or is undetermined.
    """
    from ..filings.sources import find_sources
    from ..findings.run import Options, Run
    from ..reports.renderer import Style, format_for, renderer_for
    from ..reports.text_report import totals
    from ..rulebook.pack_files import read_source

    output = None if str(output) == "-" else output
    name = format_for(format_, output)
    style = (
        Style(everything, to_file=True)
        if output
        else Style(everything, console.wants_color(), False, sys.stdout.encoding)
    )
    key, key_files = None, []
    if sign:
        from ..audit.keys import public_path, read_signing_key

        key, key_files = read_signing_key(sign, audit), [sign, public_path(sign)]
    with ExitStack() as stack:
        options = Options.parse(as_of, only, status, ignore, terrain, complete=complete, columns=columns, accept=accept)
        run = Run(read_source(rules), options, console.warn, stack.enter_context(console.progress_bar()))
        run.typed_inputs = _as_typed(paths, status=[status], columns=[columns], rules=rules or [], ignore=ignore or [])
        stack.callback(console.print_errors, run.errors)
        own = filter(None, [output, audit, *options.own_files, *(rules or ()), *(terrain or ()), *(against or ())])
        sources = find_sources(paths, run.warn, (*own, *key_files))
        searched = find_sources(against or [], run.warn)
        read = [path for each in (*sources, *searched) for path in each.files]
        stream = stack.enter_context(console.destination(output, [*read, *key_files, *options.own_files]))
        renderers = []
        if audit:
            from ..audit.recorder import recording

            renderers.append(stack.enter_context(recording(audit, run, sources, searched, console.tell, key)))
        run.search(searched)  # after the trail has its digests, so that it notices a file that changes
        renderers.insert(0, renderer_for(name, stream, run, style))
        for result in run.results(sources):
            for renderer in renderers:
                renderer.add(result)
        for renderer in renderers:
            renderer.finish()
            stream.flush()
    if output:
        console.tell(f"Wrote {output}. {totals(run.filing_counts.tolist(), 'filing')}")
    raise typer.Exit(run.exit_code)
