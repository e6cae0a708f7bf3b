"""How an elevation file's stored numbers become meters."""

import math
import re
from typing import NamedTuple

import numpy as np

from ...support.errors import quoted
from ...values.columns import Array
from ...values.measures import convert
from .statements import Statement
from .tiles import Tile, kind_of

_VOID_MARKS = (-9999.0, -32767.0, -32768.0)
_LOWEST_M, _HIGHEST_M = -11_100.0, 8_900.0  # the deepest trench and the highest summit
_UNSTATED = ("", "no", "none", "unknown", "unspecified")
_ABOVE_SEA_LEVEL = "(a?msl|asl|above(mean)?sealevel|navd88|ngvd29|egm96|egm2008)?"
# The survey foot is two parts in a million longer than the foot, which is 1 cm on the highest US summit.
_UNITS: dict[str, float] = {
    "m|met(er|re)s?": 1.0,
    "dm|decimet(er|re)s?": 0.1,
    "cm|centimet(er|re)s?": 0.01,
    "mm|millimet(er|re)s?": 0.001,
    "(us)?(survey|international|intl)?(ft|foot|feet)(us|ussurvey|international|intl)?": convert(1.0, "ft", "m"),
}
_ALIKE = 1e-5
_UNIT_REMEDY = "Set the band's unit to m or ft, as with `gdal_edit -units m FILE`."
_CONFLICT_REMEDY = "Correct or remove the one that is wrong."


class Scaling(NamedTuple):
    scale: float
    offset: float
    unit_in_meters: float
    voids: list[float]

    def in_meters(self, stored: Array) -> Array:
        """NaN for a void or a height that cannot be."""
        void = np.isin(stored, _VOID_MARKS)
        with np.errstate(over="ignore", invalid="ignore"):
            for mark in self.voids:
                void |= stored == mark  # unlike isin, this compares at the file's own precision
            meters = (stored.astype(np.float64) * self.scale + self.offset) * self.unit_in_meters
        return np.where(void | ~((meters >= _LOWEST_M) & (meters <= _HIGHEST_M)), np.nan, meters)


def _unit_in_meters(tile: Tile, unit: str, source: str) -> float:
    letters = re.sub(r"[\s_.()-]", "", unit.lower())
    for pattern, meters in _UNITS.items():
        if re.fullmatch(f"({pattern}){_ABOVE_SEA_LEVEL}", letters):
            return meters
    remedy = f"If they are meters or feet, say so in {source}." if kind_of(source) else _UNIT_REMEDY
    raise tile.unusable(f"has heights in an unknown unit, {quoted(unit)}, according to {source}", remedy)


def _units(tile: Tile, statement: Statement) -> list[float]:
    named = [unit for unit in statement.units if unit.strip().lower() not in _UNSTATED]
    found = [_unit_in_meters(tile, unit, statement.source) for unit in named]
    for axis in statement.system.axis_info[2:] if statement.system else ():
        if axis.direction != "up" or "ellipsoid" in axis.name.lower():
            raise tile.unusable(
                f"holds {axis.name.lower()}s, not heights above sea level",
                "Convert it to a vertical datum such as NAVD88.",
            )
        found.append(axis.unit_conversion_factor)
    return found


def _agreed(tile: Tile, what: str, stated: list[tuple[str, float]], otherwise: float) -> float:
    """`stated` holds each source with its figure."""
    for source, figure in stated:
        if not math.isclose(figure, stated[0][1], rel_tol=_ALIKE):
            raise tile.unusable(
                f"has two {what}: {stated[0][1]:g} according to {stated[0][0]}, and {figure:g} according to {source}",
                _CONFLICT_REMEDY,
            )
    return stated[0][1] if stated else otherwise


def agreed_scaling(tile: Tile, statements: list[Statement], is_laid_out_in_feet: bool) -> Scaling:
    units = [(each.source, meters) for each in statements for meters in _units(tile, each)]
    if is_laid_out_in_feet and not units:
        raise tile.unusable("is laid out in feet and does not give its heights' unit", _UNIT_REMEDY)
    scale = _agreed(tile, "scales", [(each.source, each.scale) for each in statements if each.scale != 1], 1)
    if scale == 0:
        raise tile.unusable("has a scale of 0, which would make every height the same")
    return Scaling(
        scale,
        _agreed(tile, "offsets", [(each.source, each.offset) for each in statements if each.offset], 0),
        _agreed(tile, "units of height, in meters", units, 1),
        [mark for each in statements for mark in each.voids],
    )
