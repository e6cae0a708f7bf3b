"""The second pass over a download, which makes a batch of each run of partitions."""

from collections import Counter
from collections.abc import Iterator

import numpy as np
import polars as pl

from ...rulebook.fields import FILING
from ...rulebook.literals import flag
from ...rulebook.uls_mapping import CORE_RECORDS, entity_of, joined_kinds
from ...support.yaml_json import Mapping
from ...values.columns import BLANK, UNDEFINED, Array, column
from ..batch import Batch, BatchBuilder, Reading
from ..convert import Converter
from .copies import Copies
from .further import add_further
from .joins import Joiner, first_match, key
from .records import Records, damage_in, typed_records
from .register import Register
from .sorting import Contents

_DAMAGE_REMEDY = "Look for a stray | or a missing field. Only the checks that need this record are affected."
_COMPANIONS = (("PA", "SG", "stated lengths"), ("AN", "FR", "power limits"), ("PA", "FR", "power limits"))


def _blank_once_decided(headers: Records, sources: Mapping, is_decided: Array) -> None:
    """A decision may have changed these fields from what the application was filed under."""
    for name, source in sources.items():
        if isinstance(source, Mapping) and flag(source, "until_decided") and is_decided.any():
            values = headers.columns[name]
            headers.columns[name] = column(values.data, np.where(is_decided, BLANK, values.reasons))


def _report_faults(builder: BatchBuilder, records: Records, damage: list[tuple[int, str]]) -> None:
    for row, cause in damage:
        filing, line = int(records.keys[FILING][row]), int(records.lines[row])
        builder.problem(filing, line, cause, _DAMAGE_REMEDY, file=records.file)
    for values in records.columns.values():
        builder.report_unreadable(values.why, records.keys[FILING], records.lines, records.file)


def _report_rivals(builder: BatchBuilder, headers: Records, rivals: dict[int, str]) -> None:
    for row in np.flatnonzero(np.isin(headers.keys["usi"], list(rivals))).tolist():
        cause = f"{rivals[headers.keys['usi'][row]]} has a different copy, and the dates do not tell which is later"
        remedy = "Leave out the older download, or keep each one's `counts` file with it."
        builder.problem(row, int(headers.lines[row]), cause, remedy, data_lost=False, file=headers.file)


def _segments_with_no_path(segments: Records, paths: Records | None) -> int:
    known = key(paths.keys[FILING], paths.keys["path"]) if paths else np.zeros(0, np.int64)
    _, paths_matched = first_match(key(segments.keys[FILING], segments.keys["path"]), known)
    return int(np.count_nonzero(paths_matched == 0))


class Batcher:
    def __init__(
        self,
        register: Register,
        contents: Contents,
        mapping: Mapping,
        name: str,
        reading: Reading,
        copies: Copies | None,
    ) -> None:
        self.register = register
        self.contents = contents
        self.mapping = mapping
        self.name = name
        self.reading = reading
        self.rivals = copies.rivals if copies else {}
        further = [kind for kind in joined_kinds(mapping) if kind not in CORE_RECORDS]
        optional = {kind for kind in further if flag(mapping["records"][kind], "optional")}
        self.further = [kind for kind in further if kind in contents.wanted or kind not in optional]
        self.entities_seen: set[str] = set()  # the kinds of row that some batch has had
        self.has_receivers = False
        self.unjoined: Counter[str] = Counter()  # counts records by type

    def _typed(self, tables: dict[str, pl.DataFrame], first: int, builder: BatchBuilder) -> dict[str, Records]:
        """`first` is the number of the batch's first filing in the download."""
        converter = Converter(self.reading.pack, builder.glossary, ".", is_mark_fixed=True)
        typed = {}
        for kind, file in self.contents.files.items():
            if kind not in tables:
                continue
            table = tables.pop(kind).with_columns(pl.col(FILING) - first)
            record = self.mapping["records"][kind]
            records = typed[kind] = typed_records(table, kind, record, converter, file)
            if kind == "HD":
                is_decided = self.register.is_decided[first : first + records.count]
                _blank_once_decided(records, record.get("fields", {}), is_decided)
            _report_faults(builder, records, damage_in(table))
        return typed

    def _add_further(
        self, builder: BatchBuilder, typed: dict[str, Records], made_from: dict[str, Records | None]
    ) -> None:
        """A list is unknown, and not empty, when the download lacks its records or none so far has joined."""
        for kind in self.further:
            record = self.mapping["records"][kind]
            if kind in typed:
                self.unjoined[kind] += add_further(builder, record, typed[kind], made_from)
            elif kind in self.contents.wanted:
                continue  # other licenses have them, and these have none
            self.entities_seen.update(builder.rows)
            entity = entity_of(builder.catalog, kind, record)
            if entity and entity not in self.entities_seen and "list" in record:
                cause = f"the download has no {kind} records that could be joined"
                builder.unread_lists[entity] = builder.glossary.reason(UNDEFINED, cause, "Check it, and their mapping.")

    def batch(self, tables: dict[str, pl.DataFrame]) -> Batch:
        builder, first = BatchBuilder(self.reading, self.name), tables["HD"][FILING][0]
        typed = self._typed(tables, first, builder)
        receiving = typed["LO"].columns.get("receive_only") if "LO" in typed else None
        self.has_receivers |= receiving is not None and bool(receiving.data.any())
        if "SG" in typed:
            self.unjoined["SG"] += _segments_with_no_path(typed["SG"], typed.get("PA"))
        _report_rivals(builder, typed["HD"], self.rivals)
        self._add_further(builder, typed, Joiner(builder, typed, self.mapping).join())
        return builder.finish(self.register.ids.slice(first, typed["HD"].count))

    def warnings(self) -> Iterator[str]:
        """For the whole download, once every batch has been made."""
        present = self.contents.files
        if self.contents.ended:
            yield f"left out {self.contents.ended:,} records that are deleted or terminated"
        lacking = {needs: checks for kind, needs, checks in _COMPANIONS if kind in present and needs not in present}
        for needs, checks in lacking.items():
            yield f"there are no {needs} records, so no {checks} were checked"
        if "PA" not in present and self.has_receivers:
            yield "there are receiving locations but no PA records, so no paths were checked"
        if self.unjoined["SG"]:
            yield f"{self.unjoined['SG']:,} SG records belong to no path, and were not checked"
        for kind in self.further if self.contents.wanted else ():
            if kind not in present:
                yield f"there are no {kind} records, though the rule pack reads them"
            elif self.unjoined[kind]:
                yield f"{self.unjoined[kind]:,} {kind} records belong to no row that was checked"
