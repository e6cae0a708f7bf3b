"""The arithmetic functions. Each entry holds all there is to know about one: units, floats, exact form."""

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from . import decimals

_RADIANS = math.pi / 180


class Operator(NamedTuple):
    """`units` is one of: same, first, root, angle (takes degrees), to_angle, plain (takes no unit)."""

    usage: str
    units: str
    floats: Callable[..., Any]
    exact: Callable[..., Any] | None = None
    arity: tuple[int, int] = (1, 1)


def round_exactly(value: Fraction, places: Fraction = Fraction(0)) -> Fraction:
    scale = Fraction(10) ** max(-20, min(20, int(places)))
    whole = math.floor(abs(value) * scale + Fraction(1, 2))
    return (whole if value >= 0 else -whole) / scale


def _wrap(angle: Any) -> Any:
    return angle - 360.0 * np.rint(angle / 360.0)


OPERATORS = {
    "abs": Operator("abs(x): the size of x", "same", np.abs, abs),
    "min": Operator("min(a, b, …): the smallest", "same", np.minimum, min, (2, 20)),
    "max": Operator("max(a, b, …): the largest", "same", np.maximum, max, (2, 20)),
    "mod": Operator("mod(x, n): the remainder of x / n", "same", np.mod, lambda x, n: x % n, (2, 2)),
    "round": Operator(
        "round(x, places): half-up, to whole numbers by default", "first", decimals.round_half_up, round_exactly, (1, 2)
    ),
    "floor": Operator("floor(x): round down", "same", decimals.floor, math.floor),
    "ceil": Operator("ceil(x): round up", "same", decimals.ceil, math.ceil),
    "sqrt": Operator("sqrt(x): the square root", "root", np.sqrt),
    "log10": Operator("log10(x): the logarithm to base 10", "plain", np.log10),
    "ln": Operator("ln(x): the natural logarithm", "plain", np.log),
    "exp": Operator("exp(x): e to the power x", "plain", np.exp),
    "cos": Operator("cos(angle): in degrees", "angle", lambda angle: np.cos(angle * _RADIANS)),
    "sin": Operator("sin(angle): in degrees", "angle", lambda angle: np.sin(angle * _RADIANS)),
    "tan": Operator("tan(angle): in degrees", "angle", lambda angle: np.tan(angle * _RADIANS)),
    "atan2": Operator(
        "atan2(y, x): the angle in degrees", "to_angle", lambda y, x: np.arctan2(y, x) / _RADIANS, arity=(2, 2)
    ),
    "wrap": Operator("wrap(angle): the same direction, from -180° to 180°", "same", _wrap),
}

# What compiled programs use besides the named functions.
INSTRUCTIONS = OPERATORS | {
    "+": Operator("", "", np.add, lambda a, b: a + b),
    "-": Operator("", "", np.subtract, lambda a, b: a - b),
    "*": Operator("", "", np.multiply, lambda a, b: a * b),
    "/": Operator("", "", np.divide, lambda a, b: a / b),
    "**": Operator("", "", np.power, lambda a, b: a ** int(b) if b.denominator == 1 and abs(b) < 100 else None),
}
