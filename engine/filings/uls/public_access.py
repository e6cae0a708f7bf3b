"""Reads the FCC's ULS public-access files, from a zip or a folder of .dat files.

Records come in any order, so a first pass sorts them into partitions by license. A second makes batches of those.
"""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from ...rulebook.uls_mapping import joined_kinds, mapping_faults, unjoined_records
from ...support.errors import CfrcheckError
from ...support.threads import ahead
from ...support.yaml_json import Mapping
from ..batch import Batch, Reading, faults_alone
from .batching import Batcher
from .copies import Copies
from .downloads import Member, by_kind, is_empty_day, opened, refuse_other_files
from .partitions import Partitions
from .register import Register, register_of
from .sorting import Sorter, Strays, keys_of

_FIRST_PASS = 0.25  # its share of the progress bar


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


def _register(members: list[Member], mapping: Mapping, name: str, reading: Reading, copies: Copies | None) -> Register:
    if is_empty_day(members):
        cause = "the download is empty, as on a day with no activity"
        raise CfrcheckError(cause, "Take another day's file.", file=name)
    found = by_kind(members, joined_kinds(mapping), name)
    if (headers := keys_of(found, "HD", mapping, name)) is None:
        refuse_other_files(members, mapping, name)
        raise CfrcheckError(
            "there are no HD records, which every ULS download has",
            "Keep a download's .dat files together, under the FCC's names. Unzip any other kind of archive first.",
            file=name,
        )
    return register_of(headers, keys_of(found, "AD", mapping, name), mapping["active"], name, reading, copies)


def _unplaced(strays: Strays, reading: Reading) -> Batch:
    """Lines that belong to no license, as a filing of their own, since any license may be the poorer for them."""
    if strays.count > len(strays.first):
        reading.warn(f"{strays.file}: {strays.count:,} lines belong to no license; only the first are listed")
    faults = [(line, f"{cause}, so it was not read", "Download the file again.") for line, cause in strays.first]
    return faults_alone(reading, strays.file, faults)


def read_uls(files: tuple[Path, ...], name: str, reading: Reading, copies: Copies | None) -> Iterator[Batch]:
    mapping = _usable_mapping(name, reading)
    with Partitions(name) as partitions:
        with opened(files, name) as members:
            register = _register(members, mapping, name, reading, copies)
            contents = Sorter(register, mapping, reading, partitions).sort(
                by_kind(members, joined_kinds(mapping), name),
                name,
                lambda share: reading.progress(name, share * _FIRST_PASS),
            )
        unplaced = [_unplaced(strays, reading) for strays in contents.strays]
        batcher, left = Batcher(register, contents, mapping, name, reading, copies), len(register.ids)
        with closing(ahead(map(batcher.batch, partitions.in_order()))) as batches:
            for batch in batches:
                left -= len(batch.ids)
                reading.progress(name, 1 - (1 - _FIRST_PASS) * left / len(register.ids))
                yield batch
    if register.ids.is_empty():
        reading.progress(name, 1)
    for warning in batcher.warnings():
        reading.warn(f"{name}: {warning}")
    yield from unplaced
