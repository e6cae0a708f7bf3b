"""Cuts a large delimited file into blocks of whole rows, and splits each into columns of text."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
import polars as pl

from ...support import limits
from ...support.files import WINDOWS_FALLBACK, text_stream
from .header import Header
from .layout import Layout, too_long
from .splitting import AS_TEXT, LINES_IN_ONE_ROW, grid_of, split_lines

BLOCK_CHARACTERS = 12 << 20
_BLOCK_LINES = 62_000  # few enough that one block's memory serves the next
_LINE, _FLAW = "line", "flaw"
_NEWLINE, _QUOTE = ord("\n"), ord('"')


class Block(NamedTuple):
    """Whole rows in UTF-8, each ending in a newline."""

    data: bytes
    first_line: int
    line_count: int


def _in_plain_utf8(data: bytes) -> bytes:
    """With no NUL, and a newline alone at the end of every line."""
    data = data.replace(b"\0", b"")
    if not data.isascii():
        data = data.decode("utf-8", WINDOWS_FALLBACK).encode()
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data if data.endswith(b"\n") else data + b"\n"


def blocks_of(path: Path, layout: Layout, file: str) -> Iterator[Block]:
    with path.open("rb") as raw:
        head = raw.read(limits.LINE_BYTES)
        raw.seek(0)
        size = min(BLOCK_CHARACTERS, _BLOCK_LINES * len(head) // (head.count(b"\n") + 1))
        # Decoding is a fifth of the work of reading, and plain ASCII needs none.
        text = text_stream(raw)
        as_bytes = text.encoding.startswith("utf-8") and head.count(b"\r") == head.count(b"\r\n")
        stream: IO[Any] = raw if as_bytes else text

        def whole_line() -> bytes:
            line = stream.readline(limits.LINE_BYTES + 1)
            if len(line) > limits.LINE_BYTES:
                raise too_long(file)
            return line if as_bytes else line.encode()  # type: ignore[no-any-return]

        for _ in range(layout.first_line - 1):
            whole_line()
        line = layout.first_line
        while chunk := stream.read(size):
            parts = [chunk if as_bytes else chunk.encode(), whole_line()]
            # An odd number of quotes may mean that a cell runs on.
            quotes = sum(part.count(b'"') for part in parts if b'"' in part)
            for _ in range(LINES_IN_ONE_ROW):
                if quotes % 2:
                    parts.append(whole_line())
                    quotes += parts[-1].count(b'"')
            data = _in_plain_utf8(b"".join(parts))
            block = Block(data, line, int(np.count_nonzero(np.frombuffer(data, np.uint8) == _NEWLINE)))
            yield block
            line += block.line_count


def _is_regular(block: Block, layout: Layout) -> bool:
    """Whether each line is one whole row, which polars can split alone."""
    characters = np.frombuffer(block.data, np.uint8)
    ends = np.flatnonzero(characters == _NEWLINE)
    separators = characters == ord(layout.delimiter)
    if b'"' in block.data:
        opening = np.flatnonzero(characters == _QUOTE)[::2]
        quoted = np.logical_xor.accumulate(characters == _QUOTE)
        starts_cell = np.isin(characters[opening - 1], [ord(layout.delimiter), _NEWLINE, _QUOTE])
        if not starts_cell.all() or quoted[ends].any():
            return False
        separators &= ~quoted
    places, each = np.flatnonzero(separators), len(layout.header.titles) - 1
    if not each or len(places) != len(ends) * each:
        return False
    first_of_line, last_of_line = places[::each], places[each - 1 :: each]
    return bool((last_of_line < ends).all() and (first_of_line[1:] > ends[:-1]).all())


def _by_polars(block: Block, layout: Layout, wanted: list[int]) -> pl.DataFrame | None:
    with suppress(pl.exceptions.PolarsError):
        schema = {str(at): pl.String for at in range(len(layout.header.titles))}
        scan = pl.scan_csv(block.data, has_header=False, separator=layout.delimiter, schema=schema)
        has_formula = b'"' in block.data and b'="' in block.data  # a lone character is found far sooner
        cells = pl.col(map(str, wanted))
        cells = cells.str.strip_chars() if _has_space(block) else cells
        cells = cells.str.replace(AS_TEXT, "$1").str.strip_chars() if has_formula else cells
        return scan.select(cells.fill_null("")).collect()
    return None


def _has_space(block: Block) -> bool:
    return b" " in block.data or b"\t" in block.data or not block.data.isascii()


def _has_odd_row(frame: pl.DataFrame, header: Header) -> bool:
    """A blank id, a repeated header or a total is rare, and needs the careful reader."""
    title = header.titles[header.id_column]
    odd_ids = ["", title, title.lower(), title.upper(), "\ufeff" + title]
    ids, totals = frame[str(header.id_column)], header.vocabulary.total_pattern
    labels = frame.get_columns() if header.columns_of("money") else [ids]  # a subtotal may stand beside its id
    return ids.is_in(odd_ids).any() or bool(totals and any(cells.str.contains(totals).any() for cells in labels))


def whole_frame(block: Block, layout: Layout) -> pl.DataFrame:
    """Each column under its number, then each row's line and flaw."""
    header, count = layout.header, block.line_count
    frame = _by_polars(block, layout, list(range(len(header.titles)))) if _is_regular(block, layout) else None
    if frame is not None and frame.height == count and not _has_odd_row(frame, header):
        lines = pl.int_range(block.first_line, block.first_line + count)
        return frame.with_columns(lines.alias(_LINE), pl.lit(0, pl.Int8).alias(_FLAW))
    records = split_lines(block.data.decode().split("\n"), layout.delimiter, block.first_line, len(header.titles))
    grid = grid_of(records, header, layout.widest)
    columns = {str(at): pl.Series(cells, dtype=pl.String) for at, cells in enumerate(grid.columns)}
    return pl.DataFrame(columns | {_LINE: pl.Series(grid.lines), _FLAW: pl.Series(grid.flaws)})


def rough_frame(block: Block, layout: Layout, wanted: list[int]) -> pl.DataFrame:
    """At least these columns. Without quotes they are split unchecked, so a ragged row may give a cell too many."""
    frame = None if b'"' in block.data else _by_polars(block, layout, wanted)
    return whole_frame(block, layout) if frame is None else frame
