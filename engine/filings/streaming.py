"""Reads a large delimited file in blocks, keeping each filing's rows together."""

import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import TextIO

import numpy as np
import polars as pl

from .. import limits
from ..columns import Array
from ..files import open_text
from .batch import Reading
from .delimited import Layout, too_long
from .records import LINES_IN_ONE_ROW, grid_of, split_lines
from .table import Grid, no_rows, refuse_day_first

BLOCK_CHARACTERS = 12 << 20
_LINE, _FLAW = "line", "flaw"


def _whole_line(stream: TextIO, file: str) -> str:
    line = stream.readline(limits.LINE_BYTES + 1)
    if len(line) > limits.LINE_BYTES:
        raise too_long(file)
    return line


def _blocks(path: Path, layout: Layout, file: str) -> Iterator[tuple[str, int, int]]:
    """Text that ends with a row, the number of its first line, and how many lines it has."""
    with open_text(path) as stream:
        for _ in range(layout.first_line - 1):
            _whole_line(stream, file)
        line = layout.first_line
        while text := stream.read(BLOCK_CHARACTERS):
            text += _whole_line(stream, file)
            # An odd number of quotes may mean that a cell runs on.
            quotes = text.count('"') if '"' in text else 0
            for _ in range(LINES_IN_ONE_ROW):
                if quotes % 2 and (more := _whole_line(stream, file)):
                    text, quotes = text + more, quotes + more.count('"')
            count = text.count("\n") + (not text.endswith("\n"))
            yield text, line, count
            line += count


def _regular(text: str, count: int, layout: Layout, wanted: list[int] | None) -> pl.DataFrame | None:
    """The block by polars alone, if each line is one whole row."""
    width, data = len(layout.header.titles), text.encode()
    characters = np.frombuffer(data, np.uint8)
    separators = characters == ord(layout.delimiter)
    if '"' in text:
        opening = np.flatnonzero(characters == ord('"'))[::2]
        before = characters[opening[opening > 0] - 1]
        if not np.isin(before, [ord(layout.delimiter), ord("\n"), ord('"')]).all():
            return None
        quoted = np.logical_xor.accumulate(characters == ord('"'))
        if quoted[-1] or (quoted & (characters == ord("\n"))).any():
            return None
        separators &= ~quoted
    ends = np.flatnonzero(characters == ord("\n"))
    places = np.flatnonzero(separators)
    if (
        len(places) != count * (width - 1)
        or (np.searchsorted(places, ends) != (np.arange(len(ends)) + 1) * (width - 1)).any()
    ):
        return None
    with suppress(pl.exceptions.PolarsError):
        names = [str(at) for at in range(width)]
        scan = pl.scan_csv(
            data, has_header=False, separator=layout.delimiter, schema=dict.fromkeys(names, pl.String)
        )
        frame = scan.select(pl.col(names if wanted is None else [names[at] for at in wanted])).collect()
        if frame.height == count:
            return frame.select(pl.all().str.strip_chars().fill_null(""))
    return None


def _frame(block: tuple[str, int, int], layout: Layout, wanted: list[int] | None = None) -> pl.DataFrame:
    """`wanted` asks for only some columns, and then blank rows may remain."""
    text, first_line, count = block
    header = layout.header
    frame = _regular(text, count, layout, wanted)
    if frame is not None:
        lines = pl.Series(np.arange(first_line, first_line + count))
        frame = frame.with_columns(lines.alias(_LINE), pl.lit(0, pl.Int8).alias(_FLAW))
        ids = frame[str(header.id_column)]
        if wanted is None and ((ids == "") | (ids == header.titles[header.id_column])).any():
            cells = [(pl.col(str(at)), title) for at, title in enumerate(header.titles)]
            blank = pl.all_horizontal(cell == "" for cell, _ in cells)
            return frame.filter(~blank & ~pl.all_horizontal(cell == title for cell, title in cells))
        return frame
    records = split_lines(text.split("\n"), layout.delimiter, first_line, len(header.titles))
    grid = grid_of(records, header, layout.widest)
    columns = {str(at): pl.Series(cells, dtype=pl.String) for at, cells in enumerate(grid.columns)}
    return pl.DataFrame(columns | {_LINE: pl.Series(grid.lines), _FLAW: pl.Series(grid.flaws)})


def _survey(path: Path, layout: Layout, file: str) -> tuple[Array, Array]:
    """A first pass: the hashes of ids that span blocks, and the last block of each. It also vets the dates."""
    header, hashes = layout.header, []
    dates: dict[int, set[str]] = {at: set() for at in header.columns_of("date")}
    for block in _blocks(path, layout, file):
        frame = _frame(block, layout, [header.id_column, *dates])
        ids = frame[str(header.id_column)]
        hashes.append(ids.filter(ids != "").hash().unique().to_numpy())
        for at, seen in dates.items():
            seen.update(frame[str(at)].str.head(10).unique())
    for at, seen in dates.items():
        refuse_day_first(header.titles[at], (text.partition(" ")[0] for text in seen), file)
    every = np.concatenate([np.zeros(0, np.uint64), *hashes])
    every.sort()
    spanning = np.unique(every[1:][every[1:] == every[:-1]])
    last = np.zeros(len(spanning), np.int32)
    for number, block_hashes in enumerate(hashes if len(spanning) else ()):
        found, at = _find(spanning, block_hashes)
        last[at[found]] = number
    return spanning, last


def _find(ordered: Array, values: Array) -> tuple[Array, Array]:
    at = np.minimum(np.searchsorted(ordered, values), len(ordered) - 1)
    return ordered[at] == values, at


def stream_grids(path: Path, layout: Layout, file: str, reading: Reading) -> Iterator[Grid]:
    """Rows of a filing that goes on in a later block wait on disk for it."""
    spanning, last = _survey(path, layout, file)
    size, done, any_rows = path.stat().st_size, 0, False
    with tempfile.TemporaryDirectory(prefix="cfrcheck-") as waiting:
        for number, block in enumerate(_blocks(path, layout, file)):
            frame = _frame(block, layout)
            if len(spanning):
                found, at = _find(spanning, frame[str(layout.header.id_column)].hash().to_numpy())
                due = np.where(found, last[at], number)
                for later in np.unique(due[due != number]).tolist():
                    frame.filter(due == later).write_ipc(Path(waiting, f"{later}-{number:06}"))
                earlier = sorted(Path(waiting).glob(f"{number}-*"))
                frame = pl.concat(
                    [*(pl.read_ipc(part.read_bytes()) for part in earlier), frame.filter(due == number)]
                )
            if frame.height:
                any_rows = True
                yield Grid(frame.get_columns()[:-2], frame[_LINE].to_numpy(), frame[_FLAW].to_numpy())
            done += len(block[0])
            reading.progress(file, done / size)
    if not any_rows:
        raise no_rows(file)
