"""Reads the lists that a pack declares from the columns of a table.

A row that fills any of a list's columns gives an entry, or several if one cell lists them. Rows that give the same id
for it are one entry. It belongs to the site, path, transmitter or entry on its own row.
"""

import numpy as np

from ...rulebook.fields import FILING, Entity, Field, split_entries
from ...values.columns import BLANK, Array, Column, column, distinct
from .. import cells as text_cells
from ..batch import BatchBuilder, Rows, positions_within
from ..cells import Cells
from ..convert import DAMAGED, Converter
from ..merging import agreed, first_alike

ListColumn = tuple[Field, Cells, str | None]  # with the unit that its title gives
_NONE, _SEVERAL = -1, -2


def numbered(count: int, rows: Array) -> Array:
    """For each of `count` rows, its place among `rows`, or -1."""
    numbers = np.full(count, _NONE)
    numbers[rows] = np.arange(len(rows))
    return numbers


def rows_filled(columns: list[ListColumn]) -> Array:
    return np.flatnonzero(np.any([text_cells.is_filled(cells) for _, cells, _ in columns], axis=0))


class ListReader:
    def __init__(
        self, builder: BatchBuilder, converter: Converter, filings: Array, lines: Array, made_by: dict[str, Array]
    ) -> None:
        self.builder = builder
        self.converter = converter
        self.filings = filings
        self.lines = lines
        self.made_by = made_by | {FILING: filings}

    def _holders(self, kind: str) -> Array:
        """The holder on each row. On a row with none, it is the filing's only one, if there is just one."""
        own = self.made_by.get(kind, np.full(len(self.lines), _NONE))
        stating, count = own != _NONE, int(self.filings.max()) + 1
        first, last = np.full(count, np.iinfo(np.intp).max), np.full(count, _NONE)
        np.minimum.at(first, self.filings[stating], own[stating])
        np.maximum.at(last, self.filings[stating], own[stating])
        return np.where(stating, own, np.where(first == last, last, _NONE)[self.filings])

    def _spread_out(self, entity: Entity, columns: list[ListColumn], rows: Array) -> tuple[Array, list[ListColumn]]:
        """The row of each entry, and the columns with a cell for each. Only the first field lists several."""
        first = next(iter(entity.fields.values()))
        filled = [(field, text_cells.pick(cells, rows), unit) for field, cells, unit in columns]
        listing = next((cells for field, cells, _ in filled if field == first), None)
        if listing is None:
            return rows, filled
        texts, position = text_cells.distinct_texts(listing)
        parts = [split_entries(entity, text) for text in texts]
        sizes = np.array([len(each) for each in parts], np.intp)[position]
        # A cell that lists nothing, such as n/a, is no entry unless another cell of the row makes it one.
        if others := [each for each in filled if each[0] != first]:
            described = rows_filled(others)
            sizes[described] = np.maximum(sizes[described], 1)
        parts = [each or [""] for each in parts]
        starts = np.cumsum([0, *map(len, parts)])  # of each text's parts, once all are laid end to end
        repeat = np.repeat(np.arange(len(rows)), sizes)
        every_part = text_cells.like(listing, [part for each in parts for part in each])
        entries = text_cells.pick(every_part, starts[position[repeat]] + positions_within(repeat) - 1)
        return rows[repeat], [
            (field, entries if field == first else text_cells.pick(cells, repeat), unit)
            for field, cells, unit in filled
        ]

    def _labels(self, labels: Cells | None, rows: Array) -> Array:
        if labels is None:
            return np.zeros(len(rows), np.int32)
        texts, position = text_cells.distinct_texts(text_cells.pick(labels, rows))
        return np.array([self.builder.glossary.word(text.replace(DAMAGED, "")) for text in texts], np.int32)[position]

    def add(self, entity: Entity, columns: list[ListColumn], labels: Cells | None) -> None:
        rows, columns = (
            self._spread_out(entity, columns, rows_filled(columns)) if columns else (np.zeros(0, np.intp), [])
        )
        named = np.zeros(0, np.intp) if labels is None else np.flatnonzero(text_cells.is_filled(labels))
        only_named = named[~np.isin(named, rows)]
        every_row = np.concatenate([rows, only_named])
        if not every_row.size:
            return
        kind = "path" if entity.owner == "transmitter" and "path" in self.made_by else entity.owner
        holders, names = self._holders(kind)[every_row], self._labels(labels, every_row)
        filings, lines = self.filings[every_row], self.lines[every_row]
        for at in np.flatnonzero(holders < 0).tolist():
            cause = f"the row gives a {entity.name}, but no one {kind} for it to belong to"
            self.builder.problem(int(filings[at]), int(lines[at]), cause, f"Put it on the row of its {kind}.")
        shares_its_row = np.bincount(every_row)[every_row] > 1
        apart = np.where((names == 0) | shares_its_row, np.arange(len(names)), -1)
        firsts, groups = distinct(first_alike([filings, holders, names, apart]))
        built = Rows(len(firsts), self.builder.file, lines[firsts], names[firsts])
        built.links[kind] = column(np.maximum(holders[firsts], 0), np.where(holders[firsts] < 0, BLANK, 0))
        built.links[FILING] = Column(filings[firsts])
        for field, cells, written_in in columns:
            padded = text_cells.end_to_end([cells, text_cells.like(cells, [""] * len(only_named))])
            values, _ = self.converter.column(field, padded, written_in)
            self.builder.report_unreadable(values.why, filings, lines)
            built.columns[field.name] = agreed(self.builder, field.name, values, groups, filings, lines)
        self.builder.rows[entity.name] = built
        self.made_by[entity.name] = np.full(len(self.lines), _NONE)
        self.made_by[entity.name][every_row] = np.where(shares_its_row, _SEVERAL, groups)

    def add_all(self, columns: dict[str, list[ListColumn]], labels: dict[str, Cells]) -> None:
        for entity in self.builder.catalog.values():  # a list is declared after the one that holds it
            if entity.owner and (entity.name in columns or entity.name in labels):
                self.add(entity, columns.get(entity.name, []), labels.get(entity.name))
