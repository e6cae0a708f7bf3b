"""`rules verify`."""

from pathlib import Path
from typing import Annotated

import typer

from ..support.errors import CfrcheckError
from . import console
from .options import Rules, TextOrJson


def verify(
    text: Annotated[
        list[Path] | None,
        typer.Option("--text", metavar="XML", help="Saved eCFR XML. Only its sections are judged. May be repeated."),
    ] = None,
    url: Annotated[str | None, typer.Option("--url", metavar="URL", help="The eCFR's address, or a mirror's.")] = None,
    as_of: Annotated[
        str | None,
        typer.Option(
            "--as-of", metavar="DATE", help="The text's date, if not the newest or the one in its file's name."
        ),
    ] = None,
    rules: Rules = None,
    format_: TextOrJson = "text",
) -> None:
    """Look for each figure in the paragraph that it cites. Downloads from the eCFR unless --text is given.

    Exits 1 if a figure or paragraph is missing, and 3 if some figures may only be in an image.
    """
    from ..authoring.verification import verify as verify_pack
    from ..ecfr.client import Ecfr
    from ..ecfr.text_sources import SavedTexts, ServedTexts
    from ..findings.run import ALL_PASSED, NEEDS_ATTENTION, SOME_FAILED
    from ..findings.run_options import date_option, today
    from ..reports.verify_report import verification_json, verification_lines
    from ..rulebook.pack_files import read_source

    as_json = console.wants_json(format_)
    if text and url is not None:
        raise CfrcheckError("--text and --url name two sources for the text", "Give one of them.")
    day = None if as_of is None else date_option(as_of, "--as-of")
    with console.progress_bar() as advance:
        texts = SavedTexts(text, day, today()) if text else ServedTexts(Ecfr(url), day)
        found = verify_pack(read_source(rules), texts, today(), advance)
    has_faults = found.faults or found.having("missing")
    if not (has_faults or found.having("verified") or found.having("image")):
        remedy = "Give the text of a section whose figures the pack holds, and its date with --as-of."
        raise CfrcheckError("nothing was verified: no figure in force cites this text", remedy)
    if as_json:
        console.say_json(verification_json(found))
    else:
        console.say(verification_lines(found))
    raise typer.Exit(SOME_FAILED if has_faults else NEEDS_ATTENTION if found.having("image") else ALL_PASSED)
