"""What changed in a rule."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from ..formula.equivalence import Prover
from ..formula.nodes import Formula
from ..formula.types import Node
from ..rulebook.model import Mark, Outcome, Rule, Step, Version
from .diff_changes import (
    CHANGED,
    REWORDED,
    REWRITTEN,
    Change,
    Days,
    Found,
    compared,
    compared_by_name,
    compared_days,
    dated_pairs,
    owned,
    paired,
)


def _text(formula: Formula | None) -> str | None:
    return formula.text if formula else None


class _VersionDiff:
    def __init__(self, old: Version, new: Version) -> None:
        self.old, self.new = old, new
        self.prover = Prover()

    def meaning(self, formula: Formula, own: Version, other: Version) -> Any:
        def inlined(name: str) -> Node | None:
            """A step that only one side has stands for its formula, so that splitting a formula changes nothing."""
            step = own.steps[name] if name in own.steps and name not in other.steps else None
            return step.formula.node if step and not step.when else None

        return self.prover.expression(formula.node, inlined)

    def same(self, old: Formula, new: Formula) -> bool:
        return self.prover.same(self.meaning(old, self.old, self.new), self.meaning(new, self.new, self.old))

    def formula(self, part: str, old: Formula | None, new: Formula | None) -> Found:
        if old and new and old.text != new.text:
            yield part, REWRITTEN if self.same(old, new) else CHANGED, old.text, new.text
        else:
            yield from compared(part, _text(old), _text(new))

    def step(self, name: str, old: Step | None, new: Step | None) -> Found:
        if not (old and new):
            yield from compared(f"step {name}", old and old.formula.text, new and new.formula.text)
            return
        is_edited = old.formula.text != new.formula.text
        if is_edited and len(old.cases) == len(new.cases) > 0 and not self.same(old.formula, new.formula):
            for number, (was, now) in enumerate(zip(old.cases, new.cases, strict=True), 1):
                yield from self.formula(f"step {name}, case {number}, when", was.when, now.when)
                yield from self.formula(f"step {name}, case {number}", was.then, now.then)
        else:
            yield from self.formula(f"step {name}", old.formula, new.formula)
        for number, pair in enumerate(zip_longest(old.cases, new.cases), 1):
            part = f"step {name}, case {number}"
            cites = [each.cite or None if each else None for each in pair]
            reasons = [_text(each.because) if each else None for each in pair]
            yield from compared(f"{part}, citation", cites[0], cites[1])
            yield from compared(f"{part}, reason", reasons[0], reasons[1], REWORDED)
        yield from self.formula(f"step {name}, when", old.when, new.when)
        yield from compared(f"step {name}, unit", old.unit, new.unit)
        yield from compared(f"step {name}, citation", old.cite.text, new.cite.text)
        yield from compared(f"step {name}, policy", old.policy, new.policy)
        yield from compared(f"step {name}, label", old.label, new.label, REWORDED)

    def outcome(self, part: str, old: Outcome | None, new: Outcome | None) -> Found:
        if not (old and new):
            yield from compared(part, old and _summary(old), new and _summary(new))
            return
        yield from self.formula(f"{part}, when", old.when, new.when)
        yield from compared(f"{part}, verdict", old.verdict, new.verdict)
        yield from compared(f"{part}, citation", old.cite.text, new.cite.text)
        yield from compared(f"{part}, message", old.message.text, new.message.text, REWORDED)
        yield from compared(f"{part}, remedy", old.remedy.text, new.remedy.text, REWORDED)
        yield from compared(f"{part}, reason", _text(old.because), _text(new.because), REWORDED)

    def changes(self) -> Found:
        old, new = self.old, self.new
        yield from compared("in force", "repealed" if old.repealed else "yes", "repealed" if new.repealed else "yes")
        yield from compared("source", old.source, new.source, REWORDED)
        yield from compared_days("confirmed through", old.confirmed_through, new.confirmed_through, REWORDED)
        yield from self.formula("applies", old.applies, new.applies)
        for name, before, after in paired(old.steps, new.steps):
            yield from self.step(name, before, after)
        aligned = SequenceMatcher(None, [*map(_summary, old.outcomes)], [*map(_summary, new.outcomes)], autojunk=False)
        for _, start, end, new_start, new_end in aligned.get_opcodes():
            for at, pair in enumerate(zip_longest(old.outcomes[start:end], new.outcomes[new_start:new_end])):
                yield from self.outcome(f"outcome {(new_start if pair[1] else start) + at + 1}", *pair)
        yield from compared_by_name(_misprints(old), _misprints(new), "misprint in ", REWORDED)
        for _, was, now in paired(_notes(old), _notes(new)):
            yield from compared("note", was, now, REWORDED)
        yield from compared("map", _drawn(old), _drawn(new), REWORDED)


def _misprints(version: Version) -> dict[str, str]:
    return {each.step: each.printed for each in version.errata}


def _notes(version: Version) -> dict[str, str]:
    """A note has no name, so it is known by what it says."""
    said = (f"{_text(note.text) or note.rule} (when {_text(note.when) or 'always'})" for note in version.notes)
    return {each: each for each in said}


def _drawn(version: Version) -> str:
    def said(mark: Mark) -> str:
        formulas = filter(None, (*mark.coordinates, mark.radius, mark.label))
        parts = ", ".join(filter(None, [".".join(mark.path), *(each.text for each in formulas)]))
        return f"{mark.kind} {parts}" + (f" when {mark.when.text}" if mark.when else "")

    return "; ".join(map(said, version.marks)) or "nothing"


def _summary(outcome: Outcome) -> str:
    return f"{outcome.verdict} when {outcome.when.text}" if outcome.when else f"otherwise {outcome.verdict}"


def _versions(rule: Rule | None, day: int | None) -> dict[str, Version]:
    if rule is None:
        return {}
    chosen = rule.versions if day is None else [rule.version_on(day)]
    return {version.name: version for version in chosen if version}


def _named_like(version: Version | None, split: Version) -> Version | None:
    """What an amendment begins on a date is compared with whatever is in force on the other side then."""
    return version._replace(name=split.name) if version else None


def _version_changes(old: Version | None, new: Version | None, days: Days) -> Found:
    if not (old and new):
        yield from compared("the whole version", old and old.source, new and new.source)
        return
    if days == (None, None):
        yield from compared("first day", old.name, new.name)
    yield from _VersionDiff(old, new).changes()


def _heading_changes(old: Rule, new: Rule) -> Found:
    for attribute in ("citation", "entity", "check", "topic", "needs", "answers", "against"):
        yield from compared(attribute, getattr(old, attribute), getattr(new, attribute))
    yield from compared_by_name(old.not_covered, new.not_covered, "not covered, ", REWORDED)


def rule_changes(old: Rule | None, new: Rule | None, days: Days) -> Iterator[Change]:
    named = new or old
    assert named
    owner = f"rule {named.id} ({named.citation})"
    if old and new:
        yield from owned(owner, _heading_changes(old, new))
    for label, before, after in dated_pairs(_versions(old, days[0]), _versions(new, days[1])):
        unpaired = None if before and after else before or after
        if old and new and unpaired and unpaired.is_split_off:
            before, after = (_named_like(rule.version_on(unpaired.date), unpaired) for rule in (old, new))
        yield from owned(f"{owner}, version {label}", _version_changes(before, after, days))
