"""One row for each finding, in a form that spreadsheets open as it is meant."""

import codecs
import csv
import io
from collections.abc import Iterable, Sequence
from functools import partial
from typing import BinaryIO

from ..findings.results import BatchResult
from ..findings.run import Run
from ..support.threads import Behind
from .csv_cells import inert
from .renderer import Renderer, Style
from .tabulate import COLUMNS, LINE_END, Lines, Tabulator

_FINDINGS_AT_ONCE = 250_000


def csv_lines(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    csv.writer(out).writerows([inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return out.getvalue()


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.writing = Behind()
        # Excel takes a file for UTF-8 only when it has this mark, but programs on a pipe do not expect it.
        self.header = codecs.BOM_UTF8 * style.to_file + (COLUMNS + LINE_END).encode()

    def start(self) -> None:
        if self.header:
            self.stream.write(self.header)
            self.header = b""

    def write_lines(self, lines: Lines) -> None:
        for data in lines.encoded():
            self.stream.write(data)

    def add(self, result: BatchResult) -> None:
        self.start()
        tabulator = Tabulator(result)
        for chosen in result.in_parts(_FINDINGS_AT_ONCE):
            self.writing.run(partial(self.write_lines, tabulator.lines(chosen)))

    def finish(self) -> None:
        self.start()
        self.writing.wait()
