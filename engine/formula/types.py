"""What a formula's value is: its kind, its unit, and whether it is a series."""

import re
from collections import Counter
from functools import cache
from typing import Any, NamedTuple

from ..support.errors import quoted
from ..values.measures import respelled
from .syntax import formula_error

Unit = tuple[tuple[str, int], ...]

PLAIN: Unit = ()
_PLAIN_NAMES = ("count", "ratio", "1")
_OTHER_KINDS = ("text", "date", "yes/no", "record")
_FACTOR = re.compile(r"([A-Za-z_µ][\w%]{0,23})(?:\^(\d))?|1")
_CURRENCY = "USD"


class Axis(NamedTuple):
    """What a series runs over: a list in a rule, or the rows of a table.

    With no labels, it is the rows of a table that are near a point. Each row of a filing has its own number of those.
    """

    name: str
    labels: tuple[str, ...] = ()


class Type(NamedTuple):
    """A number whose unit is None is a bare figure, which takes the unit of whatever it meets."""

    kind: str
    unit: Unit | None = None
    axis: Axis | None = None

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "money", "rate")

    @property
    def is_ragged(self) -> bool:
        return self.axis is not None and not self.axis.labels

    def over(self, axis: Axis | None) -> "Type":
        """As a series over `axis`, or as one value. Nodes share a type where they can, which keeps a pack small."""
        return self if axis == self.axis else self._replace(axis=axis)

    def fits(self, other: "Type") -> bool:
        """Whether a value of this type can stand where the other is wanted."""
        if self.is_numeric and other.is_numeric:
            return self.unit in (None, other.unit)
        return self.kind == other.kind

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
    if not unit or (_CURRENCY, 1) not in unit:
        return Type("number", unit, axis)
    return Type("money" if len(unit) == 1 else "rate", unit, axis)


def multiply(first: Unit, second: Unit, power: int = 1) -> Unit:
    exponents = Counter(dict(first))
    exponents.update({symbol: exponent * power for symbol, exponent in second})
    return tuple(sorted((symbol, exponent) for symbol, exponent in exponents.items() if exponent))


@cache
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
    declared = numeric(unit)
    return declared._replace(kind="rate") if declared.kind == "money" and "/" in text else declared  # as USD/count


@cache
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


def spelling_hint(*types: Type) -> str:
    """A remedy where a unit is only misspelled, or else ""."""
    for symbol, _ in (factor for each in types for factor in each.unit or ()):
        if symbol in ("latitude", "longitude"):
            return f"Only a field or column is a `{symbol}`. In a step, write `deg`."
        if right := respelled(symbol):
            return f"Write the unit `{symbol}` as `{right}`. Its capitals and spelling matter."
    return ""


def common(action: str, *types: Type) -> Type:
    """The one type of values that are added, compared or chosen between."""
    settled = [kind for kind in types if not (kind.is_numeric and kind.unit is None)] or [BARE]
    shared = next((kind for kind in settled if kind.kind == "rate"), settled[0])
    for other in types:
        if not other.fits(shared):
            remedy = "Use values of one kind. Text goes in quotes; dates move with add_days."
            if other.is_numeric and shared.is_numeric:
                remedy = spelling_hint(shared, other) or 'Bring them to one unit, with `convert(x, "km")` if need be.'
            raise formula_error(f"cannot {action} {shared.name} and {other.name}", remedy, "unit")
    return shared.over(shared_axis(*types))
