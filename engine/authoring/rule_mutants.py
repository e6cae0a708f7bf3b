"""The figures of a rule, and what a slip in each would make of its checked formulas."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import Any

from ..formula.checker import check_formula
from ..formula.nodes import expect
from ..formula.syntax import Syntax, one_line, parse
from ..formula.types import Node
from ..rulebook.drafts import Draft
from ..rulebook.model import Step, TableColumn, Version
from ..rulebook.scope import RowScope
from ..rulebook.steps import StepChecker
from ..support.yaml_json import Mapping
from ..values.dates import iso, parse_date
from .mutants import DIGITS, DIRECTIONS, Change, Figure, Slip, is_figure, last_digit_moved, slipped


def _constants(syntax: Syntax, parent: Syntax | None = None) -> Iterator[Syntax]:
    """A zero counts only where it is the whole value. Elsewhere it means none, as in `count(x) > 0`."""
    is_date = syntax.kind == "text" and parent and parent.kind == "call" and parent.value[0] == "date"
    if is_date or (syntax.kind == "number" and (syntax.value or not parent)):
        yield syntax
    for part in syntax.parts:
        yield from _constants(part, syntax)


def _differences(old: Node, new: Node) -> Iterator[tuple[int, Node]]:
    """The smallest parts that differ. Other formulas may hold the same parts, and so change with them."""
    if (old.op, old.value, len(old.args)) != (new.op, new.value, len(new.args)):
        yield id(old), new
    else:
        for pair in zip(old.args, new.args, strict=True):
            yield from _differences(*pair)


def _rewritten(node: Node, text: str, scope: RowScope) -> Change:
    return Change(dict(_differences(node, expect(check_formula(text, scope).node, node.type, "it"))), {})


def _formula_slips(spec: Mapping, key: str, node: Node, scope: RowScope, part: str, policy: bool) -> Iterator[Slip]:
    assert scope.draft
    text = one_line(spec[key])
    for constant in _constants(parse(text)):
        start, end = constant.span
        if constant.kind == "text":
            written = constant.value
            changes = [iso(parse_date(written) + direction) for direction in DIRECTIONS]
        else:
            written = DIGITS.findall(text[start:end])[0]
            changes = [f"{last_digit_moved(Decimal(written), direction):f}" for direction in DIRECTIONS]
        figure = Figure(*spec.place_of(key), start, scope.draft.rule, part, written, policy)
        for changed in changes:
            changed_text = text[:start] + text[start:end].replace(written, changed) + text[end:]
            yield Slip(figure, changed, partial(_rewritten, node, changed_text, scope))


def _with_entry(series: Node, at: int, value: Any) -> Change:
    return Change({id(series): series._replace(value=(*series.value[:at], value, *series.value[at + 1 :]))}, {})


def _series_slips(rule: str, spec: Mapping, step: Step) -> Iterator[Slip]:
    column, node = TableColumn(step.type, step.unit), step.formula.node
    for at, written in enumerate(spec["each_of"] if is_figure(column) else ()):
        figure = Figure(*spec.place_of("each_of"), at, rule, f"step {step.name}", written, step.policy)
        for direction in DIRECTIONS if node.value[at] else ():
            moved, shown = slipped(node.value[at], column, written, direction)
            yield Slip(figure, shown, partial(_with_entry, node, at, moved))


def _step_formulas(spec: Mapping, step: Step) -> Iterator[tuple[Mapping, str, Node, str]]:
    if "formula" in spec:
        yield spec, "formula", step.formula.node, f"step {step.name}"
    if step.when:
        yield spec, "when", step.when.node, f"`when` of step {step.name}"
    for number, (written, case) in enumerate(zip(spec.get("cases", ()), step.cases, strict=True), 1):
        if case.when:
            yield written, "when", case.when.node, f"`when` of step {step.name}, case {number}"
        if "then" in written:
            is_whole_step = number == 1 and not case.when
            formula = step.formula if is_whole_step else case.then
            yield written, "then", formula.node, f"step {step.name}, case {number}"


def version_slips(checker: StepChecker, draft: Draft, version: Version) -> Iterator[Slip]:
    for name, step in version.steps.items():
        spec, scope = draft.steps[name], RowScope(checker, draft.entity, draft, name)
        if "each_of" in spec:
            yield from _series_slips(draft.rule, spec, step)
        for written, key, node, part in _step_formulas(spec, step):
            yield from _formula_slips(written, key, node, scope, part, step.policy)
    entry, scope = draft.entry, RowScope(checker, draft.entity, draft)
    if version.applies:
        yield from _formula_slips(entry, "applies", version.applies.node, scope, "`applies`", False)
    for written, outcome in zip(entry.get("outcomes", ()), version.outcomes, strict=True):
        if outcome.when:
            yield from _formula_slips(written, "when", outcome.when.node, scope, f"outcome {outcome.verdict}", False)
    for written, note in zip(entry.get("notes", ()), version.notes, strict=True):
        if note.when:
            yield from _formula_slips(written, "when", note.when.node, scope, "note", False)
