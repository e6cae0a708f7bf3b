"""Makes a `Finding` of each row of a worded group, with its reported values."""

import numpy as np

from ..evaluation.aggregates import AGGREGATE_OPS
from ..evaluation.frame import Frame
from ..evaluation.interpreter import step_value
from ..evaluation.lookups import AMENDED_BY, CELL_READS
from ..evaluation.verdicts import REVIEW
from ..formula.types import TEXT, Node
from ..formula.writing import Shown, exported, told_apart
from ..rulebook.model import VERDICTS, Step, walk
from ..values.columns import Array, Column, broadcast
from .finding import Finding, Value
from .kinds import kinds
from .wording import Group, Phrase, citations, split_notes, text_of, wording, words

_IN_OTHER_ROWS = ("via", *AGGREGATE_OPS)


def _joined(frame: Frame, phrase: Phrase) -> list[str]:
    count, glossary = frame.count, frame.context.glossary
    parts = [[part] * count if isinstance(part, str) else part.texts(count, glossary) for part in phrase]
    return ["".join(row).strip() for row in zip(*parts, strict=True)]


def _amended_by(frame: Frame, step: Step) -> list[str]:
    """The source of a later pack's change to the step, or to the table row that it reads."""
    assert frame.version
    sources = [step.amended_by] * frame.count
    reads = (node for node in walk(step.formula.node, _IN_OTHER_ROWS) if node.op in CELL_READS)
    for node in reads if frame.version.overlay_notes and not step.type.axis else ():
        of_row = words(frame, frame.text(Node("cell", TEXT, node.args, AMENDED_BY)))
        sources = [own or other for own, other in zip(sources, of_row, strict=True)]
    return sources


def _add_values(frame: Frame, step: Step, shown: Shown, values: list[dict[str, Value]]) -> None:
    glossary, kind, axis = frame.context.glossary, step.type.kind, step.type.axis
    computed: Column = step_value(frame, step.name)
    if not computed.known.any():
        return
    cited, details = words(frame, citations(frame, step.cite)), words(frame, text_of(frame, step.detail))
    amended_by = _amended_by(frame, step)
    shape = (len(axis.labels), frame.count) if axis else (frame.count,)
    data, why = broadcast(computed.data, *shape), broadcast(computed.reasons, *shape)
    entries: list[tuple[str, tuple[str, str] | None, Column]] = [(step.name, None, Column(data, why))]
    if axis:
        entries = [
            (f"{step.name}_{label}", (axis.name, label), Column(data[at], why[at]))
            for at, label in enumerate(axis.labels)
        ]
    for name, series, column in entries:
        texts = (shown._replace(values=column) if axis else shown).texts(frame.count, glossary)
        raw = column.data.tolist()
        for row in np.flatnonzero(column.known).tolist():
            value = exported(raw[row], kind, glossary)
            values[row][name] = Value(
                value, step.unit, cited[row], step.label, texts[row], step.policy, details[row], series, amended_by[row]
            )


def describe_group(group: Group, verdicts: Array) -> list[Finding]:
    frame = group.frame
    rule, table = frame.rule, frame.context.batch.rows[frame.entity]
    values: list[dict[str, Value]] = [{} for _ in range(frame.count)]
    steps = [step for step in frame.version.steps.values() if step.reported] if frame.version else []
    shown = [Shown(step_value(frame, step.name), step.type, step.decimals) for step in steps]
    if group.outcome and group.outcome.objects:
        shown = told_apart(shown)
    for step, each in zip(steps, shown, strict=True):
        _add_values(frame, step, each, values)
    texts = {name: _joined(frame, phrase) for name, phrase in wording(group).items()}
    problem_kinds = words(frame, kinds(group)) if verdicts[0] <= REVIEW else [""] * frame.count
    lines = table.lines[frame.rows].tolist()
    return [
        Finding(
            rule=rule.id,
            check=rule.check,
            title=rule.title,
            subject=texts["subject"][row],
            verdict=VERDICTS[verdict],
            citation=texts["citation"][row],
            version=texts["version"][row],
            message=texts["message"][row],
            remedy=texts["remedy"][row],
            notes=split_notes(texts["notes"][row]),
            values=values[row],
            file=table.file,
            line=lines[row],
            kind=problem_kinds[row],
        )
        for row, verdict in enumerate(verdicts.tolist())
    ]
