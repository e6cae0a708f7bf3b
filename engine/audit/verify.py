"""Checks every record and object of a trail."""

import os
import re
from collections.abc import Mapping

from ..support.errors import CfrcheckError, quoted
from .signers import check_signers
from .trail import BrokenTrailError, Record, Trail, objects_named


def _check_objects(trail: Trail, digests: list[str], record: Record, sound: set[str]) -> None:
    for digest in digests:
        try:
            if digest not in sound:
                trail.check_object(digest)
        except BrokenTrailError as error:
            raise BrokenTrailError(f"record {record['number']}: {error.cause}", error.remedy) from None
        sound.add(digest)


def _digest_option(given: str | None, option: str) -> str | None:
    if given is None:
        return None
    digest = given.strip().lower()
    if not re.fullmatch("[0-9a-f]{64}", digest):
        remedy = "Give all 64 characters that the run printed."
        raise CfrcheckError(f"{option} {quoted(digest)} is not a digest", remedy)
    return digest


def _number_of(records: list[Record], head: str) -> int:
    number = next((record["number"] for record in records if record["digest"] == head), None)
    if number is None:
        raise BrokenTrailError(f"no record has the digest {head}, so the log was cut short or rewritten")
    return int(number)


def verify(
    trail: Trail, head: str | None = None, trusted: Mapping[str, str] | None = None, unsigned_head: str | None = None
) -> list[Record]:
    """The records of a trail that holds. Raises BrokenTrailError at the first fault.

    With `trusted` keys, each record must be signed by one, though those up to `unsigned_head` may be unsigned.
    """
    head, unsigned_head = _digest_option(head, "--head"), _digest_option(unsigned_head, "--unsigned-head")
    if unsigned_head and not trusted:
        raise CfrcheckError("--unsigned-head has no meaning without --signer", "Add --signer NAME.pub, or use --head.")
    # In this order, a run that is adding a record cannot make its objects look inserted.
    present = trail.object_names()
    pending = trail.journaled()
    records, sound = [], set[str]()
    if pending and not os.path.lexists(trail.log) and present <= pending and head is None and not trusted:
        return []  # the very first run was interrupted
    for record in trail.records():
        is_new_pack = record["rules"] not in sound
        _check_objects(trail, objects_named(record), record, sound)
        if is_new_pack:
            _check_objects(trail, list(trail.rule_files(record).values()), record, sound)
        records.append(record)
    if head is not None:
        _number_of(records, head)  # it must be some record's
    if trusted:
        check_signers(records, trusted, _number_of(records, unsigned_head) if unsigned_head else 0)
    for name in sorted(present - sound - pending):
        if os.path.lexists(trail.objects / name):
            raise BrokenTrailError(f"object {name} belongs to no record: it was inserted, or its record was removed")
    return records
