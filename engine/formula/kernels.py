"""Runs compiled kernels over numpy columns, and keeps them in the cache by content."""

import json
import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import numpy as np

from ..support import cache as disk
from ..support import limits
from ..values.columns import Array, map_distinct
from .arithmetic import Tree
from .decimals import decimal_value
from .operators import INSTRUCTIONS, round_exactly
from .program import Program

_EXACT_IN_FLOATS = 2.0**52
_WHOLE_OPERATORS = frozenset({"+", "-", "*", "number"})


@cache
def _as_float(fraction: str) -> np.float64:
    try:
        return np.float64(Fraction(fraction))
    except (OverflowError, ValueError):
        return np.float64(math.inf)


def _can_write_into(register: Array, function: object, operands: list[Array]) -> bool:
    has_result_shape = register.ndim > 0 and all(each.shape in ((), register.shape) for each in operands)
    return isinstance(function, np.ufunc) and has_result_shape


def _registers(program: Program, inputs: Sequence[Array], *, reuse: bool) -> list[Any]:
    """With `reuse`, a result overwrites an operand that is no longer needed, which is still in the cache."""
    registers: list[Any] = [array.astype(np.float64, copy=False) for array in inputs]
    with np.errstate(all="ignore"):
        for (operator, *operands), spare in zip(program.instructions, program.spare, strict=True):
            if operator == "number":
                registers.append(_as_float(operands[0]))
                continue
            function, values = INSTRUCTIONS[operator].floats, [registers[index] for index in operands]
            if reuse and spare is not None and _can_write_into(registers[spare], function, values):
                registers.append(function(*values, out=registers[spare]))
            else:
                registers.append(function(*values))
    return registers


def run_floats(program: Program, inputs: Sequence[Array]) -> tuple[Array, Array]:
    """The result, and where it is defined."""
    registers = _registers(program, inputs, reuse=True)
    defined = np.isfinite(registers[program.result])
    for guard in program.guards:
        defined = defined & np.isfinite(registers[guard])
    return np.asarray(registers[program.result]), np.asarray(defined)


def _exact_cents(program: Program, inputs: Sequence[float]) -> float:
    def exactly(value: float) -> Fraction:
        return Fraction(value) if isinstance(value, int) else Fraction(repr(decimal_value(value)))

    try:
        registers = [exactly(value) for value in inputs]
        for operator, *operands in program.instructions:
            if operator == "number":
                registers.append(Fraction(operands[0]))
                continue
            function, values = INSTRUCTIONS[operator], [registers[index] for index in operands]
            result = function.exact(*values) if function.exact else None
            if result is None:
                with np.errstate(all="ignore"):
                    result = exactly(float(function.floats(*map(float, values))))
            float(result)  # stops a runaway power here
            registers.append(Fraction(result))
        return float(round_exactly(registers[program.result]))
    except (ArithmeticError, ValueError):
        return math.nan


def _is_exactly_whole(values: Array) -> bool:
    return bool(((np.abs(values) < _EXACT_IN_FLOATS) & (values == np.floor(values))).all())


def run_money(program: Program, inputs: Sequence[Array]) -> tuple[Array, Array]:
    """Exact cents, rounded half-up once at the end, and where they are defined and in range."""
    only_whole_operators = not program.guards and all(each[0] in _WHOLE_OPERATORS for each in program.instructions)
    registers = _registers(program, inputs, reuse=False) if only_whole_operators else []
    # Floats add and multiply whole numbers exactly, up to a size. Anything else takes fractions.
    if registers and all(map(_is_exactly_whole, registers)):
        cents = np.asarray(registers[program.result])
    else:
        cents = map_distinct(lambda *row: _exact_cents(program, row), np.float64, *inputs)
    defined = np.asarray(np.abs(cents) < limits.CENTS)
    return np.where(defined, cents, 0).astype(np.int64), defined


@cache
def programs_for(trees: tuple[Tree, ...]) -> dict[Tree, Program]:
    """The kernels of one rule. sympy is imported only when the cache lacks them."""
    content = json.dumps(trees)
    if stored := disk.recall("kernels", content):
        programs = [Program(*fields) for fields in json.loads(stored)]
    else:
        from .symbolic import compile_tree

        programs = [compile_tree(tree) for tree in trees]
        disk.remember("kernels", content, json.dumps(programs).encode())
    return dict(zip(trees, programs, strict=True))
