"""Finds the latest copy of each license or application that stands in several downloads."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import polars as pl

from ...rulebook.uls_mapping import joined_kinds, mapping_faults
from ...support.errors import CfrcheckError
from ...support.yaml_json import Mapping
from ...values.columns import Array
from ...values.dates import parse_date
from ...values.scalar import BadValueError
from ..batch import Reading
from .dat_lines import read_blocks, trimmed
from .downloads import Member, by_kind, creation_time, opened
from .records import record_layout

Download = tuple[str, tuple[Path, ...]]  # its name and its files

_FILING = ["usi", "is_application"]  # an application is never a copy of a license
_EVIDENCE = ("created", "last_action")


class Copies(NamedTuple):
    """What the other downloads of a run mean for one, by USI."""

    set_aside: Array
    rivals: dict[int, str]  # a download with a different copy, which is neither earlier nor later


def _cells(member: Member, kind: str, mapping: Mapping, wanted: list[int] | None = None) -> Iterator[pl.DataFrame]:
    """Blocks of records: `usi`, and the text at each wanted position, or else at each that the pack reads."""
    record = mapping["records"][kind]
    usi = int(record["keys"]["usi"])
    layout = record_layout(kind, record)
    layout = layout if wanted is None else layout._replace(positions=tuple({usi, *wanted}))
    with member.text() as stream:
        for block in read_blocks(stream, layout, member.name):
            frame = pl.DataFrame({str(position): text for position, text in block.cells.items()})
            frame = frame.select(trimmed(pl.all()))
            yield frame.with_columns(usi=pl.col(str(usi)).cast(pl.Int64, strict=False)).drop_nulls("usi")


def _listed(number: int, download: Download, mapping: Mapping) -> pl.DataFrame | None:
    """A row for each filing of a download. One that cannot be read is left to the reader to report."""
    name, files = download
    last_action = int(mapping["copies"]["last_action"])
    with suppress(CfrcheckError, OSError), opened(files, name) as members:
        found = by_kind(members, joined_kinds(mapping), name)
        if "HD" in found and (headers := list(_cells(found["HD"], "HD", mapping, [last_action]))):
            details = [block["usi"] for block in _cells(found["AD"], "AD", mapping, [])] if "AD" in found else []
            filings = pl.concat(headers).unique("usi", keep="first")
            return filings.select(
                "usi",
                is_application=pl.col("usi").is_in(pl.concat(details).implode()) if details else False,
                download=pl.lit(number, pl.Int32),
                created=pl.lit(creation_time(members, mapping["copies"]["created"]), pl.Float64),
                last_action=pl.col(str(last_action)),
            )
    return None


def _day(text: str) -> int | None:
    try:
        return parse_date(text)
    except BadValueError:
        return None


def _not_outdated(copies: pl.DataFrame) -> pl.DataFrame:
    """A copy is outdated by another when a date says so, and no date says the opposite."""
    days = {text: _day(text) for text in copies["last_action"].unique()}
    dated = copies.with_columns(pl.col("last_action").replace_strict(days, return_dtype=pl.Int64))
    earlier = pl.any_horizontal((pl.col(name) < pl.col(f"{name}_right")).fill_null(False) for name in _EVIDENCE)
    later = pl.any_horizontal((pl.col(name) > pl.col(f"{name}_right")).fill_null(False) for name in _EVIDENCE)
    judged = dated.join(dated, on=_FILING).group_by(*_FILING, "download").agg(outdated=(earlier & ~later).any())
    # With some dates missing, copies can outdate each other in a circle. Then none gives way.
    return judged.filter(~pl.col("outdated") | pl.col("outdated").all().over(_FILING)).drop("outdated")


def _with_content(copies: pl.DataFrame, download: Download, mapping: Mapping) -> pl.DataFrame:
    """Adds a checksum of all that the pack reads of each copy, whatever the order of its records."""
    name, files = download
    with suppress(CfrcheckError, OSError), opened(files, name) as members:
        hashes = [
            block.join(copies, on="usi", how="semi").select(
                "usi", content=pl.struct(pl.all(), kind=pl.lit(kind)).hash()
            )
            for kind, member in by_kind(members, joined_kinds(mapping), name).items()
            for block in _cells(member, kind, mapping)
        ]
        return copies.join(pl.concat(hashes).group_by("usi").sum(), on="usi", how="left")
    return copies.with_columns(content=pl.col("download").cast(pl.UInt64))


def _each_content_once(copies: pl.DataFrame, downloads: list[Download], mapping: Mapping) -> pl.DataFrame:
    is_tied = copies.select(_FILING).is_duplicated()
    if not is_tied.any():
        return copies
    tied = copies.filter(is_tied).sort("download").partition_by("download")
    compared = pl.concat(_with_content(each, downloads[each["download"][0]], mapping) for each in tied)
    return pl.concat([copies.filter(~is_tied), compared.unique([*_FILING, "content"], keep="first").drop("content")])


def _tell(older: int, repeated: int, in_doubt: int, reading: Reading) -> None:
    counted = [
        f"{count:,} {kind} {'copy' if count == 1 else 'copies'}"
        for count, kind in ((older, "older"), (repeated, "identical"))
        if count
    ]
    if counted:
        reading.warn(f"set aside {' and '.join(counted)} of filings that are in more than one ULS download")
    if in_doubt:
        filings = "1 filing differs" if in_doubt == 1 else f"{in_doubt:,} filings differ"
        reading.warn(f"{filings} between ULS downloads whose dates do not tell which is later, so each copy was used")


def find_copies(downloads: list[Download], reading: Reading) -> dict[Download, Copies]:
    mapping = reading.pack.uls_mapping
    if mapping is None or any(mapping_faults(reading.pack.catalog, mapping)):
        return {}
    if "copies" not in mapping:
        reading.warn(
            "the rule pack's ULS mapping has no `copies`, so a license is checked in each download that has it"
        )
        return {}
    listed = [each for numbered in enumerate(downloads) if (each := _listed(*numbered, mapping)) is not None]
    if len(listed) < 2:
        return {}
    copies = pl.concat(listed).filter(pl.len().over(_FILING) > 1)
    if copies.is_empty():
        return {}
    latest = _not_outdated(copies)
    standing = _each_content_once(latest, downloads, mapping)
    set_aside = copies.join(standing, on=[*_FILING, "download"], how="anti")
    rivals = standing.join(standing, on=_FILING).filter(pl.col("download") != pl.col("download_right"))
    _tell(len(copies) - len(latest), len(latest) - len(standing), rivals.n_unique(_FILING), reading)
    found = {}
    for number, download in enumerate(downloads):
        pairs = rivals.filter(download=number).sort("download_right").select("usi", "download_right").iter_rows()
        names = {usi: downloads[other][0] for usi, other in pairs}
        found[download] = Copies(set_aside.filter(download=number)["usi"].to_numpy(), names)
    return found
