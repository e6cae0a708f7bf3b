"""The first pass over a download, which sorts the records that are wanted into partitions by their license."""

import heapq
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain

import numpy as np
import polars as pl

from ...rulebook.fields import FILING
from ...rulebook.uls_mapping import TEXT_KEYS
from ...support.threads import ahead
from ...support.yaml_json import Mapping
from ...values.columns import Array
from ..batch import Reading
from .downloads import Member
from .partitions import PARTITION, Partitions
from .records import LINE, KeyedBlock, keyed_blocks
from .register import UNLISTED, Register

BYTES_IN_A_PARTITION = 16 << 20  # of the unzipped download, on average
_MOST_STRAYS_LISTED = 1_000


@dataclass
class Strays:
    """The lines of one file that belong to no license. `first` holds a few, each with its cause."""

    file: str
    count: int = 0
    first: list[tuple[int, str]] = field(default_factory=list)

    def add(self, lines: list[int], cause: str) -> None:
        self.count += len(lines)
        self.first = heapq.nsmallest(_MOST_STRAYS_LISTED, chain(self.first, ((line, cause) for line in lines)))


@dataclass
class Contents:
    """What is true of the download as a whole, whichever partition is at hand."""

    files: dict[str, str] = field(default_factory=dict)  # by record type, for those that are not empty
    wanted: set[str] = field(default_factory=set)  # the record types that some filing has
    strays: list[Strays] = field(default_factory=list)
    ended: int = 0  # records that are deleted or terminated


def keys_of(members: dict[str, Member], kind: str, mapping: Mapping, name: str) -> pl.DataFrame | None:
    """The records of one type without their fields, or None where there are none."""
    if kind not in members:
        return None
    keys_alone = mapping["records"][kind].overlaid(Mapping(), dropped=["fields"])
    with members[kind].text() as stream:
        blocks = [block.records for block in keyed_blocks(stream, kind, keys_alone, f"{name}/{members[kind].name}")]
    return pl.concat(blocks, how="diagonal") if any(block.height for block in blocks) else None


def _is_live(records: pl.DataFrame, active: Mapping, reading: Reading) -> Array:
    """Those that an application does not delete and, with --status active, that are not terminated."""
    live = np.ones(records.height, np.bool_)
    ended = active["ended_row"] if reading.active_only else []
    for name, codes in (("action", active["deleted_row"]), ("row_status", ended)):
        if codes and name in records.columns:
            live &= ~records[name].is_in(codes).to_numpy()
    return live


class Sorter:
    def __init__(self, register: Register, mapping: Mapping, reading: Reading, partitions: Partitions) -> None:
        self.register = register
        self.mapping = mapping
        self.reading = reading
        self.partitions = partitions
        self.contents = Contents()

    def _wanted(self, block: KeyedBlock, kind: str, strays: Strays) -> pl.DataFrame:
        """The records to check, each with the number of its filing."""
        records, lines = block.records, block.records[LINE].to_numpy()
        filings, header_lines = self.register.places_of(records["usi"].to_numpy())
        is_repeat = (lines != header_lines) & (kind == "HD")
        strays.add(block.strays + lines[is_repeat].tolist(), "the line is no record of its own, or repeats one")
        strays.add(lines[filings == UNLISTED].tolist(), "the record's license has no HD record")
        is_kept = (filings >= 0) & ~is_repeat
        is_wanted = is_kept if kind == "HD" else is_kept & _is_live(records, self.mapping["active"], self.reading)
        self.contents.ended += int(np.count_nonzero(is_kept & ~is_wanted))
        used_up = [*TEXT_KEYS, *self.mapping["records"][kind].get("only", ())]
        records = records.drop(used_up, strict=False).with_columns(pl.Series(FILING, filings))
        return records if is_wanted.all() else records.filter(is_wanted)

    def sort(self, members: dict[str, Member], name: str, tell_share: Callable[[float], None]) -> Contents:
        total, done = sum(member.size for member in members.values()) + 1, 0
        filings = len(self.register.usis)
        filings_in_one = max(1, min(filings, filings * BYTES_IN_A_PARTITION // total))
        partition = (pl.col(FILING) // filings_in_one).alias(PARTITION)
        for kind, member in members.items():
            strays = Strays(f"{name}/{member.name}")
            record = self.mapping["records"][kind]
            with member.text() as stream, closing(ahead(keyed_blocks(stream, kind, record, strays.file))) as blocks:
                for block in blocks:
                    self.contents.files[kind] = strays.file
                    if (records := self._wanted(block, kind, strays)).height:
                        self.contents.wanted.add(kind)
                        self.partitions.add(kind, records.with_columns(partition))
                    tell_share((done + stream.buffer.tell()) / total)
            done += member.size
            if strays.count:
                self.contents.strays.append(strays)
        return self.contents
