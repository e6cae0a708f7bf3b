"""Builds checked nodes from others: the pieces that formulas, cases and lookups are made of."""

from typing import NamedTuple

from ..support.errors import quoted, suggest
from . import arithmetic
from .syntax import formula_error
from .types import RECORD, TEXT, YES_NO, Node, Type, common, shared_axis, spelling_hint

PROBES = {"given": YES_NO, "known": YES_NO, "certainly": YES_NO, "impossible": YES_NO, "why": TEXT}
SPAN = "span"
CASE = "case"  # marks a choice that stands for one of a step's cases
NOT_APPLICABLE = Node("unknown", TEXT, (), ("undefined", "a step that it needs does not apply here"))


class Formula(NamedTuple):
    text: str
    node: Node


def expect(node: Node, wanted: Type, what: str) -> Node:
    """`node` as a value of the wanted type."""
    if node.op == "unknown":
        return node._replace(type=wanted)
    if node.op == SPAN:
        if not wanted.is_numeric:
            raise formula_error(f"{what} is {wanted.name}, which has no spans", "Give it one value.", "unit")
        return node._replace(args=tuple(expect(end, wanted, what) for end in node.args))
    if not node.type.fits(wanted):
        remedy = "Correct the formula or the unit"
        if node.type.is_numeric and wanted.is_numeric:
            remedy += f'; `convert(x, "{wanted.name}")` changes units'
        raise formula_error(
            f"{what} must be {wanted.name}, but the formula gives {node.type.name}",
            spelling_hint(wanted, node.type) or f"{remedy}.",
            "unit",
        )
    return arithmetic.coerce(node, wanted)


def alike(action: str, nodes: list[Node]) -> tuple[Type, list[Node]]:
    shared = common(action, *(node.type for node in nodes if node.op != "unknown"))
    if shared.kind == "record":
        raise formula_error(
            f"cannot {action} whole records", "Name one of the record's values, like `row.fee`.", "unit"
        )
    return shared, [expect(node, shared, "each value") for node in nodes]


def choice(condition: Node, then: Node, otherwise: Node) -> Node:
    shared, branches = alike("choose between", [then, otherwise])
    return Node("choice", shared.over(shared_axis(condition.type, shared)), (condition, *branches))


def first_that_holds(cases: list[tuple[Node, Node]], otherwise: Node) -> Node:
    """Each case is a condition and a value."""
    for condition, value in reversed(cases):
        otherwise = choice(condition, value, otherwise)._replace(value=CASE)
    return otherwise


def ends_of(argument: Node) -> tuple[Node, ...]:
    """Both ends of a span, or else the one value."""
    return argument.args if argument.op == SPAN else (argument,)


def probe(name: str, subject: Node) -> Node:
    return Node("probe", PROBES[name].over(subject.type.axis), (subject,), name)


def truth(op: str, parts: list[Node], value: str | None = None) -> Node:
    return Node(op, YES_NO.over(shared_axis(*(part.type for part in parts))), tuple(parts), value)


def named_arguments(owner: str, given: dict[str, Node], wanted: dict[str, Type]) -> tuple[Node, ...]:
    """The arguments in the order wanted, each checked."""
    for name in given.keys() - wanted.keys():
        raise formula_error(f"`{owner}` takes no {quoted(name)}", suggest(name, wanted), "name")
    if missing := [name for name in wanted if name not in given]:
        raise formula_error(f"`{owner}` also needs {', '.join(missing)}", f"Add `{missing[0]}=…`.", "name")
    return tuple(expect(given[name], kind, f"`{name}` of `{owner}`") for name, kind in wanted.items())


def record(op: str, arguments: tuple[Node, ...], value: object) -> Node:
    return Node(op, RECORD.over(shared_axis(*(argument.type for argument in arguments))), arguments, value)
