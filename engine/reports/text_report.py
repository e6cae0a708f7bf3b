"""The terminal report. A large batch shows its problems and a summary."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import BinaryIO

import numpy as np

from ..evaluation.verdicts import FAIL, REVIEW, UNDETERMINED
from ..findings.finding import Filing, edition_named
from ..findings.results import BatchResult
from ..findings.run import SUMMARY_ORDER, Run
from ..rulebook.model import VERDICTS
from ..values.dates import iso
from .renderer import Renderer, Style
from .terminal import WIDTH, counted, painted, table, wrapped
from .text_layout import edition_lines, filing_lines

_MOST_FILINGS, _MOST_FINDINGS = 20, 100  # beyond either, a batch is large
_PROBLEM_FILINGS, _PROBLEMS_EACH = 25, 8


def totals(counts: list[int], noun: str) -> str:
    by_verdict = dict(zip(VERDICTS, counts, strict=True))
    parts = ", ".join(f"{by_verdict[verdict]:,} {verdict}" for verdict in SUMMARY_ORDER if by_verdict[verdict])
    return f"{counted(sum(counts), noun)}: {parts}".rstrip(": ")


def check_table(run: Run) -> list[list[str]]:
    rows = [
        [check, *(f"{counts[VERDICTS.index(verdict)]:,}" for verdict in SUMMARY_ORDER)]
        for check, counts in run.by_check.items()
    ]
    return [["check", *SUMMARY_ORDER], *rows]


def gap_table(run: Run) -> list[list[str]]:
    rows = ([gap.topic, gap.needs, f"{count:,}"] for gap, count in run.not_checked.most_common())
    return [["not checked", "needs", "filings"], *rows]


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.held: list[BatchResult] | None = []  # None once the batch has proved large
        self.problems: dict[int, list[Filing]] = {FAIL: [], UNDETERMINED: [], REVIEW: []}
        self.edition_notes: dict[str, None] = {}

    def print(self, lines: Iterable[str]) -> None:
        text = "".join(line + "\n" for line in (painted(lines) if self.style.color else lines))
        self.stream.write(text.encode(self.style.encoding, "replace"))

    def show(self, filings: Iterable[Filing], most: int | None = None) -> None:
        """With `most` the batch is large, and its summary gives what was not checked."""
        for filing in filings:
            self.print(filing_lines(filing if most is None else replace(filing, not_checked=[]), most))
            self.edition_notes |= dict.fromkeys(
                note for finding in filing.findings for note in finding.notes if edition_named(note)
            )

    def add(self, result: BatchResult) -> None:
        if self.style.everything:
            self.show(result.filings())
            return
        waiting = [*(self.held or ()), result]
        if self.run.filing_counts.sum() <= _MOST_FILINGS and sum(self.run.summary.values()) <= _MOST_FINDINGS:
            self.held = waiting
            return
        self.held = None
        for each in waiting:
            for verdict, kept in self.problems.items():
                numbers = np.flatnonzero(each.verdicts == verdict)[: _PROBLEM_FILINGS - len(kept)]
                kept += each.filings(numbers, worst=REVIEW)

    def summary(self) -> Iterator[str]:
        run = self.run
        yield "-" * WIDTH
        if self.held is None:
            yield from [*table(check_table(run), ""), ""]
            if run.not_checked:
                yield from [*table(gap_table(run), "", 2), ""]
            unshown = sum(run.filing_counts[verdict] - len(kept) for verdict, kept in self.problems.items())
            more = f", and {counted(unshown, 'more filing')} with problems are left out" if unshown else ""
            yield from wrapped(f"Only problems are shown{more}. Use --all, or --output report.csv, for every finding.")
        yield from edition_lines(self.edition_notes)
        if run.dated_today:
            yield from wrapped(
                f"{counted(run.dated_today, 'filing')} with no date: judged as of {iso(run.options.dates.today)}."
            )
        if run.errors:
            yield f"{counted(len(run.errors), 'file')} could not be read."
        yield totals([run.summary[verdict] for verdict in VERDICTS], "finding")
        yield totals(run.filing_counts.tolist(), "filing")

    def finish(self) -> None:
        for result in self.held or ():
            self.show(result.filings())
        for filings in self.problems.values():
            self.show(filings, _PROBLEMS_EACH)
        self.print(self.summary())
