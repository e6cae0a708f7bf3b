"""Accounts for what no rule answered, so that silence is never a pass."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ..evaluation.frame import Context
from ..evaluation.verdicts import LEFT_OUT, Judged
from ..rulebook.fields import FILING
from ..rulebook.model import Rule
from ..values.columns import Array, distinct_rows
from .finding import NotChecked
from .wording import citations, groups, text_of

Gaps = dict[NotChecked, Array]  # each with a mask of the filings that it is said of


def findings_of(judged: Judged) -> Judged:
    left_out = judged.verdicts == LEFT_OUT
    return judged.pick(~left_out) if left_out.any() else judged


def _rows_left_out(context: Context, judged: Judged) -> Iterator[tuple[NotChecked, Array]]:
    rule, words = judged.rule, context.glossary.words
    for group in groups(context, judged) if len(judged.rows) else ():
        assert group.outcome
        said = citations(group.frame, group.outcome.cite), text_of(group.frame, group.outcome.message)
        texts, position = distinct_rows([np.broadcast_to(each, group.frame.count) for each in said])
        filings = judged.filings[group.positions]
        for at, (citation, needs) in enumerate(texts):
            chosen = filings[np.broadcast_to(position == at, filings.shape)]
            yield NotChecked(rule.topic or rule.title, words[citation], words[needs]), chosen


def _filings_without(context: Context, entity: str, count: int) -> Array:
    lacking = np.full(count, entity != FILING)
    if lacking.any() and (rows := context.batch.rows.get(entity)):
        lacking[rows.links[FILING].spread(rows.count).data] = False
    return lacking


def gaps(context: Context, rules: list[Rule], judged: list[Judged]) -> Gaps:
    """What was not checked, in the order of the rules."""
    count = context.batch.rows[FILING].count
    found: Gaps = defaultdict(lambda: np.zeros(count, np.bool_))
    by_rule = {each.rule.id: each for each in judged}
    for rule in rules:
        if rule.needs and (lacking := _filings_without(context, rule.entity, count)).any():
            found[NotChecked(rule.topic or rule.title, rule.citation, rule.needs)] |= lacking
        if (each := by_rule.get(rule.id)) and len(each.rows):
            for gap, filings in _rows_left_out(context, each.pick(each.verdicts == LEFT_OUT)):
                found[gap][filings] = True
    return dict(found)
