import os
from pathlib import Path
from typing import Annotated

from typer import Option

from ..support.errors import CfrcheckError, from_os_error
from . import console
from .options import Against, AsOf, Columns, Complete, Ignore, Paths, Rules, Terrain


def accept(
    paths: Paths,
    filing_id: Annotated[str, Option("--id", metavar="FILING", help="The filing's id.")],
    check: Annotated[str, Option(metavar="NAME", help="The check, by its name or its title in a report.")],
    by: Annotated[str, Option(metavar="TEXT", help="Who accepts it.")],
    reason: Annotated[str, Option(metavar="TEXT", help="Why.")],
    file: Annotated[Path, Option("--accept", metavar="FILE", help="The file to add it to, which is made if need be.")],
    subject: Annotated[str | None, Option(metavar="TEXT", help="Such as 'site 2'.  [default: all of them]")] = None,
    until: Annotated[str | None, Option(metavar="DATE", help="The last day on which it holds.")] = None,
    as_of: AsOf = None,
    rules: Rules = None,
    terrain: Terrain = None,
    ignore: Ignore = None,
    columns: Columns = None,
    complete: Complete = False,
    against: Against = None,
) -> None:
    """Record that a finding was looked at and accepted.

    Give the options that `check` is given. The entry lapses if the finding's values change.
    """
    from ..filings.sources import find_sources
    from ..findings.accept_file import EMPTY, problems_to_accept, with_entries
    from ..findings.finding import Acceptance
    from ..findings.inputs import find_filings
    from ..findings.run import Run
    from ..findings.run_options import Options, date_option
    from ..reports.text_layout import first_lines
    from ..rulebook.pack_files import read_source
    from ..support.files import HeldFile, replacing
    from ..values.dates import iso

    options = Options.parse(as_of, ignore=ignore, terrain=terrain, complete=complete, columns=columns)
    last_day, today = None if until is None else date_option(until, "--until"), options.dates.today
    if not (by.strip() and reason.strip()) or (last_day or today) < today:
        raise CfrcheckError("the entry would accept nothing", "Fill in --by and --reason, and give no past --until.")
    written = HeldFile.read(file).data if os.path.lexists(file) else b""
    held = HeldFile(str(file), written if written.strip() else EMPTY)
    run = Run(read_source(rules), options, console.warn)
    run.search(find_sources(against or [], run.warn))
    sources = find_filings(run, paths, [file, *(against or ())])
    problems = problems_to_accept(run.results(sources), filing_id, check, subject)
    console.print_errors(run.errors)
    acceptance = Acceptance(by.strip(), reason.strip(), None if last_day is None else iso(last_day))
    data = with_entries(held, filing_id, problems, acceptance, today)
    try:
        with replacing(Path(os.path.realpath(file))) as stream:
            stream.write(data)
    except OSError as error:
        raise from_os_error(error, "write it", file) from None
    console.say(line for finding, _ in problems for line in first_lines(finding))
    console.tell(f"Accepted in {file}. Pass --accept {file} to `cfrcheck check`.")
