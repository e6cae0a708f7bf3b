"""Rounding and comparing floats by their decimal value.

A float is taken to mean its first twelve significant digits. The digits beyond them are the noise
of binary arithmetic, so 0.07 * 100 is 7, and a value exactly on a limit meets it.
"""

from typing import Any

import numpy as np

from ..values.columns import Array

DIGITS = 12
_NOISE = 10.0**-DIGITS
_EXACT: dict[str, np.ufunc] = {
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "!=": np.not_equal,
}


def noise(value: Any) -> Any:
    if isinstance(value, float):
        return _NOISE * max(abs(value), 1.0)
    return _NOISE * np.maximum(np.abs(value), 1.0)


def _snapped(value: Any, grid: float) -> Any:
    """`value`, or the multiple of `grid` that it stands for."""
    nearest = np.rint(value / grid) * grid
    return np.where(np.abs(value - nearest) <= np.minimum(noise(nearest), grid / 64), nearest, value)


def floor(value: Any) -> Any:
    return np.floor(_snapped(value, 1.0))


def ceil(value: Any) -> Any:
    return np.ceil(_snapped(value, 1.0))


def round_half_up(value: Any, places: Any = 0) -> Any:
    """Ties go away from zero."""
    scale = 10.0**places
    return np.copysign(np.floor(_snapped(np.abs(value) * scale, 0.5) + 0.5), value) / scale + 0.0


def compare(sign: str, left: Array, right: Array | float) -> Any:
    if left.dtype.kind != "f":
        return _EXACT[sign](left, right)
    # With one number, Python is far quicker than numpy.
    limit = right if isinstance(right, np.ndarray) and right.ndim else float(right)
    slack = noise(limit)
    if sign in ("==", "!="):
        is_near = (left >= limit - slack) & (left <= limit + slack)
        return is_near if sign == "==" else ~is_near
    return _EXACT[sign](left, limit + slack if sign in ("<=", ">") else limit - slack)


def decimal_value(value: float) -> float:
    return float(f"{value:.{DIGITS}g}") + 0.0
