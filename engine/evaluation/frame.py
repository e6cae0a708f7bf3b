"""A frame is some rows of one kind, under one version of one rule, with the values worked out so far."""

from bisect import bisect_right
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..filings.batch import NO_LINK, Batch
from ..filings.convert import Converter
from ..formula.arithmetic import in_stored_units
from ..formula.kernels import programs_for
from ..formula.nodes import Formula
from ..formula.program import Program
from ..formula.types import Node
from ..rulebook.fields import FILING
from ..rulebook.model import Pack, Rule, Version, full_citation
from ..values.columns import (
    ABSENT,
    BLANK,
    DTYPES,
    NO_REASON,
    TRUE,
    UNDEFINED,
    Array,
    Column,
    Glossary,
    assemble,
    broadcast,
    column,
    distinct,
    map_distinct,
    take,
    unknown,
)
from ..values.dates import iso

WORTH_NARROWING = 0.5
_FREE = frozenset({"number", "constant", "series", "unknown", "field", "as_of"})


class Outside(Protocol):
    """Computes the functions of `formula.providers`.

    Gives each value by name, and each row's fault or "". One fault may stand for all rows.
    """

    def __call__(self, name: str, arguments: dict[str, Array]) -> tuple[dict[str, Array], Array]: ...


class Record(Protocol):
    def read(self, node: Node) -> Column: ...


class Context:
    """What all frames over one batch share."""

    def __init__(self, pack: Pack, batch: Batch, as_of: Column, outside: Outside, handlers: dict[str, Any]) -> None:
        self.pack = pack
        self.batch = batch
        self.glossary = batch.glossary
        self.as_of = as_of
        self.outside = outside
        self.handlers: dict[str, Callable[[Frame, Node], Any]] = handlers
        self.memo: dict[Any, Any] = {}
        self.shared: dict[Any, Any] | None = None  # while rules judge the same rows, the other rules that they read
        self.steps_computed: set[tuple[str, str]] = set()  # by rule and name
        self.notes_on: Callable[[Rule], list[str]] | None = None  # what is known of a rule from outside its pack

    def program(self, rule: Rule, kernel: Node) -> Program:
        if id(kernel) not in self.memo:
            if rule.id not in self.memo:
                self.memo[rule.id] = programs_for(rule.kernels)
            self.memo[id(kernel)] = self.memo[rule.id][in_stored_units(kernel)]
        return self.memo[id(kernel)]  # type: ignore[no-any-return]

    def default(self, entity: str, name: str) -> Column | None:
        field = self.pack.catalog[entity].fields[name]
        if field.default is None:
            return None
        if ("default", entity, name) not in self.memo:
            entry = Converter(self.pack, self.glossary, ".").entry(field, field.default)
            self.memo["default", entity, name] = column(np.asarray(entry.data, DTYPES[field.kind]), entry.why)
        return self.memo["default", entity, name]  # type: ignore[no-any-return]


class _PartOfRecord:
    def __init__(self, whole: Record, index: Array) -> None:
        self.whole = whole
        self.index = index

    def read(self, node: Node) -> Column:
        return self.whole.read(node).take(self.index)

    def take(self, index: Array) -> "_PartOfRecord":
        return _PartOfRecord(self, index)


def part_of(value: Any, index: Array) -> Any:
    return value.take(index) if isinstance(value, Column) else _PartOfRecord(value, index)


def merged_reasons(glossary: Glossary, whys: Iterable[Array | None]) -> Array:
    """As `Glossary.merge`, but with a zero where all is known."""
    merged = glossary.merge(whys)
    return NO_REASON if merged is None else merged


def as_slice_if_consecutive(rows: Array) -> Array | slice:
    """A slice of a column is no copy."""
    if len(rows) > 1 and rows[-1] - rows[0] == len(rows) - 1 and (rows[1:] > rows[:-1]).all():
        return slice(int(rows[0]), int(rows[-1]) + 1)
    return rows


class Frame:
    __slots__ = ("context", "count", "entity", "memo", "outer", "role", "rows", "rule", "version", "whole")

    def __init__(self, context: Context, entity: str, rows: Array | slice, rule: Rule, version: Version | None = None):
        self.context = context
        self.entity = entity
        self.rows = rows
        self.count: int = rows.stop - rows.start if isinstance(rows, slice) else len(rows)
        self.rule = rule
        self.version = version
        self.memo: dict[Any, Any] = {}
        self.whole: tuple[Frame, Array] | None = None  # the frame that this is a part of
        self.outer: tuple[Frame, Array] | None = None  # inside an aggregate, each row's owner
        self.role = ""  # how messages name these rows, if not by their kind

    def evaluate(self, node: Node) -> Any:
        return self.context.handlers[node.op](self, node)

    def column(self, node: Node) -> Column:
        return self.context.handlers[node.op](self, node)  # type: ignore[no-any-return]

    def holds(self, condition: Formula | None) -> Column:
        """A condition that a rule leaves out holds for every row."""
        return self.column(condition.node) if condition else Column(TRUE)

    def where(self, node: Node, needed: Array) -> Column:
        """`node` for the rows that need it. The others get an arbitrary value, and cost little or nothing."""
        if needed is TRUE or node.op in _FREE or (node.op == "step" and node.value in self.memo):
            return self.column(node)
        needed = np.asarray(needed.any(axis=0)) if needed.ndim > 1 else needed
        wanted = np.count_nonzero(needed)
        if not wanted:
            return Column(np.zeros((), DTYPES[node.type.kind]))
        if wanted > needed.size * WORTH_NARROWING:
            return self.column(node)
        index = np.flatnonzero(needed)
        return assemble(self.count, node.type.kind, [(index, self.part(index).column(node))])

    def row_numbers(self, index: Array | None = None) -> Array:
        if isinstance(self.rows, slice):
            return np.arange(self.rows.start, self.rows.stop) if index is None else index + self.rows.start
        return self.rows if index is None else self.rows[index]

    def part(self, index: Array) -> "Frame":
        frame = Frame(self.context, self.entity, self.row_numbers(index), self.rule, self.version)
        frame.whole, frame.role = (self, index), self.role
        if self.outer:
            outer, owners = self.outer
            frame.outer = outer, owners[index]
        return frame

    def recall(self, key: Any) -> Any:
        """A value that this frame, or one it is part of, has already."""
        value = self.memo.get(key)
        if value is None and self.whole:
            whole, index = self.whole
            if (value := whole.recall(key)) is not None:
                value = self.memo[key] = part_of(value, index)
        return value

    def of_owners(self, node: Node) -> Any:
        """Inside an aggregate, a value of each row's owner."""
        assert self.outer
        outer, owners = self.outer
        return part_of(outer.evaluate(node), owners)

    def _named_blanks(self, values: Column, name: str, description: str) -> Column:
        if values.why is None:
            return values
        owner = "" if self.entity == FILING else f" for the {self.role or self.entity.replace('_', ' ')}"
        starts_with_acronym = description[1:2].isupper()
        remedy = f"Add `{name}`: {description if starts_with_acronym else description[:1].lower() + description[1:]}."
        reason = self.context.glossary.reason(ABSENT, "", remedy, f"`{name}`{owner}")
        return column(values.data, np.where(values.why == BLANK, reason, values.why))

    def _in_batch(self, name: str) -> Column:
        values = self.context.batch.rows[self.entity].columns.get(name)
        return unknown(self.context.pack.catalog[self.entity].fields[name].kind, BLANK) if values is None else values

    def stored(self, name: str) -> Column:
        """A field as the filing has it, with no default put in."""
        return self._in_batch(name).take(self.rows)

    def _filled_in(self, name: str) -> Column:
        """A field for the whole batch, with its default or its name in each blank."""
        values = self._in_batch(name)
        if values.why is None:
            return values
        if default := self.context.default(self.entity, name):
            blank = values.why == BLANK
            return column(np.where(blank, default.data, values.data), np.where(blank, default.reasons, values.why))
        return self._named_blanks(values, name, self.context.pack.catalog[self.entity].fields[name].description)

    def field(self, name: str) -> Column:
        if (key := ("field", self.entity, self.role, name)) not in self.context.memo:
            self.context.memo[key] = self._filled_in(name)
        values: Column = self.context.memo[key].take(self.rows)
        return values if values.why is None or np.count_nonzero(values.why) else Column(values.data)

    def link(self, name: str) -> Column:
        link = self.context.pack.catalog[self.entity].links[name]
        rows = self.context.batch.rows[self.entity].links.get(name, NO_LINK).take(self.rows)
        return self._named_blanks(rows, link.key, f"The id of a {link.target}")

    def through(self, name: str, kind: str, compute: Callable[["Frame"], Column], *, costly: bool = True) -> Column:
        """Something worked out for the rows that a link points to."""
        link, target = self.link(name), self.context.pack.catalog[self.entity].links[name]
        if link.why is not None and link.why.all():
            return Column(np.zeros((), DTYPES[kind]), link.why)
        rows, position = broadcast(link.data, self.count), None
        if costly and self.count > 1:
            rows, position = distinct(rows)
        frame = Frame(self.context, target.target, as_slice_if_consecutive(rows), self.rule)
        frame.role = f"`{target.key}` {target.target}" if target.key not in ("", target.target) else ""
        values = compute(frame) if position is None else compute(frame).take(position)
        return values if link.why is None else Column(values.data, np.where(link.why != 0, link.why, values.reasons))

    def text(self, template: Node | None) -> Array:
        """A template as words, and "" where it has no value."""
        if template is None:
            return np.zeros((), np.int32)
        text = self.column(template)
        return text.data if text.why is None else np.where(text.known, text.data, 0)

    def citations(self, cite: Node | None) -> Array:
        """A `cite` as whole citations."""
        glossary, base, sources = self.context.glossary, self.rule.citation, self.context.pack.sources
        return map_distinct(
            lambda code: glossary.word(full_citation(base, glossary.words[code], sources)), np.int32, self.text(cite)
        )

    def as_of(self) -> Column:
        dates = self.context.as_of
        if self.entity == FILING or (dates.data.size == 1 and dates.reasons.size == 1):
            return dates.take(self.rows)
        return dates.take(take(self.context.batch.rows[self.entity].links[FILING].data, self.rows))

    def versions(self, rule: Rule) -> Column:
        """Which of the rule's versions is in force for each row."""
        oldest = rule.versions[0]
        if oldest.stretches_back and len(rule.versions) == 1:
            return Column(np.zeros((), np.intp))
        dates = self.as_of()
        starts = [version.date for version in rule.versions]
        if dates.is_constant and (begun := bisect_right(starts, dates.data.item())):
            return Column(np.asarray(begun - 1))
        first, last = np.searchsorted(starts, [dates.data.min(), dates.data.max()], "right")
        found = np.asarray(first if first == last else np.searchsorted(starts, dates.data, "right")) - 1
        why = dates.reasons
        if first == 0 and not oldest.stretches_back:
            too_early = self.context.glossary.reason(
                UNDEFINED,
                f"no edition of {rule.citation} is held for dates before {iso(oldest.date)}",
                "Use --as-of to judge it by a later edition.",
            )
            why = np.where((why == 0) & (found < 0), too_early, why)
        return column(np.where(dates.known, np.maximum(found, 0), len(starts) - 1), why)

    def by_version(self, rule: Rule, numbers: Array) -> list["VersionPart"]:
        def under(number: int, rows: Array | slice) -> Frame:
            frame = Frame(self.context, self.entity, rows, rule, rule.versions[number])
            frame.role = self.role
            return frame

        if numbers.size == 1 or numbers.min() == numbers.max():
            only = int(numbers.flat[0])
            return [VersionPart(only, None, under(only, self.rows))]
        covered = {each: np.flatnonzero(numbers == each) for each in np.flatnonzero(np.bincount(numbers)).tolist()}
        return [VersionPart(each, index, under(each, self.row_numbers(index))) for each, index in covered.items()]


class VersionPart(NamedTuple):
    """The rows of a frame that one version of a rule is in force for."""

    number: int
    rows: Array | None  # their places in that frame, or None for all
    frame: Frame
