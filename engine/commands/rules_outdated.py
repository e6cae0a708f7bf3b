"""`rules outdated`."""

from typing import Annotated

import typer

from . import console
from .options import Rules, TextOrJson


def outdated(
    url: Annotated[
        str | None, typer.Option("--url", metavar="URL", help="A mirror.  [default: $CFRCHECK_ECFR_URL, or the eCFR]")
    ] = None,
    rules: Rules = None,
    format_: TextOrJson = "text",
) -> None:
    """Download the cited sections, and show what was amended since each rule was confirmed.

    Exits 0 if all is current, 1 if something changed, and 2 if it could not ask or could not tell.
    """
    from ..authoring.outdated import survey
    from ..ecfr.client import Ecfr
    from ..reports.outdated_report import outdated_json, outdated_lines
    from ..rulebook.pack_files import read_source

    as_json = console.wants_json(format_)
    ecfr, source = Ecfr(url), read_source(rules)
    with console.progress_bar() as advance:
        found = survey(source, ecfr, advance)
    if as_json:
        console.say_json(outdated_json(found, source))
    else:
        console.say(outdated_lines(found, source))
    raise typer.Exit(found.exit_code)
