"""The terminal report. One filing is given in full, and a batch by the causes of its problems."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from ..evaluation.verdicts import PASS
from ..findings.causes import Causes
from ..findings.finding import Filing, edition_named
from ..findings.results import BatchResult
from ..findings.run import Run
from .cause_text import causes_lines
from .renderer import Renderer, Style
from .run_totals import counts_by_title, filing_totals, finding_totals, gap_totals, undated_total
from .terminal import WIDTH, counted, painted, wrapped
from .text_layout import edition_lines, filing_lines, heading

# A batch gives its filings' values up to the first two, and their verdicts up to the third.
_FILINGS_IN_FULL, _FINDINGS_IN_FULL, _FILINGS_LISTED = 5, 100, 20


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.held: list[BatchResult] = []  # while the batch is small
        self.causes = Causes()
        self.told: set[str] = set()  # the notes given so far
        self.edition_notes: dict[str, None] = {}

    def print(self, lines: Iterable[str]) -> None:
        text = "".join(line + "\n" for line in (painted(lines) if self.style.color else lines))
        self.stream.write(text.encode(self.style.encoding, "replace"))

    def show(self, filings: Iterable[Filing], *, with_remedies: bool = True) -> None:
        for filing in filings:
            self.print(filing_lines(filing, self.told, with_remedies=with_remedies))
            notes = (note for finding in filing.findings for note in finding.notes)
            self.edition_notes |= dict.fromkeys(filter(edition_named, notes))

    def add(self, result: BatchResult) -> None:
        if self.style.everything:
            self.show(result.filings())
            return
        self.causes.add(result)
        if self.run.filing_counts.sum() > _FILINGS_LISTED:
            self.held.clear()
        elif result.count:
            self.held.append(result)

    def overview(self) -> Iterator[str]:
        """In place of the filings themselves."""
        without_findings = (filing for result in self.held for filing in result.filings(worst=-1))
        if verdicts := [line for filing in without_findings for line in heading(filing)]:
            yield from [*verdicts, ""]
        by_title = counts_by_title(self.run).items()
        passed = ", ".join(f"{title} ({counts[PASS]:,})" for title, counts in by_title if counts[PASS])
        yield from wrapped(f"Findings that pass: {passed}.", "", "  ") if passed else ()
        yield from wrapped(gap_totals(self.run), "", "  ")
        yield from wrapped("For every finding, use --all, or --output with report.html or report.xlsx.")

    def closing(self) -> Iterator[str]:
        run = self.run
        yield "-" * WIDTH
        yield from edition_lines(self.edition_notes)
        yield from (line for sentence in run.currency.sentences() for line in wrapped(sentence, "", "  "))
        yield from wrapped(undated_total(run))
        for _, warning in run.idle_acceptances if self.style.to_file else ():  # a terminal has had them as warnings
            yield from wrapped(warning, "", "  ")
        if run.errors:
            yield f"{counted(len(run.errors), 'file')} could not be read."
        yield from wrapped(finding_totals(run))
        yield filing_totals(run)

    def finish(self) -> None:
        filings, findings = self.run.filing_counts.sum(), sum(self.run.summary.values())
        is_small = filings <= _FILINGS_IN_FULL and findings <= _FINDINGS_IN_FULL
        is_alone = is_small and filings == 1
        if not (self.style.everything or is_alone):
            self.print(causes_lines(self.causes, self.run, self.told))
        if is_small:
            self.show((filing for result in self.held for filing in result.filings()), with_remedies=is_alone)
        elif not self.style.everything:
            notes = (note for cause in self.causes.worst_first() for note in cause.first.notes)
            self.edition_notes = dict.fromkeys(filter(edition_named, notes))
            self.print(self.overview())
        self.print(self.closing())
