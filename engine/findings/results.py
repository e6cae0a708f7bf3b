"""Checks a batch. Verdicts are computed at once, and findings are worded only when asked for."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..evaluation.frame import Context, Outside
from ..evaluation.interpreter import HANDLERS
from ..evaluation.verdicts import INFO, PASS, UNDETERMINED, Judged, judge
from ..filings.batch import Batch
from ..filings.cells import as_list, pick
from ..filings.codes import code_name
from ..rulebook.fields import FILING, PROBLEM
from ..rulebook.model import VERDICTS, Pack, Rule
from ..support.errors import CfrcheckError, quoted, suggest
from ..values.columns import BLANK, Array, Column, column, map_distinct
from ..values.dates import iso
from .coverage import Gaps, findings_of, gaps
from .describe import describe_group
from .finding import Acceptance, Filing, Finding
from .wording import groups

_DATE_FIELD = "filed_on"
_DESCRIBING_FIELDS = ("service", "purpose")
_FILINGS_WORDED_AT_ONCE = 2_000


class Dates(NamedTuple):
    """`as_of` overrides every filing's date, and `today` stands in for a missing one."""

    as_of: int | None
    today: int


def refuse_unknown_checks(only: tuple[str, ...], checks: list[str]) -> None:
    for name in only:
        if name not in checks:
            raise CfrcheckError(f"there is no check {quoted(name)}", suggest(name, checks))


def chosen_rules(pack: Pack, only: tuple[str, ...]) -> list[Rule]:
    """Faults in the input are reported whatever is chosen, and come first."""
    rules = [rule for rule in pack.rules.values() if rule.gives_findings]
    chosen = [rule for rule in rules if not only or rule.check in only or rule.entity == PROBLEM]
    return sorted(chosen, key=lambda rule: rule.entity != PROBLEM)


def context_for(pack: Pack, batch: Batch, dates: Dates, outside: Outside) -> Context:
    stated = batch.rows[FILING].columns.get(_DATE_FIELD)
    if dates.as_of is not None or stated is None:
        as_of = Column(np.asarray(dates.today if dates.as_of is None else dates.as_of, np.int32))
    elif stated.why is None:
        uniform = stated.data.min() == stated.data.max()
        as_of = Column(np.asarray(stated.data.flat[0])) if uniform else stated
    else:
        blank = stated.why == BLANK
        as_of = column(np.where(stated.known, stated.data, dates.today), np.where(blank, 0, stated.why))
    return Context(pack, batch, as_of, outside, HANDLERS)


class BatchResult:
    def __init__(self, pack: Pack, rules: list[Rule], batch: Batch, dates: Dates, outside: Outside) -> None:
        self.batch = batch
        self.dates = dates
        self.context = context_for(pack, batch, dates, outside)
        self.count = batch.rows[FILING].count
        with np.errstate(all="ignore"):  # unknown rows hold arbitrary numbers
            judged = judge(self.context, rules)
            self.not_checked: Gaps = gaps(self.context, rules, judged)
        self.judged = [each for each in map(findings_of, judged) if len(each.rows)]
        self.accepted: dict[str, dict[int, Acceptance]] = {}  # by rule and row

    def is_accepted(self, judged: Judged) -> Array:
        rows = self.accepted.get(judged.rule.id)
        return np.isin(judged.rows, list(rows)) if rows else np.zeros(len(judged.rows), np.bool_)

    @cached_property
    def _worst(self) -> Array:
        worst = np.full(self.count, INFO, np.int8)
        for judged in self.judged:
            verdicts = judged.verdicts
            if judged.rule.id in self.accepted:
                # To accept a fault in the input is not to have checked anything.
                settled = INFO if judged.rule.entity == PROBLEM else PASS
                verdicts = np.where(self.is_accepted(judged), settled, verdicts).astype(np.int8)
            np.minimum.at(worst, judged.filings, verdicts)
        return worst

    @property
    def compared_nothing(self) -> Array:
        return np.asarray(self._worst == INFO)

    @cached_property
    def verdicts(self) -> Array:
        """Each filing's worst finding that is not accepted. One with nothing but `info` is undetermined."""
        return np.where(self.compared_nothing, UNDETERMINED, self._worst)

    @cached_property
    def finding_counts(self) -> Array:
        counts = [np.bincount(judged.verdicts, minlength=len(VERDICTS)) for judged in self.judged]
        return np.array(counts, np.int64).reshape(-1, len(VERDICTS))

    @cached_property
    def dated_today(self) -> Array:
        stated = self.batch.rows[FILING].columns.get(_DATE_FIELD)
        blank = np.asarray(True) if stated is None else stated.reasons == BLANK
        return np.broadcast_to(blank & (self.dates.as_of is None), self.count)

    def findings(self, judged: Judged, *, workings: str = "") -> list[Finding]:
        found: dict[int, Finding] = {}
        with np.errstate(all="ignore"):
            for group in groups(self.context, judged):
                findings = describe_group(group, judged.verdicts[group.positions])
                if workings:
                    from .workings import add_workings

                    add_workings(group, findings, workings)
                found.update(zip(group.positions.tolist(), findings, strict=True))
        if accepted := self.accepted.get(judged.rule.id):
            for position, row in enumerate(judged.rows.tolist()):
                found[position].accepted = accepted.get(row)
        return [found[position] for position in range(len(found))]

    def _descriptions(self, numbers: Array) -> list[str]:
        pack, words = self.context.pack, self.batch.glossary.words
        stated = self.batch.rows[FILING].columns
        names = [name for name in _DESCRIBING_FIELDS if name in stated]
        codes = [np.where(stated[name].known, stated[name].data, 0) for name in names]

        def described(*row: int) -> str:
            fields = pack.catalog[FILING].fields
            return ", ".join(
                code_name(pack, fields[name], words[code]) for name, code in zip(names, row, strict=True) if code
            )

        picked = [Column(each).take(numbers).data for each in codes]
        return np.broadcast_to(map_distinct(described, object, *picked), len(numbers)).tolist()  # type: ignore[no-any-return]

    def _bare_filings(self, numbers: Array) -> dict[int, Filing]:
        table = self.batch.rows[FILING]
        dates = self.context.as_of.take(numbers).spread(len(numbers))
        basis = "filed_on" if self.dates.as_of is None else "as_of"
        columns = zip(
            numbers.tolist(),
            as_list(pick(self.batch.ids, numbers)),
            dates.data.tolist(),
            np.broadcast_to(dates.known, len(numbers)).tolist(),
            self._descriptions(numbers),
            strict=True,
        )
        return {
            number: Filing(
                name,
                iso(day) if known else None,
                "today" if self.dated_today[number] else basis,
                VERDICTS[self.verdicts[number]],
                description,
                table.file,
                int(table.lines[number]),
                [],
                [gap for gap, filings in self.not_checked.items() if filings[number]],
            )
            for number, name, day, known, description in columns
        }

    def _between(self, first: int, last: int) -> Iterator[Judged]:
        for judged in self.judged:
            if places := judged.places_of(first, last):
                yield judged.pick(slice(places.start, places.stop))

    def in_parts(self, findings: int) -> Iterator[list[Judged]]:
        """Runs of whole filings that hold about so many findings."""
        step = max(1, self.count * findings // max(int(self.finding_counts.sum()), 1))
        for first in range(0, self.count, step):
            if part := list(self._between(first, min(first + step, self.count) - 1)):
                yield part

    def filings(self, numbers: Array | None = None, *, worst: int = INFO, workings: str = "") -> Iterator[Filing]:
        """The chosen filings in rising order, with their findings down to the verdict `worst`.

        `workings` is DECIDING or EVERY_STEP, for findings that are to be explained.
        """
        numbers = np.arange(self.count) if numbers is None else numbers
        for start in range(0, len(numbers), _FILINGS_WORDED_AT_ONCE):
            some = numbers[start : start + _FILINGS_WORDED_AT_ONCE]
            filings = self._bare_filings(some)
            for nearby in self._between(some[0], some[-1]):
                is_chosen = some[some.searchsorted(nearby.filings)] == nearby.filings
                judged = nearby.pick(is_chosen & (nearby.verdicts <= worst))
                findings = self.findings(judged, workings=workings)
                for number, finding in zip(judged.filings.tolist(), findings, strict=True):
                    filings[number].findings.append(finding)
            yield from filings.values()
