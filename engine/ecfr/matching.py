"""Looks for a pack's figures in a passage, in any unit that fits."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Literal, NamedTuple

from ..values.measures import MEASURES, convert, converts
from .passages import Line, Passage
from .printed import Printed

_PER_YEAR = {"year": 1, "month": 12}
_PROSE = -1  # in place of a row's number: it holds for every row


class Wanted(NamedTuple):
    value: float
    unit: str | None  # "" for a count, and None for a factor that may be printed with any unit
    role: Literal["value", "bound", "point"] = "value"  # a bound ends a range or is compared; a point is a key's value
    is_signed: bool = True


class Sighting(NamedTuple):
    """Where a figure is printed, or else what is printed instead."""

    found: bool
    printed: str = ""
    line: str = ""
    is_in_another_row: bool = False


def in_unit(wanted: Wanted, unit: str, is_sure: bool = True) -> float | None:
    """The figure as it would be printed in that unit, or None if it could not be."""
    own = (wanted.unit or "").partition("/")[0]
    if not own and unit == "percent" and abs(wanted.value) <= 1:
        return wanted.value * 100
    if wanted.unit is None:
        return None if unit == "date" else wanted.value
    if own == unit or ("dB" in (own, unit) and own.startswith("dB") and unit.startswith("dB")):
        return wanted.value
    if converts(own, unit):
        return float(convert(wanted.value, own, unit))
    if own in _PER_YEAR and unit in _PER_YEAR:
        return wanted.value * _PER_YEAR[unit] / _PER_YEAR[own]
    is_counted = not unit and own not in (*MEASURES, *_PER_YEAR, "USD", "date") and not own.startswith("dB")
    may_be_its_unit = not is_sure and own != "date"
    return wanted.value if is_counted or may_be_its_unit else None


def _key(value: float, unit: str) -> str:
    return f"{abs(value):.6f}" if unit == "deg" else f"{abs(value):.11g}"


class _Place(NamedTuple):
    row: int
    line: Line
    figure: Printed
    is_heading: bool

    def suits(self, wanted: Wanted) -> bool:
        if wanted.role == "value":
            return not self.is_heading
        return wanted.role == "bound" or not self.figure.in_range

    def sighting(self, found: bool, is_in_another_row: bool = False) -> Sighting:
        return Sighting(found, self.figure.text, self.line.text, is_in_another_row)


class Finder:
    def __init__(self, passage: Passage) -> None:
        self.passage = passage
        self._rows_by_code: dict[str, set[int]] = defaultdict(set)
        # By unit and whether that is sure, and then by value.
        self._places: dict[tuple[str, bool], dict[str, list[_Place]]] = defaultdict(lambda: defaultdict(list))
        lines = [(row, line, False) for row, line in enumerate(passage.rows)]
        lines += [(_PROSE, line, False) for line in passage.prose] + [(_PROSE, line, True) for line in passage.headings]
        for row, line, is_heading in lines:
            self._rows_by_code[line.code].add(row)
            for each in line.figures:
                by_value = self._places[each.unit, each.is_unit_sure]
                by_value[_key(each.value, each.unit)].append(_Place(row, line, each, is_heading))

    def _equal(self, wanted: Wanted) -> Iterator[_Place]:
        for (unit, is_sure), by_value in self._places.items():
            if (value := in_unit(wanted, unit, is_sure)) is not None:
                for place in by_value.get(_key(value, unit), ()):
                    if place.suits(wanted) and (not wanted.is_signed or value * place.figure.value >= 0):
                        yield place

    def _nearest(self, wanted: Wanted, row: int | None) -> _Place | None:
        """In the row that fits the figures beside it, if that row has any of its kind."""
        ranked = []
        for (unit, is_sure), by_value in self._places.items():
            value = in_unit(wanted, unit, is_sure)
            if value is None or not math.isfinite(value):
                continue
            for place in chain.from_iterable(by_value.values()):
                printed = place.figure.value if wanted.is_signed else math.copysign(place.figure.value, value)
                relative_gap = abs(printed - value) / (abs(value) or 1)
                ranked.append(((place.is_heading, place.row != row, relative_gap), place))
        return min(ranked, key=lambda each: each[0])[1] if ranked else None

    def _in_one_row(self, figures: Sequence[Wanted], rows: set[int] | None) -> list[Sighting]:
        # For each figure, where it is printed, by row.
        places = [{place.row: place for place in self._equal(each)} for each in figures]

        def fit(row: int) -> tuple[int, list[bool], int]:
            has = [row in each or _PROSE in each for each in places]
            return sum(has), has, -row  # keys come first, so in a tie they pick the row

        rows_with_any = {row for each in places for row in each} - {_PROSE}
        best = max(rows or rows_with_any, key=fit, default=None)
        sightings = []
        for wanted, found in zip(figures, places, strict=True):
            if place := found.get(_PROSE if best is None else best) or found.get(_PROSE):
                sightings.append(place.sighting(True))
            else:
                nearest = self._nearest(wanted, best)
                sightings.append(nearest.sighting(False, bool(found)) if nearest else Sighting(False))
        return sightings

    def find(self, figures: Sequence[Wanted], codes: Sequence[str] = ()) -> list[Sighting]:
        """They must stand in one row, or in the prose. Where a row begins with one of `codes`, it must be that row."""
        choices = [self._rows_by_code[code] for code in codes if code in self._rows_by_code]
        tries = [self._in_one_row(figures, rows) for rows in choices] or [self._in_one_row(figures, None)]
        return [min(sightings, key=lambda each: each.found) for sightings in zip(*tries, strict=True)]

    def besides(self, figures: Sequence[Wanted]) -> list[Sighting]:
        """The figures of the same kind in the passage's rows that are none of these."""
        taken = {place.figure for each in figures for place in self._equal(each)}
        return [
            Sighting(False, each.text, line.text)
            for line in self.passage.rows
            for each in line.figures
            if each.value and each not in taken and in_unit(figures[0], each.unit) is not None
        ]
