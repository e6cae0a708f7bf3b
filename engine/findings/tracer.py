"""Walks a rule's formulas for one row, and gathers the steps and table rows that are worth a line."""

from dataclasses import replace
from enum import IntEnum
from typing import Any

from ..evaluation.aggregates import AGGREGATE_OPS
from ..evaluation.lookups import CELL_READS
from ..evaluation.nearby import is_pairs
from ..formula.types import Node
from ..rulebook.model import ROW_FACTS, Step
from ..values.columns import Reason
from ..values.dates import iso
from .conditions import in_words, name_of
from .entries import deciding_entries, entries_of
from .finding import WorkedStep
from .rows_used import RowUsed, row_nearby, row_used
from .speech import LONGEST_SERIES, is_nothing, plain_text
from .spots import Spot, deciding_parts
from .worked_steps import How, how_worked, step_not_applying, worked_step


class Weight(IntEnum):
    """How much a line says. Where the rule gives a reason in words, lighter lines behind it are left out."""

    NOTHING = -1  # a step that says nothing new
    PLAIN = 0  # a yes/no or text, said in words made from its formula
    FIGURE = 1  # a number, a date or a table's row
    REASON = 2  # a case's own `because`


def _source(spot: Spot) -> str:
    rule, version = spot.frame.rule, spot.frame.version
    assert version
    confirmed = f"; confirmed through {iso(version.confirmed_through)}" if version.confirmed_through else ""
    return f"{rule.title}, {rule.citation}, version {version.name} ({version.source}{confirmed})"


class Tracer:
    def __init__(self, root: Spot, every_step: bool) -> None:
        self.root = root
        self.every_step = every_step
        self.lines: dict[Any, WorkedStep | RowUsed] = {}
        self.sources = {root.frame.rule.id: _source(root)}
        self.defaults: dict[str, None] = {}
        self._visited: dict[Any, Weight] = {}
        self._causes: set[Reason] = set()

    def visit(self, spot: Spot, node: Node, least: Weight) -> None:
        """Adds the lines that `node` rests on, if they weigh at least `least`."""
        if onward := spot.onward(node):
            inner_spot, inner = onward
            self.visit(inner_spot, inner, least)
            if self.every_step and node.op == "output" and not inner_spot.passed:
                self.every_step_of(inner_spot)
        elif node.op == "step":
            self.step(spot, spot.step(node.value), least)
        elif node.op in CELL_READS:
            self._cell(spot, node, least)
        elif node.op == "measured":
            call = spot.origin(node.args[0])
            asker = spot.owner if spot.owner and is_pairs(spot.frame) and call.op == "near" else spot
            for argument in call.args:
                self.visit(asker, argument, max(least, Weight.FIGURE))
        elif node.op == "field":
            if spot.is_default(node):
                self.defaults[f"{name_of(spot, node)}: {plain_text(spot.text(node))}"] = None
        elif node.op == "choice":
            self.visit(spot, node.args[0], _behind(spot, node.args[0], least))
            if branch := spot.branch(node):
                self.visit(spot, branch, least)
        elif node.op in AGGREGATE_OPS:
            self._aggregate(spot, node, least)
        elif node.op == "probe" and node.value in ("given", "known"):
            return
        elif node.op not in ("via", "outer", "output", "cited"):
            for part in deciding_parts(spot, node):
                self.visit(spot, part, least)

    def _aggregate(self, spot: Spot, node: Node, least: Weight) -> None:
        name, _ = node.value
        body, entries = node.args[0], entries_of(spot, node)
        deciding = deciding_entries(entries, node)
        if len(deciding) > 1 and name not in ("sum", "mean"):
            return
        if len(deciding) > 1 and node.op == "over_series":
            self.visit(replace(spot, entry=None), body, least)
            return
        for at in deciding if len(deciding) <= LONGEST_SERIES else deciding[:1]:
            if entries.table_row and least <= Weight.FIGURE:
                used = row_nearby(entries.spot(at), node, *entries.table_row(at))
                self.lines.setdefault(used.sentence, used)
            self.visit(entries.spot(at), body, least)

    def _cell(self, spot: Spot, node: Node, least: Weight) -> None:
        call = spot.origin(node.args[0])
        used = row_used(spot, call)
        for key in used.keys:
            self.visit(spot, key, max(least, Weight.FIGURE))
        if least <= Weight.FIGURE and (node.value == "found" or node.value not in ROW_FACTS):
            line = self.lines.setdefault(used.sentence, used)
            if isinstance(line, RowUsed) and used.is_found and node.value != "found" and not spot.why(node):
                label = node.value if used.is_single or node.op == "cell" else f"{node.op} {node.value}"
                line.cells[label] = plain_text(spot.text(node))

    def _identity(self, spot: Spot, step: Step) -> tuple[Any, ...]:
        frame = spot.frame
        call = tuple(id(argument) for _, argument in spot.passed.values())
        varies = step.type.axis or any(argument.type.axis for _, argument in spot.passed.values())
        return frame.rule.id, frame.entity, spot.row_number, call, step.name, spot.name if varies else ""

    def step(self, spot: Spot, step: Step, least: Weight) -> None:
        if spot.owner and is_pairs(spot.frame) and not step.type.is_ragged:
            spot = spot.owner
        elif spot.entry is not None and not step.type.axis and not spot.passed:
            spot = replace(spot, entry=None, name="")
        identity = self._identity(spot, step)
        is_visited = identity in self._visited and self._visited[identity] <= least
        if is_visited or step.type.kind == "record":
            return
        self._visited[identity] = least
        line = None
        if step.when and not spot.value(step.when.node):
            self.visit(spot, step.when.node, least)
            if self.every_step:
                line = step_not_applying(spot, step, in_words(spot, step.when.node))
        else:
            how = self._cases(spot, step, least) if step.cases else self._formula(spot, step, least)
            if self.every_step or self._weight(spot, step, how) >= least:
                line = worked_step(spot, step, how, self._is_reported(spot, step), with_formula=self.every_step)
        if line:
            self.lines.setdefault(identity, line)
            self.sources.setdefault(spot.frame.rule.id, _source(spot))

    def _formula(self, spot: Spot, step: Step, least: Weight) -> How:
        node, conditions = step.formula.node, list[Node]()
        self.visit(spot, node, least)
        while node.op == "choice" and (branch := spot.branch(node)):
            conditions.append(node.args[0])
            node = branch
        return how_worked(spot, node)._replace(condition=_telling_words(spot, conditions))

    def _cases(self, spot: Spot, step: Step, least: Weight) -> How:
        """A case that holds speaks for itself. Behind those that do not, only other reasons are looked for."""
        conditions = [case.when.node for case in step.cases if case.when]
        truths = [spot.value(condition) for condition in conditions]
        number = truths.index(True) if True in truths else len(conditions)
        undecided = [condition for condition, truth in zip(conditions[:number], truths, strict=False) if truth is None]
        if number == len(step.cases) or (undecided and spot.why(spot.reference(step))):
            for condition in undecided or conditions:
                self.visit(spot, condition, least)
            return How()
        case = step.cases[number]
        for condition in conditions[:number]:
            self.visit(spot, condition, Weight.REASON)
        if case.when:
            self.visit(spot, case.when.node, max(least, Weight.FIGURE) if case.because else least)
        self.visit(spot, case.then.node, least)
        how = how_worked(spot, case.then.node)
        if undecided and not case.when:
            return how._replace(condition=f"each case that could hold gives this, though {in_words(spot, *undecided)}")
        if because := spot.filled_in(case.because):
            return how._replace(because=because)
        if case.when:
            return how._replace(condition=_telling_words(spot, [case.when.node]))
        is_explained = how.working or how.is_handed_on or any(each.because for each in step.cases)
        return how if is_explained else how._replace(condition=_telling_words(spot, conditions))

    def _is_reported(self, spot: Spot, step: Step) -> bool:
        return step.reported and spot.frame.rule is self.root.frame.rule

    def _repeats_a_line(self, spot: Spot, step: Step) -> bool:
        """It only hands on a step that has a line already, under the same label."""
        inner, made = spot.source(step.formula.node)
        if made.op != "step":
            return False
        original = inner.step(made.value)
        return original.label == step.label and self._identity(inner, original) in self.lines

    def _weight(self, spot: Spot, step: Step, how: How) -> Weight:
        if why := spot.why(spot.reference(step)):
            causes = set(spot.frame.context.glossary.reasons[why])
            is_first = not causes <= self._causes
            self._causes |= causes
            return Weight.FIGURE if is_first else Weight.NOTHING
        if how.because or step.amended_by:
            return Weight.REASON
        if self._is_reported(spot, step):
            return Weight.NOTHING if self._repeats_a_line(spot, step) else Weight.FIGURE
        is_bare_case = step.cases and not (how.condition or how.working)
        if how.is_handed_on or is_bare_case or is_nothing(spot, spot.reference(step)):
            return Weight.NOTHING
        return Weight.FIGURE if step.type.is_numeric or step.type.kind == "date" else Weight.PLAIN

    def every_step_of(self, spot: Spot) -> None:
        assert spot.frame.version
        if (identity := (spot.frame.rule.id, spot.frame.entity, spot.row_number)) in self._visited:
            return
        self._visited[identity] = Weight.PLAIN
        for step in spot.frame.version.steps.values():
            if step.formula.node.op == "lookup" and (not step.when or spot.value(step.when.node)):
                used = row_used(spot, step.formula.node)
                self.lines.setdefault(used.sentence, used)
            elif not step.type.is_ragged:
                self.step(spot, step, Weight.PLAIN)


def _behind(spot: Spot, condition: Node, least: Weight) -> Weight:
    """A condition that does not hold changed nothing, so only a stated reason behind it is worth a line."""
    return Weight.REASON if spot.value(condition) is False else least


def _is_telling(condition: Node) -> bool:
    """Which figure was given is plain from the figure, and a yes/no step has a line of its own where it matters."""
    if condition.op in ("and", "or", "not"):
        return any(map(_is_telling, condition.args))
    return condition.op not in ("probe", "step", "output", "cell")


def _telling_words(spot: Spot, conditions: list[Node]) -> str:
    return in_words(spot, *filter(_is_telling, conditions), or_nothing=True)
