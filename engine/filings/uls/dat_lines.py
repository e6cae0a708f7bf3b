"""Splits one ULS .dat file into records, in blocks. A damaged record is never read with shifted fields."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TextIO

import numpy as np
import polars as pl

from ...support import limits
from ...support.errors import CfrcheckError
from ...support.threads import ahead
from ...values.columns import Array
from ..convert import DAMAGED

BLOCK_CHARACTERS = 4 << 20
_ROWS_TO_TRUST_A_NEW_WIDTH = 5
_PIPE, _NEWLINE = ord("|"), ord("\n")


class RecordLayout(NamedTuple):
    kind: str
    widths: tuple[int, ...]
    sound_to: int
    sound_from: int | None
    positions: tuple[int, ...]  # those that are wanted, from 1


class Block(NamedTuple):
    cells: dict[int, pl.Series]  # by position, not yet `trimmed`
    lines: Array
    damage: dict[int, str]  # by line
    strays: list[int]  # lines that belong to no record


def trimmed(cells: pl.Expr) -> pl.Expr:
    return cells.str.strip_chars().fill_null("")


def _texts(stream: TextIO, kind: str, file: str) -> Iterator[bytes]:
    """Blocks that end where a record begins, so that none is cut in two."""
    held = ""
    while text := stream.read(BLOCK_CHARACTERS):
        text = held + text
        cut = text.rfind(f"\n{kind}|") + 1
        if len(text) - cut > limits.LINE_BYTES:
            raise CfrcheckError(
                f"no {kind} record begins within the limit of {limits.LINE_BYTES:,} characters",
                "Check that this is a ULS public-access file.",
                file=file,
            )
        held = text[cut:]
        if len(text) < BLOCK_CHARACTERS:  # a short read is the last
            held = text
        elif cut:
            yield text[:cut].encode()
    if held:
        yield (held if held.endswith("\n") else held + "\n").encode()


def _field_counts(characters: Array, starts: Array) -> Array:
    """Adding in bytes is thirty times as quick, and the total shows whether a line overflowed one."""
    is_pipe = (characters == _PIPE).view(np.uint8)
    pipes = np.add.reduceat(is_pipe, starts, dtype=np.uint8).astype(np.int32)
    if pipes.sum() != np.count_nonzero(is_pipe):
        pipes = np.add.reduceat(is_pipe, starts, dtype=np.int32)
    return pipes + 1


def _file_width(counts: Array, layout: RecordLayout) -> int:
    """Files carry no version mark, so the commonest width tells the layout."""
    widths, times_seen = np.unique(counts, return_counts=True)
    tally = Counter(dict(zip(widths.tolist(), times_seen.tolist(), strict=True)))
    for width, rows in tally.most_common(1):
        if width > layout.widths[0] and rows >= max(_ROWS_TO_TRUST_A_NEW_WIDTH, 0.9 * len(counts)):
            return int(width)
    return max(layout.widths, key=lambda width: (tally[width], -width))


def _mended(fields: list[bytes], width: int, layout: RecordLayout) -> tuple[list[bytes], str]:
    """Exactly `width` fields, with those that cannot be trusted marked, and what was wrong."""
    if len(fields) == width or (len(fields) < width and len(fields) in layout.widths):
        return fields + [b""] * (width - len(fields)), ""
    # A row that was cut short may end in the middle of a field.
    kept = fields[: max(2, min(layout.sound_to, len(fields) - 1))]
    tail = fields[layout.sound_from - 1 - width :] if layout.sound_from and len(fields) > width else []
    damage = f"the {layout.kind} record has {len(fields)} fields where this file's have {width}"
    return kept + [DAMAGED.encode()] * (width - len(kept) - len(tail)) + tail, damage


class _Splitter:
    def __init__(self, layout: RecordLayout) -> None:
        self.layout = layout
        self.opening = re.compile(re.escape(layout.kind.encode()) + rb"\|\d+\|")
        self.width = 0
        self.next_line = 1

    def block(self, data: bytes) -> Block:
        characters = np.frombuffer(data, np.uint8)
        ends = np.flatnonzero(characters == _NEWLINE) + 1
        starts = np.concatenate([[0], ends[:-1]])
        counts = _field_counts(characters, starts)
        begins = np.ones(len(starts), np.bool_)
        for offset, character in enumerate(f"{self.layout.kind}|".encode()):
            begins &= characters.take(starts + offset, mode="clip") == character
        self.width = self.width or _file_width(counts[begins], self.layout)
        keep = np.ones(len(starts), np.bool_)
        parts, damage, strays = list[bytes](), dict[int, str](), list[int]()
        done = 0  # lines before this one are in `parts`, or were dropped
        for at in np.flatnonzero(~begins | (counts != self.width)).tolist():
            if at < done:
                continue
            parts.append(data[starts[done] : starts[at]])
            record, done = data[starts[at] : ends[at]], at + 1
            if self.opening.match(record):
                # A line break inside a field leaves a short line, and the rest of the record on the next.
                while done < len(starts) and record.count(b"|") + 1 < self.width and not begins[done]:
                    record, done = record + data[starts[done] : ends[done]], done + 1
                fields, fault = _mended(re.sub(rb"[\r\n]+", b" ", record).strip().split(b"|"), self.width, self.layout)
                parts.append(b"|".join(fields) + b"\n")
                keep[at + 1 : done] = False
                if fault:
                    damage[self.next_line + at] = fault
            else:
                keep[at] = False
                if record.strip(b" \t\r\n\x1a"):
                    strays.append(self.next_line + at)
        parts.append(data[starts[done] :] if done < len(starts) else b"")
        lines = (np.flatnonzero(keep) + self.next_line).astype(np.int32)
        self.next_line += len(starts)
        return Block(self.cells(b"".join(parts), len(lines)), lines, damage, strays)

    def cells(self, data: bytes, count: int) -> dict[int, pl.Series]:
        present = [str(position) for position in self.layout.positions if position <= self.width]
        frame = pl.DataFrame()
        if count:
            schema = {str(position): pl.String for position in range(1, self.width + 1)}
            scan = pl.scan_csv(data, has_header=False, separator="|", quote_char=None, schema=schema)
            frame = scan.select(present).collect()
        blank = pl.repeat("", count, dtype=pl.String, eager=True)
        return {position: frame.get_column(str(position), default=blank) for position in self.layout.positions}


def read_blocks(stream: TextIO, layout: RecordLayout, file: str) -> Iterator[Block]:
    return map(_Splitter(layout).block, ahead(_texts(stream, layout.kind, file)))
