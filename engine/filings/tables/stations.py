"""Makes the sites, paths and transmitters that a table's rows describe, with the entries of their lists."""

import numpy as np

from ...rulebook.fields import FILING
from ...values.columns import BLANK, Array, Column, distinct, unknown
from .. import cells as text_cells
from ..batch import Rows, positions_within
from ..cells import Cells
from .field_values import ColumnReader, RoleCells, Values
from .lists import ListColumn, ListReader, numbered, rows_filled
from .same_site import SiteRows, merged_sites
from .spreading import spread_transmitters
from .vocabulary import ENDS, TRANSMITTER, transmitter_kinds


def _union(first: Array, second: Array) -> Array:
    """As `np.union1d`, which is many times slower for row numbers."""
    return distinct(np.concatenate([first, second]))[0]


def _interleaved(first: Column, second: Column, count: int) -> Column:
    def both(left: Array, right: Array) -> Array:
        return np.stack([np.broadcast_to(side, count) for side in (left, right)], axis=1).ravel()

    known = first.why is None and second.why is None
    return Column(both(first.data, second.data), None if known else both(first.reasons, second.reasons))


class _Rows:
    """Rows of cells, converted: the table's own, or those made for its transmitters."""

    def __init__(self, reader: ColumnReader, given: list[RoleCells]) -> None:
        self.reader = reader
        self.builder = reader.builder
        self.count = len(reader.lines)
        self.one_row_each = bool(self.count) and bool((np.diff(reader.filings) > 0).all())
        self.labels: dict[str, Cells] = {role.owner: cells for role, cells in given if role.field is None}
        lists = {entity.name for entity in self.builder.catalog.values() if entity.owner}
        self.listed: dict[str, list[ListColumn]] = {}
        for role, cells in given:
            if role.field and role.owner in lists:
                self.listed.setdefault(role.owner, []).append((role.field, cells, role.written_in))
        self.values = reader.read([each for each in given if each[0].owner not in lists])
        self.made_by: dict[str, Array] = {}  # for each kind of row, which one each of these rows gives, or -1

    def of(self, owner: str) -> Values:
        return self.values.get(owner, Values({}, {}))

    def stating(self, *owners: str) -> Array:
        return np.flatnonzero(np.any([self.of(owner).stated(self.count) for owner in owners], axis=0))

    def label_words(self, owner: str, rows: Array) -> Array:
        if owner not in self.labels:
            return np.zeros(len(rows), np.int32)
        texts, position = text_cells.distinct_texts(text_cells.pick(self.labels[owner], rows))
        words = [self.builder.glossary.word(f"{owner} {text}") if text else 0 for text in texts]
        return np.array(words, np.int32)[position]

    def child_rows(self, owner: str, rows: Array, values: Values | None = None) -> Rows:
        index: Array | slice = slice(None) if len(rows) == self.count and self.one_row_each else rows
        filings = self.reader.filings[index]
        is_one_each = self.one_row_each and bool((np.diff(rows) > 0).all())
        subjects = self.builder.subjects(
            owner, np.ones(len(rows), np.intp) if is_one_each else positions_within(filings)
        )
        if owner in self.labels:
            named = self.label_words(owner, rows)
            subjects = np.where(named != 0, named, subjects)
        columns, remarks = values or self.of(owner).take(index)
        lines = self.reader.lines[index]
        return Rows(len(rows), self.builder.file, lines, subjects, columns, {FILING: Column(filings)}, remarks)

    def add_lists(self) -> None:
        if self.listed or self.labels:
            reader = ListReader(
                self.builder, self.reader.converter, self.reader.filings, self.reader.lines, self.made_by
            )
            reader.add_all(self.listed, self.labels)


class Stations:
    def __init__(self, reader: ColumnReader, given: list[RoleCells], layout: str) -> None:
        self.builder = reader.builder
        self.layout = layout
        kinds = transmitter_kinds(self.builder.catalog)
        is_spread = any(role.sender or role.slot for role, _ in given)
        is_spread |= layout == "path" and any(role.owner == TRANSMITTER for role, _ in given)
        self.table = _Rows(reader, [each for each in given if not (is_spread and each[0].owner in kinds)])
        self.values = self.table.values
        self.senders, self.spread = self.table, None
        if is_spread:
            sent = [each for each in given if each[0].owner in kinds]
            first_field = next(iter(self.builder.catalog[TRANSMITTER].fields.values()))
            self.spread = spread_transmitters(sent, len(reader.lines), first_field)
            if self.spread.has_silent_end and reader.converter.warn:
                reader.converter.warn("an end of a link with no frequency is taken only to receive", "")
            rows = self.spread.rows
            own = ColumnReader(self.builder, reader.converter, reader.filings[rows], reader.lines[rows])
            self.senders = _Rows(own, self.spread.given)

    def _sending(self, rows: Array) -> tuple[Array, Array]:
        """Each transmitter's row among the senders', and among the table's."""
        if self.spread:
            return np.arange(self.senders.count), self.spread.rows
        sending = self.table.stating(TRANSMITTER)
        for name in (name for name in self.table.listed if self.builder.catalog[name].owner == TRANSMITTER):
            sending = _union(sending, rows[np.isin(rows, rows_filled(self.table.listed[name]))])
        return sending, sending

    def _add_transmitters(self, own_rows: Array, links: dict[str, Array], more: dict[str, Column]) -> None:
        transmitters = self.senders.child_rows(TRANSMITTER, own_rows)
        transmitters.columns |= more
        transmitters.links |= {name: Column(targets) for name, targets in links.items()}
        self.builder.rows[TRANSMITTER] = transmitters
        self.senders.made_by[TRANSMITTER] = numbered(self.senders.count, own_rows)

    def _ends(self, rows: Array) -> Rows:
        """Two sites for each of these rows."""
        start, end = (
            self.table.of(owner).take(slice(None) if len(rows) == self.table.count else rows) for owner in ENDS
        )
        filings, fields = np.repeat(self.table.reader.filings[rows], 2), self.builder.catalog["site"].fields
        numbers = np.tile([1, 2], len(rows)) if self.table.one_row_each else positions_within(filings)
        lines = np.repeat(self.table.reader.lines[rows], 2)
        sites = Rows(2 * len(rows), self.builder.file, lines, self.builder.subjects("site", numbers))
        sites.links[FILING] = Column(filings)
        for name in start.columns | end.columns:
            first, second = (side.columns.get(name, unknown(fields[name].kind, BLANK)) for side in (start, end))
            sites.columns[name] = _interleaved(first, second, len(rows))
        for name in start.remarks | end.remarks:
            first, second = (side.remarks.get(name, Column(np.zeros((), np.int32))) for side in (start, end))
            sites.remarks[name] = _interleaved(first, second, len(rows))
        return sites

    def _add_paths(self, rows: Array) -> None:
        """A path is numbered as the site that it starts from. One runs back only if the far end transmits."""
        starts = 2 * np.arange(len(rows))
        if self.spread:
            sites = 2 * np.searchsorted(rows, self.spread.rows) + self.spread.at_far_end
            starts = _union(starts, sites)
            links = {"site": sites, "path": np.searchsorted(starts, sites)}
            self._add_transmitters(np.arange(len(sites)), links, {})
        paths = self.table.child_rows("path", rows[starts // 2])
        paths.links |= {"start": Column(starts), "end": Column(starts ^ 1)}
        self.builder.rows |= {"site": self._ends(rows), "path": paths}
        self.table.made_by["path"] = np.full(self.table.count, -1)
        self.table.made_by["path"][rows] = np.flatnonzero(starts % 2 == 0)

    def _add_sites(self, rows: Array, one_site_by: tuple[str, ...]) -> None:
        own_rows, table_rows = self._sending(rows)
        places, site_of_row, kept = np.searchsorted(rows, table_rows), np.arange(len(rows)), {}
        if self.table.one_row_each or not one_site_by:
            self.builder.rows["site"] = self.table.child_rows("site", rows)
        else:
            reader, labels = self.table.reader, self.table.label_words("site", rows)
            facts = SiteRows(reader.filings[rows], reader.lines[rows], labels, sends=np.isin(rows, table_rows))
            sites = merged_sites(self.builder, self.table.of("site").take(rows), one_site_by, facts)
            self.builder.rows["site"] = self.table.child_rows("site", rows[sites.first_rows], sites.values)
            site_of_row, kept = sites.of_row, {name: each.take(places) for name, each in sites.own.items()}
        self.table.made_by["site"] = np.full(self.table.count, -1)
        self.table.made_by["site"][rows] = site_of_row
        self._add_transmitters(own_rows, {"site": site_of_row[places]}, kept)

    def add(self, one_site_by: tuple[str, ...]) -> Array:
        """Returns the rows of the table that describe any."""
        rows = self.table.stating("path", *ENDS, "site", TRANSMITTER)
        rows = _union(rows, self.spread.rows) if self.spread else rows
        if rows.size and self.layout == "path":
            self._add_paths(rows)
        elif rows.size:
            self._add_sites(rows, one_site_by)
        self.table.add_lists()
        if self.spread and self.senders.count:
            self.senders.add_lists()
        return rows
