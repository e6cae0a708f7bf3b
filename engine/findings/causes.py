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
    titles: dict[str, None] = field(default_factory=dict)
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
        self.compared_nothing = 0  # filings that are undetermined though no finding says so
        self.compared_nothing_examples: list[str] = []

    def _parts(self, result: BatchResult) -> dict[tuple[str, bool], list[Judged]]:
        parts: dict[tuple[str, bool], list[Judged]] = {}
        for judged in (each.pick(each.verdicts <= REVIEW) for each in result.judged):
            is_accepted = result.is_accepted(judged)
            for group in groups(result.context, judged) if len(judged.rows) else ():
                cases, position = distinct(2 * kinds(group).astype(np.int64) + is_accepted[group.positions])
                order = np.argsort(position, kind="stable")
                for case, rows in zip(
                    cases.tolist(), np.split(order, np.cumsum(np.bincount(position))[:-1]), strict=True
                ):
                    key = result.batch.glossary.words[case // 2], bool(case % 2)
                    parts.setdefault(key, []).append(judged.pick(group.positions[rows]))
        return parts

    def _add_examples(self, cause: Cause, result: BatchResult, judged: Judged, shown: set[int]) -> None:
        filings, firsts = np.unique(judged.filings, return_index=True)
        chosen: Array = firsts[~np.isin(filings, list(shown))][: _EXAMPLES - len(cause.examples)]
        if chosen.size:
            ids = as_list(pick(result.batch.ids, judged.filings[chosen]))
            cause.examples += zip(ids, result.findings(judged.pick(chosen)), strict=True)
            shown.update(judged.filings[chosen].tolist())

    def add(self, result: BatchResult) -> None:
        with np.errstate(all="ignore"):
            by_cause = self._parts(result)
        for key, parts in by_cause.items():
            cause, shown = self._causes.setdefault(key, Cause(*key)), set[int]()
            cause.findings += sum(len(each.rows) for each in parts)
            cause.filings += len(np.unique(np.concatenate([each.filings for each in parts])))
            for judged in parts:
                cause.titles[judged.rule.title] = None
                cause.nouns.add("finding" if judged.rule.entity in (FILING, PROBLEM) else judged.rule.entity)
                self._add_examples(cause, result, judged, shown)
        empty = np.flatnonzero(result.compared_nothing)
        self.compared_nothing += len(empty)
        room = _EXAMPLES - len(self.compared_nothing_examples)
        self.compared_nothing_examples += as_list(pick(result.batch.ids, empty[:room]))

    def worst_first(self) -> list[Cause]:
        """Within a verdict, the cause that touches the most filings leads. Accepted ones come last."""
        return sorted(
            self._causes.values(),
            key=lambda each: (each.is_accepted, VERDICTS.index(each.first.verdict), -each.filings, -each.findings),
        )
