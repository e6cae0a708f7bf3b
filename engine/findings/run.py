"""One run of the checker: its inputs in turn, and the totals."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from ..evaluation.frame import Context
from ..evaluation.verdicts import FAIL, PASS
from ..filings.batch import Batch, Reading
from ..filings.sources import Source, read_batches, with_latest_copies
from ..geography.service import Terrain
from ..rulebook.fields import FILING
from ..rulebook.load import pack_from
from ..rulebook.model import VERDICTS
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from ..support.files import sha256_of
from ..values.columns import Column
from ..values.scalar import name_key
from .currency import Currency
from .finding import NotChecked
from .results import BatchResult, Dates, chosen_rules, context_for, refuse_unknown_checks
from .run_options import Options

if TYPE_CHECKING:
    from .acceptance import Acceptances, Entry
    from .against import Neighborhood

ALL_PASSED, SOME_FAILED, COULD_NOT_RUN, NEEDS_ATTENTION = range(4)
SUMMARY_ORDER = ("pass", "fail", "review", "undetermined", "info")
_COMPLETE_FIELD = "complete"


def _batches_of(source: Source, reading: Reading) -> Iterator[Batch]:
    """An error that names no file is given the source's name."""
    try:
        yield from read_batches(source, reading)
    except CfrcheckError as error:
        raise error.at(source.name) from None


class Run:
    def __init__(
        self,
        source: PackSource,
        options: Options,
        tell: Callable[[str], None] | None = None,
        progress: Callable[[str, float], None] | None = None,
    ) -> None:
        self.source = source
        self.pack = pack_from(source)
        self.options = options
        refuse_unknown_checks(options.only, self.pack.checks)
        self.rules = chosen_rules(self.pack, options.only)
        self.tell = tell
        self.warnings: list[str] = []
        self.terrain = Terrain(options.terrain, self.warn)
        self.reading = Reading(self.pack, frozenset(map(name_key, options.ignore)), options.active_only, self.warn)
        self.reading.progress = progress or self.reading.progress
        if options.columns:
            from ..filings.tables.column_map import checked_column_map

            self.reading.column_map = checked_column_map(options.columns, self.pack)
        self.errors: list[CfrcheckError] = []
        self.by_title: dict[str, Any] = {}  # counts findings by verdict
        self.typed_inputs = "FILING"  # as a shell would take them, for a remedy to repeat
        self.accepted = 0
        self.idle_acceptances: list[tuple[Entry, str]] = []
        self._acceptances: Acceptances | None = None
        if options.accept:
            from . import acceptance

            self._acceptances = acceptance.Acceptances(options.accept, options.dates.today)
        self.filing_counts = np.zeros(len(VERDICTS), np.int64)
        self.not_checked: Counter[NotChecked] = Counter()  # counts filings
        self.topics_not_checked: Counter[str] = Counter()
        self.currency = Currency(self.pack, options.dates.today)
        self.dated_today = 0
        self.date_range: list[int] = []
        self._sources: list[Source] = []
        self._neighborhood: Neighborhood | None = None
        if options.complete and _COMPLETE_FIELD not in self.pack.catalog[FILING].fields:
            raise CfrcheckError("the rule pack has no rule that uses --complete", "Leave it out, or use a newer pack.")
        unread = [each for each in source.unread if not each.deliberate]
        for notice in (*unread, *self.pack.notices):
            self.warn(f"{source.shown(notice.file)}: {notice.cause}")

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        if self.tell:
            self.tell(message)

    def _context(self, batch: Batch, dates: Dates) -> Context:
        return context_for(self.pack, batch, dates, self.terrain.compute)

    def search(self, sources: Sequence[Source]) -> None:
        """Reads the records in which each filing's neighbors are to be found. Only active ones count."""
        if not sources:
            return
        from .against import Neighborhood

        reading = Reading(self.pack, active_only=True, progress=self.reading.progress)
        today = Dates(self.options.dates.today, self.options.dates.today)
        latest = with_latest_copies(sources, self.reading)
        contexts = (self._context(batch, today) for source in latest for batch in _batches_of(source, reading))
        with np.errstate(all="ignore"):
            self._neighborhood = Neighborhood(self.pack, [source.name for source in sources], contexts, self.warn)
        self._sources += sources

    def check(self, batch: Batch) -> BatchResult:
        if self.options.complete:
            batch.rows[FILING].columns[_COMPLETE_FIELD] = Column(np.asarray(True))
        if self._neighborhood:
            with np.errstate(all="ignore"):
                self._neighborhood.fill(self._context(batch, self.options.dates))
        result = BatchResult(self.pack, self.rules, batch, self.options.dates, self.terrain.compute)
        result.context.notes_on = self.currency.notes
        self.currency.add(judged.rule for judged in result.judged)
        if self._acceptances:
            result.accepted = self._acceptances.match(result.context, result.judged)
        self._add_to_totals(result)
        return result

    def _add_to_totals(self, result: BatchResult) -> None:
        self.accepted += sum(map(len, result.accepted.values()))
        for judged, counts in zip(result.judged, result.finding_counts, strict=True):
            self.by_title[judged.rule.title] = self.by_title.get(judged.rule.title, 0) + counts
        self.filing_counts += np.bincount(result.verdicts, minlength=len(VERDICTS))
        self.not_checked.update({gap: int(filings.sum()) for gap, filings in result.not_checked.items()})
        for topic in dict.fromkeys(gap.topic for gap in result.not_checked):
            masks = (filings for gap, filings in result.not_checked.items() if gap.topic == topic)
            self.topics_not_checked[topic] += int(np.count_nonzero(reduce(np.logical_or, masks)))
        self.dated_today += int(np.count_nonzero(result.dated_today))
        dates = result.context.as_of
        used = dates.data[np.broadcast_to(dates.known, dates.data.shape)]
        if used.size:
            ends = [*self.date_range, int(used.min()), int(used.max())]
            self.date_range = [min(ends), max(ends)]

    def batches(self, sources: Sequence[Source], mappings: Sequence[Any] = ()) -> Iterator[Batch]:
        """A file that cannot be read does not stop the others. When nothing can be read, its error is raised."""
        if not sources and not mappings:
            raise CfrcheckError("there is nothing to check", "Name a file or folder of filings.")
        any_read = bool(mappings)
        self._sources += sources
        for source in with_latest_copies(sources, self.reading):
            try:
                for batch in _batches_of(source, self.reading):
                    any_read = True
                    yield batch
            except CfrcheckError as error:
                self.errors.append(error)
        if self.errors and not any_read:
            raise self.errors.pop()
        if mappings:
            from ..filings.documents.mappings import as_document, read_filings

            yield read_filings([as_document(mapping) for mapping in mappings], "mapping", self.reading)

    def results(self, sources: Sequence[Source], mappings: Sequence[Any] = ()) -> Iterator[BatchResult]:
        yield from map(self.check, self.batches(sources, mappings))
        if self._acceptances:
            left_out = set(self.pack.checks) - {rule.check for rule in self.rules}
            self.idle_acceptances = list(self._acceptances.idle(left_out))
            for _, warning in self.idle_acceptances:
                self.warn(warning)

    def cells_needed(self, batches: Iterable[Batch]) -> list[tuple[int, int]]:
        """The one-degree cells of terrain that the rules ask about, found by running them on flat ground."""
        from ..geography.terrain.stand_ins import CellRecorder

        self.terrain.stand_in = survey = CellRecorder()
        for batch in batches:
            self.check(batch)
        return sorted(survey.cells)

    def input_digests(self) -> list[tuple[str, str]]:
        paths = (
            path for source in self._sources for path in source.files if path.is_file() and os.access(path, os.R_OK)
        )
        return [(str(path), sha256_of(path)) for path in paths]

    @property
    def summary(self) -> dict[str, int]:
        totals = sum(self.by_title.values(), np.zeros(len(VERDICTS), np.int64))
        return {verdict: int(totals[VERDICTS.index(verdict)]) for verdict in SUMMARY_ORDER}

    @property
    def exit_code(self) -> int:
        if self.errors:
            return COULD_NOT_RUN
        if self.filing_counts[FAIL]:
            return SOME_FAILED
        passed = self.filing_counts[PASS]
        return ALL_PASSED if passed and passed == self.filing_counts.sum() else NEEDS_ATTENTION
