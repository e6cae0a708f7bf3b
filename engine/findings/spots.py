"""Follows a formula for a single row (a spot), to the parts that decided its value.

Values are still computed by column, once for all the findings of a group. A spot only picks its own out.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..evaluation.calls import RuleUse
from ..evaluation.frame import Frame
from ..evaluation.nearby import is_pairs
from ..formula.nodes import Formula
from ..formula.types import Node
from ..formula.writing import Shown, told_apart
from ..rulebook.fields import FILING
from ..rulebook.model import Step
from ..values.columns import BLANK, Array, Column, broadcast

_DECIMALS, _ANGLE_DECIMALS, _MOST_DECIMALS = 4, 6, 12


@dataclass(frozen=True, eq=False)
class Spot:
    frame: Frame
    row: int
    cache: dict[Any, Any]  # shared by the group
    entry: int | None = None  # a place in a series, or None for all of it
    name: str = ""  # of the row or entry, where it is not the finding's own
    owner: "Spot | None" = None  # inside an aggregate
    passed: dict[str, tuple["Spot", Node]] = field(default_factory=dict)  # steps that a calling rule replaced

    def cached(self, key: Node | str | tuple[Any, ...], compute: Callable[[], Any]) -> Any:
        """Computed once for all the rows of this frame."""
        identity = id(self.frame), id(key) if isinstance(key, Node) else key
        if identity not in self.cache:
            self.cache[identity] = compute(), self.frame, key  # held, so that their ids are not used again
        return self.cache[identity][0]

    def evaluated(self, node: Node) -> Any:
        held = self.cache.get((id(self.frame), id(node)))  # an explanation asks this thousands of times
        return held[0] if held else self.cached(node, lambda: self.frame.evaluate(node))

    def pick(self, array: Array) -> Any:
        """The array has an axis for entries and one for rows, or only the last, or neither."""
        if array.size == 1:
            return array.item()
        index = (self.entry or 0, self.row)[2 - array.ndim :]
        return array[tuple(at if size > 1 else 0 for at, size in zip(index, array.shape, strict=True))].item()

    def why(self, node: Node) -> int:
        why = self.evaluated(node).why
        return 0 if why is None else int(self.pick(why))

    def value(self, node: Node) -> Any:
        """None where it is unknown."""
        return None if self.why(node) else self.pick(self.evaluated(node).data)

    def _shown(self, node: Node, *, bare: bool = False) -> Shown:
        value = self.value(node)
        shown = Shown(Column(np.asarray(value)), node.type, bare=bare)
        places = max(shown.places, _ANGLE_DECIMALS if node.type.name == "deg" else _DECIMALS)
        if node.type.kind == "number" and 0 < abs(value) < 1:
            places = min(max(places, _DECIMALS - math.floor(math.log10(abs(value)))), _MOST_DECIMALS)
        return shown._replace(decimals=places)

    def text(self, node: Node, *, bare: bool = False, beside: Node | None = None) -> str:
        """`beside` is what it is compared with, and must not be mistaken for."""
        if self.value(node) is None:
            return "unknown"
        shown = self._shown(node, bare=bare)
        if beside and self.value(beside) is not None:
            shown, _ = told_apart([shown, self._shown(beside)])
        return shown.write(shown.rounded().values.data.item(), self.frame.context.glossary)

    def filled_in(self, template: Formula | None) -> str:
        """A template's text, or "" where there is none or it is unknown."""
        return self.text(template.node) if template and self.value(template.node) else ""

    def is_default(self, field: Node) -> bool:
        stored = self.cached(("stored", field.value), lambda: self.frame.stored(field.value))
        return bool(self.pick(stored.reasons) == BLANK and not self.why(field))

    def step(self, name: str) -> Step:
        assert self.frame.version
        return self.frame.version.steps[name]

    def reference(self, step: Step) -> Node:
        return self.cached(("step", step.name), lambda: Node("step", step.type, (), step.name))  # type: ignore[no-any-return]

    @property
    def row_number(self) -> int:
        return int(self.cached("row numbers", self.frame.row_numbers)[self.row])

    def subject(self) -> str:
        subjects = self.frame.context.batch.rows[self.frame.entity].subjects
        return self.frame.context.glossary.words[int(subjects.flat[self.row_number if subjects.size > 1 else 0])]

    def _through(self, name: str) -> "Spot | None":
        frame = self.frame
        link = self.cached(("link", name), lambda: frame.link(name))
        if self.pick(link.reasons):
            return None
        target = frame.context.pack.catalog[frame.entity].links[name].target
        rows = broadcast(link.data, frame.count)
        linked = self.cached(("linked", name), lambda: Frame(frame.context, target, rows, frame.rule))
        return Spot(linked, self.row, self.cache, self.entry, "" if target == FILING else self.name)

    def origin(self, record: Node) -> Node:
        """The lookup or call that gives a record, which may stand in a step of its own."""
        return self.step(record.value).formula.node if record.op == "step" else record

    def _in_other_rule(self, node: Node) -> tuple["Spot", Node] | None:
        call = self.origin(node.args[0])
        name, steps = call.value

        def afresh() -> RuleUse:
            return RuleUse(self.frame, name, dict(zip(steps, map(self.evaluated, call.args), strict=True)))

        use = self.cached(call if steps else ("rule", name), afresh)
        if self.pick(use.versions.reasons):
            return None
        number = self.pick(use.versions.data)
        if (inner := node.value[number]) is None:
            return None
        part = next(part for part in use.parts if part.number == number)
        row = self.row if part.rows is None else int(np.searchsorted(part.rows, self.row))
        passed = {step: (self, argument) for step, argument in zip(steps, call.args, strict=True)}
        return Spot(part.frame, row, self.cache, self.entry, self.name, passed=passed), inner

    def onward(self, node: Node) -> tuple["Spot", Node] | None:
        """Where a node that only hands a value on gets it from."""
        match node.op:
            case "via":
                linked = self._through(node.value)
                return None if linked is None else (linked, node.args[0])
            case "outer":
                return None if self.owner is None else (self.owner, node.args[0])
            case "output":
                return self._in_other_rule(node)
            case "step" if node.value in self.passed:
                caller, argument = self.passed[node.value]
                return replace(caller, entry=self.entry), argument
            case "over_nearby" if is_pairs(self.frame) and self.owner:
                return self.owner, node
        return None

    def branch(self, choice: Node) -> Node | None:
        """The branch taken. With its condition unknown, either will do if both agree."""
        condition, if_true, if_false = choice.args
        holds = self.value(condition)
        if holds is None and self.why(choice):
            return None
        return if_true if holds else if_false

    def source(self, node: Node) -> tuple["Spot", Node]:
        """The node that makes the value, past every link, call and choice."""
        if onward := self.onward(node):
            spot, inner = onward
            return spot.source(inner)
        branch = self.branch(node) if node.op == "choice" else None
        return (self, node) if branch is None else self.source(branch)


def deciding_parts(spot: Spot, node: Node) -> list[Node]:
    """One false settles `and`, one true settles `or`, and an unknown value is owed to its unknown parts."""
    if spot.why(node):
        return [part for part in node.args if part.type.kind == "record" or spot.why(part)]
    settling = node.op == "or"
    if node.op in ("and", "or") and spot.value(node) == settling:
        return [next(part for part in node.args if spot.value(part) == settling)]
    return list(node.args)
