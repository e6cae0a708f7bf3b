"""Checks every record and object of a trail."""

import os
import re

from ..support.errors import CfrcheckError, quoted
from ..support.files import sha256_of
from .trail import BrokenTrailError, Record, Trail, objects_named


def _check_objects(trail: Trail, digests: list[str], record: Record, sound: set[str]) -> None:
    for digest in digests:
        try:
            if digest not in sound and sha256_of(trail.object(digest)) != digest:
                raise BrokenTrailError(f"object {digest} has been altered")
        except BrokenTrailError as error:
            raise BrokenTrailError(f"record {record['number']}: {error.cause}") from None
        sound.add(digest)


def _check_head(records: list[Record], head: str) -> None:
    number = next((record["number"] for record in records if record["digest"] == head), None)
    if number is None:
        raise BrokenTrailError(f"no record has the digest {head}, so the log was cut short or rewritten")


def verify(trail: Trail, head: str | None = None) -> list[Record]:
    """The records of a trail that holds. Raises BrokenTrailError at the first fault."""
    if head is not None and not re.fullmatch("[0-9a-f]{64}", head := head.strip().lower()):
        raise CfrcheckError(f"--head {quoted(head)} is not a digest", "Give all 64 characters that the run printed.")
    # In this order, a run that is adding a record cannot make its objects look inserted.
    present = trail.object_names()
    pending = trail.journaled()
    records, sound = [], set[str]()
    if pending and not os.path.lexists(trail.log) and present <= pending and head is None:
        return []  # the very first run was interrupted
    for record in trail.records():
        new_pack = record["rules"] not in sound
        _check_objects(trail, objects_named(record), record, sound)
        _check_objects(trail, list(trail.rule_files(record).values()) if new_pack else [], record, sound)
        records.append(record)
    if head is not None:
        _check_head(records, head)
    for name in sorted(present - sound - pending):
        if os.path.lexists(trail.objects / name):
            raise BrokenTrailError(f"object {name} belongs to no record: it was inserted, or its record was removed")
    return records
