"""Values that come several at a time: another rule's steps, and measurements of the terrain."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..formula.providers import PROVIDERS
from ..formula.types import Node, parse_type
from ..values.columns import DTYPES, UNDEFINED, Array, Column, assemble, column, unknown
from .frame import WORTH_NARROWING, Frame, merged_reasons, part_of

FEW_ROWS = 200  # for a batch of so few, all that was worked out is kept for the wording of its findings


class RuleUse:
    """Another rule over the same rows, each under the version in force on its date."""

    def __init__(self, frame: Frame, name: str, replaced: dict[str, Column]) -> None:
        self.count = frame.count
        self.glossary = frame.context.glossary
        self.rule = frame.context.pack.rules[name]
        self.versions = frame.versions(self.rule)
        self.parts = frame.by_version(self.rule, self.versions.data)
        for _, index, part in self.parts if replaced else ():
            part.memo |= {step: value if index is None else value.take(index) for step, value in replaced.items()}

    def gather(self, kind: str, compute: Callable[[int, Frame], Column]) -> Column:
        """`compute(version number, frame)` for every row."""
        first = self.parts[0]
        if first.rows is None:
            values = compute(first.number, first.frame)
        else:
            parts = [(rows, compute(number, frame)) for number, rows, frame in self.parts if rows is not None]
            values = assemble(self.count, kind, parts)
        why = self.versions.why
        return values if why is None else Column(values.data, np.where(why != 0, why, values.reasons))

    def _in_version(self, node: Node, number: int, frame: Frame) -> Column:
        if node.value[number] is None or self.rule.versions[number].repealed:
            reason = f"{self.rule.citation} gives no such value on this date"
            return unknown(node.type.kind, self.glossary.reason(UNDEFINED, reason))
        return frame.column(node.value[number])

    def read(self, node: Node) -> Column:
        return self.gather(node.type.kind, partial(self._in_version, node))


def _identity_of_rows(frame: Frame) -> object:
    """A few rows have the same one, whether they are held as a slice or an array."""
    rows = frame.rows
    if frame.count <= FEW_ROWS:
        return tuple(range(rows.start, rows.stop) if isinstance(rows, slice) else rows.tolist())
    return range(rows.start, rows.stop) if isinstance(rows, slice) else rows.astype(np.intp, copy=False).tobytes()


def _shared_use(frame: Frame, name: str, shared: dict[Any, Any]) -> Any:
    """The rule's use on these very rows, or part of its last use on a run of rows, if they are most of that."""
    kind, rows = (name, frame.entity, frame.role), frame.rows
    if frame.count > FEW_ROWS and not isinstance(rows, slice) and kind in shared:
        run, use = shared[kind]
        if frame.count > len(run) * WORTH_NARROWING and rows.min() >= run.start and rows.max() < run.stop:
            return part_of(use, rows - run.start)
    identity = _identity_of_rows(frame)
    if (key := (*kind, identity)) not in shared:
        shared[key] = RuleUse(frame, name, {})
    if isinstance(identity, range):
        shared[kind] = identity, shared[key]
    return shared[key]


def rule_over(frame: Frame, name: str) -> Any:
    if (use := frame.recall(("rule", name))) is None:
        shared = frame.context.shared
        use = RuleUse(frame, name, {}) if shared is None else _shared_use(frame, name, shared)
        frame.memo["rule", name] = use
    return use


def use_rule(frame: Frame, node: Node) -> Any:
    name, steps = node.value
    if not steps:
        return rule_over(frame, name)
    return RuleUse(frame, name, dict(zip(steps, map(frame.column, node.args), strict=True)))


class Measurement:
    """One call of a provider, made only for rows whose arguments are all known."""

    def __init__(self, frame: Frame, node: Node) -> None:
        glossary, provider = frame.context.glossary, PROVIDERS[node.value]
        inputs = dict(zip(provider.takes, map(frame.column, node.args), strict=True))
        why = merged_reasons(glossary, (each.why for each in inputs.values()))
        shape = np.broadcast_shapes(why.shape, (1,), *(each.data.shape for each in inputs.values()))
        ready = np.broadcast_to(why == 0, shape)
        self.why = np.broadcast_to(why, shape).astype(np.int32)
        self.values: dict[str, Array] = {
            name: np.zeros((), DTYPES[parse_type(unit).kind]) for name, unit in provider.gives.items()
        }
        self.no_value = glossary.reason(UNDEFINED, f"`{node.value}` has no value here")
        if not (count := int(np.count_nonzero(ready))):
            return

        def words(texts: Array, code: Any) -> Array:
            listed = texts.tolist()
            codes = {text: code(text) for text in dict.fromkeys(listed)}
            return np.fromiter(map(codes.__getitem__, listed), np.int32, len(listed))

        def of_ready_rows(data: Array) -> Array:
            return np.broadcast_to(data.flat[0], count) if data.size == 1 else np.broadcast_to(data, shape)[ready]

        arguments = {name: of_ready_rows(each.data) for name, each in inputs.items()}
        for name in (name for name, unit in provider.takes.items() if unit == "text"):
            arguments[name] = np.array([glossary.words[code] for code in arguments[name].tolist()], object)
        results, faults = frame.context.outside(node.value, arguments)
        self.why[ready] = words(faults, lambda fault: glossary.reason(UNDEFINED, *fault.split("\n")) if fault else 0)
        for name, values in results.items():
            self.values[name] = np.zeros(shape, self.values[name].dtype)
            self.values[name][ready] = words(values, glossary.word) if values.dtype == object else values

    def read(self, node: Node) -> Column:
        data = self.values[node.value]
        if data.dtype.kind != "f" or np.isfinite(data).all():
            return column(data, self.why)
        return column(np.nan_to_num(data), np.where((self.why == 0) & np.isnan(data), self.no_value, self.why))
