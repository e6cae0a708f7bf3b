"""Gives each row its verdict under a rule. No text is made here."""

import gc
from typing import Any, NamedTuple

import numpy as np

from ..rulebook.model import NOT_CHECKED, VERDICTS, Rule, Version
from ..values.columns import UNDEFINED, Array, Column, broadcast
from .calls import FEW_ROWS, RuleUse, rule_over
from .frame import Context, Frame

CHUNK_ROWS = 131_072  # a chunk's columns stay in the processor's cache
UNDECIDED, NO_FINDING = -1, -2  # in place of an outcome's number
NO_VERSION = -1
OUTCOMES = (*VERDICTS, NOT_CHECKED)
FAIL, UNDETERMINED, REVIEW, PASS, INFO, LEFT_OUT = range(len(OUTCOMES))


class Judged(NamedTuple):
    """One rule's findings in the order of their filings, as arrays."""

    rule: Rule
    rows: Array
    filings: Array
    versions: Array
    outcomes: Array
    why: Array
    verdicts: Array

    def pick(self, index: Array | slice) -> "Judged":
        return Judged(self.rule, *(array[index] for array in self[1:]))

    def places_of(self, first: int, last: int) -> range:
        """Where the findings of these filings stand, the last included."""
        return range(*np.searchsorted(self.filings, np.array([first, last + 1], self.filings.dtype)))


_NO_FINDINGS = [np.zeros(0, dtype) for dtype in (np.int32, np.int32, np.int16, np.int16, np.int32, np.int8)]


def chunks_of(count: int) -> list[slice]:
    return [slice(start, min(start + CHUNK_ROWS, count)) for start in range(0, count, CHUNK_ROWS)]


def _decide(frame: Frame, version: Version, blocked: Column) -> tuple[Array, Array] | None:
    """Each row's outcome, and the reason where it is undecided. None if the rule applies to no row.

    `blocked` says why a row has no version.
    """
    if version.repealed and blocked.why is None:
        return None
    applies = frame.holds(version.applies)
    if applies.why is None and not np.count_nonzero(applies.data):  # as for most rules and any one filing
        return None
    doubt = np.where(blocked.known, applies.reasons, blocked.reasons)
    relevant = ~applies.is_false & ~(blocked.known & version.repealed)
    if not relevant.any():
        return None
    outcomes = np.full(frame.count, NO_FINDING, np.int16)
    why = np.zeros(frame.count, np.int32)
    if doubt.any():
        why[:] = np.where(relevant, doubt, 0)
        outcomes[why != 0] = UNDECIDED
    index: Array | None = None  # the rows of `frame`, once it has been narrowed
    open_rows = np.full(frame.count, relevant & (doubt == 0))

    def settle(rows: Array, outcome: int, reasons: Array | int | None = None) -> None:
        at = rows if index is None else index[rows]
        outcomes[at] = outcome
        if reasons is not None:
            why[at] = broadcast(np.asarray(reasons), frame.count)[rows]

    for number, outcome in enumerate(version.outcomes):
        remaining = np.count_nonzero(open_rows)
        if not remaining:
            return outcomes, why
        if remaining <= frame.count / 2:
            kept = np.flatnonzero(open_rows)
            frame, open_rows = frame.part(kept), open_rows[kept]
            index = kept if index is None else index[kept]
        holds = frame.holds(outcome.when)
        if holds.why is None and not np.count_nonzero(holds.data):
            continue
        if holds.is_true.any():
            settle(open_rows & holds.is_true, NO_FINDING if outcome.verdict == "none" else number)
        if holds.why is not None:
            settle(open_rows & ~holds.known, UNDECIDED, holds.why)
        open_rows = open_rows & holds.is_false
    cause = f"the rule `{frame.rule.id}` has no outcome for this case"
    remedy = "End its outcomes with one that has no `when`."
    settle(open_rows, UNDECIDED, frame.context.glossary.reason(UNDEFINED, cause, remedy))
    return outcomes, why


def _verdicts_of(version: Version, outcomes: Array) -> Array:
    by_outcome = [OUTCOMES.index(each.verdict) if each.verdict in OUTCOMES else INFO for each in version.outcomes]
    # NO_FINDING and UNDECIDED are negative, so they take the last two.
    return np.array([*by_outcome, INFO, UNDETERMINED], np.int8).take(outcomes)


def _findings(frame: Frame, number: int, blocked: Column, outcomes: Array, why: Array) -> Judged:
    """The rows that version `number` of the frame's rule has something to say of."""
    found = slice(None) if outcomes.min() > NO_FINDING else np.flatnonzero(outcomes != NO_FINDING)
    rows, outcomes = frame.row_numbers()[found].astype(np.int32), outcomes[found]
    filings = frame.context.batch.rows[frame.entity].filings(rows).astype(np.int32, copy=False)
    versions = np.full(len(rows), np.where(blocked.take(found).known, number, NO_VERSION), np.int16)
    verdicts = _verdicts_of(frame.rule.versions[number], outcomes)
    return Judged(frame.rule, rows, filings, versions, outcomes, why[found], verdicts)


def _joined(rule: Rule, parts: list[Judged]) -> Judged:
    if len(parts) < 2:
        return parts[0] if parts else Judged(rule, *_NO_FINDINGS)
    return Judged(rule, *map(np.concatenate, zip(*(part[1:] for part in parts), strict=True)))


def _judge_chunk(context: Context, rule: Rule, span: slice, replaced: dict[str, Column]) -> Judged:
    chunk = Frame(context, rule.entity, span, rule)
    use = RuleUse(chunk, rule.id, replaced) if replaced else rule_over(chunk, rule.id)
    found = []
    for number, index, frame in use.parts:
        version = rule.versions[number]
        blocked = use.versions if index is None else use.versions.take(index)
        if decided := _decide(frame, version, blocked):
            found.append(_findings(frame, number, blocked, *decided))
    judged = _joined(rule, found)
    return judged.pick(np.argsort(judged.rows, kind="stable")) if len(found) > 1 else judged


def _in_filing_order(judged: Judged) -> Judged:
    in_order = len(judged.rows) < 2 or (judged.filings[1:] >= judged.filings[:-1]).all()
    return judged if in_order else judged.pick(np.argsort(judged.filings, kind="stable"))


def _unanswered(asked: Judged, answers: list[Judged], span: slice) -> Judged:
    """An `info` compares nothing, so it is no answer."""
    if not len(asked.rows):
        return asked
    answered = np.zeros(span.stop - span.start, np.bool_)
    for answer in answers:
        answered[answer.rows[answer.verdicts < INFO] - span.start] = True
    return asked.pick(~answered[asked.rows - span.start])


def judge_alone(context: Context, rule: Rule, replaced: dict[str, Column]) -> Judged:
    """The first row, whatever other rules say of it. `replaced` gives steps fixed values in place of their formulas."""
    return _judge_chunk(context, rule, slice(0, 1), replaced)


def judge(context: Context, rules: list[Rule]) -> list[Judged]:
    """A topic's rule keeps only the rows that no rule answered.

    Every rule takes one chunk before any takes the next, so that a rule which several read is worked out once.
    """
    rules = [rule for rule in rules if rule.entity in context.batch.rows]
    chunks: dict[str, list[Judged]] = {rule.id: [] for rule in rules}
    answering = [each for each in context.pack.rules.values() if each.answers]
    is_small = sum(rows.count for rows in context.batch.rows.values()) <= FEW_ROWS
    kept: dict[Any, Any] | None = {} if is_small else None  # what was worked out, for the wording of findings
    for entity in dict.fromkeys(rule.entity for rule in rules):
        chosen = [rule for rule in rules if rule.entity == entity]
        answers = {rule.id: list(filter(rule.is_answered_by, answering)) if rule.topic else [] for rule in chosen}
        needed = {rule.id: rule for group in (chosen, *answers.values()) for rule in group}
        for span in chunks_of(context.batch.rows[entity].count):
            context.shared = {} if kept is None else kept
            if not is_small:
                gc.collect(1)  # frames that read each other are in cycles, and hold the last chunk's arrays
            judged = {name: _judge_chunk(context, rule, span, {}) for name, rule in needed.items()}
            for name, others in answers.items():
                own = judged[name]
                chunks[name].append(_unanswered(own, [judged[each.id] for each in others], span) if others else own)
    context.shared = kept
    return [_in_filing_order(_joined(rule, chunks.pop(rule.id))) for rule in rules]
