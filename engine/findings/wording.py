"""Words findings by column, evaluating the same steps again for the rows that are to be shown.

Every report takes its text from `wording`. A format only joins the parts of each phrase.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..evaluation.calls import RuleUse, rule_over
from ..evaluation.frame import Context, Frame
from ..evaluation.templates import pieces
from ..evaluation.verdicts import NO_VERSION, UNDECIDED, Judged
from ..formula.nodes import Formula
from ..formula.types import TEXT
from ..formula.writing import Shown
from ..rulebook.fields import PROBLEM
from ..rulebook.model import Outcome, Rule, Version
from ..values.columns import Array, Column, broadcast, distinct_rows, map_distinct, take
from .finding import edition_note

Phrase = list[str | Shown]  # fixed text, and columns that give each row its own

_NOTE_DEPTH = 8
NOTE_SEPARATOR = "\x1f"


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
        if version and context.shared:  # the frame that judged these rows may be there, with its values
            (part,) = rule_over(frame, rule.id).parts
            frame = part.frame
        chosen = version.outcomes[outcome] if version and outcome != UNDECIDED else None
        yield Group(positions, frame, chosen, judged.why[positions])


def words(frame: Frame, codes: Array) -> list[str]:
    every = frame.context.glossary.words
    return [every[code] for code in broadcast(codes, frame.count).tolist()]


def text_of(frame: Frame, template: Formula | None) -> Array:
    return frame.text(template.node if template else None)


def citations(frame: Frame, cite: Formula | None) -> Array:
    return frame.citations(cite.node if cite else None)


def _version_names(frame: Frame) -> Array:
    word, version = frame.context.glossary.word, frame.version
    named = text_of(frame, version.reported_as if version else None)
    return np.where(named != 0, named, word(version.name if version else "none"))


def undecided(frame: Frame, why: Array) -> tuple[Array, Array]:
    """The message and the remedy."""
    glossary = frame.context.glossary
    message = map_distinct(lambda code: glossary.word(f"could not be checked: {glossary.cause(code)}"), np.int32, why)
    return message, map_distinct(lambda code: glossary.word(glossary.remedy(code)), np.int32, why)


def _standing_notes(rule: Rule, version: Version) -> Iterator[str]:
    for erratum in version.errata:
        yield f"This edition has a misprint in {erratum.step}, which it gives as {erratum.printed}. {erratum.reason}"
    if version.sole_edition and rule.entity != PROBLEM and not rule.topic:
        yield edition_note(rule.citation, version.sole_edition, version.source)


def _notes_of(frame: Frame, links: tuple[str, ...], name: str, depth: int) -> Column:
    if links:
        return frame.through(links[0], "text", lambda target: _notes_of(target, links[1:], name, depth))
    use: RuleUse = rule_over(frame, name)
    return use.gather("text", lambda _, part: Column(_note_lists(part, depth + 1)))


def _note_lists(frame: Frame, depth: int = 0) -> Array:
    """Each row's notes as one word, which `split_notes` takes apart."""
    glossary, version = frame.context.glossary, frame.version
    if version is None or depth > _NOTE_DEPTH:
        return np.zeros((), np.int32)
    columns = []
    for note in (*version.overlay_notes, *version.notes):
        wanted = frame.holds(note.when).is_true
        if wanted.any():
            text = frame.where(note.text.node, wanted) if note.text else _notes_of(frame, note.links, note.rule, depth)
            columns.append(np.where(wanted & text.known, text.data, 0))
    standing = list(_standing_notes(frame.rule, version))
    if frame.context.notes_on and not depth and version is frame.rule.versions[-1]:
        standing = frame.context.notes_on(frame.rule) + standing

    def joined(*codes: int) -> int:
        notes = [note for code in codes for note in split_notes(glossary.words[code])]
        return glossary.word(NOTE_SEPARATOR.join(dict.fromkeys(notes + standing)))

    return map_distinct(joined, np.int32, *columns)


def split_notes(text: str) -> list[str]:
    return text.split(NOTE_SEPARATOR) if text else []


def _phrase(codes: Array) -> Phrase:
    return [Shown(Column(codes), TEXT)]


def wording(group: Group) -> dict[str, Phrase]:
    """The texts of a group's findings, by the name that reports give each."""
    frame, outcome = group.frame, group.outcome
    if outcome:
        message = pieces(frame, outcome.message.node, objects=outcome.objects)
        remedy = pieces(frame, outcome.remedy.node)
    else:
        message, remedy = map(_phrase, undecided(frame, group.why))
    return {
        "subject": _phrase(take(frame.context.batch.rows[frame.entity].subjects, frame.rows)),
        "citation": _phrase(citations(frame, outcome.cite if outcome else None)),
        "version": _phrase(_version_names(frame)),
        "message": message,
        "remedy": remedy,
        "notes": _phrase(_note_lists(frame)),
    }
