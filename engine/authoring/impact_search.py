"""Finds, column by column, the filings on which two runs differ, so that only those need to be worded."""

from collections import defaultdict
from typing import Any

import numpy as np

from ..evaluation.interpreter import step_value
from ..evaluation.verdicts import CHUNK_ROWS, Judged
from ..findings.results import BatchResult
from ..findings.wording import groups
from ..formula.decimals import compare
from ..rulebook.model import Rule, Step
from ..values.columns import Array, Column, map_distinct


def _matters(rule: Rule, step: Step) -> bool:
    """Text such as an edition's name changes with the law, and does not affect the filing."""
    return step.reported and (step.type.kind != "text" or step.name == rule.result)


def _as_floats(result: BatchResult, step: Step, values: Column) -> Array:
    """A row for each entry of a series, with NaN for what is unknown. Each run numbers texts its own way."""
    data, words = values.data, result.batch.glossary.words
    if step.type.kind == "text":
        data = map_distinct(lambda code: hash(words[code]) % 2**30, float, data)
    return np.atleast_2d(np.where(values.known, data, np.nan))


def _figures(result: BatchResult, judged: Judged) -> dict[Any, Array]:
    """The values that matter, by step, unit and entry."""
    figures: dict[Any, Array] = defaultdict(lambda: np.full(len(judged.rows), np.nan))
    for group in groups(result.context, judged):
        for step in group.frame.version.steps.values() if group.frame.version else ():
            if _matters(judged.rule, step):
                for entry, values in enumerate(_as_floats(result, step, step_value(group.frame, step.name))):
                    figures[step.name, step.unit, entry][group.positions] = values
    return figures


def _rows_differ(old: BatchResult, before: Judged, new: BatchResult, after: Judged) -> Array:
    """`before` and `after` are one rule's verdicts on the same rows."""
    differs: Array = before.verdicts != after.verdicts
    was, now = _figures(old, before), _figures(new, after)
    for key in {*was, *now}:
        both_unknown = np.isnan(was[key]) & np.isnan(now[key])
        differs |= ~(compare("==", was[key], now[key]) | both_unknown)
    return differs


def differing_filings(old: BatchResult, new: BatchResult) -> Array:
    changed = old.verdicts != new.verdicts
    old_rules, new_rules = ({judged.rule.id: judged for judged in result.judged} for result in (old, new))
    for name in old_rules | new_rules:
        before, after = old_rules.get(name), new_rules.get(name)
        if before is None or after is None or before.rule.entity != after.rule.entity:
            for judged in (each for each in (before, after) if each is not None):
                changed[judged.filings] = True
            continue
        _, old_at, new_at = np.intersect1d(before.rows, after.rows, assume_unique=True, return_indices=True)
        # A row that only one side judged is a change.
        changed[np.delete(before.filings, old_at)] = changed[np.delete(after.filings, new_at)] = True
        for start in range(0, len(old_at), CHUNK_ROWS):
            chunk = slice(start, start + CHUNK_ROWS)
            old_chunk, new_chunk = before.pick(old_at[chunk]), after.pick(new_at[chunk])
            changed[old_chunk.filings[_rows_differ(old, old_chunk, new, new_chunk)]] = True
    return np.flatnonzero(changed)
