"""Reads a large delimited file in blocks, keeping each filing's rows together."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from ...support.threads import ahead
from ...values.columns import Array, distinct
from ..batch import Batch, Reading
from .assembly import TableReader
from .blocks import blocks_of, rough_frame, whole_frame
from .date_order import with_date_order
from .grid import Grid, no_rows
from .layout import Layout


def _without_repeats(ordered: Array) -> Array:
    return np.delete(ordered, np.flatnonzero(ordered[1:] == ordered[:-1]))


class _SpanningIds:
    """The ids that stand in more than one block, as hashes. One too many merely makes a filing wait."""

    def __init__(self, hashes_by_block: list[Array]) -> None:
        every = np.concatenate([np.zeros(0, np.uint64), *hashes_by_block])
        every.sort()
        self.hashes = _without_repeats(every[1:][every[1:] == every[:-1]])
        self.last_blocks = np.zeros(len(self.hashes), np.int32)
        for number, hashes in enumerate(hashes_by_block if len(self.hashes) else ()):
            places, is_found = self._find(hashes)
            self.last_blocks[places[is_found]] = number

    def _find(self, hashes: Array) -> tuple[Array, Array]:
        places = np.minimum(np.searchsorted(self.hashes, hashes), len(self.hashes) - 1)
        return places, self.hashes[places] == hashes

    def rows_due(self, frame: pl.DataFrame, id_column: int, number: int, waiting: Path) -> pl.DataFrame:
        """The rows of the filings that end in this block. The others wait in a folder for their last."""
        if not len(self.hashes):
            return frame
        places, is_found = self._find(frame[str(id_column)].hash().to_numpy())
        due = np.where(is_found, self.last_blocks[places], number)
        for later in distinct(due[due != number])[0].tolist():
            frame.filter(due == later).write_ipc(waiting / f"{later}-{number:06}")
        earlier = [pl.read_ipc(part.read_bytes()) for part in sorted(waiting.glob(f"{number}-*"))]
        return pl.concat([*earlier, frame.filter(due == number)])


def _survey(path: Path, layout: Layout, file: str) -> tuple[_SpanningIds, dict[int, set[str]]]:
    """A first pass, for the ids that span blocks and the dates in each column."""
    header, hashes = layout.header, []
    dates: dict[int, set[str]] = {at: set() for at in header.columns_of("date")}
    for block in ahead(blocks_of(path, layout, file)):
        frame = rough_frame(block, layout, [header.id_column, *dates])
        ids = frame[str(header.id_column)]
        hashes.append(_without_repeats(np.sort(ids.filter(ids != "").hash().to_numpy())))
        for at, seen in dates.items():
            seen.update(text.partition(" ")[0] for text in frame[str(at)].unique().str.head(10).unique())
    return _SpanningIds(hashes), dates


def stream_batches(path: Path, layout: Layout, file: str, reading: Reading) -> Iterator[Batch]:
    spanning, dates = _survey(path, layout, file)
    table = TableReader(with_date_order(layout.header, dates, file, reading.warn), layout.mark, file, reading)
    size, done, any_rows = path.stat().st_size, 0, False
    with tempfile.TemporaryDirectory(prefix="cfrcheck-") as waiting:
        frames = ((len(block.data), whole_frame(block, layout)) for block in blocks_of(path, layout, file))
        for number, (length, frame) in enumerate(ahead(frames)):
            frame = spanning.rows_due(frame, layout.header.id_column, number, Path(waiting))
            *cells, lines, flaws = frame.get_columns()
            grid = table.without_totals(Grid([*cells], lines.to_numpy(), flaws.to_numpy()))
            if len(grid.lines):
                any_rows = True
                yield table.batch(grid)
            done += length
            reading.progress(file, min(done / size, 0.99))
    reading.progress(file, 1)
    if not any_rows:
        raise no_rows(file)
