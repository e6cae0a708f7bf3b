"""Kernels through sympy: exact constants, multiple-angle identities and shared subexpressions.

Only sympy objects built here reach sympy. No text from a rule file does, and symbols get
generated names, so a step may be called E, I, N, S or Q.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import Any

import sympy

from .arithmetic import Tree
from .program import Program

_LARGEST_POWER = 8
_LARGEST_MULTIPLE = 8


def _has_power(tree: Tree) -> bool:
    return tree[0] == "**" or (tree[0] not in ("input", "number") and any(map(_has_power, tree[1:])))


def to_sympy(tree: Tree, symbol: Callable[[Any], Any]) -> Any:
    """Functions stay opaque, so that sympy neither evaluates nor reinterprets them."""
    operator = tree[0]
    if operator == "input":
        return symbol(tree[1])
    if operator == "number":
        return sympy.Rational(*Fraction(tree[1]).as_integer_ratio())
    parts = [to_sympy(part, symbol) for part in tree[1:]]
    match operator:
        case "+":
            return parts[0] + parts[1]
        case "-":
            return parts[0] - parts[1]
        case "*":
            return parts[0] * parts[1]
        case "/" if parts[1] != 0:
            return parts[0] / parts[1]
        # Any other power could make sympy work out an enormous integer.
        case "**" if parts[1].is_Integer and abs(parts[1]) <= _LARGEST_POWER and parts[0] != 0:
            if not _has_power(tree[1]):
                return parts[0] ** parts[1]
    return sympy.Function(operator)(*parts)


def _one_cosine_per_angle(expression: Any) -> Any:
    """Write cos(x), cos(3x) and cos(5x) as polynomials in one cosine, which costs the most to compute."""
    cosine = sympy.Function("cos")
    families = defaultdict(dict)  # type: defaultdict[Any, dict[Any, int]]
    for call in sorted(expression.atoms(cosine), key=sympy.default_sort_key):
        multiple, angle = call.args[0].as_coeff_Mul()
        if multiple.is_Integer and multiple > 0:
            families[angle][call] = int(multiple)
    for angle, calls in families.items():
        step = math.gcd(*calls.values())
        if len(calls) > 1 and max(calls.values()) <= step * _LARGEST_MULTIPLE:
            base = sympy.Dummy()
            rewritten = expression.xreplace({call: sympy.chebyshevt(n // step, base) for call, n in calls.items()})
            terms = sympy.Add.make_args(expression)
            if all(term.is_Number or term.as_coeff_Mul()[1] in calls for term in terms):
                rewritten = sympy.horner(rewritten, wrt=base)
            expression = rewritten.xreplace({base: cosine(step * angle)})
    return expression


def _is_whole_figure(tree: Tree) -> bool:
    return bool(tree[0] == "number" and tree[1].isdigit())


def _risky_parts(tree: Tree) -> Iterator[Tree]:
    """Parts that may have no value. sympy can cancel them away, as in x/x, so they are watched separately."""
    operator, *parts = tree
    if operator in ("input", "number"):
        return
    if operator == "/" and parts[1][0] != "number":
        yield "/", ("number", "1"), parts[1]
    elif operator in ("sqrt", "log10", "ln", "mod") or (operator == "**" and not _is_whole_figure(parts[1])):
        yield tree
    for part in parts:
        yield from _risky_parts(part)


class _Emitter:
    """Turns sympy expressions into a flat list of numpy operations."""

    def __init__(self, registers: dict[Any, int]) -> None:
        self.registers = registers
        self.input_count = len(registers)
        self.instructions: list[list[Any]] = []

    def emit(self, operator: str, *operands: Any) -> int:
        self.instructions.append([operator, *operands])
        return self.input_count + len(self.instructions) - 1

    def register(self, expression: Any) -> int:
        if expression not in self.registers:
            self.registers[expression] = self.compute(expression)
        return self.registers[expression]

    def spare_registers(self, kept: set[int]) -> list[int | None]:
        uses = [[] if operator == "number" else operands for operator, *operands in self.instructions]
        last_use = {register: at for at, operands in enumerate(uses) for register in operands}
        # Only a computed register may be overwritten, and never an input or a figure.
        free = {self.input_count + at for at, operands in enumerate(uses) if operands} - kept
        return [
            next((each for each in operands if each in free and last_use[each] == at), None)
            for at, operands in enumerate(uses)
        ]

    def chain(self, operator: str, first: int, others: list[Any]) -> int:
        for other in others:
            first = self.emit(operator, first, self.register(other))
        return first

    def split(self, operator: str, inverse: str, parts: list[Any], inverted: list[Any], neutral: int) -> int:
        first = self.register(parts[0] if parts else sympy.Integer(neutral))
        return self.chain(inverse, self.chain(operator, first, parts[1:]), inverted)

    def compute(self, expression: Any) -> int:
        if expression.is_Rational:
            return self.emit("number", str(expression))
        if expression.is_Add:
            minus = [term for term in expression.args if term.as_coeff_Mul()[0] == -1]
            plus = [term for term in expression.args if term not in minus]
            return self.split("+", "-", plus, [-term for term in minus], 0)
        if expression.is_Mul or (expression.is_Pow and expression.exp < 0):
            factors = sympy.Mul.make_args(expression)
            below = [factor for factor in factors if factor.is_Pow and factor.exp < 0]
            above = [factor for factor in factors if factor not in below]
            return self.split("*", "/", above, [1 / factor for factor in below], 1)
        if expression.is_Pow:
            half = expression.base ** (expression.exp // 2)
            return self.chain("*", self.register(half), [half] + [expression.base] * int(expression.exp % 2))
        return self.emit(expression.func.__name__, *map(self.register, expression.args))


def _input_count(tree: Tree) -> int:
    if tree[0] == "input":
        return int(tree[1]) + 1
    return 0 if tree[0] == "number" else max(map(_input_count, tree[1:]))


def compile_tree(tree: Tree) -> Program:
    symbols = [sympy.Symbol(f"x{position}") for position in range(_input_count(tree))]
    expression = _one_cosine_per_angle(to_sympy(tree, symbols.__getitem__))
    watched = [to_sympy(part, symbols.__getitem__) for part in _risky_parts(tree) if part != tree]
    shared, outputs = sympy.cse([expression, *watched], sympy.numbered_symbols("t"))
    emitter = _Emitter({symbol: position for position, symbol in enumerate(symbols)})
    for symbol, value in shared:
        emitter.registers[symbol] = emitter.register(value)
    result, *guards = map(emitter.register, outputs)
    return Program(emitter.instructions, result, guards, emitter.spare_registers({result, *guards}))
