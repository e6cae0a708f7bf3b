from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..reports.terminal import counted, printable, wrapped
from ..support.errors import CfrcheckError, quoted
from . import console
from .options import Terrain, TextOrJson

if TYPE_CHECKING:
    from ..audit.replay import Difference
    from ..audit.trail import Trail

app = typer.Typer(
    no_args_is_help=True,
    help="Look at, verify and replay a trail that `check --audit` wrote, or make a key to sign it.",
)

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The trail's folder.")]
Number = Annotated[int | None, typer.Argument(metavar="[RECORD]", help="A record's number.")]
Head = Annotated[
    str | None, typer.Option(metavar="DIGEST", help="A digest that a run printed, which the trail must hold.")
]
Signers = Annotated[
    list[Path] | None,
    typer.Option("--signer", metavar="NAME.pub", help="Each record must be signed by a key in this file. Repeatable."),
]
UnsignedHead = Annotated[
    str | None, typer.Option(metavar="DIGEST", help="With --signer, allow unsigned records up to this head.")
]
_BROKEN = 1
_DIFFERENCES_SHOWN = 20


def _trusted(signers: list[Path] | None) -> dict[str, str]:
    if not signers:
        return {}
    from ..audit.keys import read_signers

    return read_signers(signers)


@contextmanager
def _verified(
    folder: Path, head: str | None, trusted: dict[str, str], unsigned_head: str | None
) -> Iterator[tuple["Trail", list[dict[str, Any]]]]:
    from ..audit.trail import BrokenTrailError, Trail
    from ..audit.verify import verify

    try:
        yield (trail := Trail(folder)), verify(trail, head, trusted, unsigned_head)
    except BrokenTrailError as error:
        console.say(console.error_lines(error, "The trail does not hold"))
        raise typer.Exit(_BROKEN) from None


def _chosen(records: list[dict[str, Any]], number: int | None) -> list[dict[str, Any]]:
    if number is not None and not 1 <= number <= len(records):
        raise CfrcheckError(f"there is no record {number}", f"The trail has {counted(len(records), 'record')}.")
    return records if number is None else [records[number - 1]]


def _changed_and_reworded(differences: Iterator["Difference"]) -> tuple[list[str], list[str]]:
    """The first few differences of substance, and the first few of wording."""
    changed, reworded = list[str](), list[str]()
    for text, in_wording in differences:
        kept = reworded if in_wording else changed
        if len(kept) <= _DIFFERENCES_SHOWN:
            kept.append(text)
        if len(changed) > _DIFFERENCES_SHOWN:
            break
    return changed, reworded


def _difference_lines(texts: list[str], indent: str) -> Iterator[str]:
    for text in texts[:_DIFFERENCES_SHOWN]:
        yield from wrapped(text, indent, indent + "  ")
    if len(texts) > _DIFFERENCES_SHOWN:
        yield f"{indent}… and more."


@app.command()
def keygen(name: Annotated[Path, typer.Argument(metavar="NAME", help="The private key's file.")]) -> None:
    """Make a key for `check --sign`. Writes NAME and NAME.pub."""
    from ..audit.keys import public_path, write_key_pair
    from ..audit.signers import fingerprint

    public = write_key_pair(name)
    lines = [
        f"Wrote {name}. Keep it secret, and sign with: check --audit DIR --sign {name}",
        f"Wrote {public_path(name)}. Give it to those who verify: audit verify DIR --signer {public_path(name)}",
        f"Fingerprint {fingerprint(public)}",
    ]
    console.say(map(printable, lines))


@app.command()
def verify(folder: Folder, head: Head = None, signer: Signers = None, unsigned_head: UnsignedHead = None) -> None:
    """Check that nothing was altered, and who signed.

    Exits 0 when the trail holds and 1 when it does not.
    """
    from ..audit.signers import signer_lines

    trusted = _trusted(signer)
    with _verified(folder, head, trusted, unsigned_head) as (_, records):
        console.say([f"The trail holds: {counted(len(records), 'record')}."])
        console.say(f"Head {record['digest']}" for record in records[-1:])
        console.say(signer_lines(records, trusted))
        if head and records[-1]["digest"] != head.strip().lower():
            console.say(["The digest given is an earlier record's, and vouches only for those up to it."])


@app.command()
def replay(
    folder: Folder,
    record: Number = None,
    head: Head = None,
    terrain: Terrain = None,
    signer: Signers = None,
    unsigned_head: UnsignedHead = None,
) -> None:
    """Run every record, or one, again from its stored inputs and rules.

    Exits 0 when all give the same verdicts and values, 1 when one differs or the
    trail does not hold, and 2 when a terrain file that one needs is not at hand.
    """
    from ..audit.libraries import changes_text
    from ..audit.recorded_terrain import TerrainMissingError
    from ..audit.replay import replay as replay_record
    from ..geography.service import Terrain as TerrainFiles

    codes = set()
    with _verified(folder, head, _trusted(signer), unsigned_head) as (trail, records):
        available = TerrainFiles(tuple(terrain) if terrain else None, console.warn).files
        for each in _chosen(records, record):
            try:
                changed, reworded = _changed_and_reworded(replay_record(trail, each, available))
            except TerrainMissingError as error:
                console.say(console.error_lines(error, f"Record {each['number']} cannot be replayed"))
                codes.add(console.COULD_NOT_RUN)
                continue
            console.say([f"Record {each['number']}: {'differs' if changed else 'the same findings'}"])
            console.say(_difference_lines(changed, "  "))
            if changed:
                console.say(wrapped(changes_text(each), "  "))
                codes.add(_BROKEN)
            if reworded:
                console.say(["  Worded differently now:", *_difference_lines(reworded, "    ")])
    raise typer.Exit(min(codes, default=0))


@app.command()
def show(
    folder: Folder,
    record: Number = None,
    filing_id: Annotated[
        str | None, typer.Option("--id", "--filing", metavar="FILING", help="This filing alone.")
    ] = None,
    format_: TextOrJson = "text",
    signer: Signers = None,
    unsigned_head: UnsignedHead = None,
) -> None:
    """List the runs, or print one run or one filing with its findings."""
    from ..audit.replay import stored_filings
    from ..audit.show import listing_lines, record_lines, stored_filing_lines

    as_json = console.wants_json(format_)
    trusted = _trusted(signer)
    with _verified(folder, None, trusted, unsigned_head) as (trail, records):
        shown = _chosen(records, record)
        if record is not None or filing_id is not None:
            shown = [
                each | {"filings": [one for one in stored_filings(trail, each) if filing_id in (None, one.get("id"))]}
                for each in shown
            ]
            shown = [each for each in shown if each["filings"] or filing_id is None]
            if not shown:
                raise CfrcheckError(f"no record shown has the filing {quoted(filing_id or '')}", "Check its id.")
        if as_json:
            shown = [each | {"signer_checked": bool(trusted)} if "signer" in each else each for each in shown]
            console.say_json(shown)
        elif record is None and filing_id is None:
            console.say(listing_lines(shown, trusted))
        else:
            for each in shown:
                console.say(record_lines(each, trusted))
                console.say(line for filing in each["filings"] for line in stored_filing_lines(filing))
