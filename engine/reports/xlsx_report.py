"""An Excel workbook: a summary, and a row for each finding."""

import datetime
import shutil
import tempfile
from pathlib import Path
from typing import BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from ..filings.sources import REPORT_CATEGORY
from ..findings.causes import Causes
from ..findings.finding import Filing, Finding, Value
from ..findings.results import BatchResult
from ..findings.run import Run
from ..support.errors import CfrcheckError, from_os_error
from ..values.dates import iso
from . import xlsx_sheet, xlsx_summary
from .renderer import Renderer, Style
from .terminal import counted
from .text_layout import NOTHING_COMPARED
from .xlsx_sheet import BLANK, Cell, Sheet, citation_cell, date_cell, verdict_cell, wrapped_cell

_WIDTHS = {
    "Filing": 18,
    "Verdict": 15,
    "Title": 22,
    "Subject": 20,
    "Message": 60,
    "Remedy": 50,
    "Citation": 28,
    "Value": 14,
    "Unit": 8,
    "Accepted": 30,
    "Filing verdict": 16,
    "As of": 12,
    "Check": 21,
    "Version": 14,
    "Notes": 40,
    "Not checked": 30,
    "File": 30,
    "Line": 8,
}
_VALUE_DECIMALS = 6  # as in CSV
# Writing is slow, so batches wait, and a table that is too long is mostly refused before any of it is written.
_BATCHES_HELD, _INPUT_ROWS_HELD = 200, 1_500_000


def _value_cells(value: Value | None) -> dict[str, Cell]:
    if value is None:
        return {}
    if value.unit == "date":
        return {"Value": date_cell(value.value)}
    if value.unit == "text" or isinstance(value.value, bool):
        return {"Value": Cell(value.text, "id")}
    number = round(float(value.value), _VALUE_DECIMALS)
    return {"Value": Cell(number, "money" if value.unit == "USD" else "number"), "Unit": Cell(value.unit)}


def _filing_cells(filing: Filing) -> dict[str, Cell]:
    return {
        "Filing": Cell(filing.id, "id"),
        "Filing verdict": verdict_cell(filing.verdict),
        "As of": date_cell(filing.as_of),
        "Not checked": Cell("; ".join(dict.fromkeys(gap.topic for gap in filing.not_checked))),
        "File": Cell(filing.file),
        "Line": Cell(filing.line),
    }


def _finding_cells(finding: Finding, headline: str) -> dict[str, Cell]:
    return {
        "Verdict": verdict_cell(finding.verdict, is_accepted=bool(finding.accepted)),
        "Title": wrapped_cell(finding.title),
        "Subject": wrapped_cell(finding.subject),
        "Message": wrapped_cell(finding.message),
        "Remedy": wrapped_cell(finding.remedy),
        "Citation": citation_cell(finding.citation),
        "Accepted": wrapped_cell(str(finding.accepted or "")),
        "Check": Cell(finding.check),
        "Version": Cell(finding.version, "id"),
        "Notes": Cell(" ".join(finding.notes)),
        "File": Cell(finding.file),
        "Line": Cell(finding.line),
    } | _value_cells(finding.values.get(headline))


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        if stream.isatty():
            raise CfrcheckError("a workbook cannot be shown in a terminal", "Add --output report.xlsx.")
        self.scratch = tempfile.TemporaryDirectory(prefix="cfrcheck-")  # rows go here as they are written
        self.path = Path(self.scratch.name, "report.xlsx")
        self.workbook = Workbook(self.path, {"constant_memory": True, "tmpdir": self.scratch.name, "use_zip64": True})
        created = datetime.datetime.fromisoformat(iso(run.options.dates.today))
        self.workbook.set_properties({"category": REPORT_CATEGORY, "created": created})
        formats = xlsx_sheet.add_formats(self.workbook)
        self.summary = Sheet(self.workbook, formats, "Summary", xlsx_summary.WIDTHS)
        self.findings = Sheet(self.workbook, formats, "Findings", list(_WIDTHS.values()))
        self.findings.append_header(*_WIDTHS)
        self.rows_needed = self.findings.rows
        self.held: list[BatchResult] = []
        self.causes = Causes()
        self.versions: set[xlsx_summary.RuleVersion] = set()

    def append(self, cells: dict[str, Cell]) -> None:
        self.findings.append(*(cells.get(name, BLANK) for name in _WIDTHS))

    def write_filing(self, filing: Filing) -> None:
        shared = _filing_cells(filing)
        for finding in filing.findings:
            rule = self.run.pack.rules[finding.rule]
            self.append(shared | _finding_cells(finding, rule.result))
            if finding.version:
                self.versions.add((rule.title, rule.citation, finding.version))
        if filing.compared_nothing:
            self.append(shared | {"Verdict": verdict_cell(filing.verdict), "Message": wrapped_cell(NOTHING_COMPARED)})

    def write_held(self) -> None:
        while self.held:
            result = self.held.pop(0)
            self.causes.add(result)
            for filing in result.filings():
                self.write_filing(filing)

    def add(self, result: BatchResult) -> None:
        self.rows_needed += int(result.finding_counts.sum() + result.compared_nothing.sum())
        if self.rows_needed > xlsx_sheet.MOST_ROWS:
            self.scratch.cleanup()
            raise CfrcheckError(
                f"there are more findings than the {xlsx_sheet.MOST_ROWS:,} rows of an Excel sheet can hold",
                "No workbook was written. Use --output report.csv, or check fewer filings at a time, or use --only.",
            )
        self.held.append(result)
        input_rows = sum(rows.count for each in self.held for rows in each.batch.rows.values())
        if len(self.held) > _BATCHES_HELD or input_rows > _INPUT_ROWS_HELD:
            self.write_held()

    def warn_of_limits(self) -> None:
        if self.findings.links > xlsx_sheet.MOST_LINKS:
            self.run.warn(
                f"an Excel sheet holds {xlsx_sheet.MOST_LINKS:,} links, so later citations are plain text. "
                "The summary links to each rule"
            )
        if cut := self.findings.cut_cells:
            self.run.warn(
                f"text was cut to Excel's {xlsx_sheet.LONGEST_CELL:,} characters, and marked so, in "
                f"{counted(cut, 'cell')}. The other formats give it whole"
            )

    def finish(self) -> None:
        with self.scratch:
            self.write_held()
            self.findings.worksheet.autofilter(0, 0, self.findings.rows - 1, len(_WIDTHS) - 1)
            self.findings.worksheet.freeze_panes(1, 1)
            self.findings.worksheet.repeat_rows(0)
            self.warn_of_limits()
            xlsx_summary.write_summary(self.summary, self.run, self.causes, self.versions)
            try:
                self.workbook.close()
            except FileCreateError as error:
                raise from_os_error(error.args[0], "build the workbook", tempfile.gettempdir()) from None
            with self.path.open("rb") as built:
                shutil.copyfileobj(built, self.stream)
