"""Who signed a trail's records, and whether they are the signers expected.

A signature is checked against its record's own key when the record is read. Anyone can make a key,
so that proves nothing until the key is found among those that the user trusts.
"""

import base64
import hashlib
from collections.abc import Iterator, Mapping

from ..reports.terminal import wrapped
from ..support.errors import quoted
from .trail import BrokenTrailError, Record

_SPANS_SHOWN = 8


def fingerprint(public: str) -> str:
    """As `ssh-keygen -l` prints it."""
    digest = hashlib.sha256(base64.b64decode(public.split()[1])).digest()
    return "SHA256:" + base64.b64encode(digest).decode().rstrip("=")


def signer_key(record: Record) -> str | None:
    return record["signer"]["key"] if "signer" in record else None


def check_signers(records: list[Record], trusted: Mapping[str, str], unsigned_through: int) -> None:
    """A later signature does not excuse an unsigned record: its signer may have extended a stripped trail."""
    if not any(map(signer_key, records)):
        cause = "no record is signed" if records else "it has no records, so nothing is signed"
        raise BrokenTrailError(cause, "If it was signed, it has been rewritten. Restore it from a copy.")
    for record in records:
        key = signer_key(record)
        if key is None and record["number"] > unsigned_through:
            raise BrokenTrailError(
                f"record {record['number']} is not signed",
                "If it was signed, or is no run of yours, the trail has been rewritten: restore it from a copy. "
                "If you ran it without --sign, give --unsigned-head the head that your last unsigned run printed.",
            )
        if key is not None and key not in trusted:
            raise BrokenTrailError(
                f"record {record['number']} is signed with a key that --signer does not give",
                f"The key is {fingerprint(key)}. If it is a colleague's, get the .pub file from them and add another "
                "--signer. If not, the trail has been rewritten: restore it from a copy.",
            )


def signature_text(record: Record, trusted: Mapping[str, str]) -> str:
    if (key := signer_key(record)) is None:
        return "not signed"
    checked = f"checked against {trusted[key]}" if key in trusted else "not checked against a known key"
    return f"signed as {quoted(record['signer']['name'])}, {checked}, with the key {fingerprint(key)}"


def _numbered(numbers: list[int]) -> str:
    """Such as `Records 1-3, 7`."""
    spans: list[list[int]] = []
    for number in numbers:
        if spans and spans[-1][1] == number - 1:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    shown = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in spans[:_SPANS_SHOWN])
    more = f", … ({len(numbers):,} in all)" if len(spans) > _SPANS_SHOWN else ""
    return f"Record{'s' if len(numbers) > 1 else ''} {shown}{more}"


def signer_lines(records: list[Record], trusted: Mapping[str, str]) -> Iterator[str]:
    numbers: dict[str, list[int]] = {}
    for record in records:
        numbers.setdefault(signature_text(record, trusted), []).append(record["number"])
    for text, each in numbers.items():
        yield from wrapped(f"{_numbered(each)}: {text}.", "", "  ")
    if trusted and not all(map(signer_key, records)):
        yield "Only --unsigned-head vouches for the unsigned records."
    if not trusted and any(map(signer_key, records)):
        yield "Anyone can sign under any name. To check who did, add --signer NAME.pub."


def unsigned_warning(last: Record | None, record: Record) -> str:
    """For a run that leaves a trail partly signed."""
    if last and signer_key(last) and not signer_key(record):
        return (
            f"record {last['number']} is signed and this one is not, so `audit verify --signer` now needs "
            f"--unsigned-head {record['digest']}"
        )
    if last and signer_key(record) and not signer_key(last):
        return (
            f"record {last['number']} is not signed. If it should be, the trail was rewritten. If not, "
            f"`audit verify --signer` needs --unsigned-head {last['digest']}"
        )
    return ""
