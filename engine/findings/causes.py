"""A run's problems by cause: each kind once, with its count and a few examples."""

from dataclasses import dataclass, field

import numpy as np

from ..evaluation.verdicts import REVIEW, Judged
from ..filings.cells import as_list, pick
from ..rulebook.fields import FILING, PROBLEM
from ..rulebook.model import VERDICTS
from ..values.columns import Array, distinct
from .finding import Finding
from .kinds import NO_TERRAIN, kinds
from .results import BatchResult
from .wording import groups

_EXAMPLES = 4


@dataclass
class Cause:
    """`kind` and `is_accepted` are those of its findings. Its examples are from different filings."""

    kind: str
    is_accepted: bool
    findings: int = 0
    filings: int = 0
    titles: set[str] = field(default_factory=set)
    nouns: set[str] = field(default_factory=set)  # the kinds of row that its findings are about
    examples: list[tuple[str, Finding]] = field(default_factory=list)  # each with its filing's id

    @property
    def first(self) -> Finding:
        return self.examples[0][1]

    @property
    def lacks_terrain(self) -> bool:
        return self.kind.endswith(f": {NO_TERRAIN}")


class Causes:
    def __init__(self) -> None:
        self._causes: dict[tuple[str, bool], Cause] = {}
        self._rule_ids: list[str] = []  # in the pack's order
        self.compared_nothing = 0  # filings that are undetermined though no finding says so
        self.compared_nothing_examples: list[str] = []

    def _parts(self, result: BatchResult) -> dict[tuple[str, bool], list[Judged]]:
        parts: dict[tuple[str, bool], list[Judged]] = {}
        for judged in (each.pick(each.verdicts <= REVIEW) for each in result.judged):
            is_accepted = result.is_accepted(judged)
            for group in groups(result.context, judged) if len(judged.rows) else ():
                cases, position = distinct(2 * kinds(group).astype(np.int64) + is_accepted[group.positions])
                rows_by_case = np.split(np.argsort(position, kind="stable"), np.cumsum(np.bincount(position))[:-1])
                for case, rows in zip(cases.tolist(), rows_by_case, strict=True):
                    kind, accepted = divmod(case, 2)
                    key = result.batch.glossary.words[kind], bool(accepted)
                    parts.setdefault(key, []).append(judged.pick(group.positions[rows]))
        return parts

    def _add_examples(self, cause: Cause, result: BatchResult, parts: list[Judged], filings: Array) -> None:
        """From the first of `filings`, so that they do not depend on where batches end."""
        for filing in filings[: _EXAMPLES - len(cause.examples)]:
            rule = next(each.rule for each in parts if filing in each.filings)
            in_filing = (each.pick(each.filings == filing) for each in parts if each.rule is rule)
            first = min((each for each in in_filing if len(each.rows)), key=lambda each: each.rows[0])
            (name,) = as_list(pick(result.batch.ids, first.filings[:1]))
            cause.examples.append((name, result.findings(first.pick(slice(1)))[0]))

    def add(self, result: BatchResult) -> None:
        self._rule_ids = list(result.context.pack.rules)
        with np.errstate(all="ignore"):
            by_cause = self._parts(result)
        for key, parts in by_cause.items():
            cause = self._causes.setdefault(key, Cause(*key))
            filings, _ = distinct(np.concatenate([each.filings for each in parts]))
            cause.findings += sum(len(each.rows) for each in parts)
            cause.filings += len(filings)
            for judged in parts:
                cause.titles.add(judged.rule.title)
                cause.nouns.add("finding" if judged.rule.entity in (FILING, PROBLEM) else judged.rule.entity)
            self._add_examples(cause, result, parts, filings)
        empty = np.flatnonzero(result.compared_nothing)
        self.compared_nothing += len(empty)
        room = _EXAMPLES - len(self.compared_nothing_examples)
        self.compared_nothing_examples += as_list(pick(result.batch.ids, empty[:room]))

    def worst_first(self) -> list[Cause]:
        """Within a verdict, the cause that touches the most filings leads. Accepted ones come last."""

        def rank(cause: Cause) -> tuple[object, ...]:
            weight = cause.is_accepted, VERDICTS.index(cause.first.verdict), -cause.filings, -cause.findings
            return *weight, self._rule_ids.index(cause.first.rule), cause.kind

        return sorted(self._causes.values(), key=rank)
