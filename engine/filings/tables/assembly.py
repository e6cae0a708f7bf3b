"""Turns a table's cells into filings. Rows with the same id are one filing."""

from collections.abc import Iterator

import numpy as np

from ...rulebook.fields import FILING
from ...support.errors import first_few, quoted
from ...values.columns import BLANK, Array, Column, column, distinct, take
from .. import cells as text_cells
from ..batch import Batch, BatchBuilder, Reading, Rows, positions_within
from ..cells import Cells
from ..convert import DAMAGED, UNREAD, Converter
from ..merging import agreed
from .field_values import ColumnReader, RoleCells, Values
from .grid import DAMAGED_ROW, SHORT, TOTAL, Grid, no_rows
from .header import Header
from .stations import Stations

_PAYMENT, _LINE = "payment.", "line"
_FREE_TEXT = "notes"  # no rule reads it, so rows need not agree on it
_TITLES_SHOWN = 8


class TableReader:
    """Reads one table, which may come as several grids. What is said of the whole table is said once."""

    def __init__(self, header: Header, mark: str | None, file: str, reading: Reading) -> None:
        self.header = header
        self.mark = mark
        self.file = file
        self.reading = reading
        self.reported: set[int] = set()  # the unknown and unchecked columns that have been
        self.said: set[str] = set()

    def warn(self, message: str, topic: str = "") -> None:
        if (topic or message) not in self.said:
            self.said.add(topic or message)
            self.reading.warn(f"{self.file}: {message}")

    def without_totals(self, grid: Grid) -> Grid:
        is_total = grid.flaws == TOTAL
        if not is_total.any():
            return grid
        first, more = grid.lines[is_total][0], int(is_total.sum()) - 1
        self.warn(f"line {first} was passed over as a row of totals" + (f", as were {more:,} more" if more else ""))
        kept = np.flatnonzero(~is_total)
        return Grid([text_cells.pick(cells, kept) for cells in grid.columns], grid.lines[kept], grid.flaws[kept])

    def _name_unchecked(self, grid: Grid) -> None:
        columns = (at for at in self.header.unchecked if at not in self.reported)
        if filled := [at for at in columns if text_cells.is_filled(grid.columns[at]).any()]:
            self.reported.update(filled)
            titles = [quoted(self.header.shown(at)) for at in filled]
            self.warn(f"no rule reads {first_few(titles, _TITLES_SHOWN)}")

    def batch(self, grid: Grid) -> Batch:
        if not len(grid.lines):
            raise no_rows(self.file)
        self._name_unchecked(grid)
        return _GridReader(self, grid).batch()


class _GridReader:
    def __init__(self, table: TableReader, grid: Grid) -> None:
        self.table = table
        self.grid = grid
        self.header = header = table.header
        self.builder = BatchBuilder(table.reading, table.file)
        self.converter = Converter(table.reading.pack, self.builder.glossary, table.mark, table.warn)
        self.count = len(grid.lines)
        self.ids = self._names() if header.named_by else grid.columns[header.id_column]
        self.unnamed = ~text_cells.is_filled(self.ids)
        self.first_rows = self.filing = np.arange(self.count)
        if not (header.named_by or text_cells.are_all_different(self.ids)):
            # A row with no id is never taken to belong with another.
            self.first_rows, self.filing = distinct(
                np.where(self.unnamed, self.filing, text_cells.first_rows(self.ids))
            )

    def _names(self) -> list[str]:
        columns = (text_cells.as_list(self.grid.columns[at]) for at in self.header.named_by)
        return [" / ".join(text for text in row if text and text != DAMAGED) for row in zip(*columns, strict=True)]

    def report(self, rows: Array, cause: str, remedy: str, *, data_lost: bool = True) -> None:
        for filing, line in zip(self.filing[rows].tolist(), self.grid.lines[rows].tolist(), strict=True):
            self.builder.problem(filing, line, cause, remedy, data_lost=data_lost)

    def report_flaws(self) -> None:
        damaged, width = self.grid.flaws == DAMAGED_ROW, len(self.header.titles)
        quoting = "Put quotes around any cell that holds the separator, and close each quote."
        self.report(damaged, f"the row does not split into the header's {width} cells, so it was not read", quoting)
        short = f"the row has fewer cells than the header's {width}, so some may be shifted or lost"
        self.report(self.grid.flaws == SHORT, short, "Give it every cell, even blank ones.", data_lost=False)
        if not self.header.named_by:
            remedy = "Give every row its filing's id."
            self.report(self.unnamed & ~damaged, "the row has no `id`", remedy, data_lost=False)

    def report_unknown_columns(self) -> None:
        for at, name in self.header.unknown.items():
            filled = np.flatnonzero(text_cells.is_filled(self.grid.columns[at]) & (self.grid.flaws != DAMAGED_ROW))
            cause = f"the column {quoted(self.header.shown(at))} is not known, so it was not read in any row"
            remedy = f"{name.hint}Map it with --columns (`cfrcheck columns TABLE` drafts the file), or --ignore it."
            once_each = filled[np.unique(self.filing[filled], return_index=True)[1]]
            first = 0 if at in self.table.reported else 1
            self.report(once_each[:first], cause, remedy, data_lost=name.misspelled)
            later = once_each[first:]
            filings, lines = self.filing[later], self.grid.lines[later]
            self.builder.repeated_problems(filings, lines, cause, remedy, data_lost=name.misspelled)
            self.table.reported.update([at] if filled.size else [])

    def withheld(self) -> Iterator[RoleCells]:
        """A misspelled column is reported on one filing, and the others must not pass on what it may hold."""
        vocabulary, given = self.header.vocabulary, {role[:2] for role in self.header.roles if role}
        for at, name in self.header.unknown.items():
            role = name.misspelled and vocabulary.role(name.nearest, self.header.layout)
            if vocabulary.withholds_misspelled and role and role.field and role[:2] not in given:
                given.add(role[:2])
                yield role, text_cells.replaced(self.grid.columns[at], UNREAD)

    def add_payment_lines(self, own: dict[str, Column], other_rows: Array) -> None:
        """A filing's rows that give a payment and nothing else are the lines of its Form 159."""
        fields = self.builder.catalog[_LINE].fields
        moved = {name: own[_PAYMENT + name] for name in fields if _PAYMENT + name in own}
        is_line = Values(moved, {}).stated(self.count)
        is_line[other_rows] = False
        is_line &= np.bincount(self.filing[is_line], minlength=len(self.first_rows))[self.filing] > 1
        if is_line.any():
            rows = np.flatnonzero(is_line)
            filings = self.filing[rows]
            subjects = self.builder.subjects(_LINE, positions_within(filings))
            columns = {name: values.take(rows) for name, values in moved.items()}
            self.builder.rows[_LINE] = Rows(
                len(rows), self.builder.file, self.grid.lines[rows], subjects, columns, {FILING: Column(filings)}
            )
            for name, values in moved.items():
                own[_PAYMENT + name] = column(values.data, np.where(is_line, BLANK, values.reasons))

    def filing_ids(self) -> Cells:
        ids = self.ids if len(self.first_rows) == self.count else text_cells.pick(self.ids, self.first_rows)
        if not self.unnamed.any():
            return ids
        lines = self.grid.lines[self.first_rows].tolist()
        return [text or f"row {line}" for text, line in zip(text_cells.as_list(ids), lines, strict=True)]

    def batch(self) -> Batch:
        self.report_flaws()
        self.report_unknown_columns()
        given: list[RoleCells] = [
            (role, cells)
            for role, cells in (*zip(self.header.roles, self.grid.columns, strict=True), *self.withheld())
            if role and not (role.field and role.field.name == _FREE_TEXT)
        ]
        stations = Stations(
            ColumnReader(self.builder, self.converter, self.filing, self.grid.lines), given, self.header.layout
        )
        station_rows = stations.add(self.header.vocabulary.one_site_by)
        columns, remarks = stations.values.get(FILING, Values({}, {}))
        if len(self.first_rows) < self.count:
            self.add_payment_lines(columns, station_rows)
            columns = {
                name: agreed(self.builder, name, values, self.filing, self.filing, self.grid.lines)
                for name, values in columns.items()
            }
        remarks = {name: Column(take(each.data, self.first_rows)) for name, each in remarks.items()}
        subject = np.asarray(self.builder.glossary.word(FILING))
        lines = self.grid.lines[self.first_rows]
        self.builder.rows[FILING] = Rows(len(lines), self.builder.file, lines, subject, columns, {}, remarks)
        return self.builder.finish(self.filing_ids())
