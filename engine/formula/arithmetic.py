"""Checks the units of arithmetic and gathers it into kernels, the parts that sympy compiles.

A kernel node holds a tree of plain tuples: ("input", position), ("number", "p/q") or (operator, *parts).
"""

import math
from fractions import Fraction
from typing import Any

import numpy as np

from ..support.errors import quoted
from ..values.measures import MEASURES, converts
from .operators import INSTRUCTIONS, OPERATORS
from .syntax import formula_error
from .types import BARE, PLAIN, Node, Type, Unit, common, multiply, numeric, parse_type, shared_axis, unit_name

Tree = tuple[Any, ...]

_DEGREES: Unit = (("deg", 1),)
_DECIBELS: Unit = (("dB", 1),)
_LEVELS = [((name, 1),) for name, measure in MEASURES.items() if measure.decibels]
_LARGEST_UNIT_POWER = 9


def number(value: Fraction | int) -> Node:
    return Node("number", BARE, (), Fraction(value))


def _renumbered(tree: Tree, positions: list[int]) -> Tree:
    if tree[0] == "input":
        return "input", positions[tree[1]]
    return tree if tree[0] == "number" else (tree[0], *(_renumbered(part, positions) for part in tree[1:]))


def _constant(tree: Tree) -> float:
    if tree[0] == "number":
        return float(Fraction(tree[1]))
    with np.errstate(all="ignore"):
        return float(INSTRUCTIONS[tree[0]].floats(*map(_constant, tree[1:])))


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
    if not inputs and not math.isfinite(_constant(tree)):
        raise formula_error(
            "part of the formula is too large or has no value, whatever the filing says",
            "Look for a huge power, a division by zero, or the root of a negative number.",
        )
    axis = shared_axis(*(operand.type for operand in operands))
    return Node("kernel", result._replace(axis=axis), tuple(inputs), tree)


def coerce(node: Node, wanted: Type) -> Node:
    """`node` with the unit of `wanted`. A bare figure that meets money is in dollars."""
    target = wanted._replace(axis=node.type.axis)
    if node.type == target or not node.type.is_numeric:
        return node
    if node.op in ("number", "kernel", "unknown") or wanted.kind != "money":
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
    if left.unit in _LEVELS and right.unit == _DECIBELS:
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


def convert(node: Node, target: str) -> Node:
    source = unit_name(node.type.unit)
    if source not in MEASURES or not converts(source, target):
        raise formula_error(
            f"cannot convert {node.type.name} to {quoted(target)}",
            f"Units that convert: {', '.join(MEASURES)}.",
            "unit",
        )
    old, new = MEASURES[source], MEASURES[target]
    ratio, ten = number(old.scale / new.scale), number(10)

    def level(linear: Node) -> Node:
        return _kernel("*", BARE, ten, _kernel("log10", BARE, linear))

    if old.decibels and new.decibels:
        converted = _kernel("+", BARE, node, level(ratio))
    else:
        linear = _kernel("**", BARE, ten, _kernel("/", BARE, node, ten)) if old.decibels else node
        converted = _kernel("*", BARE, linear, ratio)
        converted = level(converted) if new.decibels else converted
    return coerce(converted, parse_type(target))


def in_stored_units(kernel: Node) -> Tree:
    """A kernel's tree is written in dollars; its money inputs and result are held in cents."""

    def scaled(tree: Tree) -> Tree:
        if tree[0] == "input":
            return ("/", tree, ("number", "100")) if kernel.args[tree[1]].type.kind == "money" else tree
        return tree if tree[0] == "number" else (tree[0], *map(scaled, tree[1:]))

    tree = scaled(kernel.value)
    return ("*", tree, ("number", "100")) if kernel.type.kind == "money" else tree
