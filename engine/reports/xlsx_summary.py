"""The workbook's first sheet."""

from collections.abc import Iterable, Iterator, Sequence

from ..findings.causes import Causes
from ..findings.run import Run
from ..rulebook.model import VERDICTS
from ..version import VERSION
from . import cause_text
from .run_totals import gaps_by_count, undated_total
from .terminal import counted
from .text_layout import NOTHING_COMPARED
from .xlsx_sheet import BLANK, Cell, Sheet, citation_cell, verdict_cell, wrapped_cell

WIDTHS = (34, 15, 10, 10, 26, 60, 60)

Row = Sequence[Cell]
RuleVersion = tuple[str, str, str]  # title, citation and version


def _count(number: int) -> Cell:
    return Cell(number, "count")


def _section(sheet: Sheet, title: str, header: Sequence[str], rows: Iterable[Row]) -> None:
    if listed := list(rows):
        sheet.append()
        sheet.append(Cell(title, "section"))
        if header:
            sheet.append_header(*header)
        for row in listed:
            sheet.append(*row)


def _verdict_rows(run: Run) -> Iterator[Row]:
    for verdict, filings in zip(VERDICTS, run.filing_counts.tolist(), strict=True):
        yield verdict_cell(verdict), BLANK, _count(filings), _count(run.summary[verdict])
    yield Cell("Total"), BLANK, _count(int(run.filing_counts.sum())), _count(sum(run.summary.values()))
    if run.accepted:
        yield Cell("Accepted, of these", "accepted"), BLANK, BLANK, _count(run.accepted)


def _cause_rows(causes: Causes, run: Run, *, accepted: bool) -> Iterator[Row]:
    for cause in (each for each in causes.worst_first() if each.is_accepted == accepted):
        acceptances = "; ".join(dict.fromkeys(str(each.accepted) for _, each in cause.examples))
        yield (
            wrapped_cell(cause_text.title(cause)),
            verdict_cell(cause.first.verdict, is_accepted=accepted),
            _count(cause.filings),
            _count(cause.findings),
            citation_cell(cause.first.citation),
            wrapped_cell(f"{cause_text.place(*cause.examples[0])}: {cause.first.message}"),
            wrapped_cell(acceptances if accepted else cause_text.remedy(cause, run)),
        )
    if causes.compared_nothing and not accepted:
        example = wrapped_cell(f"{causes.compared_nothing_examples[0]}: {NOTHING_COMPARED}")
        count = _count(causes.compared_nothing)
        yield Cell("Nothing to compare"), verdict_cell("undetermined"), count, BLANK, BLANK, example


def _gap_rows(run: Run) -> Iterator[Row]:
    for gap, filings in gaps_by_count(run):
        yield (
            wrapped_cell(gap.topic),
            BLANK,
            _count(filings),
            BLANK,
            citation_cell(gap.citation),
            wrapped_cell(gap.needs),
        )


def _version_rows(run: Run, versions: Iterable[RuleVersion]) -> Iterator[Row]:
    listed = [("cfrcheck", "", VERSION), ("Rule pack, SHA-256", "", run.pack.digest), *sorted(versions)]
    listed += ((f"Terrain {name}, SHA-256", "", digest) for name, digest in run.terrain.checksums())
    for name, citation, version in listed:
        yield wrapped_cell(name), BLANK, BLANK, BLANK, citation_cell(citation), Cell(version, "id")


def write_summary(sheet: Sheet, run: Run, causes: Causes, versions: Iterable[RuleVersion]) -> None:
    sheet.worksheet.hide_gridlines(2)
    sheet.worksheet.freeze_panes(1, 0)
    sheet.append(Cell(f"cfrcheck report: {counted(int(run.filing_counts.sum()), 'filing')}", "title"))
    for sentence in filter(None, [undated_total(run), *run.currency.sentences()]):
        sheet.append(Cell(sentence))
    by_cause = ("Problem", "Verdict", "Filings", "Findings", "Citation", "Example")
    _section(sheet, "Verdicts", ("Verdict", "", "Filings", "Findings"), _verdict_rows(run))
    _section(sheet, "Files that could not be read", (), ([Cell(" ".join(str(each).split()))] for each in run.errors))
    _section(sheet, "Problems, worst first", (*by_cause, "Remedy"), _cause_rows(causes, run, accepted=False))
    _section(sheet, "Accepted", (*by_cause, "Acceptance"), _cause_rows(causes, run, accepted=True))
    _section(sheet, "Not checked", ("Topic", "", "Filings", "", "Citation", "Needs"), _gap_rows(run))
    _section(sheet, "Warnings", (), ([Cell(warning)] for warning in run.warnings))
    _section(sheet, "Versions", ("Of", "", "", "", "Citation", "Version"), _version_rows(run, versions))
