"""Which findings differ between two runs over the same filings."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from ..filings.sources import Source, with_latest_copies
from ..findings.finding import Filing, Finding, Value
from ..findings.results import BatchResult, chosen_rules, refuse_unknown_checks
from ..findings.run import Run
from ..findings.run_options import Options
from ..formula.decimals import decimal_value
from ..rulebook.load import pack_from
from ..rulebook.model import Rule
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from .impact_search import differing_filings

NO_FINDING = "none"


class ValueChange(NamedTuple):
    name: str
    old: Value | None
    new: Value | None

    @property
    def unit(self) -> str:
        return (self.new or self.old).unit  # type: ignore[union-attr]

    @property
    def amount(self) -> Any:
        """New less old: a float, a Decimal for money, or None where they cannot be subtracted."""
        if not (self.old and self.new) or self.old.unit != self.new.unit:
            return None
        if self.unit.startswith("USD"):
            return Decimal(self.new.value) - Decimal(self.old.value)
        if isinstance(self.new.value, float):
            return float(f"{decimal_value(self.new.value - self.old.value):.9g}")
        return None

    @property
    def is_change(self) -> bool:
        return not (self.old and self.new) or (self.old.value, self.old.unit) != (self.new.value, self.new.unit)


class FindingChange(NamedTuple):
    check: str
    subject: str
    old_verdict: str
    new_verdict: str
    values: list[ValueChange]  # the rule's headline value first


class FilingChange(NamedTuple):
    id: str
    old_verdict: str
    new_verdict: str
    findings: list[FindingChange]


def _keyed(filing: Filing) -> dict[tuple[str, str, int], Finding]:
    seen, keyed = Counter[tuple[str, str]](), {}
    for finding in filing.findings:
        seen[finding.check, finding.subject] += 1
        keyed[finding.check, finding.subject, seen[finding.check, finding.subject]] = finding
    return keyed


def runs_to_compare(
    sides: list[tuple[PackSource, int | None]], options: Options, tell: Callable[[str], None]
) -> list[Run]:
    """Each side is a pack and perhaps a date. A check that `only` names need be on one side alone."""
    checks = [check for source, _ in sides for check in pack_from(source).checks]
    refuse_unknown_checks(options.only, checks)
    runs: list[Run] = []
    for source, day in sides:
        dated = replace(options, dates=options.dates._replace(as_of=day), only=())
        run = Run(source, dated, tell if runs else None)  # the two sides would give the same warnings
        run.rules = chosen_rules(run.pack, options.only)
        runs.append(run)
    return runs


@dataclass
class Impact:
    """The totals grow as `over` is iterated."""

    filings: int = 0
    changed: int = 0
    verdicts_changed: int = 0
    fee_change: Decimal = Decimal("0.00")
    fees_unknown: int = 0  # filings whose fee is known on one side only
    _rules: dict[str, Rule] = field(default_factory=dict)

    def _values(self, old: Finding | None, new: Finding | None) -> list[ValueChange]:
        rule = self._rules[(new or old).rule]  # type: ignore[union-attr]
        before, after = (each.values if each else {} for each in (old, new))
        changes = []
        for name in sorted(before | after, key=lambda name: name != rule.result):
            change = ValueChange(name, before.get(name), after.get(name))
            if change.is_change and (change.unit != "text" or name == rule.result):
                changes.append(change)
                if name == rule.result and change.unit == "USD" and rule.entity == "filing":
                    self.fee_change += change.amount or 0
                    self.fees_unknown += change.amount is None
        return changes

    def over(self, old: Run, new: Run, sources: list[Source]) -> Iterator[FilingChange]:
        """Each input is read under both packs, since they may declare different fields."""
        for source in with_latest_copies(sources, new.reading):
            try:
                for before, after in zip(old.results([source]), new.results([source]), strict=False):
                    yield from self._compare(before, after)
            except CfrcheckError as error:
                if len(sources) == 1:
                    raise
                new.errors.append(error)

    def _compare(self, old: BatchResult, new: BatchResult) -> Iterator[FilingChange]:
        self._rules = old.context.pack.rules | new.context.pack.rules
        self.filings += old.count
        with np.errstate(all="ignore"):
            numbers = differing_filings(old, new)
        for before, after in zip(old.filings(numbers), new.filings(numbers), strict=True):
            was, now, findings = _keyed(before), _keyed(after), []
            for key in was | now:
                verdicts = [side[key].verdict if key in side else NO_FINDING for side in (was, now)]
                values = self._values(was.get(key), now.get(key))
                if values or verdicts[0] != verdicts[1]:
                    findings.append(FindingChange(key[0], key[1], verdicts[0], verdicts[1], values))
            if findings:
                self.changed += 1
                self.verdicts_changed += before.verdict != after.verdict
                yield FilingChange(before.id, before.verdict, after.verdict, findings)
