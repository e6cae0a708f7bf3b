"""Which findings differ between two runs over the same filings."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.interpreter import step_value
from ..evaluation.verdicts import CHUNK_ROWS, Judged
from ..filings.sources import Source, with_latest_copies
from ..findings.finding import Filing, Finding, Value
from ..findings.results import BatchResult, chosen_rules, refuse_unknown_checks
from ..findings.run import Options, Run
from ..findings.wording import groups
from ..formula.decimals import compare, decimal_value
from ..rulebook.load import pack_from
from ..rulebook.model import Rule, Step
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from ..values.columns import Array, Column, map_distinct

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
        return (
            float(f"{decimal_value(self.new.value - self.old.value):.9g}")
            if isinstance(self.new.value, float)
            else None
        )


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


def _matters(rule: Rule, step: Step) -> bool:
    """Text such as an edition's name changes with the law, and does not affect the filing."""
    return step.reported and (step.type.kind != "text" or step.name == rule.result)


def _figures(result: BatchResult, judged: Judged) -> dict[Any, Array]:
    """Each value that matters as floats, with NaN where it is unknown."""
    figures: dict[Any, Array] = {}
    words = result.batch.glossary.words
    for group in groups(result.context, judged):
        for step in group.frame.version.steps.values() if group.frame.version else ():
            if _matters(judged.rule, step):
                values: Column = step_value(group.frame, step.name)
                data = (
                    map_distinct(lambda code: hash(words[code]) % 2**30, float, values.data)
                    if step.type.kind == "text"
                    else values.data
                )
                for at, row in enumerate(np.atleast_2d(np.where(values.known, data, np.nan))):
                    figures.setdefault((step.name, step.unit, at), np.full(len(judged.rows), np.nan))[
                        group.positions
                    ] = row
    return figures


def _differing_filings(old: BatchResult, new: BatchResult) -> Array:
    """Found by column, so that only the filings that changed need to be worded."""
    changed = old.verdicts != new.verdicts
    sides = [{judged.rule.id: judged for judged in result.judged} for result in (old, new)]
    for name in sides[0] | sides[1]:
        before, after = (side.get(name) for side in sides)
        if before is None or after is None or before.rule.entity != after.rule.entity:
            for judged in (each for each in (before, after) if each is not None):
                changed[judged.filings] = True
            continue
        _, old_at, new_at = np.intersect1d(before.rows, after.rows, assume_unique=True, return_indices=True)
        changed[np.delete(before.filings, old_at)] = changed[np.delete(after.filings, new_at)] = True
        for start in range(0, len(old_at), CHUNK_ROWS):
            first, second = (
                before.pick(old_at[start : start + CHUNK_ROWS]),
                after.pick(new_at[start : start + CHUNK_ROWS]),
            )
            differs = first.verdicts != second.verdicts
            was, now, absent = _figures(old, first), _figures(new, second), np.full(len(differs), np.nan)
            for key in was | now:
                left, right = was.get(key, absent), now.get(key, absent)
                differs |= ~compare("==", left, right) & ~(np.isnan(left) & np.isnan(right))
            changed[first.filings[differs]] = True
    return np.flatnonzero(changed)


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
        run = Run(source, replace(options, dates=options.dates._replace(as_of=day), only=()), tell if runs else None)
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
            same = (
                change.old and change.new and (change.old.value, change.old.unit) == (change.new.value, change.new.unit)
            )
            if not same and (change.unit != "text" or name == rule.result):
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
            numbers = _differing_filings(old, new)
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
