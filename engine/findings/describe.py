"""Words the findings that are to be shown, by evaluating the same steps again for those rows alone."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.frame import Context, Frame
from ..evaluation.interpreter import step_value
from ..evaluation.templates import write_template
from ..evaluation.verdicts import NO_VERSION, UNDECIDED, Judged
from ..formula.checker import Formula
from ..formula.writing import Shown, exported
from ..rulebook.fields import PROBLEM
from ..rulebook.model import VERDICTS, Outcome, Rule, Step, Version, full_citation
from ..values.columns import Array, Column, assemble, distinct_rows, map_distinct, take
from .finding import Finding, Value, edition_note

_NOTE_DEPTH = 8
_SEPARATOR = "\x1f"


class Group(NamedTuple):
    """Findings that share a version and an outcome, so that one template words them all."""

    positions: Array
    frame: Frame
    outcome: Outcome | None
    why: Array


def groups(context: Context, judged: Judged) -> Iterator[Group]:
    rule = judged.rule
    cases, position = distinct_rows([judged.versions, judged.outcomes])
    for case, (number, outcome) in enumerate(cases):
        positions = np.flatnonzero(position == case)
        version = None if number == NO_VERSION else rule.versions[number]
        frame = Frame(context, rule.entity, judged.rows[positions].astype(np.intp), rule, version)
        chosen = version.outcomes[outcome] if version and outcome != UNDECIDED else None
        yield Group(positions, frame, chosen, judged.why[positions])


def words(frame: Frame, codes: Array) -> list[str]:
    every = frame.context.glossary.words
    return [every[code] for code in np.broadcast_to(codes, frame.count).tolist()]


def _text(frame: Frame, template: Formula | None) -> Array:
    """A template as words, and "" where it has no value."""
    if template is None:
        return np.zeros((), np.int32)
    text = frame.column(template.node)
    return np.where(text.known, text.data, 0)


def citations(frame: Frame, cite: Formula | None) -> Array:
    glossary, base = frame.context.glossary, frame.rule.citation
    return map_distinct(
        lambda code: glossary.word(full_citation(base, glossary.words[code])), np.int32, _text(frame, cite)
    )


def version_names(frame: Frame) -> Array:
    word, version = frame.context.glossary.word, frame.version
    named = _text(frame, version.reported_as if version else None)
    return np.where(named != 0, named, word(version.name if version else "none"))


def undecided(frame: Frame, why: Array) -> tuple[Array, Array]:
    """The message and the remedy."""
    glossary = frame.context.glossary
    message = map_distinct(lambda code: glossary.word(f"could not be checked: {glossary.cause(code)}"), np.int32, why)
    return message, map_distinct(lambda code: glossary.word(glossary.remedy(code)), np.int32, why)


def _standing_notes(rule: Rule, version: Version) -> Iterator[str]:
    for erratum in version.errata:
        yield f"This edition has a misprint in {erratum.step}, which it gives as {erratum.printed}. {erratum.reason}"
    if version.stretches_back and rule.entity != PROBLEM:
        yield edition_note(rule.citation, version.name, version.source)


def _notes_of(frame: Frame, links: tuple[str, ...], name: str, depth: int) -> Column:
    if links:
        return frame.through(links[0], "text", lambda target: _notes_of(target, links[1:], name, depth))
    rule = frame.context.pack.rules[name]
    versions = frame.versions(rule)
    parts = [
        (np.arange(frame.count) if index is None else index, Column(note_lists(part, depth + 1)))
        for _, index, part in frame.by_version(rule, versions.data)
    ]
    return Column(assemble(frame.count, "text", parts).data, versions.why)


def note_lists(frame: Frame, depth: int = 0) -> Array:
    """Each row's notes as one word, which `split_notes` takes apart."""
    glossary, version = frame.context.glossary, frame.version
    if version is None or depth > _NOTE_DEPTH:
        return np.zeros((), np.int32)
    columns = []
    for note in version.notes:
        wanted = frame.column(note.when.node).is_true if note.when else np.asarray(True)
        if wanted.any():
            text = frame.where(note.text.node, wanted) if note.text else _notes_of(frame, note.links, note.rule, depth)
            columns.append(np.where(wanted & text.known, text.data, 0))
    standing = list(_standing_notes(frame.rule, version))

    def joined(*codes: int) -> int:
        notes = [note for code in codes for note in split_notes(glossary.words[code])]
        return glossary.word(_SEPARATOR.join(dict.fromkeys(notes + standing)))

    return map_distinct(joined, np.int32, *columns)


def split_notes(text: str) -> list[str]:
    return text.split(_SEPARATOR) if text else []


def _add_values(frame: Frame, step: Step, values: list[dict[str, Value]]) -> None:
    glossary, kind, axis = frame.context.glossary, step.type.kind, step.type.axis
    computed: Column = step_value(frame, step.name)
    if not computed.known.any():
        return
    cited, details = words(frame, citations(frame, step.cite)), words(frame, _text(frame, step.detail))
    shape = (len(axis.labels), frame.count) if axis else (frame.count,)
    data, why = np.broadcast_to(computed.data, shape), np.broadcast_to(computed.reasons, shape)
    entries: list[tuple[str, Any, Column]] = [(step.name, None, Column(data, why))]
    if axis:
        entries = [
            (f"{step.name}_{label}", (axis.name, label), Column(data[at], why[at]))
            for at, label in enumerate(axis.labels)
        ]
    for name, series, column in entries:
        texts = Shown(column, step.type, step.decimals).texts(frame.count, glossary)
        raw = column.data.tolist()
        for row in np.flatnonzero(column.known).tolist():
            value = exported(raw[row], kind, glossary)
            values[row][name] = Value(
                value, step.unit, cited[row], step.label, texts[row], step.policy, details[row], series
            )


def describe_group(group: Group, verdicts: Array) -> list[Finding]:
    frame, outcome = group.frame, group.outcome
    rule, table = frame.rule, frame.context.batch.rows[frame.entity]
    if outcome:
        messages, remedies = (write_template(frame, outcome.message.node), write_template(frame, outcome.remedy.node))
    else:
        messages, remedies = (words(frame, codes) for codes in undecided(frame, group.why))
    values: list[dict[str, Value]] = [{} for _ in range(frame.count)]
    for step in frame.version.steps.values() if frame.version else ():
        if step.reported:
            _add_values(frame, step, values)
    columns = zip(
        words(frame, take(table.subjects, frame.rows)),
        verdicts.tolist(),
        words(frame, citations(frame, outcome.cite if outcome else None)),
        words(frame, version_names(frame)),
        messages,
        remedies,
        map(split_notes, words(frame, note_lists(frame))),
        values,
        table.lines[frame.rows].tolist(),
        strict=True,
    )
    return [
        Finding(
            *(
                rule.id,
                rule.check,
                rule.title,
                subject,
                VERDICTS[verdict],
                cited,
                version,
                message,
                remedy,
                notes,
                named,
            ),
            file=table.file,
            line=line,
        )
        for subject, verdict, cited, version, message, remedy, notes, named, line in columns
    ]
