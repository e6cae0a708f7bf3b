"""Reads the FCC's ULS public-access files, from a zip or a folder of .dat files."""

from collections.abc import Iterator
from pathlib import Path
from typing import IO

import numpy as np

from ...rulebook.fields import FILING
from ...rulebook.literals import flag
from ...rulebook.uls_mapping import CORE_RECORDS, entity_of, joined_kinds, mapping_faults, unjoined_records
from ...support.errors import CfrcheckError
from ...support.files import text_stream
from ...support.yaml_json import Mapping
from ...values.columns import BLANK, UNDEFINED, Array, column
from ..batch import Batch, BatchBuilder, Reading, faults_alone
from ..convert import Converter
from .copies import Copies
from .downloads import Member, by_kind, is_empty_day, opened, refuse_other_files
from .further import add_further
from .joins import Joiner, filing_ids, first_match, key
from .records import Records, read_records

_MOST_STRAYS_LISTED = 1_000
_DAMAGE_REMEDY = "Look for a stray | or a missing field. Only the checks that need this record are affected."


def _usable_mapping(name: str, reading: Reading) -> Mapping:
    mapping = reading.pack.uls_mapping
    if mapping is None:
        raise CfrcheckError(
            "the rule pack has no ULS mapping", "Copy uls/public-access.yaml from an exported pack.", file=name
        )
    for fault in mapping_faults(reading.pack.catalog, mapping):
        raise CfrcheckError(fault.cause, f"{fault.remedy} `cfrcheck rules lint` gives its file and line.", file=name)
    for notice in unjoined_records(mapping):
        reading.warn(f"{name}: {notice.cause}")
    return mapping


def _read_all(
    members: dict[str, Member], name: str, mapping: Mapping, converter: Converter, reading: Reading
) -> dict[str, Records]:
    """Nothing is read of a download that has no headers."""
    total, done, found = sum(member.size for member in members.values()) + 1, 0, {}
    for kind, member in members.items() if "HD" in members else ():
        with member.open() as raw:

            def tick(before: int = done, raw: IO[bytes] = raw) -> None:
                reading.progress(name, (before + raw.tell()) / total)

            stream = text_stream(raw, newline="\n")
            if records := read_records(
                stream, kind, mapping["records"][kind], converter, f"{name}/{member.name}", tick
            ):
                found[kind] = records
        done += member.size
    reading.progress(name, 1)
    return found


def _read_download(
    files: tuple[Path, ...], name: str, mapping: Mapping, converter: Converter, reading: Reading
) -> dict[str, Records]:
    with opened(files, name) as members:
        if is_empty_day(members):
            cause = "the download is empty, as on a day with no activity"
            raise CfrcheckError(cause, "Take another day's file.", file=name)
        found = _read_all(by_kind(members, joined_kinds(mapping), name), name, mapping, converter, reading)
        if "HD" in found and found["HD"].count:
            return found
        refuse_other_files(members, mapping, name)
    raise CfrcheckError(
        "there are no HD records, which every ULS download has",
        "Keep a download's .dat files together, under the FCC's names. Unzip any other kind of archive first.",
        file=name,
    )


def _blank_once_decided(headers: Records, sources: Mapping, is_decided: Array) -> None:
    """A decision may have changed these fields from what the application was filed under."""
    for name, source in sources.items():
        if isinstance(source, Mapping) and flag(source, "until_decided") and is_decided.any():
            values = headers.columns[name]
            headers.columns[name] = column(values.data, np.where(is_decided, BLANK, values.reasons))


def _kept_headers(
    found: dict[str, Records], mapping: Mapping, name: str, reading: Reading, copies: Copies | None
) -> tuple[Records, Array]:
    """The licenses and applications to check, and which of them are applications."""
    headers, active = found["HD"], mapping["active"]
    usi = headers.keys["usi"]
    is_application, is_active = (
        np.zeros(headers.count, np.bool_),
        headers.keys["status"].is_in(active["licence"]).to_numpy(),
    )
    if (details := found.get("AD")) and details.count:
        rows, count = first_match(usi, details.keys["usi"])
        is_application = count > 0
        is_active = np.where(
            is_application, details.keys["status"].is_in(active["application"]).to_numpy()[rows], is_active
        )
    _blank_once_decided(headers, mapping["records"]["HD"].get("fields", {}), is_application & ~is_active)
    kept = first_match(usi, usi)[0] == np.arange(headers.count)
    headers.strays += headers.lines[~kept].tolist()
    if copies:
        kept &= ~np.isin(usi, copies.set_aside)
    if reading.active_only and kept.any():
        reading.warn(
            f"{name}: left out {np.count_nonzero(kept & ~is_active):,} of {kept.sum():,} filings as not active"
        )
        kept &= is_active
    return headers.only(kept), is_application[kept]


def _report_faults(builder: BatchBuilder, records: Records) -> None:
    for row in np.flatnonzero(np.isin(records.lines, list(records.damage))).tolist():
        line = int(records.lines[row])
        builder.problem(int(records.keys[FILING][row]), line, records.damage[line], _DAMAGE_REMEDY, file=records.file)
    for values in records.columns.values():
        builder.report_unreadable(values.why, records.keys[FILING], records.lines, records.file)


def _report_rivals(builder: BatchBuilder, headers: Records, rivals: dict[int, str]) -> None:
    for row in np.flatnonzero(np.isin(headers.keys["usi"], list(rivals))).tolist():
        cause = f"{rivals[headers.keys['usi'][row]]} has a different copy, and the dates do not tell which is later"
        remedy = "Leave out the older download, or keep each one's `counts` file with it."
        builder.problem(row, int(headers.lines[row]), cause, remedy, data_lost=False, file=headers.file)


def _unplaced(records: Records, orphans: Array, reading: Reading) -> Batch:
    """Lines that belong to no license, as a filing of their own, since any license may be the poorer for them."""
    causes = [(line, "the line is no record of its own, or repeats one") for line in records.strays]
    causes += [(line, "the record's license has no HD record") for line in orphans.tolist()]
    if len(causes) > _MOST_STRAYS_LISTED:
        reading.warn(f"{records.file}: {len(causes):,} lines belong to no license; only the first are listed")
    faults = [(line, f"{cause}, so it was not read", "Download the file again.") for line, cause in sorted(causes)]
    return faults_alone(reading, records.file, faults[:_MOST_STRAYS_LISTED])


def _live_rows(records: Records, active: Mapping, reading: Reading) -> Array:
    """Those that an application does not delete and, with --status active, that are not terminated."""
    live = np.ones(records.count, np.bool_)
    for name, codes in (("action", active["deleted_row"]), ("row_status", active["ended_row"] * reading.active_only)):
        if name in records.keys:
            marks = records.keys.pop(name)
            live &= ~marks.is_in(codes).to_numpy() if codes else True
    return live


def _warn_of_gaps(joined: dict[str, Records], present: set[str], name: str, reading: Reading) -> None:
    for kind, needs, checks in (
        ("PA", "SG", "stated lengths"),
        ("AN", "FR", "power limits"),
        ("PA", "FR", "power limits"),
    ):
        if kind in present and needs not in present:
            reading.warn(f"{name}: there are no {needs} records, so no {checks} were checked")
            present.add(needs)
    receiving = joined["LO"].columns.get("receive_only") if "LO" in joined else None
    if "PA" not in present and receiving is not None and receiving.data.any():
        reading.warn(f"{name}: there are receiving locations but no PA records, so no paths were checked")
    if segments := joined.get("SG"):
        paths = key(joined["PA"].keys[FILING], joined["PA"].keys["path"]) if "PA" in joined else np.zeros(0, np.int64)
        if loose := np.count_nonzero(~np.isin(key(segments.keys[FILING], segments.keys["path"]), paths)):
            reading.warn(f"{name}: {loose:,} SG records belong to no path, and were not checked")


def _add_further_records(
    builder: BatchBuilder,
    mapping: Mapping,
    joined: dict[str, Records],
    present: set[str],
    made_from: dict[str, Records | None],
    reading: Reading,
) -> None:
    """A list that no record reached is unknown, and not empty, unless its records are optional."""
    name = builder.file
    for kind in (kind for kind in joined_kinds(mapping) if kind not in CORE_RECORDS):
        record = mapping["records"][kind]
        if kind not in joined and flag(record, "optional"):
            continue
        if kind not in present:
            reading.warn(f"{name}: there are no {kind} records, though the rule pack reads them")
        elif kind in joined and (loose := add_further(builder, record, joined[kind], made_from)):
            reading.warn(f"{name}: {loose:,} {kind} records belong to no row that was checked")
        entity = entity_of(builder.catalog, kind, record)
        if entity and entity not in builder.rows and "list" in record:
            cause, remedy = f"the download has no {kind} records that could be joined", "Check it, and their mapping."
            builder.unread_lists[entity] = builder.glossary.reason(UNDEFINED, cause, remedy)


def read_uls(files: tuple[Path, ...], name: str, reading: Reading, copies: Copies | None) -> Iterator[Batch]:
    mapping = _usable_mapping(name, reading)
    builder = BatchBuilder(reading, name)
    found = _read_download(files, name, mapping, Converter(reading.pack, builder.glossary, "."), reading)
    every_usi = found["HD"].keys["usi"]
    found["HD"], is_application = _kept_headers(found, mapping, name, reading, copies)
    kept_usi, present = found["HD"].keys["usi"], set(found)
    unplaced, joined, ended = [], {}, 0
    for kind in list(found):
        records = found.pop(kind)
        records.keys[FILING], count = first_match(records.keys["usi"], kept_usi)
        orphans = records.lines[count == 0][~np.isin(records.keys["usi"][count == 0], every_usi)]
        if records.strays or orphans.size:
            unplaced.append(_unplaced(records, orphans, reading))
        wanted = (count > 0) & _live_rows(records, mapping["active"], reading)
        ended += int(np.count_nonzero((count > 0) & ~wanted))
        if wanted.any():
            joined[kind] = records.only(wanted)
            _report_faults(builder, joined[kind])
    if ended:
        reading.warn(f"{name}: left out {ended:,} records that are deleted or terminated")
    _warn_of_gaps(joined, present, name, reading)
    if "HD" in joined:
        _report_rivals(builder, joined["HD"], copies.rivals if copies else {})
        made_from = Joiner(builder, joined, mapping).join()
        _add_further_records(builder, mapping, joined, present, made_from, reading)
        ids = filing_ids(joined["HD"], is_application)
        joined.clear()
        yield builder.finish(ids)
    yield from unplaced
