"""Dates in ISO form, US order and words. They are held as days since 1970."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from .scalar import BadValueError, tidy

_EPOCH = datetime.date(1970, 1, 1).toordinal()
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_TIME = re.compile(r"(?i)(T|,? )\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d(:?\d\d)?)?$")
_WEEKDAY = re.compile(r"(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)", re.ASCII)
_DAY, _MONTH, _YEAR = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<month>[a-z]{3,9})\.?", r"(?P<year>\d{4}|\d\d)"
_WORDS = [
    re.compile(pattern, re.ASCII)
    for pattern in (f"{_MONTH}[ -]{_DAY}(?:, ?|[ -]){_YEAR}", f"{_DAY}[ -]?(?:of )?{_MONTH},?[ -]?{_YEAR}")
]
_REMEDY = "Write dates as YYYY-MM-DD."
FIRST_YEAR, LAST_YEAR = 1900, 2199
DAY_FIRST = "day first"
_SERIAL = re.compile(r"(\d{5})([.,]\d+)?", re.ASCII)
_SERIAL_EPOCH = datetime.date(1899, 12, 30).toordinal() - _EPOCH
_SERIAL_YEARS = range(1980, 2070)
_USUAL = re.compile(r"[0-9]{2}/[0-9]{2}/[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}")
_DATES_REMEMBERED = 32_768


def to_days(date: datetime.date) -> int:
    return date.toordinal() - _EPOCH


def to_date(days: int) -> datetime.date:
    return datetime.date.fromordinal(days + _EPOCH)


def iso(days: int) -> str:
    return to_date(days).isoformat()


def _days(year_text: str, month: int, day: int) -> int:
    year = int(year_text)
    if len(year_text) == 2:
        year += 2000 if year < 69 else 1900  # as POSIX reads two digits
    try:
        date = datetime.date(year, month, day)
    except ValueError:
        raise BadValueError("is not a date in the calendar", _REMEDY) from None
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise BadValueError(f"is outside the years {FIRST_YEAR} to {LAST_YEAR}", _REMEDY)
    return to_days(date)


def _bare(text: str) -> str:
    return _WEEKDAY.sub("", _TIME.sub("", tidy(text))).lower()


def parse_date(text: str, *, day_first: bool = False) -> int:
    text = _bare(text)
    if match := _YEAR_FIRST.fullmatch(text):
        return _days(match[1], int(match[2] or match[4]), int(match[3] or match[5]))
    if match := _YEAR_LAST.fullmatch(text):
        month, day = int(match[1]), int(match[3])
        if day_first:
            return _days(match[4], day, month)
        if month > 12 >= day:
            raise BadValueError("seems to put the day first", _REMEDY)
        if match[2] == "." and day <= 12 and day != month:
            raise BadValueError("is ambiguous: dates with dots usually put the day first", _REMEDY)
        return _days(match[4], month, day)
    for pattern in _WORDS:
        if match := pattern.fullmatch(text):
            for number, name in enumerate(_MONTHS, 1):
                if name.startswith(match["month"]):
                    return _days(match["year"], number, int(match["day"]))
    raise BadValueError("is not a date", _REMEDY)


@lru_cache(maxsize=_DATES_REMEMBERED)
def usual_date(text: str, day_first: bool) -> int | None:
    """A sound date in one of the two commonest spellings. A large file has the same ones in every batch."""
    with suppress(BadValueError):
        if _USUAL.fullmatch(text):
            return parse_date(text, day_first=day_first)
    return None


def from_serial(text: str) -> int | None:
    """The date that a spreadsheet holds as this number, if it is a recent one."""
    match = _SERIAL.fullmatch(text)
    days = _SERIAL_EPOCH + int(match[1]) if match else None
    return days if days is not None and to_date(days).year in _SERIAL_YEARS else None


class DateOrders(NamedTuple):
    """The cells that can only be read day first, or month first, and those that could be either."""

    day_first: list[str]
    month_first: list[str]
    either: list[str]


def date_orders(cells: Iterable[str]) -> DateOrders:
    found = DateOrders([], [], [])
    for cell in filter(None, cells):
        if match := _YEAR_LAST.fullmatch(_bare(cell[:40])):
            first, second = int(match[1]), int(match[3])
            if second <= 12 < first <= 31:
                found.day_first.append(cell)
            elif first <= 12 < second:
                found.month_first.append(cell)
            elif max(first, second) <= 12:
                found.either.append(cell)
    return found
