"""Units of measurement that convert into one another."""

from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np


class Measure(NamedTuple):
    quantity: str
    scale: Fraction  # of the quantity's base unit
    decibels: bool = False


MEASURES = {
    "m": Measure("length", Fraction(1)),
    "km": Measure("length", Fraction(1000)),
    "ft": Measure("length", Fraction("0.3048")),
    "mi": Measure("length", Fraction("1609.344")),
    "Hz": Measure("frequency", Fraction(1)),
    "kHz": Measure("frequency", Fraction(10**3)),
    "MHz": Measure("frequency", Fraction(10**6)),
    "GHz": Measure("frequency", Fraction(10**9)),
    "mW": Measure("power", Fraction(1, 1000)),
    "W": Measure("power", Fraction(1)),
    "kW": Measure("power", Fraction(1000)),
    "dBm": Measure("power", Fraction(1, 1000), decibels=True),
    "dBW": Measure("power", Fraction(1), decibels=True),
}
_SPOKEN = {
    "m": "meter meters metre metres",
    "km": "kilometer kilometers kilometre kilometres kms",
    "ft": "foot feet '",
    "mi": "mile miles",
    "kHz": "kilohertz",
    "MHz": "megahertz",
    "GHz": "gigahertz",
    "W": "watt watts",
    "kW": "kilowatt kilowatts",
    "deg": "degree degrees °",
    "year": "years yr yrs",
}
_SPELLINGS = {unit.lower(): unit for unit in MEASURES} | {
    word: unit for unit, words in _SPOKEN.items() for word in words.split()
}


def spellings(unit: str) -> dict[str, str]:
    """Each lower-case word for a unit that converts into `unit`, with the unit it names."""
    return {unit.lower(): unit} | {word: other for word, other in _SPELLINGS.items() if converts(other, unit)}


def converts(source: str, target: str) -> bool:
    if source in MEASURES and target in MEASURES:
        return MEASURES[source].quantity == MEASURES[target].quantity
    return source == target


def convert(value: Any, source: str, target: str) -> Any:
    """A number or array in another unit. No power gives NaN or -inf in decibels."""
    if source == target:
        return value
    old, new = MEASURES[source], MEASURES[target]
    ratio = old.scale / new.scale
    with np.errstate(all="ignore"):
        if old.decibels and new.decibels:
            return value + 10 * np.log10(float(ratio))
        linear = (np.power(10.0, value / 10) if old.decibels else value) * ratio.numerator / ratio.denominator
        return 10 * np.log10(linear) if new.decibels else linear
