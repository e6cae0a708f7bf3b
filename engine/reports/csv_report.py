"""One row for each finding, in a form that spreadsheets open as it is meant."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import compress
from typing import BinaryIO

import numpy as np
import polars as pl

from ..findings.results import BatchResult
from ..findings.run import Run
from ..support.threads import Behind
from ..values.columns import distinct_rows
from .renderer import Renderer, Style
from .tabulate import Cleaning, findings_table
from .terminal import printable

COLUMNS = (
    "filing,check,subject,verdict,citation,version,as_of,value,unit,message,remedy,notes,file,line,not_checked,accepted"
)
_FORMULA_STARTS = "=+-@"
_FINDINGS_AT_ONCE = 250_000


def inert(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from taking text for a formula."""
    text = printable(text)
    return "'" + text if text.lstrip()[:1] and text.lstrip()[0] in _FORMULA_STARTS else text


def csv_lines(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows([inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return out.getvalue()


def _inert_cells(text: pl.Expr) -> pl.Expr:
    return text.str.replace(f"^[{re.escape(_FORMULA_STARTS)}]", "'$0")


def _topics_left_out(result: BatchResult) -> pl.Series:
    """For each filing, the topics of its `not_checked`."""
    topics = [gap.topic for gap in result.not_checked]
    cases, position = distinct_rows([filings.astype(np.int8) for filings in result.not_checked.values()])
    texts = (inert("; ".join(dict.fromkeys(compress(topics, case)))) or None for case in cases)
    return pl.Series(texts, dtype=pl.String).gather(np.broadcast_to(position, result.count))


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.writing = Behind()
        # Excel takes a file for UTF-8 only when it has this mark, but programs on a pipe do not expect it.
        self.header = codecs.BOM_UTF8 * style.to_file + COLUMNS.encode() + b"\r\n"

    def start(self) -> None:
        if self.header:
            self.stream.write(self.header)
            self.header = b""

    def write_table(self, table: pl.LazyFrame, ids: pl.Series, topics: pl.Series | None) -> None:
        rows, out = table.collect(), io.BytesIO()
        left_out = pl.lit(None, pl.String) if topics is None else topics.gather(rows["filing"])
        rows.with_columns(filing=ids.gather(rows["filing"]), not_checked=left_out).select(COLUMNS.split(",")).write_csv(
            out, include_header=False, line_terminator="\r\n"
        )
        self.stream.write(out.getbuffer())

    def add(self, result: BatchResult) -> None:
        self.start()
        ids = pl.Series(result.batch.ids, dtype=pl.String)
        if ids.str.contains("^[^0-9A-Za-z]|[^ -~]").any():
            ids = pl.Series([inert(name) for name in ids])
        topics = _topics_left_out(result) if result.not_checked else None
        for chosen in result.in_parts(_FINDINGS_AT_ONCE):
            table = findings_table(result, chosen, Cleaning(printable, inert, _inert_cells))
            self.writing.run(partial(self.write_table, table, ids, topics))

    def finish(self) -> None:
        self.start()
        self.writing.wait()
