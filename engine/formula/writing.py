"""Values as people read them."""

from decimal import Decimal
from functools import cache
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from ..values.columns import Array, Column, Glossary, broadcast
from ..values.dates import iso
from .decimals import compare, decimal_value, round_half_up
from .types import Type, unit_name

UNKNOWN = "unknown"
_USUAL_DECIMALS, _MOST_DECIMALS = 3, 12
_DECIMALS = {"deg": 5, "MHz": 6, "GHz": 9}  # a frequency is written to the hertz
_EXACT_DIGITS = 15  # a float has no more
_COUNTED_UNITS = ("year", "month", "day", "hour")


def _dollars(rate: float, thousands: str = "") -> str:
    """With two decimals, or as many more as it has."""
    exact = Decimal(repr(decimal_value(rate)))
    places = max(2, -int(exact.as_tuple().exponent))
    return f"{exact:{thousands}.{places}f}"


def _digits(value: float, places: int) -> str:
    if not abs(value) < 1e15:
        return f"{value:.6g}"
    exact_places = max(0, _EXACT_DIGITS - len(str(int(value))))
    digits = f"{value:.{min(places, exact_places)}f}"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


class Shown(NamedTuple):
    """A column with the way to write it."""

    values: Column
    type: Type
    decimals: int | None = None
    bare: bool = False

    @property
    def unit(self) -> str:
        return unit_name(self.type.unit)

    @property
    def places(self) -> int:
        return _DECIMALS.get(self.unit, _USUAL_DECIMALS) if self.decimals is None else self.decimals

    @property
    def suffix(self) -> str | None:
        """What follows a number, or None when that depends on the number."""
        if self.bare or not self.unit:
            return ""
        if self.unit in _COUNTED_UNITS:
            return None
        return "°" if self.unit == "deg" else f" {self.unit}"

    def rounded(self) -> "Shown":
        if self.type.kind != "number":
            return self
        with np.errstate(all="ignore"):
            data = np.asarray(round_half_up(self.values.data, self.places))
        return self._replace(values=Column(np.where(np.isfinite(data), data, self.values.data), self.values.why))

    def write(self, value: Any, glossary: Glossary) -> str:
        """One entry of a column that has been `rounded`."""
        match self.type.kind:
            case "number":
                digits = _digits(value, self.places)
                suffix = self.suffix
                return digits + (f" {self.unit}{'s' * (value != 1)}" if suffix is None else suffix)
            case "money":
                return f"{'-' * (value < 0)}${abs(value) // 100:,}.{abs(value) % 100:02}"
            case "rate":
                per = "" if self.bare else self.unit.removeprefix("USD")
                per = per.replace("/", " a " if per in ("/year", "/month", "/day") else " per ")
                return f"{'-' * (value < 0)}${_dollars(abs(value), ',')}{per}"
            case "date":
                return iso(value)
            case "yes/no":
                return "yes" if value else "no"
        return glossary.words[value]  # type: ignore[no-any-return]

    def texts(self, count: int, glossary: Glossary) -> list[str]:
        """A text for each row. A series is written as a list."""
        shown = self.rounded()
        if shown.values.is_constant and shown.values.data.ndim < 2:
            return [shown.write(shown.values.data.item(), glossary)] * count
        values = shown.values.spread(count)
        known = broadcast(values.known, *values.data.shape)
        written = cache(lambda value: shown.write(value, glossary))

        def line(data: Array, present: Array) -> list[str]:
            cells = zip(data.tolist(), present.tolist(), strict=True)
            return [written(value) if is_known else UNKNOWN for value, is_known in cells]

        if values.data.ndim == 1:
            return line(values.data, known)
        rows = zip(*map(line, values.data, known), strict=True)
        return [f"[{', '.join(row)}]" if len(set(row)) > 1 else f"[{row[0]} for each]" for row in rows]


def _order(left: Array, right: Array) -> Array:
    return np.asarray(compare(">", left, right), np.int8) - np.asarray(compare("<", left, right), np.int8)


def told_apart(columns: list[Shown]) -> list[Shown]:
    """Adds decimals in rows where two unequal figures of one unit would read as equal, or the wrong way around."""
    numbers = {at: each for at, each in enumerate(columns) if each.type.kind == "number" and not each.type.axis}
    pairs = [(a, b) for a, b in combinations(numbers, 2) if numbers[a].unit == numbers[b].unit]
    if not pairs:
        return columns
    places = {at: np.asarray(each.places) for at, each in numbers.items()}

    def rounded(at: int) -> Array:
        return np.asarray(round_half_up(numbers[at].values.data, places[at]))

    for _ in range(_MOST_DECIMALS):
        settled = True
        for a, b in pairs:
            left, right = numbers[a].values, numbers[b].values
            order = _order(left.data, right.data)
            misleads = left.known & right.known & (order != 0) & (order != _order(rounded(a), rounded(b)))
            if misleads.any():
                more, settled = np.minimum(places[a], places[b]) + 1, False
                for at in (a, b):
                    places[at] = np.where(misleads, np.maximum(places[at], more), places[at])
        if settled:
            break
    widened = {
        at: each._replace(values=Column(rounded(at), each.values.why), decimals=int(places[at].max()))
        for at, each in numbers.items()
        if places[at].max() > each.places
    }
    return [widened.get(at, each) for at, each in enumerate(columns)]


def exported(value: Any, kind: str, glossary: Glossary) -> Any:
    """A value as JSON has it."""
    match kind:
        case "number":
            return decimal_value(value)
        case "money":
            return f"{'-' * (value < 0)}{abs(value) // 100}.{abs(value) % 100:02}"
        case "rate":
            return _dollars(value)
        case "date":
            return iso(value)
    return glossary.words[value] if kind == "text" else value
