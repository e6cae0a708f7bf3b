"""What a formula's value is: its kind, its unit, and whether it is a series."""

import re
from collections import Counter
from typing import Any, NamedTuple

from ..support.errors import quoted
from .syntax import formula_error

Unit = tuple[tuple[str, int], ...]

PLAIN: Unit = ()
_PLAIN_NAMES = ("count", "ratio", "1")
_OTHER_KINDS = ("text", "date", "yes/no", "record")
_FACTOR = re.compile(r"([A-Za-z_µ][\w%]{0,23})(?:\^(\d))?|1")
_CURRENCY = "USD"


class Axis(NamedTuple):
    """What a series runs over: a list in a rule, or the rows of a table."""

    name: str
    labels: tuple[str, ...]


class Type(NamedTuple):
    """A number whose unit is None is a bare figure, which takes the unit of whatever it meets."""

    kind: str
    unit: Unit | None = None
    axis: Axis | None = None

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "money")

    @property
    def name(self) -> str:
        if not self.is_numeric:
            return self.kind
        return "a bare number" if self.unit is None else unit_name(self.unit) or "count"


class Node(NamedTuple):
    """A checked formula. `op` says how to evaluate it; `value` is whatever else that needs."""

    op: str
    type: Type
    args: tuple["Node", ...] = ()
    value: Any = None


BARE, TEXT, DATE, YES_NO, RECORD = Type("number"), Type("text"), Type("date"), Type("yes/no"), Type("record")


def numeric(unit: Unit | None, axis: Axis | None = None) -> Type:
    return Type("money" if unit and (_CURRENCY, 1) in unit else "number", unit, axis)


def multiply(first: Unit, second: Unit, power: int = 1) -> Unit:
    exponents = Counter(dict(first))
    exponents.update({symbol: exponent * power for symbol, exponent in second})
    return tuple(sorted((symbol, exponent) for symbol, exponent in exponents.items() if exponent))


def parse_type(text: str) -> Type:
    """The type that a `unit:` entry declares, such as km/deg, USD, count, date or yes/no."""
    if text in _OTHER_KINDS:
        return Type(text)
    unit = PLAIN
    for position, side in enumerate(text.replace(" ", "").split("/")):
        for factor in side.split("*"):
            match = _FACTOR.fullmatch(factor)
            if not match:
                raise formula_error(
                    f"{quoted(text)} is not a unit",
                    "Write one like km, km/deg, m^2, USD or count, or else text, date, yes/no or record.",
                    "unit",
                )
            if factor not in _PLAIN_NAMES:
                unit = multiply(unit, ((match[1], int(match[2] or 1)),), -1 if position else 1)
    return numeric(unit)


def unit_name(unit: Unit | None) -> str:
    def side(sign: int) -> list[str]:
        factors = [(symbol, exponent * sign) for symbol, exponent in unit or () if exponent * sign > 0]
        return [symbol if exponent == 1 else f"{symbol}^{exponent}" for symbol, exponent in factors]

    return "/".join(["*".join(side(1)) or "1", *side(-1)]) if unit else ""


def shared_axis(*types: Type) -> Axis | None:
    axes = list(dict.fromkeys(kind.axis for kind in types if kind.axis))
    if len(axes) > 1:
        raise formula_error(
            f"one value runs over `{axes[0].name}` and another over `{axes[1].name}`",
            "Reduce one of them first, with mean, max, any or the like.",
            "unit",
        )
    return axes[0] if axes else None


def common(action: str, *types: Type) -> Type:
    """The one type of values that are added, compared or chosen between."""
    settled = [kind for kind in types if not (kind.is_numeric and kind.unit is None)] or [BARE]
    for other in types:
        fits = settled[0].is_numeric if other[:2] == BARE[:2] else other[:2] == settled[0][:2]
        if not fits:
            both_measured = other.is_numeric and settled[0].is_numeric
            raise formula_error(
                f"cannot {action} {settled[0].name} and {other.name}",
                'Bring them to one unit, with `convert(x, "km")` if need be.'
                if both_measured
                else "Use values of one kind. Text goes in quotes; dates move with add_days.",
                "unit",
            )
    return settled[0]._replace(axis=shared_axis(*types))
