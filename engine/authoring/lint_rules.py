"""What is doubtful in a rule."""

import re
from collections.abc import Iterator
from itertools import combinations

from ..formula.types import Node
from ..rulebook.fields import FILING
from ..rulebook.model import Pack, Rule, Step, Version, walk
from ..support.errors import quoted, suggest
from ..values.measures import MEASURES
from .lint_levels import ERROR, WARNING, Lint, linted


def _loses_part_of_a_cent(node: Node) -> bool:
    return node.op == "number" and node.type.kind == "money" and (node.value * 100).denominator != 1


def _divides_decibels(node: Node) -> bool:
    unit = node.type.unit or ()
    levels = [(factor,) for factor in unit if factor[0] in MEASURES and MEASURES[factor[0]].decibels]
    return node.op == "kernel" and len(unit) > 1 and any(argument.type.unit in levels for argument in node.args)


def _comma_lints(version: Version) -> Iterator[Lint]:
    """Both slips leave a formula that reads, and means something else."""
    written = [
        (step.formula, step.file, step.line) for step in version.steps.values() if step.formula.node.op != "template"
    ]
    written += [(step.when, step.file, step.line) for step in version.steps.values() if step.when]
    written += [(each.when, each.file, each.line) for each in version.outcomes if each.when]
    written += [(version.applies, version.file, version.line)] if version.applies else []
    for formula, file, line in written:
        outline = re.sub(r"\"[^\"]*\"|'[^']*'", "'", formula.text)
        if re.search(r"' ?'", outline):
            yield linted(WARNING, "formula", "two texts with no comma between them are one", "Add it.", file, line)
        if number := re.search(r"(?<![\w.])\d{1,3},\d{3}\b", outline):
            remedy = "Write a number without commas, or put a space after this one."
            yield linted(WARNING, "formula", f"`{number[0]}` is read as two numbers", remedy, file, line)


def _step_lints(pack: Pack, rule: Rule, step: Step) -> Iterator[Lint]:
    reads = {node.value for node in walk(step.formula.node) if node.op == "field"}
    fields = pack.catalog[rule.entity].fields.keys() | pack.catalog[FILING].fields.keys()
    # A record cannot be mistaken for a field: the type check refuses it wherever a value is wanted.
    if step.unit != "record" and step.name in fields - reads:
        cause = f"the step `{step.name}` hides the filing's field of that name"
        yield linted(WARNING, "name", cause, "Give the step another name.", step.file, step.line)
    if step.cases and step.cases[-1].when:
        cause = f"a filing that meets none of the cases of `{step.name}` is undetermined"
        remedy = 'End with a case that has no `when`. It may give `unknown("why")`.'
        yield linted(WARNING, "cases", cause, remedy, step.file, step.cases[-1].line)
    for earlier_case, case in combinations(step.cases, 2):
        if case.when and earlier_case.when and case.when.node == earlier_case.when.node:
            cause = f"this case is never reached, because the one on line {earlier_case.line} has its condition"
            yield linted(ERROR, "cases", cause, "Correct one of the two.", step.file, case.line)
    if any(_loses_part_of_a_cent(node) for node in walk(step.formula.node)):
        cause = f"`{step.name}` holds a fraction of a cent, which an amount in USD rounds away"
        yield linted(WARNING, "unit", cause, "Give it a rate's unit, such as USD/count.", step.file, step.line)
    if any(_divides_decibels(node) for node in walk(step.formula.node)):
        cause = f"`{step.name}` multiplies or divides a level in decibels by a quantity"
        remedy = 'Add or subtract decibels instead, as in number(level, "dBm") - 10 * log10(number(width, "MHz")).'
        yield linted(WARNING, "unit", cause, remedy, step.file, step.line)
    shown_on_purpose = step.reported and step.label != step.name
    if (rule.id, step.name) not in pack.used_steps and not shown_on_purpose:
        remedy = "Use it or remove it. If it is there only to be shown, give it a `label`."
        yield linted(WARNING, "unused", f"nothing uses the step `{step.name}`", remedy, step.file, step.line)


def _version_lints(pack: Pack, rule: Rule, version: Version) -> Iterator[Lint]:
    for step in version.steps.values():
        yield from _step_lints(pack, rule, step)
    if version.outcomes and all(outcome.when for outcome in version.outcomes):
        cause, last = "a filing that meets none of the outcomes gets no verdict", version.outcomes[-1]
        yield linted(ERROR, "outcomes", cause, "End with an outcome that has no `when`.", last.file, last.line)
    for mark in (mark for mark in version.marks if mark.kind == "map_of"):
        if not any(other.marks for other in pack.rules[mark.path[-1]].versions):
            cause = f"`{mark.path[-1]}` has no `map`, so this draws nothing"
            yield linted(WARNING, "unused", cause, "Give it one, or remove this.", mark.file, mark.line)
    if not version.examples and not version.is_split_off:
        cause = f"version {version.name} of `{rule.id}` has no example"
        remedy = "Add one under `examples`, with a result from another source."
        yield linted(WARNING, "examples", cause, remedy, rule.file, version.line)


def rule_lints(pack: Pack, rule: Rule) -> Iterator[Lint]:
    for version in rule.versions:
        yield from _version_lints(pack, rule, version)
        yield from _comma_lints(version)
    topics = [other.topic for other in pack.rules.values() if other.topic and other.entity == rule.entity]
    if rule.answers and rule.answers not in topics:
        cause = f"`{rule.id}` answers {quoted(rule.answers)}, which is no topic for each {rule.entity}"
        remedy = suggest(rule.answers, topics) if topics else "Declare it with `topic`, or remove `answers`."
        yield linted(WARNING, "name", cause, remedy, rule.file, rule.versions[0].line)
