"""One row for each finding, in a form that spreadsheets open as it is meant."""

import codecs
import csv
import io
from collections.abc import Iterable, Sequence

import polars as pl

from ..evaluation.results import BatchResult
from ..evaluation.tabulate import findings_table
from .renderer import Renderer
from .terminal import printable

COLUMNS = "filing,check,subject,verdict,citation,version,as_of,value,unit,message,remedy,notes,file,line"
_FORMULA_STARTS = "=+-@"
_FINDINGS_AT_ONCE = 250_000


def inert(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from taking text for a formula."""
    text = printable(text)
    return "'" + text if text.lstrip()[:1] and text.lstrip()[0] in _FORMULA_STARTS else text


def csv_lines(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows(
        [inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return out.getvalue()


def _inert_column(name: str) -> pl.Expr:
    text = pl.col(name)
    risky = text.str.contains(rf"^\s*[{_FORMULA_STARTS.replace('-', '')}-]")
    if name == "value":
        risky &= text.cast(pl.Float64, strict=False).is_null()
    return pl.when(risky).then("'" + text).otherwise(text).alias(name)


class Report(Renderer):
    started = False

    def start(self) -> None:
        if not self.started:
            # Excel takes a file for UTF-8 only when it has this mark, but programs on a pipe do not expect it.
            self.stream.write(codecs.BOM_UTF8 * self.style.to_file + COLUMNS.encode() + b"\r\n")
            self.started = True

    def add(self, result: BatchResult) -> None:
        self.start()
        ids = pl.Series(result.batch.ids, dtype=pl.String)
        if ids.str.contains("[^ -~]").any():
            ids = pl.Series([printable(name) for name in ids])
        for chosen in result.in_parts(_FINDINGS_AT_ONCE):
            table = findings_table(result, chosen, printable)
            table = table.with_columns(filing=ids.gather(table["filing"]))
            table = table.with_columns(
                map(_inert_column, ("filing", "subject", "value", "message", "remedy", "notes", "file"))
            )
            out = io.BytesIO()
            table.with_columns(pl.col(pl.String).replace("", None)).write_csv(
                out, include_header=False, line_terminator="\r\n"
            )
            self.stream.write(out.getbuffer())

    def finish(self) -> None:
        self.start()
