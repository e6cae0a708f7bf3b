"""Reads CSV and its kin, whatever the encoding, separator and decimal mark."""

from collections.abc import Iterator
from pathlib import Path

from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import is_binary, open_text
from ..batch import Batch, Reading
from .layout import find_layout, too_long, usual_mark
from .splitting import grid_of, split_lines
from .whole import read_whole

SMALL_CHARACTERS = 1 << 20  # up to here, importing polars would cost more than it saves


def opening_lines(path: Path, file: str) -> tuple[list[str], bool]:
    """The whole lines at the start of the file, and whether they are all of it."""
    limits.check_size(path.stat().st_size, limits.TABLE_BYTES, "the table", file)
    with open_text(path) as stream:
        text = stream.read(SMALL_CHARACTERS)
        is_small = not stream.read(1)
    if is_binary(text):
        raise CfrcheckError("the file is not text", "Save it as CSV, or give a workbook its own extension.", file=file)
    lines = text.replace("\0", "").split("\n")
    if not any(map(str.strip, lines)):
        raise CfrcheckError("the file is empty", "`cfrcheck new table` prints a template.", file=file)
    if not is_small and len(lines) == 1:
        raise too_long(file, 1)
    return lines if is_small else lines[:-1], is_small


def read_delimited(path: Path, file: str, reading: Reading) -> Iterator[Batch]:
    lines, is_small = opening_lines(path, file)
    layout = find_layout(lines, file, reading)
    if not is_small:
        from .streaming import stream_batches

        yield from stream_batches(path, layout, file, reading)
        return
    header = layout.header
    records = split_lines(lines[layout.first_line - 1 :], layout.delimiter, layout.first_line, len(header.titles))
    yield read_whole(grid_of(records, header, layout.widest), header, usual_mark(layout.delimiter), file, reading)
