"""Chooses which filings the HTML report lists, and in how much detail."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from ..evaluation.verdicts import FAIL, PASS, REVIEW, UNDETERMINED
from ..findings.finding import Filing
from ..findings.results import BatchResult
from ..findings.site_plans import SitePlan, has_sites, site_plan
from ..findings.workings import DECIDING
from ..values.columns import Array
from .html_text import texts_with_backticks

# For each verdict of filing: how many findings are listed, how many with their working, and how many filings mapped.
_LISTED, _WORKED = 20_000, 400
_MAPPED = {FAIL: 20, UNDETERMINED: 10, REVIEW: 20, PASS: 5}


class Entry(NamedTuple):
    filing: Filing
    plan: SitePlan | None
    own_texts: Collection[str]  # those of its texts that hold a backtick


def _findings_of_each_filing(result: BatchResult) -> Array:
    """A filing with none counts as one, since it takes room too."""
    counts = np.zeros(result.count, int)
    for judged in result.judged:
        counts += np.bincount(judged.filings, minlength=result.count)
    return np.maximum(counts, 1)


class Listing:
    def __init__(self, everything: bool) -> None:
        self.everything = everything
        self.by_verdict: dict[int, list[Entry]] = {verdict: [] for verdict in (FAIL, UNDETERMINED, REVIEW, PASS)}
        self.unworked = self.unmapped = 0
        self._findings = dict.fromkeys(self.by_verdict, 0)
        self._mapped = dict.fromkeys(self.by_verdict, 0)

    def entries(self) -> list[Entry]:
        return [entry for entries in self.by_verdict.values() for entry in entries]

    def _plans(self, result: BatchResult, verdict: int, numbers: list[int]) -> Iterator[SitePlan | None]:
        for number, is_sited in zip(numbers, has_sites(result)[numbers].tolist(), strict=True):
            has_room = self.everything or self._mapped[verdict] < _MAPPED[verdict]
            self._mapped[verdict] += is_sited
            self.unmapped += is_sited and not has_room
            yield site_plan(result, number) if is_sited and has_room else None

    def _chosen(self, verdict: int, numbers: Array, sizes: Array) -> tuple[Array, Array]:
        """Of these filings, those to list with their working and those to list without. `sizes` count findings."""
        if self.everything:
            return numbers, numbers[:0]
        findings_before = self._findings[verdict] + np.cumsum(sizes) - sizes
        self._findings[verdict] += int(sizes.sum())
        is_worked, is_listed = findings_before < _WORKED, findings_before < _LISTED
        return numbers[is_worked], numbers[is_listed & ~is_worked]

    def add(self, result: BatchResult) -> None:
        sizes, own_texts = _findings_of_each_filing(result), None
        for verdict, entries in self.by_verdict.items():
            numbers = np.flatnonzero(result.verdicts == verdict)
            worked, unworked = self._chosen(verdict, numbers, sizes[numbers])
            self.unworked += len(unworked)
            if listed := [*worked.tolist(), *unworked.tolist()]:
                own_texts = texts_with_backticks(result) if own_texts is None else own_texts
                filings = [*result.filings(worked, workings=DECIDING), *result.filings(unworked)]
                for number, filing, plan in zip(listed, filings, self._plans(result, verdict, listed), strict=True):
                    entries.append(Entry(filing, plan, own_texts.get(number, ())))
