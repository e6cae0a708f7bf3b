"""Tells a formula that was only rewritten from one that computes something else.

"The same" is always proved by sympy. What it cannot prove counts as different.
"""

import math
from collections.abc import Callable
from typing import Any

import sympy

from .arithmetic import Tree, expanded
from .symbolic import to_sympy
from .types import Node

_MOST_TERMS = 2_000
_LARGEST_MULTIPLE = 12
_UNORDERED = ("and", "or", "min", "max")
_MIRRORED = {">": "<", ">=": "<="}


def _terms_when_expanded(expression: Any) -> float:
    if expression.is_Add:
        return sum(map(_terms_when_expanded, expression.args))
    if expression.is_Mul:
        return math.prod(map(_terms_when_expanded, expression.args))
    if expression.is_Pow:
        return float(min(_terms_when_expanded(expression.base), _MOST_TERMS) ** min(abs(int(expression.exp)), 20))
    return 1


def _canonical(expression: Any) -> Any:
    return sympy.cancel(expression) if _terms_when_expanded(expression) <= _MOST_TERMS else expression


class Prover:
    """Everything but arithmetic becomes a symbol, and equal things become the same symbol."""

    def __init__(self) -> None:
        self.symbols: dict[Any, Any] = {}

    def symbol(self, *identity: Any) -> Any:
        return self.symbols.setdefault(identity, sympy.Symbol(f"s{len(self.symbols):04}"))

    def call(self, name: str, *arguments: Any) -> Any:
        parts = [_canonical(argument) for argument in arguments]
        if name == "**" and parts[1] == sympy.Rational(1, 2):
            name, parts = "sqrt", parts[:1]
        if name == "cos":
            multiple, angle = sympy.factor_terms(parts[0]).as_coeff_Mul()
            angle = -angle if angle.could_extract_minus_sign() else angle
            if multiple.is_Integer and abs(multiple) <= _LARGEST_MULTIPLE:
                return sympy.chebyshevt(abs(multiple), self.symbol("cos", _canonical(angle)))
        return self.symbol(name, frozenset(parts) if name in _UNORDERED else tuple(parts))

    def _kernel(self, tree: Tree, inputs: list[Any]) -> Any:
        # Stand-ins keep sympy from raising whole inlined formulas to a power.
        stand_ins = sympy.symbols(f"i0:{len(inputs)}")
        actual = dict(zip(stand_ins, inputs, strict=True))

        def as_symbol(call: Any) -> Any:
            return self.call(call.func.__name__, *(argument.xreplace(actual) for argument in call.args))

        expression = to_sympy(expanded(tree), stand_ins.__getitem__)
        return expression.replace(lambda part: part.is_Function, as_symbol).xreplace(actual)

    def _comparison(self, sign: str, left: Any, right: Any) -> Any:
        if sign in _MIRRORED:
            sign, left, right = _MIRRORED[sign], right, left
        differences = [left - right, right - left] if sign in ("==", "!=") else [left - right]
        return self.symbol(sign, frozenset(map(_canonical, differences)))

    def expression(self, node: Node, inlined: Callable[[str], Node | None]) -> Any:
        """`inlined` gives the formula of a step that should be looked through."""
        if node.op == "number":
            return to_sympy(("number", str(node.value)), self.symbol)
        if node.op == "step" and (formula := inlined(node.value)):
            return self.expression(formula, inlined)
        parts = [self.expression(argument, inlined) for argument in node.args]
        if node.op == "kernel":
            return self._kernel(node.value, parts)
        if node.op == "compare":
            return self._comparison(node.value, *parts)
        if node.op == "choice":  # the same whether it is written as cases or with `if`
            return self.symbol("choice", *map(_canonical, parts))
        if node.op == "output":  # which version has the step is the other rule's affair
            return self.symbol("output", *parts, next(filter(None, reversed(node.value))))
        if node.op in _UNORDERED:
            return self.call(node.op, *parts)
        return self.symbol(node.op, node.value, *map(_canonical, parts))

    def same(self, first: Any, second: Any) -> bool:
        return bool(_canonical(first - second) == 0)
