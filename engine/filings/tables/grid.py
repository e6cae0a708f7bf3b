"""Turns a table's cells into filings. Rows with the same id are one filing."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...rulebook.fields import FILING, Field
from ...support.errors import CfrcheckError, quoted
from ...values.columns import BLANK, Array, Column, column, distinct, take, unknown
from ...values.dates import day_first_example
from ...values.scalar import name_key
from .. import cells as text_cells
from ..batch import Batch, BatchBuilder, Reading, Rows, positions_within
from ..cells import Cells
from ..convert import Converter
from ..merging import agreed
from ..names import HEMISPHERE_WORDS, unknown_field
from .header import ENDS, Header
from .lists import ListColumn, ListReader, numbered, rows_filled

SOUND, SHORT, DAMAGED_ROW = 0, 1, 2
_PAYMENT, _LINE = "payment.", "line"
_FREE_TEXT = "notes"  # no rule reads it, so rows need not agree on it
_HEMISPHERE_PART = 3


class Grid(NamedTuple):
    """Some rows of a table, with blank rows left out and each cell trimmed."""

    columns: list[Cells]
    lines: Array
    flaws: Array


def refuse_day_first(title: str, cells: Iterable[str], file: str) -> None:
    if example := day_first_example(cells):
        raise CfrcheckError(
            f"the dates in the column {quoted(title)} put the day first, as {quoted(example)} shows",
            "Day-first dates are not guessed at. Write them as YYYY-MM-DD.",
            file=file,
        )


def no_rows(file: str) -> CfrcheckError:
    return CfrcheckError("the table is empty: it has a header and no rows", "Add a row for each filing.", file=file)


class _TableReader:
    def __init__(self, grid: Grid, header: Header, mark: str | None, file: str, reading: Reading) -> None:
        self.grid = grid
        self.header = header
        self.reading = reading
        self.builder = BatchBuilder(reading, file)
        self.converter = Converter(reading.pack, self.builder.glossary, mark)
        self.count = len(grid.lines)
        ids = grid.columns[header.id_column]
        self.unnamed = ~text_cells.is_filled(ids)
        # A row with no id is never taken to belong with another.
        self.first_rows, self.filing = distinct(
            np.where(self.unnamed, np.arange(self.count), text_cells.first_rows(ids))
        )
        self.one_row_each = len(self.first_rows) == self.count
        self.columns: dict[str, dict[str, Column]] = {}
        self.remarks: dict[str, dict[str, Column]] = {}
        self.listed: dict[str, list[ListColumn]] = {}  # the columns of the pack's own lists
        self.made_by: dict[str, Array] = {}  # for each kind of row, which one each row of the table gives, or -1
        self.labels: dict[str, Cells] = {}

    def report(self, rows: Array, cause: str, remedy: str, *, data_lost: bool = True) -> None:
        for filing, line in zip(self.filing[rows].tolist(), self.grid.lines[rows].tolist(), strict=True):
            self.builder.problem(filing, line, cause, remedy, data_lost=data_lost)

    def report_structure(self) -> None:
        damaged, width = self.grid.flaws == DAMAGED_ROW, len(self.header.titles)
        quoting = "Put quotes around any cell that holds the separator, and close each quote."
        self.report(damaged, f"the row does not split into the header's {width} cells, so it was not read", quoting)
        short = f"the row has fewer cells than the header's {width}, so some may be shifted or lost"
        self.report(self.grid.flaws == SHORT, short, "Give it every cell, even blank ones.", data_lost=False)
        self.report(self.unnamed & ~damaged, "the row has no `id`", "Give every row its filing's id.", data_lost=False)
        for at, (title, role) in enumerate(zip(self.header.titles, self.header.roles, strict=True)):
            if role is None and name_key(title) not in self.reading.ignored:
                filled = np.flatnonzero(text_cells.is_filled(self.grid.columns[at]) & ~damaged)
                cause, remedy, misspelled = unknown_field(
                    title or f"number {at + 1}", self.header.known_names, "column"
                )
                once_each = filled[np.unique(self.filing[filled], return_index=True)[1]]
                self.report(once_each, cause, remedy, data_lost=misspelled)

    def whole_coordinate(self, field: Field, parts: dict[int, Cells]) -> Cells:
        figures = [parts[part] for part in sorted(parts) if part != _HEMISPHERE_PART]
        if not figures or sorted(parts.keys() - {_HEMISPHERE_PART}) != list(range(len(figures))):
            raise CfrcheckError(
                f"the columns of `{field.name}` lack its degrees or minutes",
                f"Give columns that end in deg, min, sec and {HEMISPHERE_WORDS[0]}.",
                file=self.builder.file,
            )
        if len(parts) == 1:
            return figures[0]
        blank = [""] * self.count if isinstance(figures[0], list) else figures[0].str.head(0)
        return text_cells.joined_coordinate([*figures, parts.get(_HEMISPHERE_PART, blank)])

    def tallied(self, cells: Cells) -> Cells:
        """A filing's rows may each name one of its call signs."""
        texts: dict[int, dict[str, None]] = {}
        for filing, text in zip(self.filing.tolist(), text_cells.as_list(cells), strict=True):
            texts.setdefault(filing, {})[text] = None
        joined = {filing: " ".join(each) for filing, each in texts.items()}
        return [joined[filing] for filing in self.filing.tolist()]

    def convert_columns(self) -> None:
        parts: dict[tuple[str, Field, str | None], dict[int, Cells]] = {}
        for role, cells in zip(self.header.roles, self.grid.columns, strict=True):
            if role and role.field:
                parts.setdefault((role.owner, role.field, role.written_in), {})[role.part or 0] = cells
            elif role:
                self.labels[role.owner] = cells
        for (owner, field, written_in), pieces in parts.items():
            cells = self.whole_coordinate(field, pieces)
            cells = self.tallied(cells) if field.tally and not self.one_row_each else cells
            if self.reading.pack.catalog.get(owner, self.reading.pack.catalog[FILING]).owner:
                self.listed.setdefault(owner, []).append((field, cells, written_in))
                continue
            values, remarks = self.converter.column(field, cells, written_in)
            self.builder.report_unreadable(values.why, self.filing, self.grid.lines)
            if field.name != _FREE_TEXT:
                self.columns.setdefault(owner, {})[field.name] = values
            if remarks:
                self.remarks.setdefault(owner, {})[field.name] = remarks

    def stated(self, *columns: Column) -> Array:
        found = np.zeros(self.count, np.bool_)
        for values in columns:
            found |= values.reasons != BLANK
        return found

    def rows_stating(self, *owners: str) -> Array:
        return np.flatnonzero(self.stated(*(each for owner in owners for each in self.columns.get(owner, {}).values())))

    def subjects(self, owner: str, numbers: Array, rows: Array) -> Array:
        by_number = self.builder.subjects(owner, numbers)
        if owner not in self.labels:
            return by_number
        texts, position = text_cells.distinct_texts(text_cells.pick(self.labels[owner], rows))
        named = np.array([self.builder.glossary.word(f"{owner} {text}") if text else 0 for text in texts], np.int32)
        return np.where(named[position] != 0, named[position], by_number)

    def child_rows(self, owner: str, rows: Array) -> Rows:
        index: Array | slice = slice(None) if len(rows) == self.count else rows
        filings = self.filing[index]
        numbers = np.ones(len(rows), np.intp) if self.one_row_each else positions_within(filings)
        return Rows(
            len(rows),
            self.builder.file,
            self.grid.lines[index],
            self.subjects(owner, numbers, rows),
            {name: values.take(index) for name, values in self.columns.get(owner, {}).items()},
            {FILING: Column(filings)},
            {name: values.take(index) for name, values in self.remarks.get(owner, {}).items()},
        )

    def add_paths(self, rows: Array) -> None:
        paths, start, end = (self.child_rows(owner, rows) for owner in ("path", *ENDS))
        fields = self.reading.pack.catalog["site"].fields

        def interleave_ends(first: Column, second: Column) -> Column:
            def both(left: Array, right: Array) -> Array:
                return np.stack([np.broadcast_to(side, len(rows)) for side in (left, right)], axis=1).ravel()

            known = first.why is None and second.why is None
            return Column(both(first.data, second.data), None if known else both(first.reasons, second.reasons))

        filings = np.repeat(paths.links[FILING].data, 2)
        numbers = np.tile([1, 2], len(rows)) if self.one_row_each else positions_within(filings)
        sites = Rows(2 * len(rows), paths.file, np.repeat(paths.lines, 2), self.builder.subjects("site", numbers))
        sites.links[FILING] = Column(filings)
        for name in start.columns | end.columns:
            sites.columns[name] = interleave_ends(
                *(side.columns.get(name, unknown(fields[name].kind, BLANK)) for side in (start, end))
            )
        for name in start.remarks | end.remarks:
            sites.remarks[name] = interleave_ends(
                *(side.remarks.get(name, Column(np.zeros((), np.int32))) for side in (start, end))
            )
        paths.links |= {name: Column(np.arange(offset, sites.count, 2)) for offset, name in enumerate(ENDS)}
        self.builder.rows |= {"site": sites, "path": paths}
        self.made_by["path"] = numbered(self.count, rows)

    def add_sites(self, rows: Array) -> None:
        sending = self.rows_stating("transmitter")
        catalog = self.reading.pack.catalog
        for name in (name for name in self.listed if catalog[name].owner == "transmitter"):
            sending = np.union1d(sending, np.intersect1d(rows, rows_filled(self.listed[name])))
        self.made_by |= {"site": numbered(self.count, rows), "transmitter": numbered(self.count, sending)}
        transmitters = self.child_rows("transmitter", sending)
        transmitters.links["site"] = Column(np.searchsorted(rows, sending))
        self.builder.rows |= {"site": self.child_rows("site", rows), "transmitter": transmitters}

    def add_payment_lines(self, other_rows: Array) -> None:
        """A filing's rows that give a payment and nothing else are the lines of its Form 159."""
        own = self.columns.get(FILING, {})
        fields = self.reading.pack.catalog[_LINE].fields
        moved = {name: own[_PAYMENT + name] for name in fields if _PAYMENT + name in own}
        is_line = self.stated(*moved.values())
        is_line[other_rows] = False
        is_line &= np.bincount(self.filing[is_line], minlength=len(self.first_rows))[self.filing] > 1
        if is_line.any():
            self.columns[_LINE] = moved
            self.builder.rows[_LINE] = self.child_rows(_LINE, np.flatnonzero(is_line))
            for name, values in moved.items():
                own[_PAYMENT + name] = column(values.data, np.where(is_line, BLANK, values.reasons))

    def ids(self) -> Cells:
        ids = text_cells.pick(self.grid.columns[self.header.id_column], self.first_rows)
        if not self.unnamed.any():
            return ids
        lines = self.grid.lines[self.first_rows].tolist()
        return [text or f"row {line}" for text, line in zip(text_cells.as_list(ids), lines, strict=True)]

    def batch(self) -> Batch:
        self.report_structure()
        self.convert_columns()
        has_paths = any(end in self.columns for end in ENDS)
        rows = self.rows_stating("path", *ENDS, "site", "transmitter")
        if rows.size:
            (self.add_paths if has_paths else self.add_sites)(rows)
        if self.listed or self.labels:
            ListReader(self.builder, self.converter, self.filing, self.grid.lines, self.made_by).add_all(
                self.listed, self.labels
            )
        columns = self.columns.get(FILING, {})
        if not self.one_row_each:
            self.add_payment_lines(rows)
            columns = {
                name: agreed(self.builder, name, values, self.filing, self.filing, self.grid.lines)
                for name, values in columns.items()
            }
        remarks = {
            name: Column(take(each.data, self.first_rows)) for name, each in self.remarks.get(FILING, {}).items()
        }
        subject = np.asarray(self.builder.glossary.word(FILING))
        lines = self.grid.lines[self.first_rows]
        self.builder.rows[FILING] = Rows(len(lines), self.builder.file, lines, subject, columns, {}, remarks)
        return self.builder.finish(self.ids())


def read_grid(grid: Grid, header: Header, mark: str | None, file: str, reading: Reading) -> Batch:
    return _TableReader(grid, header, mark, file, reading).batch()
