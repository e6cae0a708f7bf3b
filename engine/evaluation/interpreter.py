"""Evaluates a checked formula over a frame. An unknown value is never taken for zero or for false."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..formula import decimals
from ..formula.functions import FUNCTIONS
from ..formula.kernels import run_floats, run_money
from ..formula.nodes import CASE, NOT_APPLICABLE
from ..formula.operators import round_exactly
from ..formula.types import Node
from ..support.errors import quoted
from ..support.limits import CENTS
from ..values.columns import (
    ABSENT,
    BLANK,
    DTYPES,
    FALSE,
    IMPOSSIBLE,
    TRUE,
    UNDEFINED,
    Array,
    Column,
    column,
    distinct_rows,
    from_distinct,
    map_distinct,
    one_if_alike,
    unknown,
)
from ..values.scalar import BadValueError
from . import aggregates, calls, lookups, nearby
from .frame import Frame, merged_reasons
from .templates import fill_template


def _no_value(frame: Frame) -> int:
    return frame.context.glossary.reason(
        UNDEFINED,
        f"a formula of {frame.rule.citation} has no value for these figures, as when it divides by zero or overflows",
        "Check the figures with `cfrcheck explain`.",
    )


def _number(frame: Frame, node: Node) -> Column:
    if node.type.kind != "money":
        return Column(np.asarray(float(node.value)))
    cents = int(round_exactly(node.value * 100))
    return Column(np.asarray(cents)) if abs(cents) < CENTS else unknown("money", _no_value(frame))


def _constant(frame: Frame, node: Node) -> Column:
    value = frame.context.glossary.word(node.value) if node.type.kind == "text" else node.value
    return Column(np.asarray(value, DTYPES[node.type.kind]))


def _series(frame: Frame, node: Node) -> Column:
    glossary = frame.context.glossary
    blank = glossary.reason(ABSENT, "a table leaves the value blank")
    values = [glossary.word(value) if isinstance(value, str) else value or 0 for value in node.value]
    why = np.array([blank if value is None else 0 for value in node.value])
    return column(np.array(values, DTYPES[node.type.kind])[:, None], why[:, None])


def _unknown(frame: Frame, node: Node) -> Column:
    return unknown(node.type.kind, frame.context.glossary.reason(*node.value))


def _remark(frame: Frame, node: Node) -> Column:
    remarks = frame.context.batch.rows[frame.entity].remarks.get(node.value)
    return Column(np.zeros((), np.int32)) if remarks is None else remarks.take(frame.rows)


def _stated(frame: Frame, node: Node) -> Column:
    return Column(np.asarray(frame.stored(node.value).reasons != BLANK))


def _link(frame: Frame, node: Node) -> Column:
    link = frame.link(node.value)
    return Column(link.data.astype(np.float64), link.why)


def _via(frame: Frame, node: Node) -> Column:
    inner = node.args[0]
    costly = inner.op not in ("field", "remark", "stated", "link")
    return frame.through(node.value, node.type.kind, lambda target: target.column(inner), costly=costly)


def step_value(frame: Frame, name: str) -> Any:
    assert frame.version
    if (value := frame.recall(name)) is None:
        frame.context.steps_computed.add((frame.rule.id, name))
        step = frame.version.steps[name]
        node = step.formula.node
        if step.when and node.type.kind != "record":
            node = Node("choice", node.type, (step.when.node, node, NOT_APPLICABLE._replace(type=node.type)))
        value = frame.memo[name] = frame.evaluate(node)
    return value


def _kernel(frame: Frame, node: Node) -> Column:
    inputs = [frame.column(argument) for argument in node.args]
    why = frame.context.glossary.merge(each.why for each in inputs)
    if why is not None and why.all():
        return Column(np.zeros((), DTYPES[node.type.kind]), why)
    run = run_money if node.type.kind == "money" else run_floats
    data, defined = run(frame.context.program(frame.rule, node), [each.data for each in inputs])
    if defined.all():
        return Column(data, why)
    undefined = np.where(defined, 0, _no_value(frame))
    return column(np.where(defined, data, 0), undefined if why is None else np.where(why != 0, why, undefined))


def _compare(frame: Frame, node: Node) -> Column:
    left, right = frame.column(node.args[0]), frame.column(node.args[1])
    why = frame.context.glossary.merge((left.why, right.why))
    return Column(np.asarray(decimals.compare(node.value, left.data, right.data)), why)


def _connective(frame: Frame, node: Node) -> Column:
    """One false settles `and`, and one true settles `or`, whatever else is unknown."""
    settling, is_open, whys = node.op == "or", TRUE, []
    for argument in node.args:
        value = frame.where(argument, is_open)
        if value.is_constant:
            if value.data.item() == settling:
                return Column(TRUE if settling else FALSE)
            continue
        leaves_open = ~(value.is_true if settling else value.is_false)
        is_open = leaves_open if is_open is TRUE else is_open & leaves_open
        if not np.count_nonzero(is_open):
            return Column(TRUE if settling else FALSE)
        whys.append(value.why)
    why = frame.context.glossary.merge(whys)
    return column(~is_open if settling else is_open, None if why is None else why * is_open)


def _not(frame: Frame, node: Node) -> Column:
    value = frame.column(node.args[0])
    return Column(np.asarray(~value.data), value.why)


def _facts_lacking(frame: Frame, choice: Node, condition: Column, unsettled: Array) -> Array:
    """Among cases, a later one may lack a fact of its own, and all are asked for at once."""
    whys, later = [condition.why], choice.args[2]
    while choice.value == CASE and later.op == "choice" and later.value == CASE and unsettled.any():
        test, _, later = later.args
        holds = frame.where(test, unsettled)
        whys.append(np.where(unsettled, holds.reasons, 0))
        unsettled = unsettled & ~holds.is_true
    return merged_reasons(frame.context.glossary, whys)


def _choice(frame: Frame, node: Node) -> Column:
    test, if_true, if_false = node.args
    condition = frame.column(test)
    if condition.is_constant:
        return frame.column(if_true if condition.data.item() else if_false)
    then = frame.where(if_true, ~condition.is_false)
    otherwise = frame.where(if_false, ~condition.is_true)
    data = np.where(condition.data, then.data, otherwise.data)
    if condition.why is None and then.why is None and otherwise.why is None:
        return Column(data)
    why = np.where(condition.data, then.reasons, otherwise.reasons)
    if condition.why is not None:
        # The condition does not matter where both branches give the same.
        same = then.known & otherwise.known & (then.data == otherwise.data)
        settled = condition.known | same
        why = np.where(settled, why, _facts_lacking(frame, node, condition, ~settled))
    return column(data, why)


def _function(frame: Frame, node: Node) -> Column:
    glossary, compute = frame.context.glossary, FUNCTIONS[node.value].compute
    inputs = [frame.column(argument) for argument in node.args]
    why = merged_reasons(glossary, (each.why for each in inputs))
    all_known = np.asarray(why == 0)
    combinations, position = distinct_rows([all_known, *(each.data for each in inputs)])
    are_text = [argument.type.kind == "text" for argument in node.args]
    results = []
    for known, *values in combinations:
        values = [glossary.words[value] if is_text else value for value, is_text in zip(values, are_text, strict=True)]
        try:
            result = compute(*values) if known else 0
            results.append((glossary.word(result) if isinstance(result, str) else result, 0))
        except BadValueError as error:
            results.append((0, glossary.reason(UNDEFINED, f"{quoted(values[0])} {error.cause}", error.remedy)))
        except (ValueError, OverflowError):
            results.append((0, _no_value(frame)))
    found = from_distinct(node.type.kind, results, one_if_alike(results, position))
    return column(found.data, np.where(all_known, found.reasons, why))


def _probe(frame: Frame, node: Node) -> Column:
    glossary, value = frame.context.glossary, frame.column(node.args[0])
    answer: Array
    match node.value:
        case "known":
            answer = value.known
        case "certainly":
            answer = value.is_true
        case "why":
            answer = map_distinct(lambda code: glossary.word(glossary.cause(code)), np.int32, value.reasons)
        case "given":
            answer = value.known if value.why is None else ~glossary.all_of_kind(value.why, ABSENT)
        case _:
            answer = glossary.all_of_kind(value.reasons, IMPOSSIBLE)
    return Column(np.asarray(answer))


def _cited(frame: Frame, node: Node) -> Column:
    return Column(frame.citations(node.args[0]))


def _member(frame: Frame, node: Node) -> Column:
    return frame.evaluate(node.args[0]).read(node)  # type: ignore[no-any-return]


HANDLERS: dict[str, Callable[[Frame, Node], Any]] = {
    "number": _number,
    "constant": _constant,
    "series": _series,
    "unknown": _unknown,
    "field": lambda frame, node: frame.field(node.value),
    "remark": _remark,
    "stated": _stated,
    "link": _link,
    "via": _via,
    "outer": lambda frame, node: frame.of_owners(node.args[0]),
    "as_of": lambda frame, _: frame.as_of(),
    "step": lambda frame, node: step_value(frame, node.value),
    "kernel": _kernel,
    "compare": _compare,
    "and": _connective,
    "or": _connective,
    "not": _not,
    "choice": _choice,
    "function": _function,
    "probe": _probe,
    "template": fill_template,
    "cited": _cited,
    "over_series": aggregates.over_series,
    "over_rows": aggregates.over_rows,
    "over_nearby": nearby.over_nearby,
    "lookup": lookups.Lookup,
    "provider": calls.Measurement,
    "rule": calls.use_rule,
    **dict.fromkeys((*lookups.CELL_READS, "measured", "output"), _member),
}
