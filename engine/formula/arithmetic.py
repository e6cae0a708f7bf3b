"""Checks the units of arithmetic and gathers it into kernels, the parts that sympy compiles.

A kernel node holds a tree of plain tuples: ("input", position), ("number", "p/q") or (operator, *parts).
A change of units stays whole in it, as ("convert km", …), so that an explanation can show it as one step.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from ..support.errors import quoted
from ..values.measures import GAINS, MEASURES, ratio_between
from .operators import INSTRUCTIONS, OPERATORS
from .syntax import formula_error
from .types import (
    BARE,
    PLAIN,
    Node,
    Type,
    Unit,
    common,
    multiply,
    numeric,
    parse_type,
    shared_axis,
    spelling_hint,
    unit_name,
)

Tree = tuple[Any, ...]

_DEGREES: Unit = (("deg", 1),)
_DECIBELS: Unit = (("dB", 1),)
_GAINS = [((name, 1),) for name in GAINS]
_TEN, _YES = ("number", "10"), ("number", "1")
_LEVELS = [((name, 1),) for name, measure in MEASURES.items() if measure.decibels]
_LARGEST_UNIT_POWER = 9


def number(value: Fraction | int) -> Node:
    return Node("number", BARE, (), Fraction(value))


def _renumbered(tree: Tree, positions: list[int]) -> Tree:
    if tree[0] == "input":
        return "input", positions[tree[1]]
    return tree if tree[0] == "number" else (tree[0], *(_renumbered(part, positions) for part in tree[1:]))


def expanded(tree: Tree) -> Tree:
    """With each change of units written out as arithmetic."""
    if tree[0] in ("input", "number"):
        return tree
    parts = [expanded(part) for part in tree[1:]]
    if not tree[0].startswith("convert"):
        return tree[0], *parts
    figure, ratio, *are_levels = parts
    from_level, to_level = (each == _YES for each in are_levels)
    if from_level and to_level:
        return "+", figure, ("*", _TEN, ("log10", ratio))
    amount = ("**", _TEN, ("/", figure, _TEN)) if from_level else figure
    linear = "*", amount, ratio
    return ("*", _TEN, ("log10", linear)) if to_level else linear


def value_of(tree: Tree, inputs: Sequence[float] = ()) -> float:
    """An `expanded` tree worked out for one set of inputs."""
    if tree[0] == "input":
        return float(inputs[tree[1]])
    if tree[0] == "number":
        return float(Fraction(tree[1]))
    with np.errstate(all="ignore"):
        return float(INSTRUCTIONS[tree[0]].floats(*(value_of(part, inputs) for part in tree[1:])))


def _kernel(operator: str, result: Type, *operands: Node) -> Node:
    inputs: dict[Node, int] = {}
    parts: list[Tree] = []
    for operand in operands:
        if operand.op == "number":
            parts.append(("number", str(operand.value)))
        elif operand.op == "kernel":
            parts.append(_renumbered(operand.value, [inputs.setdefault(arg, len(inputs)) for arg in operand.args]))
        else:
            parts.append(("input", inputs.setdefault(operand, len(inputs))))
    tree = (operator, *parts)
    if not inputs and not math.isfinite(value_of(expanded(tree))):
        raise formula_error(
            "part of the formula is too large or has no value, whatever the filing says",
            "Look for a huge power, a division by zero, or the root of a negative number.",
        )
    axis = shared_axis(*(operand.type for operand in operands))
    return Node("kernel", result.over(axis), tuple(inputs), tree)


def coerce(node: Node, wanted: Type) -> Node:
    """`node` with the unit of `wanted`. A bare figure that meets money is in dollars."""
    target = wanted.over(node.type.axis)
    if node.type == target or not node.type.is_numeric:
        return node
    held_alike = (node.type.kind == "money") == (wanted.kind == "money")
    if node.op in ("number", "kernel", "unknown") or held_alike:
        return node._replace(type=target)
    return _kernel("*", target, node, number(1))


def _require_numbers(action: str, operands: tuple[Node, ...]) -> None:
    for operand in operands:
        if not operand.type.is_numeric:
            raise formula_error(
                f"`{action}` needs numbers, not {operand.type.name}",
                "Use add_days or days_between for dates, and `1 if x else 0` for yes/no.",
                "unit",
            )


def _sum_type(sign: str, left: Type, right: Type) -> Type:
    if (left.unit in _LEVELS and right.unit in _GAINS) or (left.unit in _GAINS and right.unit == _DECIBELS):
        return left
    if sign == "-" and left.unit in _LEVELS and right.unit == left.unit:
        return numeric(_DECIBELS)
    return common("add" if sign == "+" else "subtract", left, right)


def _power_type(base: Node, exponent: Node) -> Type:
    whole = exponent.op == "number" and exponent.value.denominator == 1
    if base.type.unit is not None and whole and abs(exponent.value) <= _LARGEST_UNIT_POWER:
        return numeric(multiply(PLAIN, base.type.unit, int(exponent.value)))
    if base.type.unit and exponent.op == "number" and exponent.value == Fraction(1, 2):
        return numeric(_root(base.type.unit))
    return BARE  # an empirical formula: its step declares the unit


def _root(unit: Unit | None) -> Unit | None:
    if unit is None or any(exponent % 2 for _, exponent in unit):
        return None
    return tuple((symbol, exponent // 2) for symbol, exponent in unit)


def binary(sign: str, left: Node, right: Node) -> Node:
    _require_numbers(sign, (left, right))
    if sign in ("+", "-"):
        result = _sum_type(sign, left.type, right.type)
    elif sign == "**":
        result = _power_type(left, right)
    elif left.type.unit is None and right.type.unit is None:
        result = BARE
    else:
        result = numeric(multiply(left.type.unit or PLAIN, right.type.unit or PLAIN, 1 if sign == "*" else -1))
    return _kernel(sign, result, left, right)


def apply(name: str, operands: tuple[Node, ...]) -> Node:
    operator = OPERATORS[name]
    if not operator.arity[0] <= len(operands) <= operator.arity[1]:
        raise formula_error(f"`{name}` cannot take {len(operands)} values", f"Write {operator.usage}.")
    _require_numbers(name, operands)
    first = operands[0].type
    if operator.units == "angle" and first.unit not in (None, _DEGREES):
        raise formula_error(f"`{name}` takes degrees, not {first.name}", "Give it an angle in deg.", "unit")
    if operator.units in ("same", "to_angle"):
        first = common(f"take `{name}` of", *(operand.type for operand in operands))
    results = {"same": first, "first": first, "root": numeric(_root(first.unit)), "to_angle": numeric(_DEGREES)}
    result = results.get(operator.units, BARE)
    node = _kernel(name, result, *operands[:2])
    for operand in operands[2:]:
        node = _kernel(name, result, node, operand)
    return node


def convert(node: Node, target: str, *, bare: bool = False) -> Node:
    """With `bare`, the result has no unit, for a formula whose constants were fitted to one."""
    wanted = parse_type(target)
    old, new = node.type.unit, wanted.unit
    ratio = None if old is None or new is None else ratio_between(old, new)
    # A level converts only when it stands alone, and not as in dBW/MHz.
    mixed = any(unit not in _LEVELS and (factor,) in _LEVELS for unit in (old, new) for factor in unit or ())
    if ratio is None or (mixed and old != new):
        raise formula_error(
            f"cannot convert {node.type.name} to {quoted(target)}",
            spelling_hint(node.type, wanted)
            or f"These convert, and but for decibels so do their products such as W/MHz: {', '.join(MEASURES)}.",
            "unit",
        )
    levels = (number(unit in _LEVELS) for unit in (old, new))
    operator, result = ("convert", BARE) if bare else (f"convert {unit_name(new)}", wanted)
    return _kernel(operator, result, node, number(ratio), *levels)


def in_stored_units(kernel: Node) -> Tree:
    """A kernel's tree is written in dollars; its money inputs and result are held in cents."""

    def scaled(tree: Tree) -> Tree:
        if tree[0] == "input":
            return ("/", tree, ("number", "100")) if kernel.args[tree[1]].type.kind == "money" else tree
        return tree if tree[0] == "number" else (tree[0], *map(scaled, tree[1:]))

    tree = scaled(expanded(kernel.value))
    return ("*", tree, ("number", "100")) if kernel.type.kind == "money" else tree
