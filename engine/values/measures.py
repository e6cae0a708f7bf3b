"""Units of measurement that convert into one another."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

import numpy as np

PI = Fraction("3.14159265358979323846")


class Measure(NamedTuple):
    quantity: str
    scale: Fraction  # of the quantity's base unit
    decibels: bool = False


def _family(quantity: str, **scales: int | str | Fraction) -> dict[str, Measure]:
    return {unit: Measure(quantity, Fraction(scale)) for unit, scale in scales.items()}


MEASURES = {
    **_family("length", m=1, km=1000, ft="0.3048", mi="1609.344", mm="0.001", cm="0.01", yd="0.9144", nmi=1852),
    "in": Measure("length", Fraction("0.0254")),
    **_family("area", ha=10_000, acre="4046.8564224"),
    **_family("frequency", Hz=1, kHz=10**3, MHz=10**6, GHz=10**9),
    **_family("power", mW="0.001", W=1, kW=1000, uW="0.000001"),
    "dBm": Measure("power", Fraction(1, 1000), decibels=True),
    "dBW": Measure("power", Fraction(1), decibels=True),
    "dBk": Measure("power", Fraction(1000), decibels=True),
    **_family("voltage", V=1, mV="0.001", uV="0.000001"),
    **_family("angle", deg=1, arcmin="1/60", arcsec="1/3600", rad=180 / PI),
    **_family("time", second=1, minute=60, hour=3600, day=86_400),
    **_family("mass", g=1, kg=1000, lb="453.59237"),
    **_family("share", percent="0.01", ppm="0.000001"),
}
GAINS = ("dB", "dBi", "dBd")
# The trade mixes these up, so a figure in one of them is never read without its unit.
EASILY_CONFUSED = frozenset({"m", "km", "ft", "mi", "Hz", "kHz", "MHz", "GHz", "mW", "W", "kW", "dBm", "dBW"})
_MADE_OF = {"area": ("length", 2), "share": ("", 0)}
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
    "percent": "%",
    "in": "inch inches",
    "acre": "acres",
    "second": "seconds",
    "minute": "minutes",
    "hour": "hours",
    "day": "days",
    "year": "years yr yrs",
}
_SPELLINGS = {unit.lower(): unit for unit in MEASURES} | {
    word: unit for unit, words in _SPOKEN.items() for word in words.split()
}


@cache
def spellings(unit: str) -> dict[str, str]:
    """Each lower-case word for a unit that converts into `unit`, with the unit it names."""
    return {unit.lower(): unit} | {word: other for word, other in _SPELLINGS.items() if converts(other, unit)}


def converts(source: str, target: str) -> bool:
    if source in MEASURES and target in MEASURES:
        return MEASURES[source].quantity == MEASURES[target].quantity
    return source == target


def respelled(unit: str) -> str | None:
    """The known unit that this looks like a slip for, as `db` is for `dB`."""
    known = {each.lower(): each for each in (*GAINS, "USD")} | _SPELLINGS
    found = known.get(unit.lower())
    return None if found == unit or unit == "MW" else found


def ratio_between(source: Iterable[tuple[str, int]], target: Iterable[tuple[str, int]]) -> Fraction | None:
    """What turns a figure in one product of units, such as W/MHz, into another. None where they differ in kind."""
    ratio, left_over = Fraction(1), Counter[str]()
    for sign, factors in ((1, source), (-1, target)):
        for unit, exponent in factors:
            measure = MEASURES.get(unit, Measure(unit, Fraction(1)))
            quantity, power = _MADE_OF.get(measure.quantity, (measure.quantity, 1))
            ratio *= measure.scale ** (sign * exponent)
            left_over[quantity] += sign * exponent * power
    return None if any(left_over.values()) else ratio


@cache
def _ratio(source: str, target: str) -> Fraction:
    return MEASURES[source].scale / MEASURES[target].scale


def convert(value: Any, source: str, target: str) -> Any:
    """A number or array in another unit. No power gives NaN or -inf in decibels."""
    if source == target:
        return value
    old, new, ratio = MEASURES[source], MEASURES[target], _ratio(source, target)
    with np.errstate(all="ignore"):
        if old.decibels and new.decibels:
            return value + 10 * np.log10(float(ratio))
        linear = (np.power(10.0, value / 10) if old.decibels else value) * ratio.numerator / ratio.denominator
        return 10 * np.log10(linear) if new.decibels else linear
