"""A trail's records as text."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..findings.finding import Acceptance, Filing, Finding, NotChecked, Value
from ..reports.terminal import counted, printable, wrapped
from ..reports.text_layout import filing_lines
from ..support.errors import first_few
from .signers import signature_text, signer_lines
from .trail import BrokenTrailError, Record, stored_files


def _tally(record: Record) -> str:
    return ", ".join(f"{count:,} {verdict}" for verdict, count in record["summary"].items() if count) or "no findings"


def listing_lines(records: list[Record], trusted: Mapping[str, str]) -> Iterator[str]:
    for record in records:
        names = [each["name"] for each in record["inputs"]]
        yield printable(f"{record['number']:>4}  {record['time']}  {record['digest'][:12]}  exit {record['exit_code']}")
        yield from wrapped(f"{first_few(names)}: {_tally(record)}", " " * 6)
    yield from signer_lines(records, trusted)
    yield f"{counted(len(records), 'record')}. Give a number to see one."


def record_lines(record: Record, trusted: Mapping[str, str]) -> Iterator[str]:
    options = ", ".join(f"{name} {value}" for name, value in record["options"].items() if value)
    yield from wrapped(
        f"Record {record['number']}, made at {record['time']} by cfrcheck {record['engine']}: {_tally(record)}"
    )
    yield from wrapped(f"It is {signature_text(record, trusted)}.")
    yield from wrapped(f"Law as of {' to '.join(dict.fromkeys(record['dates']))}. Options: {options}.")
    for package, version in record.get("packages", {}).items():
        yield from wrapped(f"The rules relied on the package {package} {version}.")
    if libraries := record.get("libraries"):
        yield from wrapped(f"Libraries: {', '.join(f'{name} {version}' for name, version in libraries.items())}.")
    files = [(file["name"], file["sha256"]) for file in stored_files(record)]
    terrain = [file for each in record["terrain"] for file in (each, *each.get("sidecars", ()))]
    files += [(file["name"], file["sha256"]) for file in terrain if file["sha256"]]
    for name, digest in [("this record", record["digest"]), ("rule pack", record["rules"]), *files]:
        yield from wrapped(f"{digest}  {name}", "  ", "    ")
    for error in record["errors"]:
        yield from wrapped(f"Not read: {error}", "", "  ")
    yield ""


def _value(name: str, stored: dict[str, Any]) -> Value:
    unit = "" if stored["unit"] in ("text", "date", "yes/no", "count") else f" {stored['unit']}"
    text = f"{stored['value']}{unit}"
    return Value(
        stored["value"],
        stored["unit"],
        stored["citation"],
        name,
        text,
        bool(stored.get("policy")),
        stored.get("detail", ""),
        amended_by=stored.get("amended_by", ""),
    )


def _finding(stored: dict[str, Any]) -> Finding:
    """A report holds no rule's id, title or place, so the check's name stands for them."""
    copied = ("check", "subject", "verdict", "citation", "version", "message", "remedy", "notes")
    return Finding(
        **{name: stored[name] for name in copied},
        rule=stored["check"],
        title=f"{stored['check']} (version {stored['version']})",
        values={name: _value(name, value) for name, value in stored["values"].items()},
        file="",
        line=0,
        accepted=Acceptance(**stored["accepted"]) if "accepted" in stored else None,
    )


def stored_filing_lines(stored: dict[str, Any]) -> list[str]:
    try:
        findings = [_finding(each) for each in stored["findings"]]
        gaps = [NotChecked(each["topic"], each["citation"], each["needs"]) for each in stored.get("not_checked", ())]
        filing_id, as_of, basis, verdict = (stored[name] for name in ("id", "as_of", "as_of_basis", "verdict"))
        return list(filing_lines(Filing(filing_id, as_of, basis, verdict, "", "", 0, findings, gaps), set()))
    except (LookupError, TypeError, ValueError, AttributeError):
        raise BrokenTrailError("the stored findings are not in the report's format") from None
