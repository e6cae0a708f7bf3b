"""Follows a formula for a single row, to the parts that decided its value.

Values are still computed by column, once for all the findings of a group. A spot only picks its own out.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.aggregates import listed_entries
from ..evaluation.calls import RuleUse
from ..evaluation.frame import Frame
from ..evaluation.nearby import is_pairs, search
from ..formula.types import Node
from ..formula.writing import Shown, told_apart
from ..rulebook.fields import FILING
from ..rulebook.model import Row, Step, Table
from ..values.columns import BLANK, Array, Column

AGGREGATES = ("over_rows", "over_series", "over_nearby")
_DECIMALS, _ANGLE_DECIMALS, _MOST_DECIMALS = 4, 6, 12


class Entries(NamedTuple):
    """What an aggregate runs over for one row. `column` gives a formula's value for each entry."""

    noun: str
    size: int
    spot: Callable[[int], "Spot"]
    column: Callable[[Node], Column]
    table_row: Callable[[int], tuple[Table, Row]] | None = None  # for rows nearby


@dataclass(frozen=True, eq=False)
class Spot:
    frame: Frame
    row: int
    cache: dict[Any, Any]  # shared by the group
    entry: int | None = None  # a place in a series, or None for all of it
    name: str = ""  # of the row or entry, where it is not the finding's own
    owner: "Spot | None" = None  # inside an aggregate
    passed: dict[str, tuple["Spot", Node]] = field(default_factory=dict)  # steps that a calling rule replaced

    def kept(self, key: object, compute: Callable[[], Any]) -> Any:
        identity = id(self.frame), key if isinstance(key, str | tuple) and not isinstance(key, Node) else id(key)
        if identity not in self.cache:
            self.cache[identity] = compute(), self.frame, key  # held, so that their ids are not used again
        return self.cache[identity][0]

    def evaluated(self, node: Node) -> Any:
        return self.kept(node, lambda: self.frame.evaluate(node))

    def pick(self, array: Array) -> Any:
        index = (self.entry or 0, self.row)[2 - array.ndim :]
        return array[tuple(at if size > 1 else 0 for at, size in zip(index, array.shape, strict=True))].item()

    def why(self, node: Node) -> int:
        return int(self.pick(self.evaluated(node).reasons))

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
        others = [self._shown(beside)] if beside and self.value(beside) is not None else []
        return told_apart([self._shown(node, bare=bare), *others])[0].texts(1, self.frame.context.glossary)[0]

    def is_default(self, field: Node) -> bool:
        stored = self.kept(("stored", field.value), lambda: self.frame.stored(field.value))
        return bool(self.pick(stored.reasons) == BLANK and not self.why(field))

    def step(self, name: str) -> Step:
        assert self.frame.version
        return self.frame.version.steps[name]

    def reference(self, step: Step) -> Node:
        return self.kept(("step", step.name), lambda: Node("step", step.type, (), step.name))  # type: ignore[no-any-return]

    @property
    def row_number(self) -> int:
        return int(self.kept("row numbers", self.frame.row_numbers)[self.row])

    def _subject(self) -> str:
        subjects = self.frame.context.batch.rows[self.frame.entity].subjects
        return self.frame.context.glossary.words[int(subjects.flat[self.row_number if subjects.size > 1 else 0])]

    def _through(self, name: str) -> "Spot | None":
        frame, link = self.frame, self.kept(("link", name), lambda: self.frame.link(name))
        if self.pick(link.reasons):
            return None
        target = frame.context.pack.catalog[frame.entity].links[name].target
        rows = np.broadcast_to(link.data, frame.count)
        linked = self.kept(("linked", name), lambda: Frame(frame.context, target, rows, frame.rule))
        return Spot(linked, self.row, self.cache, self.entry, "" if target == FILING else self.name)

    def origin(self, record: Node) -> Node:
        return self.step(record.value).formula.node if record.op == "step" else record

    def _in_other_rule(self, node: Node) -> tuple["Spot", Node] | None:
        call = self.origin(node.args[0])
        name, steps = call.value

        def afresh() -> RuleUse:
            return RuleUse(self.frame, name, dict(zip(steps, map(self.evaluated, call.args), strict=True)))

        use = self.kept(call if steps else ("rule", name), afresh)
        if self.pick(use.versions.reasons):
            return None
        number = self.pick(use.versions.data)
        index, frame = next((index, frame) for each, index, frame in use.parts if each == number)
        row = self.row if index is None else int(np.searchsorted(index, self.row))
        passed = {step: (self, argument) for step, argument in zip(steps, call.args, strict=True)}
        inner = node.value[number]
        return None if inner is None else (Spot(frame, row, self.cache, self.entry, self.name, None, passed), inner)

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
        holds = self.value(choice.args[0])
        return None if holds is None and self.why(choice) else choice.args[1 if holds else 2]

    def source(self, node: Node) -> tuple["Spot", Node]:
        """The node that makes the value, past every link, call and choice."""
        if onward := self.onward(node):
            return onward[0].source(onward[1])
        branch = self.branch(node) if node.op == "choice" else None
        return (self, node) if branch is None else self.source(branch)

    def _series_entries(self, node: Node) -> Entries:
        axis, tables = node.value[1], self.frame.context.pack.tables
        size, table = len(axis.labels), tables.get(axis.name)

        def column(part: Node) -> Column:
            whole = self.evaluated(part)
            return Column(
                *(np.broadcast_to(each, (size, self.frame.count))[:, self.row] for each in (whole.data, whole.reasons))
            )

        def spot(at: int) -> Spot:
            name = row_name(table, at) if table else f"{axis.name.replace('_', ' ')} {axis.labels[at]}"
            return replace(self, entry=at, name=name)

        return Entries(f"row of “{table.title}”" if table else axis.name.replace("_", " "), size, spot, column)

    def _ragged_entries(self, noun: str, frame: Frame, sizes: Array, at: int, name: Callable[["Spot"], str]) -> Entries:
        start, size = int(sizes[:at].sum()), int(sizes[at])

        def spot(entry: int) -> Spot:
            found = Spot(frame, start + entry, self.cache, owner=self, passed=self.passed if frame.version else {})
            return replace(found, name=name(found))

        def column(part: Node) -> Column:
            return spot(0).evaluated(part).spread(frame.count).take(slice(start, start + size)).spread(size)  # type: ignore[no-any-return]

        return Entries(noun, size, spot, column)

    def entries(self, node: Node) -> Entries:
        if node.op == "over_series":
            return self._series_entries(node)
        if node.op == "over_rows":
            frame, sizes, _ = self.kept(("list", node.value[1]), lambda: listed_entries(self.frame, node))
            return self._ragged_entries(frame.entity.replace("_", " "), frame, sizes, self.row, Spot._subject)
        step = self.step(node.value[1].name)
        table = self.frame.context.pack.tables[step.formula.node.value]
        noun, alone = f"row of “{table.title}” nearby", np.array([self.row])
        pairs = self.kept(("near", step.name, self.row), lambda: next(search(self.frame.part(alone), step)[0], None))
        if pairs is None:
            return self._ragged_entries(noun, self.frame, np.zeros(1, np.intp), 0, Spot._subject)
        found = self._ragged_entries(
            noun, pairs.frame, pairs.sizes, 0, lambda at: row_name(table, pairs.table_rows[at.row])
        )
        return found._replace(table_row=lambda at: (table, table.editions[0].rows[pairs.table_rows[at]]))


def row_name(table: Table, at: int) -> str:
    """A row of a table with no keys goes by its name, or its paragraph."""
    row = table.editions[0].rows[at]
    name = row.cells.get("name")
    return name if isinstance(name, str) else row.cite or f"row {at + 1}"


def counted_entries(entries: Entries, node: Node) -> Array:
    """The entries that an aggregate's `where` lets in."""
    return np.flatnonzero(entries.column(node.args[1]).is_true) if entries.size else np.zeros(0, np.intp)


def deciding_entries(entries: Entries, node: Node) -> list[int]:
    """The one entry that settles an aggregate, if one does, and otherwise all that count."""
    name, chosen = node.value[0], counted_entries(entries, node)
    if not chosen.size:
        return []
    body = entries.column(node.args[0]).take(chosen).spread(len(chosen))
    settling = {"any": body.is_true, "all": body.is_false}[name] if name in ("any", "all") else np.asarray(False)
    for marks in (settling, ~body.known):
        if marks.any():
            return [int(chosen[marks.argmax()])]
    if name in ("min", "max"):
        return [int(chosen[body.data.argmin() if name == "min" else body.data.argmax()])]
    return chosen.tolist()  # type: ignore[no-any-return]


def deciding_parts(spot: Spot, node: Node) -> list[Node]:
    """One false settles `and`, one true settles `or`, and an unknown value is owed to its unknown parts."""
    if spot.why(node):
        return [part for part in node.args if part.type.kind == "record" or spot.why(part)]
    if node.op in ("and", "or") and spot.value(node) == (node.op == "or"):
        return [next(part for part in node.args if spot.value(part) == (node.op == "or"))]
    return list(node.args)
